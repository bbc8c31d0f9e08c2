// The charts' data, the state that they share, and small helpers.

const report = JSON.parse(document.getElementById('data').textContent);

/** What the reader has chosen. It holds for every chart. */
const view = {
  units: document.body.dataset.units,
  /** The span of time shown, in epoch seconds, or null for all. */
  period: null,
  /** The names of the traces that are switched off. */
  hidden: new Set(),
};

const STORED = {Int32: Int32Array, Float32: Float32Array, Float64: Float64Array};

function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** An array as chart.Packing stored it, times a factor, with null for each gap. */
function unpack(place, factor) {
  const {type, base64, start = 0, step, count} = report.arrays[place];
  const stored = type ? new STORED[type](bytesOf(base64).buffer) : null;
  const values = new Float64Array(count ?? stored.length);
  let gaps = false;
  for (let i = 0; i < values.length; i++) {
    values[i] = (start + (stored ? stored[i] : i * step)) * factor;
    gaps ||= !Number.isFinite(values[i]);
  }
  return gaps ? Array.from(values, (value) => (Number.isFinite(value) ? value : null)) : values;
}

/** The last index of a rising array whose value is at most x, or -1. */
function indexAt(rising, x) {
  let low = -1;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The first and last index needed to draw a trace from one x to another. */
function indicesWithin(trace, [from, to]) {
  const last = trace.x.length - 1;
  if (trace.style === 'points') return [0, last];
  return [Math.max(0, indexAt(trace.x, from)), Math.min(last, indexAt(trace.x, to) + 1)];
}

/** The value of an array of a trace at x: held, or read off the line between two points. */
function valueAt(trace, values, x) {
  const i = indexAt(trace.x, x);
  if (i < 0 || values[i] === null) return null;
  if (trace.x[i] === x) return values[i];
  if (trace.asBars || i === trace.x.length - 1) return null;
  if (trace.stepped) return values[i];
  if (values[i + 1] === null) return null;
  return values[i] + ((values[i + 1] - values[i]) * (x - trace.x[i])) / (trace.x[i + 1] - trace.x[i]);
}

/** A new element. Users' names enter the page only through here, as text. */
function element(tag, className = '', text = '') {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.textContent = text;
  return made;
}

function swatch(trace) {
  const made = element('i', `swatch ${trace.style}`);
  made.style.color = trace.colour;
  // A border, because some PDF readers drop a gradient this small.
  if (trace.dash) made.classList.add(trace.dash[0] > trace.dash[1] ? 'dashed' : 'dotted');
  return made;
}

/** A number with enough decimals to tell apart values that differ by `resolution`. */
function formatNumber(value, resolution) {
  const decimals = Math.max(0, Math.ceil(-Math.log10(resolution) - 1e-9));
  if (value !== 0 && (decimals > 7 || Math.abs(value) >= 1e10)) return value.toExponential(2).replace(/\.?0+e/, 'e');
  const text = value.toFixed(Math.min(decimals, 7));
  const grouped = Math.abs(value) >= 1e4 ? text.replace(/\B(?=(\d{3})+(?!\d))(?<!\..*)/g, '\u202f') : text;
  return Number(text) === 0 ? text.replace('-', '') : grouped.replace('-', '−');
}
