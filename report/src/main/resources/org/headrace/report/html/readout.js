// The box that follows the pointer and gives each trace's value there.

/** The pointer snaps to a point within this many pixels. */
const SNAP = 12;

const readout = document.body.appendChild(element('div', 'readout'));
readout.hidden = true;

/** The dot nearest to the pointer, if there is one close by. */
function nearestDot(plot, traces) {
  let nearest = null;
  let distance = SNAP;
  for (const trace of traces.filter(({style}) => style === 'points')) {
    trace.x.forEach((x, i) => {
      if (x === null || trace.y[i] === null) return;
      const away = Math.hypot(plot.valToPos(x, 'x') - plot.cursor.left, plot.valToPos(trace.y[i], 'y') - plot.cursor.top);
      if (away < distance) [nearest, distance] = [{trace, x, y: trace.y[i]}, away];
    });
  }
  return nearest;
}

/** The x under the pointer, moved to a bar or to a point close by. */
function snappedX(plot, chart, curves) {
  const x = plot.posToVal(plot.cursor.left, 'x');
  if (chart.categories.length) return Math.round(x);
  const near = curves
    .flatMap((trace) => [0, 1].map((after) => trace.x[indexAt(trace.x, x) + after]))
    .filter((each) => each !== undefined)
    .sort((a, b) => Math.abs(a - x) - Math.abs(b - x))[0];
  const close = Math.abs(plot.valToPos(near, 'x') - plot.cursor.left) <= SNAP;
  if (near !== undefined && (close || curves.some((trace) => trace.asBars))) return near;
  return chart.x ? x : Math.round(x / 60) * 60;
}

function showReadout(plot, chart, traces) {
  readout.hidden = true;
  if (plot.cursor.left < 0) return;
  const resolution = ({min, max}) => (max - min) / 500;
  const shown = (value) => formatNumber(value, resolution(plot.scales.y));
  const unit = (axis) => ` ${axis[view.units].symbol}`.trimEnd();
  const curves = traces.filter(({style}) => style !== 'points');
  const dot = nearestDot(plot, traces);
  const x = dot?.x ?? snappedX(plot, chart, curves);
  const rows = dot ? [[dot.trace, shown(dot.y)]] : [];
  for (const trace of curves) {
    const values = [trace.y, trace.upper].filter(Boolean).map((each) => valueAt(trace, each, x));
    if (!values.includes(null)) rows.push([trace, values.map(shown).join(' to ')]);
  }
  if (!rows.length) return;
  const place = chart.x
    ? chart.categories[x] ?? `${chart.x.title} ${formatNumber(x, resolution(plot.scales.x))}${unit(chart.x)}`
    : formatTime(x);
  readout.replaceChildren(
    element('strong', '', place),
    ...rows.flatMap(([trace, text]) => [swatch(trace), element('span', '', trace.name), element('b', '', text + unit(chart.y))]),
  );
  readout.hidden = false;
  const box = plot.over.getBoundingClientRect();
  const pointer = box.left + plot.cursor.left;
  const fitsRight = pointer + 16 + readout.offsetWidth < document.documentElement.clientWidth;
  readout.style.left = `${scrollX + Math.max(4, fitsRight ? pointer + 16 : pointer - 16 - readout.offsetWidth)}px`;
  readout.style.top = `${scrollY + Math.min(box.top, innerHeight - readout.offsetHeight - 4)}px`;
}
