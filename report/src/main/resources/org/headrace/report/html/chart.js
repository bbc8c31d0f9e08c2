// One chart: its legend, and its plot, which is made anew whenever the view changes.

/** A drag shorter than this many pixels is a click. */
const LEAST_DRAG = 6;
/** About what the y axis and the padding take from the width, in pixels. */
const AXIS_WIDTH = 80;

class ChartView {
  /** `page` is told of each change that other charts must follow. */
  constructor(figure, chart, page) {
    Object.assign(this, {figure, chart, page, box: figure.querySelector('.plot'), isTime: !chart.x});
    this.caption = figure.appendChild(element('figcaption', 'quiet'));
    this.box.addEventListener('dblclick', () => this.zoom(null));
  }

  /** The traces that have any value, in the units chosen. */
  get traces() {
    if (this.units !== view.units) {
      this.units = view.units;
      this.unpacked = this.chart.traces.map((trace) => this.unpack(trace)).filter(({y}) => y.some((value) => value !== null));
      this.assignDashes();
      this.measure();
    }
    return this.unpacked;
  }

  unpack(trace) {
    const {x, y, categories} = this.chart;
    const {factor} = y[view.units];
    return {
      ...trace,
      x: unpack(trace.x, x?.[view.units].factor ?? 1),
      y: unpack(trace.y, factor),
      upper: trace.style === 'band' ? unpack(trace.upper, factor) : null,
      stepped: trace.style === 'steps' || trace.style === 'stacked' || (trace.style === 'limit' && this.isTime),
      asBars: trace.style === 'bars' || (trace.style === 'stacked' && categories.length > 0),
    };
  }

  /** Limits are dashed, and so is a line whose colour another name in this chart already has. */
  assignDashes() {
    const namesByLook = new Map();
    for (const trace of this.unpacked.filter(({style}) => ['limit', 'line', 'steps'].includes(style))) {
      const isLimit = trace.style === 'limit';
      const look = trace.colour + isLimit;
      const names = namesByLook.set(look, (namesByLook.get(look) ?? new Set()).add(trace.name)).get(look);
      const rank = [...names].indexOf(trace.name) - (isLimit ? 0 : 1);
      if (rank >= 0) trace.dash = LIMIT_DASHES[rank % LIMIT_DASHES.length];
    }
  }

  /** Finds the whole span of x, and the least distance between bars. */
  measure() {
    let [from, to, pitch] = [Infinity, -Infinity, Infinity];
    for (const {x, style, asBars} of this.unpacked) {
      for (const value of style === 'points' ? x : [x[0], x.at(-1)]) {
        if (value !== null) [from, to] = [Math.min(from, value), Math.max(to, value)];
      }
      for (let i = 1; asBars && i < x.length; i++) pitch = Math.min(pitch, x[i] - x[i - 1]);
    }
    const {categories} = this.chart;
    this.pitch = categories.length || pitch === Infinity ? 1 : pitch;
    this.ownSpan = null;
    if (categories.length) this.whole = [-0.5, categories.length - 0.5];
    else if (from > to) this.whole = [0, 1];
    else if (this.unpacked.some(({asBars}) => asBars)) this.whole = [from - this.pitch / 2, to + this.pitch / 2];
    else if (this.isTime) this.whole = to > from ? [from, to] : [from - HOUR, to + HOUR];
    else this.whole = widened([from, to], this.unpacked.some(({style}) => style === 'points') ? 0.03 : 0);
  }

  /** The span of x to show. A chart of another period than the one chosen stays whole. */
  get span() {
    const [from, to] = (this.isTime ? view.period : this.ownSpan) ?? this.whole;
    const shared = [Math.max(from, this.whole[0]), Math.min(to, this.whole[1])];
    return shared[0] < shared[1] ? shared : this.whole;
  }

  zoom(span) {
    if (this.isTime) return this.page.showPeriod(span);
    this.ownSpan = span;
    this.page.redraw([this]);
  }

  draw() {
    const traces = arrange(this.traces.filter(({name}) => !view.hidden.has(name)));
    const {span} = this;
    const {range, offScale} = yScale(traces, span);
    this.drawLegend();
    this.plot?.destroy();
    this.plot = traces.length ? this.makePlot(traces, span, range) : null;
    const {symbol} = this.chart.y[view.units];
    const far = offScale.map(({limit, value}) => `${limit.name} ${Number(value.toPrecision(5))} ${symbol}`.trimEnd());
    this.caption.textContent = [
      this.traces.length ? '' : 'No values.',
      far.length ? `Off the scale: ${far.join(', ')}.` : '',
      this.chart.thinned ? 'Thinned, with peaks kept.' : '',
    ].join(' ').trim();
  }

  drawLegend() {
    this.keys ??= [...new Set(this.traces.map(({name}) => name))].map((name) => {
      const key = element('button', '', name);
      key.prepend(swatch(this.traces.findLast((trace) => trace.name === name)));
      key.title = 'Show or hide in every chart';
      key.addEventListener('click', () => this.page.toggle(name));
      return [name, this.figure.querySelector('.legend').appendChild(key)];
    });
    for (const [name, key] of this.keys) key.setAttribute('aria-pressed', !view.hidden.has(name));
  }

  makePlot(traces, span, range) {
    const {clientWidth: width, clientHeight: height} = this.box;
    const byDepth = [...traces].sort((a, b) => DEPTH.indexOf(a.style) - DEPTH.indexOf(b.style));
    const layered = sharpenStack(byDepth, span, width - AXIS_WIDTH);
    const zoomToSelection = (plot) => {
      const {left, width: dragged} = plot.select;
      if (dragged >= LEAST_DRAG) this.zoom([left, left + dragged].map((pixel) => plot.posToVal(pixel, 'x')));
    };
    const followPointer = (plot) => {
      showReadout(plot, this.chart, traces);
      if (this.isTime) this.page.markTime(this, plot.cursor.left < 0 ? null : plot.posToVal(plot.cursor.left, 'x'));
    };
    const options = {
      // In mode 2 each series has its own x values.
      mode: 2,
      width,
      height,
      padding: [8, 22, 0, 0],
      legend: {show: false},
      scales: {x: {time: false, range: () => span}, y: {range: () => range}},
      axes: [xAxis(this.chart, span, width - AXIS_WIDTH), yAxis(this.chart.y)],
      series: [{}, ...layered.map((trace) => series(trace, layered, {span, range, pitch: this.pitch}))],
      cursor: {y: false, points: {show: false}, drag: {x: true, y: false, setScale: false, dist: LEAST_DRAG}},
      hooks: {setSelect: [zoomToSelection], setCursor: [followPointer]},
    };
    return new uPlot(options, [null, ...layered.map((trace) => [trace.x, trace.top])], this.box);
  }
}
