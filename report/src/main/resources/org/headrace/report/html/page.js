// Links the charts to each other, to the toolbar and to the printer.

const SHORTEST_PERIOD = 60;
/** Charts are drawn for this many milliseconds at a time, so that the page keeps answering. */
const DRAWING_SLICE = 30;

const page = {
  /** The charts that wait to be drawn. */
  stale: new Set(),

  /** Draws charts again, those nearest to the screen first. */
  redraw(changed) {
    for (const chart of changed) page.stale.add(chart);
    document.body.ariaBusy = true;
    clearTimeout(page.timer);
    page.timer = setTimeout(page.drawSome);
  },

  async drawSome() {
    const distances = new Map([...page.stale].map((chart) => [chart, Math.abs(chart.box.getBoundingClientRect().top - innerHeight / 3)]));
    const deadline = performance.now() + DRAWING_SLICE;
    for (const chart of [...page.stale].sort((a, b) => distances.get(a) - distances.get(b))) {
      page.stale.delete(chart);
      // uPlot paints in a microtask; waiting for it counts that time too.
      await chart.draw();
      if (performance.now() > deadline) break;
    }
    if (page.stale.size) return page.redraw([]);
    document.body.ariaBusy = false;
    window.headrace.openedMs ??= Math.round(performance.now());
  },

  showPeriod(period) {
    if (period && period[1] - period[0] < SHORTEST_PERIOD) period = [period[0], period[0] + SHORTEST_PERIOD];
    view.period = period;
    for (const button of buttons('zoom')) button.disabled = !period && button.value !== 'in';
    page.redraw(timeCharts);
  },

  /** Scales the period about its middle, and shifts it by a share of its length. */
  movePeriod(scale, shift) {
    const wholes = timeCharts.filter((chart) => chart.traces.length).map((chart) => chart.whole);
    const [first, last] = [Math.min(...wholes.map(([from]) => from)), Math.max(...wholes.map(([, to]) => to))];
    const [from, to] = view.period ?? [first, last];
    const length = (to - from) * scale;
    const start = Math.max(first, Math.min(last - length, (from + to - length) / 2 + shift * length));
    page.showPeriod(length < last - first ? [start, start + length] : null);
  },

  showUnits(units) {
    document.body.dataset.units = view.units = units;
    for (const button of buttons('units')) button.setAttribute('aria-pressed', button.value === units);
    page.redraw(charts);
  },

  toggle(name) {
    if (!view.hidden.delete(name)) view.hidden.add(name);
    page.redraw(charts.filter(({chart}) => chart.traces.some((trace) => trace.name === name)));
  },

  /** Puts the cursor of every other time chart at this time, or takes it away. */
  markTime(source, time) {
    for (const {plot} of timeCharts.filter((chart) => chart !== source && chart.plot)) {
      const inside = time !== null && time >= plot.scales.x.min && time <= plot.scales.x.max;
      if (inside || plot.cursor.left >= 0) plot.setCursor({left: inside ? plot.valToPos(time, 'x') : -10, top: 0}, false);
    }
  },

  /** A printer does not wait, so every chart is drawn at once, at the width of the paper. */
  setPrinting(printing) {
    document.body.classList.toggle('printing', printing);
    for (const details of document.querySelectorAll('details')) details.open = printing;
    for (const chart of charts) chart.draw();
  },
};

const buttons = (name) => document.querySelectorAll(`button[name=${name}]`);
const charts = [...document.querySelectorAll('.chart')].map((figure, i) => new ChartView(figure, report.charts[i], page));
const timeCharts = charts.filter((chart) => chart.isTime);
const MOVES = {earlier: [1, -0.5], later: [1, 0.5], in: [0.5, 0], out: [2, 0], all: [Infinity, 0]};

for (const button of buttons('zoom')) button.addEventListener('click', () => page.movePeriod(...MOVES[button.value]));
for (const button of buttons('units')) button.addEventListener('click', () => page.showUnits(button.value));
addEventListener('resize', () => page.redraw(charts.filter(({plot, box}) => plot && plot.width !== box.clientWidth)));
addEventListener('beforeprint', () => page.setPrinting(true));
addEventListener('afterprint', () => page.setPrinting(false));
document.querySelectorAll('.table table').forEach(enhanceTable);
// For tests, and for whoever opens the console.
window.headrace = {charts};
page.showPeriod(null);
page.showUnits(view.units);
