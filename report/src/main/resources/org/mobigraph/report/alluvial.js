// Communities through time, as ECharts' Sankey diagram with the blocks kept in their order.

function drawAlluvial(chart, width) {
  const { columns, blocks, ribbons, unit } = chart;
  const [left, right, nodeWidth] = [34, 130, 9];
  const spacing = (width - left - right - nodeWidth) / (columns.length - 1);
  const stride = Math.ceil(70 / spacing);
  const heading = (text, column) => ({ type: 'text', x: left + nodeWidth / 2 + column * spacing, y: 8, style: { text, fill: MUTED, fontSize: 11, align: 'center' } });
  const describe = ({ dataType, data, value }) =>
    dataType === 'edge'
      ? tooltipOf(`${blocks[data.source].name} → ${blocks[data.target].name}`, `${value} ${unit}, into ${columns[blocks[data.target].column]}`)
      : tooltipOf(blocks[data.name].name, `${value} ${unit} in ${columns[data.depth]}`);
  const block = ({ column, colour }, at) => ({
    name: String(at),
    depth: column,
    itemStyle: { color: colour < 0 ? NO_VALUE : AREAS[colour % AREAS.length] },
    label: { show: column === columns.length - 1 },
  });
  return {
    graphic: columns.map(heading).filter((_, column) => column % stride === 0),
    tooltip: { confine: true, formatter: describe },
    series: [
      {
        type: 'sankey',
        left,
        right,
        top: 26,
        bottom: 10,
        nodeWidth,
        nodeGap: 3,
        layoutIterations: 0,
        draggable: false,
        label: { formatter: ({ name }) => blocks[name].name.slice(0, 20), color: INK, fontSize: 11 },
        labelLayout: { hideOverlap: true },
        lineStyle: { color: 'source', opacity: 0.45 },
        data: blocks.map(block),
        links: ribbons.map(({ from, to, size }) => ({ source: String(from), target: String(to), value: size })),
      },
    ],
  };
}
