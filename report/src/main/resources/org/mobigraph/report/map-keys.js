// A map's colours, and the legend and scale that explain them. Every ramp runs from light to dark, and the diverging
// one from orange to blue, so that none needs the difference between red and green.

const SEQUENTIAL = ['#fff7c8', '#fed976', '#fd9a3c', '#e8502a', '#b1123c', '#5a0a48'];
const DIVERGING = ['#7f3b08', '#d9790f', '#fdc47e', '#f7f4ee', '#a9cce3', '#3f8bc0', '#08397b'];
const FLOW_COLOURS = ['#84b1d8', '#5596cb', '#286db0', '#0c4688', '#041c40'];
// Paul Tol's muted colours.
const AREAS = ['#88ccee', '#cc6677', '#ddcc77', '#117733', '#332288', '#aa4499', '#44aa99', '#999933', '#882255'];
const NO_VALUE = '#cfd3d7';
const KEY_HEIGHT = 50;

function rampColour(ramp, share) {
  const at = Math.min(ramp.length - 2, Math.floor(share * (ramp.length - 1)));
  return echarts.color.lerp(share * (ramp.length - 1) - at, ramp.slice(at, at + 2));
}

const classColours = (fill) => Array.from({ length: fill.breaks.length + 1 }, (_, rank) => rampColour(fill.diverging ? DIVERGING : SEQUENTIAL, rank / fill.breaks.length));

/** Gives the function from a value to its colour. */
function colouring(fill) {
  if (fill.labels.length) return (value) => (value === null ? NO_VALUE : AREAS[fill.colours[value] % AREAS.length]);
  const colours = classColours(fill);
  return (value) => (value === null ? NO_VALUE : colours[fill.breaks.filter((limit) => value >= limit).length]);
}

function describeValue(fill, value) {
  if (value === null) return fill.missing;
  return fill.labels.length ? fill.labels[value] : `${fill.value.label.replace(' (%)', '')}: ${formatValue(fill.value, value)}`;
}

function lineStyle(links, rank) {
  const level = rank + FLOW_COLOURS.length - links.classes.length;
  return { stroke: FLOW_COLOURS[level], 'stroke-width': [0.6, 0.9, 1.4, 2.1, 3.2][level], 'stroke-opacity': 0.65 + 0.07 * level, fill: 'none', 'stroke-linecap': 'round' };
}

/** A row of classes under a heading, with a number where each starts. */
function classRow(width, heading, count, swatch, limits, limitAt) {
  const step = Math.min(56, (width - 24) / count);
  const left = (width - step * count) / 2;
  return [
    svgText(heading, width / 2, 14, { 'text-anchor': 'middle', 'font-weight': 600 }),
    ...Array.from({ length: count }, (_, rank) => swatch(rank, left + rank * step, step)),
    ...limits.map((limit, rank) => svgText(limit, left + (rank + limitAt) * step, 44, { 'text-anchor': 'middle', fill: MUTED, 'font-size': 10.5 })),
  ];
}

function fillKey(fill, width) {
  if (fill.labels.length) return [svgText(fill.value.label, width / 2, 24, { 'text-anchor': 'middle' })];
  const colours = classColours(fill);
  const swatch = (rank, x, step) => svgElement('rect', { x, y: 20, width: step, height: 11, fill: colours[rank], stroke: '#9aa3ab', 'stroke-width': 0.4 });
  const limits = fill.breaks.map((limit) => shortNumber(fill.value.scale === 'PERCENT' ? 100 * limit : limit));
  return classRow(width, fill.value.label, colours.length, swatch, limits, 1);
}

function linkKey(links, width) {
  const swatch = (rank, x, step) => svgElement('path', { d: `M${x + 6} 26h${step - 12}`, ...lineStyle(links, rank) });
  const heading = links.unit[0].toUpperCase() + links.unit.slice(1);
  return classRow(width, heading, links.classes.length, swatch, links.classes.map((start) => `≥ ${shortNumber(start)}`), 0.5);
}

const HALO = { stroke: '#fff', 'stroke-width': 3, 'stroke-linejoin': 'round', 'stroke-opacity': 0.85 };

/** Text that can be read on any ground. The halo is a copy beneath it, which every program that shows SVG can draw. */
const haloText = (text, x, y, attributes = {}) => [svgText(text, x, y, { ...attributes, ...HALO, 'aria-hidden': true }), svgText(text, x, y, attributes)];

function scaleBar(pixelsAKm, bottom, widest, where) {
  const power = 10 ** Math.floor(Math.log10(widest / pixelsAKm));
  const km = power * [5, 2, 1].find((digit) => digit * power * pixelsAKm <= widest * 1.0001);
  const d = `M10 ${bottom - 13}v4h${km * pixelsAKm}v-4`;
  return svgElement('g', { class: 'scale' }, [
    svgElement('path', { d, fill: 'none', ...HALO }),
    svgElement('path', { d, fill: 'none', stroke: INK }),
    ...haloText(`${formatNumber(km)} km${where}`, 13, bottom - 16),
  ]);
}
