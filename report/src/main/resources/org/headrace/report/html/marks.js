// How each style of trace is drawn, as a uPlot series.

const LIMIT_DASHES = [[6, 4], [2, 3], [9, 3, 2, 3], [12, 4]];
/** The length of each line's turn where lines coincide, in pixels. */
const TURN = 12;
/** Bars fill this share of the distance from one position to the next. */
const BAR_SHARE = 0.78;
/** A line is crowded once its rises and falls add up to this many heights of the chart. */
const CROWDED_SWINGS = 30;
/** Areas lie behind bars, bars behind points, and so on. */
const DEPTH = ['band', 'stacked', 'bars', 'points', 'steps', 'line', 'limit'];

const inPixels = (plot) => [(x) => plot.valToPos(x, 'x', true), (y) => plot.valToPos(y, 'y', true)];

/** Gives each trace the values between which it is drawn: `top` and, if it is filled, `base`. */
function arrange(traces) {
  const bars = traces.filter((trace) => trace.style === 'bars');
  let above;
  let below;
  return traces.map((trace) => {
    if (trace.style === 'band') return {...trace, base: trace.y, top: trace.upper};
    if (trace.style === 'bars') {
      return {...trace, base: trace.y.map(() => 0), top: trace.y, slot: bars.indexOf(trace), slots: bars.length};
    }
    if (trace.style !== 'stacked') return {...trace, top: trace.y};
    // Negative values, such as pumping, stack downwards from zero.
    above ??= trace.y.map(() => 0);
    below ??= trace.y.map(() => 0);
    const base = trace.y.map((y, i) => (y < 0 ? below : above)[i]);
    const top = trace.y.map((y, i) => (y === null ? null : ((y < 0 ? below : above)[i] += y)));
    return {...trace, base, top, slot: 0, slots: 1};
  });
}

/**
 * With several steps to a pixel, the layers of a stack would blur into each other. Each column of
 * pixels then shows the one moment in it at which the stack stood highest.
 */
function sharpenStack(traces, span, columns) {
  const layers = traces.filter(({style, asBars}) => style === 'stacked' && !asBars);
  const [first, last] = layers.length ? indicesWithin(layers[0], span) : [0, 0];
  if (last - first < 2 * columns) return traces;
  const {x} = layers[0];
  const columnOf = (i) => Math.floor(((x[i] - span[0]) / (span[1] - span[0])) * columns);
  const starts = [];
  const peaks = [];
  let highest;
  for (let i = first; i <= last; i++) {
    const height = layers.reduce((most, {top}) => Math.max(most, top[i] ?? most), -Infinity);
    const begins = i === first || i === last || columnOf(i) > columnOf(i - 1);
    if (begins) starts.push(x[i]);
    if (begins || height > highest) [peaks[starts.length - 1], highest] = [i, height];
  }
  const sharpened = (layer) => ({...layer, x: starts, base: peaks.map((i) => layer.base[i]), top: peaks.map((i) => layer.top[i])});
  return traces.map((trace) => (layers.includes(trace) ? sharpened(trace) : trace));
}

/** Whether a line swings so often that at full width it would be a solid block, and slow to draw. */
function isCrowded({top}, first, last, [low, high]) {
  let travel = 0;
  for (let i = first; i < last; i++) {
    if (top[i] !== null && top[i + 1] !== null) travel += Math.abs(top[i + 1] - top[i]);
  }
  return travel > CROWDED_SWINGS * (high - low);
}

function areaPath(plot, trace, first, last) {
  const [px, py] = inPixels(plot);
  const {x, base, top, stepped} = trace;
  const known = (i) => i <= last && base[i] !== null && top[i] !== null;
  const path = new Path2D();
  for (let from = first; from <= last; from++) {
    if (!known(from)) continue;
    let to = from;
    while (known(to + 1)) to++;
    const next = (i) => px(x[Math.min(i + 1, last)]);
    path.moveTo(px(x[from]), py(base[from]));
    for (let i = from; i <= to; i++) {
      path.lineTo(px(x[i]), py(top[i]));
      if (stepped) path.lineTo(next(i), py(top[i]));
    }
    for (let i = to; i >= from; i--) {
      if (stepped) path.lineTo(next(i), py(base[i]));
      path.lineTo(px(x[i]), py(base[i]));
    }
    from = to;
  }
  return path;
}

