// Line plots and paths, on uPlot. Values are divided by their unit first, since uPlot cannot tick very small numbers.
const CHART_HEIGHT = 270;
const magnitude = (...arrays) => Math.max(...extent(...arrays).map(Math.abs));
const inUnit = (values, unit) => Array.from(values, value => Number.isFinite(value) ? value / unit.size : null);

function axis(label, pixelsPerTick, size) {
  return {
    label, size, font: FONT, labelFont: FONT, labelSize: 22, stroke: INK,
    grid: { stroke: '#e4e7eb', width: 1 },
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

function mount(grid, title, options, columns) {
  const holder = append(grid, 'div', { className: 'chart' });
  append(holder, 'h3', { textContent: title });
  const plot = new uPlot({ width: holder.clientWidth, height: CHART_HEIGHT, pxAlign: 0, padding: [12, 22, 0, 0], ...options }, columns, holder);
  const observer = new ResizeObserver(() => {
    if (!holder.isConnected) {
      observer.disconnect();
      plot.destroy();
    } else if (holder.clientWidth !== plot.width) {
      plot.setSize({ width: holder.clientWidth, height: plot.height });
    }
  });
  observer.observe(holder);
}

/** x and y are { name, unit }, x with its values; each curve is { name, values } and perhaps a colour or dashes. */
function lineChart(grid, title, x, y, curves) {
  const xUnit = unitFor(magnitude(x.values), x.unit);
  const yUnit = unitFor(magnitude(...curves.map(curve => curve.values)), y.unit);
  const reading = unit => (plot, value, series, row) => {
    const shown = row === null ? plot.data[series].at(-1) : value;
    return shown === null ? '' : format(shown * unit.size, 6);
  };
  mount(grid, title, {
    scales: {
      x: { time: false, range: (plot, low, high) => low < high ? [low, high] : padded(low, high) },
      y: { range: (plot, low, high) => padded(low ?? 0, high ?? 0) },
    },
    axes: [axis(labelled(x.name, xUnit), 70, 30), axis(labelled(y.name, yUnit), 32, widthOfLabels)],
    cursor: { drag: { x: true, y: true, uni: 30 } },
    series: [{ label: x.name, value: reading(xUnit) }, ...curves.map((curve, k) => ({
      label: curve.name, value: reading(yUnit), stroke: curve.colour ?? seriesColour(k), dash: curve.dashes, width: 1.8,
      points: { show: !curve.dashes && x.values.length < 12, size: 5 },
    }))],
  }, [inUnit(x.values, xUnit), ...curves.map(curve => inUnit(curve.values, yUnit))]);
}

/** Paths may turn back, which uPlot's series cannot, so they are drawn onto its axes. Both axes have one scale. */
function pathChart(grid, bodies) {
  const spans = ['x', 'y'].map(name => extent(...bodies.map(body => body.columns.get(name))));
  const unit = unitFor(magnitude(...spans), 'm');
  const [left, below, height] = [90, 64, 400];
  const range = index => plot => {
    const room = [plot.width - left - 22, height - below];
    const least = 1e-6 * magnitude(...spans);
    const half = 0.55 * room[index] * Math.max(...spans.map(([low, high], k) => Math.max(high - low, least) / room[k]));
    return [-half, half].map(offset => ((spans[index][0] + spans[index][1]) / 2 + offset) / unit.size);
  };
  function drawPaths(plot) {
    const pen = plot.ctx;
    const place = (columns, i) => ['x', 'y'].map(name => plot.valToPos(columns.get(name)[i] / unit.size, name, true));
    pen.save();
    bodies.forEach(({ columns, rows }, k) => {
      Object.assign(pen, { strokeStyle: seriesColour(k), fillStyle: seriesColour(k), lineJoin: 'round' });
      pen.lineWidth = (bodies.length > 8 ? 1 : 1.8) * devicePixelRatio;
      pen.beginPath();
      for (let i = 0; i < rows; i++) pen.lineTo(...place(columns, i));
      pen.stroke();
      pen.beginPath();
      pen.arc(...place(columns, rows - 1), 3.5 * devicePixelRatio, 0, 2 * Math.PI);
      pen.fill();
    });
    pen.restore();
  }
  const named = bodies.length <= data.colours.length ? bodies : bodies.slice(0, 1);
  mount(grid, 'Paths, with a dot at the end', {
    height,
    scales: { x: { time: false, range: range(0) }, y: { range: range(1) } },
    axes: [axis(labelled('x', unit), 70, 30), axis(labelled('y', unit), 40, left - 22)],
    cursor: { show: false },
    legend: { show: named === bodies, live: false },
    series: [{}, ...named.map((body, k) => ({ label: body.name, stroke: seriesColour(k), paths: () => null, points: { show: false } }))],
    hooks: { draw: [drawPaths], setSize: [plot => queueMicrotask(() => plot.setData(plot.data))] },
  }, [[0, 1], ...named.map(() => [0, 1])]);
}
