// Line plots, on uPlot. Values are divided by their unit first, since uPlot cannot tick very small numbers.
const CHART_HEIGHT = 270;

/** With this few rows, each gets a dot, since the lines between them are not data. */
const MOST_DOTS = 40;
const magnitude = (...arrays) => Math.max(...extent(...arrays).map(Math.abs));
const inUnit = (values, unit) => Array.from(values, value => Number.isFinite(value) ? value / unit.size : null);

function axis(label, pixelsPerTick, size) {
  return {
    label, size, font: FONT, labelFont: FONT, labelSize: 22, stroke: INK,
    grid: { stroke: RULE, width: 1 },
    ticks: { stroke: '#b9c0c8', width: 1, size: 5 },
    splits: (plot, index, low, high) => ticks(low, high, (index ? plot.height - 60 : plot.width - 80) / pixelsPerTick),
    values: (plot, splits) => splits.map(value => format(value, 10)),
  };
}

const widthOfLabels = (plot, labels) => 18 + 7.2 * Math.max(3, ...(labels ?? []).map(label => label.length));

/** A spread that is only rounding is drawn flat. */
function padded(low, high) {
  const margin = high - low > 1e-7 * Math.abs(high) ? 0.06 * (high - low) : 0.05 * Math.abs(high) || 1;
  return [low - margin, high + margin];
}

function titled(parent, className, title) {
  const holder = append(parent, 'div', { className });
  append(append(holder, 'header'), 'h3', { textContent: title });
  return holder;
}

/** `lines` gives what svgFigure draws, and `rows` the numbers in SI units. */
function mount(grid, title, options, columns, lines, rows) {
  const holder = titled(grid, 'chart', title);
  const plot = new uPlot({ width: holder.clientWidth, height: CHART_HEIGHT, pxAlign: 0, padding: [12, 22, 0, 0], ...options }, columns, holder);
  const figure = () => svgFigure(title, plot, lines(plot));
  saveButtons(holder.firstChild, { SVG: () => saveSvg(title, figure()), CSV: () => saveCsv(title, rows()) });
  printInstead(holder, figure);
  const observer = new ResizeObserver(() => {
    if (!holder.isConnected) {
      observer.disconnect();
      plot.destroy();
    } else if (holder.clientWidth !== plot.width && !matchMedia('print').matches) {
      plot.setSize({ width: holder.clientWidth, height: plot.height });
    }
  });
  observer.observe(holder);
  return plot;
}

/** x and y are { name, unit }, x with its values; each curve is { name, values } and perhaps a colour or dashes. */
function lineChart(grid, title, x, y, curves) {
  const xUnit = unitFor(magnitude(x.values), x.unit);
  const yUnit = unitFor(magnitude(...curves.map(curve => curve.values)), y.unit);
  const reading = unit => (plot, value, series, row) => {
    const shown = row === null ? plot.data[series].at(-1) : value;
    return shown === null ? '' : withUnit(shown, unit, 6);
  };
  const styled = curves.map((curve, k) => ({ colour: seriesColour(k), width: 1.8, dotted: !curve.dashes && x.values.length <= MOST_DOTS, ...curve }));
  const lines = plot => styled
    .map((curve, k) => ({ ...curve, x: plot.data[0], y: plot.data[k + 1], dots: curve.dotted ? [...x.values.keys()] : [] }))
    .filter((_, k) => plot.series[k + 1].show);
  const inSi = (name, symbol) => labelled(name, { symbol });
  const rows = () => rowsOf([[inSi(x.name, x.unit), x.values], ...curves.map(({ name, values }) => [inSi(name, y.unit), values])]);
  mount(grid, title, {
    scales: {
      x: { time: false, range: (plot, low, high) => low < high ? [low, high] : padded(low, high) },
      y: { range: (plot, low, high) => padded(low ?? 0, high ?? 0) },
    },
    axes: [axis(labelled(x.name, xUnit), 70, 30), axis(labelled(y.name, yUnit), 32, widthOfLabels)],
    cursor: { drag: { x: true, y: true, uni: 30 } },
    series: [{ label: x.name, value: reading(xUnit) }, ...styled.map(({ name, colour, dashes, width, dotted }) => ({
      label: name, value: reading(yUnit), stroke: colour, dash: dashes, width, points: { show: dotted, size: 5, fill: colour },
    }))],
  }, [inUnit(x.values, xUnit), ...curves.map(curve => inUnit(curve.values, yUnit))], lines, rows);
}

/** In place of plots, for results at a single time. The first row is the header. */
function valueTable(grid, title, rows) {
  const holder = titled(grid, 'values', title);
  saveButtons(holder.firstChild, { CSV: () => saveCsv(title, rows) });
  const table = append(append(holder, 'div', { className: 'table' }), 'table');
  rows.forEach((row, i) => {
    const line = append(table, 'tr');
    for (const cell of row) append(line, i ? 'td' : 'th', { textContent: typeof cell === 'string' ? cell : Number.isFinite(cell) ? format(cell, 6) : '' });
  });
}
