// What all charts share. Users' text reaches the page only as textContent or through functions, never as markup
// or as one of ECharts' templates.

// Okabe and Ito's colours, which people with any common colour blindness can tell apart.
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#8c6d31'];
const GREY = '#7b858f';
const INK = '#1d2329';
const DAY = 86400000;

const colourOf = (index) => (index < 0 ? GREY : PALETTE[index % PALETTE.length]);

function formatNumber(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) return Number(value.toPrecision(3)).toExponential();
  return value.toLocaleString('en-US', size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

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

function frame(chart, width) {
  return {
    animation: false,
    useUTC: true,
    backgroundColor: '#fff',
    textStyle: { fontFamily: 'system-ui, sans-serif', color: INK },
    title: { text: chart.title, left: 10, top: 8, textStyle: { fontSize: 14, color: INK, width: width - 60, overflow: 'truncate' } },
    toolbox: {
      right: 6,
      top: 4,
      itemSize: 13,
      feature: { saveAsImage: { title: 'Save as image', name: chart.title.replace(/[^\p{L}\p{N}]+/gu, '-'), pixelRatio: 2 } },
    },
  };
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
