// One map, as SVG. The atlas is on a plane already; a region is drawn as its shape if it has one, and else as a dot.
// Shapes are moved by a transform, and all that keeps its size on the screen is drawn anew.

const CHOSEN = '#d55e00';

class MapView {
  constructor(box, chart, atlas, group) {
    Object.assign(this, { box, chart, atlas, group });
    this.located = indicesOf(atlas.names).filter((region) => atlas.centres[region].length);
    const traffic = atlas.names.map(() => 0);
    chart.links?.from.forEach((region, link) => (traffic[region] += chart.links.trips[0][link]));
    this.largestFirst = [...this.located].sort((a, b) => atlas.sizes[b] - atlas.sizes[a] || traffic[b] - traffic[a]);
    this.colourOf = chart.fill ? colouring(chart.fill) : () => '#f6f5f1';
    this.shapes = new Map(this.located.filter((region) => atlas.shapes[region]).map((region) => [region, svgElement('path', { d: atlas.shapes[region], 'data-region': region })]));
    this.land = svgElement('g', { fill: '#f6f5f1', stroke: '#aab1b8' }, atlas.land.map((d) => svgElement('path', { d })));
    this.regions = svgElement('g', { stroke: chart.fill ? '#6f777f' : '#9aa3ab' }, this.shapes.values());
    this.ground = svgElement('g', { 'fill-rule': 'evenodd', 'stroke-linejoin': 'round' }, [this.land, this.regions]);
    this.above = svgElement('g');
    this.listen();
  }

  /** Fits the map to its box, at the first view. */
  layOut(tallest) {
    const { chart, atlas } = this;
    const [left, top, right, bottom] = atlas.view;
    this.width = this.box.clientWidth;
    this.height = Math.round(Math.max(220, Math.min(tallest, (this.width * (bottom - top)) / (right - left))));
    this.home = { x: (left + right) / 2, y: (top + bottom) / 2, scale: Math.min(this.width / (right - left), this.height / (bottom - top)) };
    this.view = { ...this.home };
    const keys = [chart.fill && fillKey(chart.fill, this.width), chart.links?.classes.length && linkKey(chart.links, this.width)].filter(Boolean);
    const size = { width: this.width, height: this.height + KEY_HEIGHT * keys.length };
    const sea = svgElement('rect', { width: this.width, height: this.height, fill: atlas.land.length ? '#e6eef5' : '#fff' });
    this.box.style.height = `${size.height}px`;
    this.box.replaceChildren(
      svgElement('svg', { ...size, 'font-family': FONT }, [
        svgElement('svg', { width: this.width, height: this.height, overflow: 'hidden' }, [sea, this.ground, this.above]),
        ...keys.map((key, row) => svgElement('g', { class: 'key', transform: `translate(0 ${this.height + row * KEY_HEIGHT})` }, key)),
      ]),
    );
    this.draw();
  }

  pixel(region) {
    const [x, y] = this.atlas.centres[region];
    return [this.width / 2 + (x - this.view.x) * this.view.scale, this.height / 2 + (y - this.view.y) * this.view.scale];
  }

  /** Both projections keep shapes, and so change their scale from place to place. */
  pixelsAKm(x, y) {
    const { radius, radiusKm, mercator } = this.atlas;
    const stretch = mercator ? Math.cosh(y / radius) : 1 + (x * x + y * y) / (4 * radius * radius);
    return (this.view.scale * radius * stretch) / radiusKm;
  }

  valueOf(region) {
    return this.chart.fill?.values[this.group.step][region] ?? null;
  }

  tripsOf(link) {
    const { trips } = this.chart.links;
    return trips[Math.min(this.group.step, trips.length - 1)][link];
  }

  draw() {
    const { x, y, scale } = this.view;
    const { fill, steps } = this.chart;
    this.ground.setAttribute('transform', `translate(${this.width / 2 - x * scale} ${this.height / 2 - y * scale}) scale(${scale})`);
    this.land.setAttribute('stroke-width', 0.6 / scale);
    this.regions.setAttribute('stroke-width', Math.min(0.5, (0.012 * this.width * scale) / this.home.scale / Math.sqrt(this.located.length)) / scale);
    this.shapes.forEach((path, region) => path.setAttribute('fill', this.colourOf(this.valueOf(region))));
    const notes = haloText(steps.labels.length > 1 ? steps.labels[this.group.step] : '', 10, 20, { 'font-size': 13, 'font-weight': 600 });
    if (fill && this.located.some((region) => this.valueOf(region) === null)) {
      notes.push(svgElement('rect', { x: this.width - 20, y: this.height - 20, width: 10, height: 10, fill: NO_VALUE, stroke: MUTED, 'stroke-width': 0.5 }));
      notes.push(...haloText(fill.missing, this.width - 25, this.height - 11, { 'text-anchor': 'end' }));
    }
    const bar = scaleBar(this.pixelsAKm(x, y), this.height, this.width / 4, this.atlas.mercator ? ' at the middle of the map' : '');
    const marks = svgElement('g', { 'pointer-events': 'none' }, [...this.links(), ...this.choice(), ...this.labels(), bar, ...notes]);
    this.above.replaceChildren(this.circles(), this.dots(), marks);
  }