function barPath(plot, trace, first, last, pitch) {
  const [px, py] = inPixels(plot);
  const width = ((px(trace.x[0] + pitch) - px(trace.x[0])) * BAR_SHARE) / trace.slots;
  const path = new Path2D();
  for (let i = first; i <= last; i++) {
    if (trace.top[i] === null) continue;
    const left = px(trace.x[i]) + (trace.slot - trace.slots / 2) * width;
    path.rect(left, py(trace.base[i]), Math.max(1, width - 1), py(trace.top[i]) - py(trace.base[i]));
  }
  return path;
}

/** Dots are filled one by one, so that they darken where they crowd. */
function drawDots(plot, trace, traces) {
  const [px, py] = inPixels(plot);
  const {ctx, bbox} = plot;
  const crowded = traces.reduce((dots, {style, x}) => dots + (style === 'points' ? x.length : 0), 0) > 300;
  const radius = (crowded ? 1.9 : 3) * devicePixelRatio;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.fillStyle = trace.colour + (crowded ? '90' : 'e0');
  trace.x.forEach((x, i) => {
    if (x === null || trace.top[i] === null) return;
    ctx.beginPath();
    ctx.arc(px(x), py(trace.top[i]), radius, 0, 2 * Math.PI);
    ctx.fill();
  });
  ctx.restore();
  return null;
}

/** Lines that coincide take turns, a dash each, so that none hides another. A line alone has no dash. */
function turnTaking(trace, traces, [from, to], [low, high]) {
  const samples = Array.from({length: 40}, (_, i) => from + ((i + 0.5) * (to - from)) / 40);
  const apart = (other, x) => Math.abs((valueAt(trace, trace.top, x) ?? NaN) - (valueAt(other, other.top, x) ?? NaN));
  const coincides = (other) => samples.filter((x) => apart(other, x) < (high - low) / 150).length > 0.85 * samples.length;
  const isRival = (other) => ['line', 'steps'].includes(other.style) && other.name !== trace.name && coincides(other);
  const together = traces.filter((other) => other === trace || isRival(other));
  const under = together.indexOf(trace);
  return under > 0 ? [TURN * (together.length - under), TURN * under] : undefined;
}

/** `traces` are all of the chart's, in the order of drawing, and `pitch` is the least distance between bars. */
function series(trace, traces, {span, range, pitch}) {
  const [first, last] = indicesWithin(trace, span);
  const common = {facets: [{scale: 'x', auto: false}, {scale: 'y', auto: false}], points: {show: false}, pxAlign: 0};
  const filled = (fill, path) => ({...common, width: 0, fill, paths: (plot) => ({fill: path(plot)})});
  if (trace.style === 'points') return {...common, paths: (plot) => drawDots(plot, trace, traces)};
  if (trace.asBars) return filled(trace.colour, (plot) => barPath(plot, trace, first, last, pitch));
  if (trace.base) {
    return filled(trace.colour + (trace.style === 'band' ? '33' : 'b8'), (plot) => areaPath(plot, trace, first, last));
  }
  const paths = (plot, index) => {
    // Steps finer than a pixel look like a line, which uPlot draws much faster.
    const stepped = trace.stepped && last - first < 4 * plot.bbox.width;
    return (stepped ? uPlot.paths.stepped({align: 1}) : uPlot.paths.linear())(plot, index, first, last);
  };
  if (isCrowded(trace, first, last, range)) {
    return {...common, paths, stroke: trace.colour + (trace.style === 'limit' ? '40' : '90'), width: 1 / devicePixelRatio};
  }
  const dash = (trace.dash ?? turnTaking(trace, traces, span, range))?.map((length) => length * devicePixelRatio);
  const width = trace.style === 'limit' ? 1.2 : 1.7;
  return {...common, paths, dash, width, stroke: trace.colour};
}
