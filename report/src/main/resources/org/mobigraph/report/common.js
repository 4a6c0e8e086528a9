// What all charts share. Users' text reaches the page only as textContent or through functions, never as markup
// or as one of ECharts' templates.

// Okabe and Ito's colours, which people with any common colour blindness can tell apart.
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#8c6d31'];
const GREY = '#7b858f';
const INK = '#1d2329';
const DAY = 86400000;
const MUTED = '#4a545e';
const FONT = 'system-ui, Helvetica, Arial, sans-serif';

const colourOf = (index) => (index < 0 ? GREY : PALETTE[index % PALETTE.length]);

function formatNumber(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) return Number(value.toPrecision(3)).toExponential();
  return value.toLocaleString('en-US', size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

const shortNumber = (value) => (Math.abs(value) >= 1e4 ? value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 }) : formatNumber(value));

function formatValue(axis, value) {
  if (axis.scale === 'DATE') return new Date(value).toISOString().slice(0, 10);
  return axis.scale === 'PERCENT' ? `${formatNumber(100 * value)} %` : formatNumber(value);
}

function tooltipOf(heading, ...lines) {
  const box = document.createElement('div');
  [heading, ...lines].forEach((line, index) => {
    box.appendChild(document.createElement(index ? 'div' : 'strong')).textContent = line;
  });
  return box;
}

/** An HTML element with properties and children. Text among the children stays text. */
function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function setAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function svgElement(tag, attributes = {}, children = []) {
  const node = setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  for (const child of children) node.append(child);
  return node;
}

const svgText = (text, x, y, attributes = {}) => svgElement('text', { x, y, fill: INK, 'font-size': 11, ...attributes }, [text]);

const ruler = document.createElement('canvas').getContext('2d');

function textWidth(text, font = '11px') {
  ruler.font = `${font} ${FONT}`;
  return ruler.measureText(text).width;
}

const indicesOf = (list) => list.map((_, index) => index);

/** Has ECharts draw an option into a box, as SVG, so that it prints and saves without pixels. */
function drawWithECharts(box, option) {
  // Drawn in one go, so that a printed or saved page is never half a chart.
  option.series.forEach((series) => Object.assign(series, { progressive: 0 }));
  const instance = echarts.getInstanceByDom(box) ?? echarts.init(box, null, { renderer: 'svg' });
  instance.resize();
  instance.setOption({ animation: false, backgroundColor: '#fff', textStyle: { fontFamily: FONT, color: INK }, ...option }, true);
}

/** A legend at the foot of a chart, and the height that it needs. */
function legendOf(entries, width) {
  let rows = 1;
  let used = 0;
  for (const entry of entries) {
    const needed = 34 + 6.6 * Math.min((entry.name ?? entry).length, 40);
    if (used + needed > width - 20 && used > 0) [rows, used] = [rows + 1, 0];
    used += needed;
  }
  const formatter = (name) => (name.length > 40 ? `${name.slice(0, 39)}…` : name);
  return [{ data: entries, bottom: 6, itemWidth: 20, itemHeight: 9, itemGap: 8, formatter, textStyle: { fontSize: 12 } }, 10 + 21 * rows];
}