  dots() {
    const spacing = (Math.min(this.width, this.height) * Math.sqrt(this.view.scale / this.home.scale)) / Math.sqrt(this.located.length);
    const r = this.chart.fill ? Math.max(2, Math.min(8, 0.15 * spacing)) : Math.max(0.7, Math.min(2.5, 0.05 * spacing));
    const dot = (region) => {
      const [cx, cy] = this.pixel(region);
      return svgElement('circle', { cx, cy, r, fill: this.chart.fill ? this.colourOf(this.valueOf(region)) : GREY, 'data-region': region });
    };
    // Those with a value lie on top.
    const bare = this.located.filter((region) => !this.shapes.has(region)).sort((a, b) => (this.valueOf(a) !== null) - (this.valueOf(b) !== null));
    return svgElement('g', { stroke: MUTED, 'stroke-width': r > 3 ? 0.5 : 0.2 }, bare.map(dot));
  }

  /** One path, so that overlaps are no darker. */
  circles() {
    const { regions, km } = this.chart.circles;
    const arcs = regions.filter((region) => this.atlas.centres[region].length).map((region) => {
      const [x, y] = this.pixel(region);
      const r = km * this.pixelsAKm(...this.atlas.centres[region]);
      return `M${x - r},${y}a${r},${r} 0 1 1 ${2 * r},0a${r},${r} 0 1 1 ${-2 * r},0Z`;
    });
    return svgElement('path', { d: arcs.join(''), fill: INK, opacity: 0.16, 'pointer-events': 'none' });
  }

  /** A link's start, the point that it bends to, and its end; none if an end has no place. */
  curve(link) {
    const ends = [this.chart.links.from[link], this.chart.links.to[link]];
    if (ends.some((region) => !this.atlas.centres[region].length)) return null;
    const [[x0, y0], [x1, y1]] = ends.map((region) => this.pixel(region));
    return [[x0, y0], [(x0 + x1) / 2 - 0.12 * (y1 - y0), (y0 + y1) / 2 + 0.12 * (x1 - x0)], [x1, y1]];
  }

  /** Path data for links. A few get an arrowhead each, just before their end. */
  lines(links, arrows) {
    const point = (xy) => xy.map((value) => value.toFixed(1)).join(' ');
    const head = ([, [bx, by], [x, y]]) => {
      const angle = Math.atan2(y - by, x - bx);
      const back = (length, turn) => point([x - length * Math.cos(angle + turn), y - length * Math.sin(angle + turn)]);
      return Math.hypot(x - bx, y - by) < 8 ? '' : `M${back(10, 0.3)}L${back(4, 0)}L${back(10, -0.3)}`;
    };
    return links.map((link) => this.curve(link)).filter(Boolean).map((curve) => `M${point(curve[0])}Q${point(curve[1])} ${point(curve[2])}${arrows ? head(curve) : ''}`).join('');
  }

  links() {
    const { links } = this.chart;
    if (!links) return [];
    const drawn = indicesOf(links.from).filter((link) => this.tripsOf(link) > links.cutoff);
    const rankOf = (link) => Math.max(1, links.classes.filter((start) => this.tripsOf(link) >= start).length) - 1;
    const paths = links.classes.map((_, rank) => svgElement('path', { d: this.lines(drawn.filter((link) => rankOf(link) === rank), links.from.length <= 150), ...lineStyle(links, rank) }));
    return [svgElement('g', { class: 'links', opacity: this.group.marked ? 0.35 : 1 }, paths)];
  }

  /** The chosen region's outline, and its strongest links. */
  choice() {
    const { region, marked } = this.group;
    if (!marked || !this.atlas.centres[region].length) return [];
    const [cx, cy] = this.pixel(region);
    const outline = this.shapes.has(region)
      ? svgElement('path', { d: this.atlas.shapes[region], transform: this.ground.getAttribute('transform'), 'stroke-width': 1.8 / this.view.scale })
      : svgElement('circle', { cx, cy, r: 9, 'stroke-width': 1.8 });
    const links = this.group.strongestLinks().filter((link) => this.tripsOf(link) > 0);
    const most = Math.max(...links.map((link) => this.tripsOf(link)));
    const line = (link) => svgElement('path', { d: this.lines([link], true), stroke: this.chart.fill ? INK : CHOSEN, 'stroke-width': 0.8 + 2.2 * Math.sqrt(this.tripsOf(link) / most) });
    return [svgElement('g', { class: 'choice', fill: 'none', stroke: INK, 'stroke-linecap': 'round' }, [outline, ...links.map(line)])];
  }

