// What the maps of one section share: their view, a slider through time, and a chosen region with its links and curves.

const LINKS_LISTED = 8;
const PLAY_MILLISECONDS = 12000;

class MapGroup {
  /** `maps` has each map's box and chart. */
  constructor(grid, maps, atlas) {
    this.atlas = atlas;
    this.steps = maps[0].chart.steps;
    this.step = this.steps.first;
    this.marked = false;
    this.views = maps.map(({ box, chart }) => new MapView(box, chart, atlas, this));
    this.links = maps[0].chart.links?.strongest ? maps[0].chart.links : null;
    [this.region] = this.views[0].largestFirst;
    if (this.steps.labels.length > 1) grid.before(this.slider());
    if (this.steps.labels.length > 1 || this.links) grid.append(this.panel());
    grid.classList.add(`maps-${Math.min(maps.length, 3)}`);
  }

  layOut(tallest) {
    this.views.forEach((view) => view.layOut(tallest));
    this.describe();
  }

  look(view) {
    this.views.forEach((each) => Object.assign(each, { view }).draw());
  }

  moveTo(step) {
    this.step = step;
    this.range.value = step;
    this.range.ariaValueText = this.label.textContent = this.steps.labels[step];
    this.redraw();
  }

  /** With null, the mark is taken off the map. */
  choose(region) {
    if (!this.menu) return;
    this.marked = region !== null;
    this.region = region ?? this.region;
    this.redraw();
  }

  redraw() {
    this.views.forEach((view) => view.draw());
    this.describe();
  }

  slider() {
    const { labels } = this.steps;
    const play = element('button', { type: 'button', className: 'play' }, '▶ Play');
    let timer = null;
    const stop = () => {
      clearTimeout(timer);
      [timer, play.textContent] = [null, '▶ Play'];
    };
    const advance = (step) => {
      this.moveTo(step);
      if (step === labels.length - 1) stop();
      else timer = setTimeout(() => advance(step + 1), Math.min(700, PLAY_MILLISECONDS / labels.length));
    };
    play.onclick = () => {
      if (timer !== null) return stop();
      play.textContent = '❚❚ Pause';
      return advance(this.step === labels.length - 1 ? 0 : this.step + 1);
    };
    this.range = element('input', { type: 'range', min: 0, max: labels.length - 1, value: this.step, ariaLabel: this.steps.axis.label });
    this.range.oninput = () => {
      stop();
      this.moveTo(Number(this.range.value));
    };
    this.label = element('output', {}, labels[this.step]);
    return element('div', { className: 'slider controls' }, play, this.range, this.label);
  }

  panel() {
    const { names, ids } = this.atlas;
    const uses = new Map();
    names.forEach((name) => uses.set(name, (uses.get(name) ?? 0) + 1));
    const labelOf = (region) => (uses.get(names[region]) > 1 ? `${names[region]} (${ids[region]})` : names[region]);
    const order = new Intl.Collator('en').compare;
    this.menu = element('select', { onchange: () => this.choose(Number(this.menu.value)) });
    indicesOf(names).sort((a, b) => order(names[a], names[b])).forEach((region) => this.menu.append(element('option', { value: region }, labelOf(region))));
    const panel = element('aside', {}, element('label', { className: 'controls' }, 'Click a region on the map, or choose it here: ', this.menu));
    if (this.curves().length && this.steps.labels.length > 1) {
      this.figure = element('figure', {}, element('figcaption'), element('div', { className: 'chart region', role: 'img' }));
      offerSaving(this.figure, () => this.plot());
      panel.append(this.figure);
    }
    if (this.links) panel.append((this.table = element('table', { className: 'strongest' })));
    return panel;
  }

  curves() {
    const own = ({ name, fill, curves }) => (curves.length || !fill || fill.labels.length ? curves : [{ name, value: fill.value, values: fill.values }]);
    return this.views.flatMap(({ chart }) => own(chart));
  }

  plot() {
    const curves = this.curves();
    const { x, axis, labels } = this.steps;
    const y = { ...curves[0].value, scale: curves[0].value.scale.replace('LOG', 'LINEAR') };
    const style = x.length > 30 ? 'LINE' : 'DOTTED';
    const series = curves.map(({ name, values }, colour) => ({ name, style, colour, x, y: values.map((step) => step[this.region]), low: [], high: [], labels }));
    const title = `${this.atlas.names[this.region]}: ${y.label.replace(/^[A-Z][a-z]+\b/, (word) => word.toLowerCase())}, over time`;
    return { kind: 'Plot', title, x: axis, y, series, marks: [{ x: x[this.step], label: '' }] };
  }

  /** Links are held in the order of their strength over all steps. */
  strongestLinks() {
    const { from = [], to } = this.links ?? {};
    const each = (end) => indicesOf(from).filter((link) => end[link] === this.region).slice(0, LINKS_LISTED / 2);
    return [...each(from), ...each(to)];
  }

  describe() {
    if (!this.menu) return;
    this.menu.value = this.region;
    if (this.figure) {
      const plot = this.plot();
      const box = this.figure.querySelector('.chart');
      box.ariaLabel = this.figure.querySelector('figcaption').textContent = plot.title;
      drawWithECharts(box, drawPlot(plot, box.clientWidth));
    }
    if (!this.table) return;
    const { names } = this.atlas;
    const { from, to, unit, trips } = this.links;
    const row = (tag, first, cells) => element('tr', {}, ...[first, ...cells].map((text) => element(tag, {}, text)));
    const endOf = (link) => (from[link] === this.region ? `To ${names[to[link]]}` : `From ${names[from[link]]}`);
    const headings = this.views.map(({ chart }) => (trips.length > 1 ? this.steps.labels[this.step].split(',')[0] : chart.name));
    const rows = this.strongestLinks().map((link) => row('td', endOf(link), this.views.map((view) => formatNumber(view.tripsOf(link)))));
    const caption = `${names[this.region]}: ${rows.length ? `its strongest links${trips.length > 1 ? ' over all weeks' : ''}, in ${unit}` : 'no links'}`;
    this.table.replaceChildren(element('caption', {}, caption), ...(rows.length ? [row('th', '', headings), ...rows] : []));
  }
}
