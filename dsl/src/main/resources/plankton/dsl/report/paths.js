// The paths of the bodies. They may turn back, which uPlot's series cannot, so they are drawn onto its axes.
const MOST_NAMED_PATHS = 30;

function pathChart(parent, bodies) {
  const spans = ['x', 'y'].map(name => extent(...bodies.map(body => body.columns.get(name))));
  const unit = unitFor(magnitude(...spans), 'm');
  const [left, below, height] = [90, 64, 400];
  const tracks = bodies.map(({ name, columns, rows }, k) => ({
    name, x: inUnit(columns.get('x'), unit), y: inUnit(columns.get('y'), unit), colour: seriesColour(k), dots: [rows - 1], unlisted: true,
  }));
  let pointed, drawn;

  /** Both axes have one scale. */
  const range = index => plot => {
    const room = [plot.width - left - 22, height - below];
    const least = 1e-6 * magnitude(...spans);
    const half = 0.58 * room[index] * Math.max(...spans.map(([low, high], k) => Math.max(high - low, least) / room[k]));
    return [-half, half].map(offset => ((spans[index][0] + spans[index][1]) / 2 + offset) / unit.size);
  };

  /** Those that stand out come last, to lie on top. */
  const lines = () => tracks.map(track => {
    const isChosen = track.name === chosen.name, bold = isChosen || track.name === pointed;
    return {
      ...track, bold, colour: isChosen ? CHOSEN : track.colour, width: bold ? 3.2 : bodies.length > 8 ? 1 : 1.8,
      opacity: !bold && tracks.some(({ name }) => name === chosen.name) ? 0.5 : 1, tagged: bold || bodies.length <= MOST_NAMED_PATHS,
    };
  }).sort((one, other) => one.bold - other.bold);

  function drawPaths(plot) {
    const pen = plot.ctx;
    pen.save();
    pen.scale(uPlot.pxRatio, uPlot.pxRatio);
    pen.translate(plot.bbox.left / uPlot.pxRatio, plot.bbox.top / uPlot.pxRatio);
    drawn = lines().map(({ name, x, y, colour, width, opacity, tagged }) => {
      const path = new Path2D();
      const places = x.map((_, i) => [plot.valToPos(x[i], 'x'), plot.valToPos(y[i], 'y')]);
      const [endX, endY] = places.at(-1);
      places.forEach(place => path.lineTo(...place));
      path.lineTo(endX + 0.01, endY);
      Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: width, lineJoin: 'round', globalAlpha: opacity }).stroke(path);
      pen.beginPath();
      pen.arc(endX, endY, 3.5, 0, 2 * Math.PI);
      pen.fill();
      if (tagged) writeName(pen, name, endX + 7, endY - 11, 'left');
      return { name, path };
    });
    pen.restore();
  }

  const plot = mount(parent, 'Paths, with a dot at the end', {
    height,
    scales: { x: { time: false, range: range(0) }, y: { range: range(1) } },
    axes: [axis(labelled('x', unit), 70, 30), axis(labelled('y', unit), 40, left - 22)],
    cursor: { show: false },
    legend: { show: false },
    series: [{}, { paths: () => null, points: { show: false } }],
    hooks: { draw: [drawPaths], setSize: [resized => queueMicrotask(() => resized.setData(resized.data))] },
  }, [[0, 1], [0, 1]], lines, () => [
    ['body', 'time (s)', 'x (m)', 'y (m)'],
    ...bodies.flatMap(({ name, columns }) => Array.from(columns.get('time'), (time, i) => [name, time, columns.get('x')[i], columns.get('y')[i]])),
  ]);
  const hint = 'Point at a path for its name, and click to choose that body.';
  const readout = append(parent, 'p', { id: 'path-readout', className: 'note hint', textContent: hint });

  function point(name) {
    if (name === pointed) return;
    pointed = name;
    readout.textContent = name ?? hint;
    plot.over.style.cursor = name ? 'pointer' : '';
    plot.redraw(false);
  }

  plot.over.onpointermove = plot.over.onpointerdown = event => point(nearestPath(drawn, event.offsetX, event.offsetY));
  plot.over.onpointerleave = () => point(undefined);
  plot.over.onclick = () => pointed && chosen.toggle(pointed);
  chosen.listeners.push(() => plot.redraw(false));
}