  /** The names of the largest places in view, as many as stand clear of each other. */
  labels() {
    const placed = [];
    const most = Math.max(4, Math.round((this.width * this.height) / 26000));
    for (const region of this.group.marked ? [this.group.region, ...this.largestFirst] : this.largestFirst) {
      if (placed.length === most) break;
      if (!this.atlas.centres[region].length) continue;
      const [x, y] = this.pixel(region);
      const name = this.atlas.names[region].length > 24 ? `${this.atlas.names[region].slice(0, 23)}…` : this.atlas.names[region];
      const half = textWidth(name) / 2 + 2;
      const inside = x > 0 && x < this.width && y > 40 && y < this.height - 24;
      const middle = Math.max(half, Math.min(this.width - half, x));
      if (inside && placed.every((other) => Math.abs(other.middle - middle) > other.half + half + 12 || Math.abs(other.y - y) > 30)) placed.push({ name, x, y, middle, half });
    }
    const label = ({ name, x, y, middle }) => [svgElement('circle', { cx: x, cy: y, r: 1.8, fill: INK, stroke: '#fff', 'stroke-width': 0.6 }), ...haloText(name, middle, y - 8, { 'text-anchor': 'middle' })];
    return [svgElement('g', { class: 'names' }, placed.flatMap(label))];
  }

  /** Zooms around a point of the screen, by default the middle. */
  zoom(factor, [px, py] = [this.width / 2, this.height / 2]) {
    const { x, y, scale } = this.view;
    const next = Math.max(this.home.scale / 4, Math.min(this.home.scale * 60, scale * factor));
    const shift = 1 / scale - 1 / next;
    this.group.look({ x: x + (px - this.width / 2) * shift, y: y + (py - this.height / 2) * shift, scale: next });
  }

  pointOf(event) {
    const { left, top } = this.box.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** The region under the pointer, or else one whose centre is near it. */
  regionAt(event) {
    if (event.target.dataset?.region) return Number(event.target.dataset.region);
    const [x, y] = this.pointOf(event);
    const distance = (region) => Math.hypot(this.pixel(region)[0] - x, this.pixel(region)[1] - y);
    const nearest = this.located.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return distance(nearest) < 12 ? nearest : null;
  }

  listen() {
    const tip = element('div', { className: 'tip', hidden: true });
    this.box.after(tip);
    let drag = null;
    this.box.onpointerdown = (event) => (drag = { from: this.pointOf(event), view: this.view, moved: false });
    this.box.onpointerleave = () => (tip.hidden = true);
    this.box.onclick = (event) => drag?.moved || this.group.choose(this.regionAt(event));
    this.box.onpointermove = (event) => {
      const [x, y] = this.pointOf(event);
      if (drag && event.buttons && event.pointerType === 'mouse') {
        drag.moved ||= Math.hypot(x - drag.from[0], y - drag.from[1]) > 4;
        const { scale } = drag.view;
        if (drag.moved) this.group.look({ x: drag.view.x - (x - drag.from[0]) / scale, y: drag.view.y - (y - drag.from[1]) / scale, scale });
      }
      const region = event.buttons ? null : this.regionAt(event);
      tip.hidden = region === null;
      if (tip.hidden) return;
      tip.replaceChildren(tooltipOf(this.atlas.names[region], ...(this.chart.fill ? [describeValue(this.chart.fill, this.valueOf(region))] : [])));
      Object.assign(tip.style, { left: `${Math.max(0, Math.min(x + 12, this.width - tip.offsetWidth))}px`, top: `${this.box.offsetTop + y + 16}px` });
    };
    // The wheel scrolls the page unless Ctrl is held, or a reader would get stuck on every map.
    this.box.onwheel = (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.25 : 0.8, this.pointOf(event));
    };
    const button = (text, title, onclick) => element('button', { type: 'button', title, ariaLabel: title, onclick }, text);
    const buttons = [button('+', 'Zoom in', () => this.zoom(1.6)), button('−', 'Zoom out', () => this.zoom(1 / 1.6)), button('⌂', 'First view', () => this.group.look(this.home))];
    this.box.before(element('div', { className: 'zoom controls' }, ...buttons));
  }
}
