// Saves a chart as SVG or PNG, with its title and source, and the numbers that it draws as CSV.

const isoDate = (axis, value) => (axis.scale === 'DATE' && value !== null ? formatValue(axis, value * DAY) : value);

/** The page holds shares as fractions, and shows them as percentages. */
const shown = (axis, value) => (axis.scale === 'PERCENT' && value != null ? Number((100 * value).toPrecision(6)) : isoDate(axis, value));

function mapRows({ steps, fill, links }, { ids, names }) {
  const timed = (label, cells) => (steps.labels.length > 1 ? [label, ...cells] : cells);
  if (fill && !links?.classes.length) {
    const cell = (value) => (fill.labels.length ? fill.labels[value] : shown(fill.value, value));
    const rows = fill.values.flatMap((values, step) => values.map((value, region) => timed(steps.labels[step], [ids[region], names[region], cell(value)])));
    return [timed('time', ['region', 'region_name', fill.value.label]), ...rows];
  }
  const { from, to, cutoff } = links;
  const row = (trips, link) => [ids[from[link]], names[from[link]], ids[to[link]], names[to[link]], trips[link]];
  const rows = links.trips.flatMap((trips, step) => indicesOf(trips).filter((link) => trips[link] > cutoff).map((link) => timed(steps.labels[step], row(trips, link))));
  return [timed('time', ['origin', 'origin_name', 'destination', 'destination_name', links.unit]), ...rows];
}

const byItem = ({ value, items, series }) => [
  ['series', 'item', value.label, 'low', 'high'],
  ...series.flatMap(({ name, y, low, high }) => items.map((item, at) => [name, item, ...[y, low, high].map((values) => shown(value, values[at]))])),
];

const ROWS = {
  Plot: ({ x: across, y: up, series }) => [
    ['series', 'label', across.label, up.label, 'low', 'high'],
    ...series.flatMap(({ name, labels, x, y, low, high }) =>
      indicesOf(x).filter((at) => x[at] !== null).map((at) => [name, labels[at], shown(across, x[at]), ...[y, low, high].map((values) => shown(up, values[at]))]),
    ),
  ],
  Ranking: byItem,
  Intervals: byItem,
  RadialTree: ({ labels, parents, radius, radiusLabel, category, categories }) => [
    ['node', 'parent', radiusLabel, 'category'],
    ...labels.map((label, node) => [label, labels[parents[node]], radius[node], categories[category[node]]]),
  ],
  Alluvial: ({ columns, blocks, ribbons, unit }) => [
    ['time', 'from', 'to', unit],
    ...ribbons.map(({ from, to, size }) => [columns[blocks[to].column], blocks[from].name, blocks[to].name, size]),
  ],
  MapChart: mapRows,
};

/** A spreadsheet would run a text that starts like a formula, so such a text gets an apostrophe. */
function csvCell(cell) {
  if (typeof cell !== 'string') return cell ?? '';
  return `"${(/^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell).replaceAll('"', '""')}"`;
}

function wrapped(text, width, font) {
  const lines = [''];
  for (const word of text.split(' ')) {
    if (lines.at(-1) && textWidth(`${lines.at(-1)} ${word}`, font) > width) lines.push(word);
    else lines.push(`${lines.pop()} ${word}`.trim());
  }
  return lines;
}

/** A name may hold characters that no XML file can: control characters, and halves of a surrogate pair. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

function pictureOf(figure) {
  const chart = figure.querySelector('.chart svg').cloneNode(true);
  const [width, tall] = ['width', 'height'].map((side) => Number(chart.getAttribute(side)));
  const title = wrapped(figure.querySelector('figcaption').textContent, width - 20, '600 14px');
  const credit = document.querySelector('.source')?.textContent.replace(/\.?$/, '. ') ?? '';
  const source = wrapped(`${document.title}. ${credit}Made with mobigraph.`, width - 20, '10px');
  const top = 12 + 18 * title.length;
  const height = top + tall + 10 + 13 * source.length;
  chart.removeAttribute('style');
  const picture = svgElement('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT }, [
    svgElement('rect', { width, height, fill: '#fff' }),
    ...title.map((line, row) => svgText(line, 10, 22 + 18 * row, { 'font-size': 14, 'font-weight': 600 })),
    setAttributes(chart, { y: top }),
    ...source.map((line, row) => svgText(line, 10, top + tall + 13 + 13 * row, { 'font-size': 10, fill: MUTED })),
  ]);
  return { width, height, text: new XMLSerializer().serializeToString(picture).replace(NOT_XML, '?') };
}

const FORMS = {
  SVG: (figure) => new Blob([pictureOf(figure).text], { type: 'image/svg+xml' }),
  PNG: async (figure) => {
    const { width, height, text } = pictureOf(figure);
    const image = element('img', { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const canvas = element('canvas', { width: 3 * width, height: 3 * height });
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise((done) => canvas.toBlob(done));
  },
  // The mark at the start tells Excel that this is UTF-8.
  CSV: (_, chart) => new Blob(['\ufeff', ...ROWS[chart.kind](chart, atlas).map((row) => `${row.map(csvCell).join(',')}\r\n`)], { type: 'text/csv' }),
};

/** `chartOf` gives what the figure shows at the moment. */
function offerSaving(figure, chartOf) {
  const save = async (form) => {
    const chart = chartOf();
    const href = URL.createObjectURL(await FORMS[form](figure, chart));
    element('a', { href, download: `${chart.title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 100)}.${form.toLowerCase()}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };
  const buttons = Object.keys(FORMS).map((form) => element('button', { type: 'button', title: `Save as ${form}`, onclick: () => save(form) }, form));
  figure.append(element('div', { className: 'save controls' }, 'Save as ', ...buttons));
}
