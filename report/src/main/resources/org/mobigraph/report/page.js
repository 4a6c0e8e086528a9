// Draws each chart into its box, and again when the window's width changes or the page is printed.

const { atlas, charts } = JSON.parse(document.getElementById('data').textContent);
const DRAW = { Plot: drawPlot, Intervals: drawIntervals, Ranking: drawRanking, RadialTree: drawRadialTree, Alluvial: drawAlluvial };
const placedCharts = [...document.querySelectorAll('.chart')].map((box, index) => ({ box, chart: charts[index] }));
const isMap = ({ chart }) => chart.kind === 'MapChart';

placedCharts.forEach(({ box, chart }) => offerSaving(box.parentElement, () => chart));
const mapGroups = [...document.querySelectorAll('.charts')].flatMap((grid) => {
  const maps = placedCharts.filter((each) => isMap(each) && grid.contains(each.box));
  return maps.length ? [new MapGroup(grid, maps, atlas)] : [];
});

let drawnWidth = 0;

function drawAll() {
  const printing = document.body.classList.contains('printing');
  const plots = placedCharts.filter((each) => !isMap(each));
  for (const { box } of plots.filter(({ chart }) => chart.kind === 'RadialTree')) box.style.height = `${Math.min(box.clientWidth, 520) + 70}px`;
  for (const { box } of plots.filter(({ chart }) => chart.kind === 'Alluvial')) box.style.height = '520px';
  // Measured before anything is drawn, or the browser would lay the page out again for each chart.
  const sizes = plots.map(({ box }) => [box.clientWidth, box.clientHeight]);
  plots.forEach(({ box, chart }, at) => drawWithECharts(box, DRAW[chart.kind](chart, ...sizes[at])));
  mapGroups.forEach((group) => group.layOut(printing ? 400 : 600));
  drawnWidth = document.body.clientWidth;
}

// A browser lays out its paper after this, so the class gives the page the paper's width first.
function setPrinting(printing) {
  if (document.body.classList.contains('printing') === printing) return;
  document.body.classList.toggle('printing', printing);
  drawAll();
}

drawAll();
window.addEventListener('resize', () => document.body.clientWidth === drawnWidth || drawAll());
window.addEventListener('beforeprint', () => setPrinting(true));
window.addEventListener('afterprint', () => setPrinting(false));
matchMedia('print').addEventListener('change', ({ matches }) => setPrinting(matches));
