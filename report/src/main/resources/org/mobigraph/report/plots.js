// Charts with two axes.

const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond'];

function axisOf(axis, nameGap) {
  const formatter = axis.scale === 'PERCENT' ? (value) => formatNumber(100 * value) : (value) => (Math.abs(value) >= 1e5 ? shortNumber(value) : formatNumber(value));
  return {
    type: axis.scale === 'LOG' ? 'log' : 'value',
    scale: axis.scale === 'NARROW',
    name: axis.label,
    nameLocation: 'middle',
    nameGap,
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false },
    axisLabel: { formatter, hideOverlap: true, color: MUTED },
    splitLine: { show: true, lineStyle: { color: '#edf0f3' } },
  };
}

/** Dates from the first to the last, with ticks a whole number of days or weeks apart and room for each label. */
function dateAxisOf(chart, room) {
  const days = chart.series.flatMap((series) => series.x).filter((day) => day !== null);
  const first = days.reduce((a, b) => Math.min(a, b));
  const last = Math.max(first + 1, days.reduce((a, b) => Math.max(a, b)));
  const needed = (last - first) / Math.max(1, Math.floor(room / 70));
  const interval = [1, 2, 7, 14, 28].find((step) => step >= needed) ?? 28 * Math.ceil(needed / 28);
  const years = [...new Set([first, last].map((day) => new Date(day * DAY).getUTCFullYear()))];
  const form = last - first > 360 ? { month: 'short', year: 'numeric' } : { day: 'numeric', month: 'short' };
  const formatter = (time) => new Date(time).toLocaleDateString('en-GB', { ...form, timeZone: 'UTC' });
  return {
    name: `${chart.x.label} (${years.join(' to ')})`,
    min: first * DAY,
    max: last * DAY,
    interval: interval * DAY,
    axisLabel: { formatter, color: MUTED, showMaxLabel: (last - first) % interval === 0 },
  };
}

function placed(axis, value) {
  if (value === null || (axis.scale === 'LOG' && value <= 0)) return null;
  return axis.scale === 'DATE' ? value * DAY : value;
}

/** A band around a line, or error bars on points. */
function spreadOf(chart, series, colour) {
  const at = series.x.map((_, index) => index).filter((index) => series.low[index] !== null && placed(chart.y, series.high[index]) !== null);
  const renderItem = ({ dataIndex, coordSys }, api) => {
    if (dataIndex > 0) return null;
    const point = (index, y) => {
      const x = placed(chart.x, series.x[index]);
      const floor = [api.coord([x, series.high[index]])[0], coordSys.y + coordSys.height];
      return placed(chart.y, y) === null ? floor : api.coord([x, y]);
    };
    const lower = at.map((index) => point(index, series.low[index]));
    const upper = at.map((index) => point(index, series.high[index]));
    if (series.style === 'POINTS' || series.style === 'DOTTED') {
      const bars = lower.map((low, index) => ({ type: 'polyline', shape: { points: [low, upper[index]] }, style: { stroke: colour, fill: null } }));
      return { type: 'group', children: bars };
    }
    return { type: 'polygon', shape: { points: [...lower, ...upper.reverse()] }, style: { fill: colour, opacity: 0.18 } };
  };
  // Both ends are data, so that the axis makes room for them.
  const data = at.flatMap((index) => [series.high[index], series.low[index]].map((y) => [placed(chart.x, series.x[index]), placed(chart.y, y)]));
  return { type: 'custom', name: series.name, color: colour, silent: true, clip: true, tooltip: { show: false }, renderItem, data };
}

function seriesOf(chart, series) {
  const colour = colourOf(series.colour);
  const data = series.x.map((x, index) => [placed(chart.x, x), placed(chart.y, series.y[index])]);
  const lonely = (index) => data[index][1] !== null && (data[index - 1]?.[1] ?? null) === null && (data[index + 1]?.[1] ?? null) === null;
  const points = series.style === 'POINTS';
  return {
    type: points ? 'scatter' : 'line',
    name: series.name,
    color: colour,
    data,
    symbol: SYMBOLS[Math.max(0, series.colour) % SYMBOLS.length],
    showAllSymbol: true,
    symbolSize: (_, { dataIndex }) => {
      if (points) return data.length > 300 ? 3.5 : 7;
      return series.style === 'DOTTED' || lonely(dataIndex) ? 6 : 0;
    },
    itemStyle: { opacity: points && data.length > 300 ? 0.55 : 1 },
    lineStyle: { width: series.style === 'THIN' ? 1 : 2, type: series.style === 'DASHED' ? 'dashed' : 'solid' },
    emphasis: { disabled: true },
  };
}

function marksOf(chart) {
  const data = chart.marks.map((mark) => ({ xAxis: placed(chart.x, mark.x), name: mark.label }));
  const label = { formatter: ({ name }) => name.slice(0, 30), position: 'insideStartTop', color: MUTED, fontSize: 11, show: data.length <= 12 };
  const tooltip = { trigger: 'item', formatter: ({ name, value }) => tooltipOf(name, formatValue(chart.x, value)) };
  return { type: 'line', data: [], markLine: { symbol: 'none', data, label, tooltip, lineStyle: { color: INK, type: 'dotted' } } };
}

