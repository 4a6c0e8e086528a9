// Trees around their root.

function drawRadialTree(chart, width, height) {
  const present = chart.categories.filter((_, category) => chart.category.includes(category));
  const hasRing = chart.ring !== null && chart.ring <= chart.extent;
  const ringEntry = hasRing ? [{ name: chart.ringLabel, itemStyle: { opacity: 0 } }] : [];
  const [legend, legendHeight] = legendOf([...present, ...ringEntry], width);
  const room = height - 8 - 21 - legendHeight;
  const place = (node) => [Math.min(chart.radius[node], chart.extent), (chart.angle[node] * 180) / Math.PI];
  const nodes = chart.labels.map((_, node) => node);
  const branches = {
    type: 'custom',
    coordinateSystem: 'polar',
    silent: true,
    data: [[0, 0]],
    renderItem: (_, api) => {
      const pixel = (node) => api.coord(place(node)).slice(0, 2).join(' ');
      const pathData = nodes.filter((node) => chart.parents[node] >= 0).map((node) => `M${pixel(chart.parents[node])}L${pixel(node)}`).join('');
      return { type: 'path', shape: { pathData }, style: { stroke: '#9aa3ab', fill: null, lineWidth: nodes.length > 500 ? 0.4 : 0.7 } };
    },
  };
  const dots = chart.categories.map((name, category) => ({
    type: 'scatter',
    coordinateSystem: 'polar',
    name,
    color: colourOf(category),
    symbol: SYMBOLS[category % SYMBOLS.length],
    symbolSize: nodes.length > 500 ? 2.5 : 4.5,
    z: 3,
    data: nodes.filter((node) => chart.category[node] === category).map((node) => ({ node, value: place(node) })),
  }));
  const ring = {
    type: 'line',
    coordinateSystem: 'polar',
    name: chart.ringLabel,
    color: INK,
    silent: true,
    showSymbol: false,
    lineStyle: { type: 'dashed', width: 1 },
    data: hasRing ? Array.from({ length: 121 }, (_, step) => [chart.ring, 3 * step]) : [],
  };
  return {
    legend,
    polar: { center: [width / 2, 12 + room / 2], radius: Math.min(width - 24, room) / 2 },
    angleAxis: { type: 'value', min: 0, max: 360, show: false },
    radiusAxis: {
      min: 0,
      max: chart.extent,
      splitNumber: 3,
      axisLabel: { showMaxLabel: false, formatter: formatNumber, color: MUTED, fontSize: 11 },
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: '#e3e7eb' } },
    },
    graphic: [{ type: 'text', left: 'center', top: 18 + room, style: { text: `Radius: ${chart.radiusLabel.toLowerCase()}`, fill: MUTED, fontSize: 11 } }],
    tooltip: {
      confine: true,
      formatter: ({ data: { node }, seriesName }) => tooltipOf(chart.labels[node], `${chart.radiusLabel}: ${formatNumber(chart.radius[node])}`, seriesName),
    },
    series: [branches, ...dots, ring],
  };
}
