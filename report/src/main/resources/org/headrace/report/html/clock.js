// Times in the report's zone, whatever the zone of the browser.

const HOUR = 3600;
const DAY = 24 * HOUR;
const MONTH = 30.44 * DAY;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TICK_SECONDS = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800]
  .concat([1, 2, 3, 6, 12].map((hours) => hours * HOUR), [1, 2, 4, 7, 14].map((days) => days * DAY));
const TICK_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

function offsetAt(time) {
  const {offsets} = report.zone;
  return (offsets.findLast(([from]) => from <= time) ?? offsets[0])[1];
}

/** The epoch second at which the zone's clocks show this many seconds since 1970. */
const fromLocal = (local) => local - offsetAt(local - offsetAt(local));

function localParts(time) {
  const date = new Date(Math.round(time + offsetAt(time)) * 1000);
  const clock = date.toISOString().slice(-13, -5).replace(/:00$/, '');
  return {year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate(), clock};
}

function formatDate(time) {
  const {year, month, day} = localParts(time);
  return `${day} ${MONTH_NAMES[month]} ${year}`;
}

const formatTime = (time) => `${formatDate(time)} ${localParts(time).clock}`;

/** The days that a span covers, and the zone: the title of a time axis. */
function formatPeriod([from, to]) {
  const [first, last] = [formatDate(from), formatDate(to - 1)];
  const start = localParts(from).year === localParts(to - 1).year ? first.replace(/ \S+$/, '') : first;
  return `${first === last ? last : `${start} – ${last}`} (${report.zone.name})`;
}

/** At most about `count` ticks on round local times, each as [epoch second, label]. */
function timeTicks([from, to], count) {
  const least = (to - from) / count;
  const seconds = TICK_SECONDS.find((step) => step >= least);
  const ticks = new Map();
  if (seconds) {
    const first = Math.floor((from + offsetAt(from)) / seconds) * seconds;
    for (let local = first; fromLocal(local) <= to; local += seconds) {
      const {month, day, clock} = localParts(fromLocal(local));
      ticks.set(fromLocal(local), local % DAY === 0 ? `${day} ${MONTH_NAMES[month]}` : clock);
    }
  } else {
    const months = TICK_MONTHS.find((step) => step * MONTH >= least) ?? TICK_MONTHS.at(-1);
    const startOf = (month) => fromLocal(Date.UTC(Math.floor(month / 12), month % 12) / 1000);
    for (let month = Math.floor((localParts(from).year * 12) / months) * months; startOf(month) <= to; month += months) {
      ticks.set(startOf(month), month % 12 === 0 ? String(month / 12) : MONTH_NAMES[month % 12]);
    }
  }
  return [...ticks].filter(([time]) => time >= from);
}