function drawPlot(chart, width) {
  const shown = chart.series.filter((series) => series.y.some((y) => y !== null));
  const entries = [...new Set(shown.map((series) => series.name))].map((name) => {
    const style = shown.find((series) => series.name === name).style;
    return style === 'POINTS' || style === 'DOTTED' ? { name } : { name, itemStyle: { opacity: 0 } };
  });
  const [legend, legendHeight] = legendOf(entries, width);
  const describe = (hits) => {
    const found = [].concat(hits).filter((hit) => hit.seriesIndex < shown.length && hit.value[1] !== null);
    if (!found.length) return '';
    const name = shown[found[0].seriesIndex].labels[found[0].dataIndex];
    const place = `${chart.x.label}: ${formatValue(chart.x, found[0].value[0])}`;
    const values = found.slice(0, 16).map((hit) => `${hit.seriesName}: ${formatValue(chart.y, hit.value[1])}`);
    return name ? tooltipOf(name, place, ...values) : tooltipOf(place, ...values);
  };
  const scattered = shown.some((series) => series.style === 'POINTS' && series.labels.length);
  const spreads = shown.filter((series) => series.low.length).map((series) => spreadOf(chart, series, colourOf(series.colour)));
  const xAxis = { ...axisOf(chart.x, 26), splitNumber: width < 500 ? 3 : 5 };
  if (chart.x.scale === 'DATE') Object.assign(xAxis, dateAxisOf(chart, width - 96));
  // A curve fills its axis, which would otherwise run on to a round number.
  if (chart.x.scale === 'LINEAR' && shown.every((series) => series.style !== 'POINTS' && series.x.length > 30)) {
    Object.assign(xAxis, { max: 'dataMax', axisLabel: { ...xAxis.axisLabel, showMaxLabel: false } });
  }
  return {
    legend,
    grid: { left: 72, right: 24, top: 16, bottom: 48 + legendHeight },
    tooltip: { trigger: scattered ? 'item' : 'axis', confine: true, formatter: describe },
    xAxis,
    yAxis: axisOf(chart.y, 52),
    series: [...shown.map((series) => seriesOf(chart, series)), ...spreads, marksOf(chart)],
  };
}

function drawRanking(chart, width) {
  const room = Math.min(width / 2.5, Math.max(...chart.items.map((item) => textWidth(item, '12px') + 8)));
  const [legend, legendHeight] = legendOf(chart.series.map((series) => series.name), width);
  return {
    legend,
    grid: { left: room + 15, right: 24, top: 28, bottom: 48 + legendHeight },
    tooltip: {
      trigger: 'axis',
      confine: true,
      formatter: (hits) => tooltipOf(hits[0].name, ...hits.map((hit) => `${hit.seriesName}: ${formatValue(chart.value, hit.value ?? NaN)}`)),
    },
    xAxis: axisOf(chart.value, 26),
    yAxis: {
      type: 'category',
      data: chart.items,
      inverse: true,
      name: chart.itemLabel,
      nameLocation: 'start',
      nameGap: 8,
      nameTextStyle: { align: 'right', color: INK },
      axisLabel: { interval: 0, width: room, overflow: 'truncate', color: INK },
    },
    series: chart.series.map((series) => ({ type: 'bar', stack: 'all', name: series.name, color: colourOf(series.colour), data: series.y })),
  };
}

function drawIntervals(chart, width) {
  const [legend, legendHeight] = legendOf(chart.series.map((series) => series.name), width);
  const all = chart.series.flatMap((series) => [...series.y, ...series.low, ...series.high]).filter((value) => value > 0);
  // Drawn in powers of two, so that a half and a double lie equally far from 1.
  const placeOf = (ratio) => (ratio > 0 ? Math.log2(ratio) : null);
  const [least, most] = [Math.min(1, ...all), Math.max(1, ...all)].map(placeOf);
  const interval = most - least > 2 ? Math.ceil((most - least) / 8) : 2 ** Math.ceil(Math.log2(Math.max(most - least, 0.01) / 5));
  const describe = ({ seriesIndex, dataIndex }) => {
    const { name, y, low, high } = chart.series[seriesIndex];
    const range = low[dataIndex] > 0 ? ` (${formatNumber(low[dataIndex])} to ${formatNumber(high[dataIndex])})` : '';
    return tooltipOf(chart.items[dataIndex], `${name}: ${formatNumber(y[dataIndex])}${range}`);
  };
  const [main] = chart.series;
  const bar = (row) => [{ coord: [placeOf(main.low[row]), row] }, { coord: [placeOf(main.high[row]), row] }];
  const bars = chart.items.map((_, row) => row).filter((row) => main.low[row] > 0).map(bar);
  const lines = (data, lineStyle) => ({ type: 'line', data: [], markLine: { silent: true, symbol: 'none', label: { show: false }, precision: 9, data, lineStyle } });
  return {
    legend,
    grid: { left: 140, right: 24, top: 16, bottom: 48 + legendHeight },
    tooltip: { confine: true, formatter: describe },
    xAxis: {
      ...axisOf(chart.value, 26),
      type: 'value',
      interval,
      min: interval * Math.floor(least / interval - 0.01),
      max: interval * Math.ceil(most / interval + 0.01),
      axisLabel: { formatter: (place) => formatNumber(Number((2 ** place).toPrecision(3))), hideOverlap: true, color: MUTED },
    },
    yAxis: { type: 'category', data: chart.items, inverse: true, axisLine: { onZero: false }, axisLabel: { interval: 0, color: INK } },
    series: [
      ...chart.series.map((series, index) => ({
        type: 'scatter',
        name: series.name,
        color: colourOf(series.colour),
        symbol: index ? 'diamond' : 'circle',
        symbolSize: 10,
        z: 9 - index,
        data: series.y.map((ratio, row) => [placeOf(ratio), row]),
      })),
      lines(bars, { color: colourOf(main.colour), type: 'solid', width: 2 }),
      lines([{ xAxis: 0 }], { color: INK, type: 'dotted' }),
    ],
  };
}
