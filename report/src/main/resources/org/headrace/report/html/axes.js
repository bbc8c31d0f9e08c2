// The range, the ticks and the title of each axis. Lengths are in CSS pixels.

const FONT = `12px ${getComputedStyle(document.body).fontFamily}`;
const CHARACTER_WIDTH = 6.8;
const TIME_TICK_SPACE = 62;
const LONGEST_CATEGORY = 16;
const CATEGORY_TILT = 35;
/** A limit is left off the scale if showing it would squeeze the data into less of the height than this. */
const LEAST_DATA_SHARE = 0.1;

const AXIS_LOOK = {
  font: FONT,
  labelFont: FONT,
  labelSize: 18,
  stroke: '#55606e',
  gap: 3,
  grid: {stroke: '#e9edf1', width: 1},
  ticks: {stroke: '#d3d9e0', width: 1, size: 4},
};

function axisTitle(axis) {
  const {symbol} = axis[view.units];
  return symbol ? `${axis.title} (${symbol})` : axis.title;
}

function widened([low, high], share) {
  const margin = high > low ? (high - low) * share : Math.abs(high) * 0.01 || 1;
  return [low - margin, high + margin];
}

/** The lowest and highest value that the traces show between two values of x. */
function valueRange(traces, [from, to]) {
  let [low, high] = [Infinity, -Infinity];
  for (const trace of traces) {
    const [first, last] = indicesWithin(trace, [from, to]);
    for (const values of [trace.top, trace.base].filter(Boolean)) {
      for (let i = first; i <= last; i++) {
        const beyond = trace.style === 'points' ? trace.x[i] < from || trace.x[i] > to : trace.stepped && trace.x[i] > to;
        if (values[i] === null || beyond) continue;
        if (values[i] < low) low = values[i];
        if (values[i] > high) high = values[i];
      }
    }
  }
  return [low, high];
}

/** The range of y, and the limits that lie too far from the data to be shown. */
function yScale(traces, span) {
  const limits = traces.filter((trace) => trace.style === 'limit');
  let [low, high] = valueRange(traces.filter((trace) => !limits.includes(trace)), span);
  const room = high > low ? (high - low) / LEAST_DATA_SHARE : Infinity;
  const offScale = [];
  for (const limit of limits) {
    const [min, max] = valueRange([limit], span);
    if (min > max) continue;
    // A limit that changes may be near for a while, as an end level is, and far otherwise.
    for (const value of new Set([min, max])) {
      if (value - low > room || high - value > room) offScale.push({limit, value});
      else [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  if (low > high) return {range: [0, 1], offScale};
  // Values are stored to seven digits; differences below that are noise.
  const flat = high - low <= Math.abs(high) * 1e-6;
  const [bottom, top] = widened([flat ? high : low, high], 0.06);
  return {range: [low === 0 ? 0 : bottom, top], offScale};
}

function numberLabels(plot, ticks, axis, space, step) {
  const quarters = Math.abs(step / 10 ** Math.floor(Math.log10(step)) - 2.5) < 1e-6;
  return ticks.map((tick) => formatNumber(tick, quarters ? step / 10 : step));
}

const widestLabel = (labels) => Math.max(0, ...labels.map((label) => label.length)) * CHARACTER_WIDTH;

function yAxis(axis) {
  return {
    ...AXIS_LOOK,
    label: axisTitle(axis),
    space: 32,
    values: numberLabels,
    size: (plot, labels) => Math.max(44, Math.ceil(widestLabel(labels ?? [])) + 16),
  };
}

function xAxis(chart, span, width) {
  const look = {...AXIS_LOOK, size: 24};
  const fixed = (ticks) => ({space: 1, splits: () => ticks.map(([x]) => x), values: () => ticks.map(([, label]) => label)});
  if (!chart.x) return {...look, label: formatPeriod(span), ...fixed(timeTicks(span, width / TIME_TICK_SPACE))};
  if (!chart.categories.length) return {...look, label: axisTitle(chart.x), space: 64, values: numberLabels};
  const slot = width / (span[1] - span[0]);
  const fitting = Math.floor(slot / CHARACTER_WIDTH);
  const tilted = fitting < LONGEST_CATEGORY && chart.categories.some((name) => name.length > fitting);
  const longest = Math.max(fitting, LONGEST_CATEGORY);
  const cut = (name) => (name.length > longest ? `${name.slice(0, longest - 1)}…` : name);
  const stride = tilted ? Math.ceil(22 / slot) : 1;
  const ticks = chart.categories.map((name, x) => [x, cut(name)]).filter(([x]) => x % stride === 0 && x >= span[0] && x <= span[1]);
  const rise = widestLabel(ticks.map(([, label]) => label)) * Math.sin((CATEGORY_TILT * Math.PI) / 180);
  return {
    ...look,
    ...fixed(ticks),
    label: axisTitle(chart.x),
    grid: {show: false},
    rotate: tilted ? CATEGORY_TILT : 0,
    size: tilted ? Math.ceil(rise) + 20 : look.size,
  };
}
