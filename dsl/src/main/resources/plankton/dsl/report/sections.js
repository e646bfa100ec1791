// Which plots a report shows.
const VELOCITY = { name: 'velocity', unit: 'm/s' };
const PRESSURE = { name: 'pressure', unit: 'Pa' };
const FORCE = { name: 'force', unit: 'N/m' };

const timeOf = table => ({ name: 'time', unit: 's', values: table.columns.get('time') });
const curvesOf = (table, ...names) => names.map(name => ({ name, values: table.columns.get(name) }));
const isZero = values => values.every(value => value === 0);

function section(title) {
  const element = append(byId('plots'), 'section');
  append(element, 'h2', { textContent: title });
  return element;
}

const gridIn = parent => append(parent, 'div', { className: 'charts' });

/** Plots every table, or one at a time if there are more than `most`. */
function plotEach(title, all, most, plot) {
  if (all.length === 0) return;
  const parent = section(title);
  if (all.length <= most) {
    const grid = gridIn(parent);
    all.forEach(table => plot(grid, table));
    return;
  }
  const choice = append(append(parent, 'label', { textContent: 'Show ' }), 'select');
  all.forEach(table => append(choice, 'option', { textContent: table.name }));
  const grid = gridIn(parent);
  choice.oninput = () => {
    grid.replaceChildren();
    plot(grid, all[choice.selectedIndex]);
  };
  choice.oninput();
}

function plotMetrics(grid, table) {
  for (const [name, values] of [...table.columns].slice(1)) {
    const references = (data.expectations ?? []).filter(expectation => expectation.name === name)
      .map(({ reference }) => ({ name: 'reference', values: values.map(() => reference), colour: INK, dashes: [6, 4] }));
    lineChart(grid, name, timeOf(table), { name: 'value', unit: '' }, [{ name: 'value', values }, ...references]);
  }
}

function plotBody(grid, body) {
  const { name, columns } = body;
  const loads = [['fx', 'force along x', FORCE], ['fy', 'force along y', FORCE], ['torque', 'torque', { name: 'torque', unit: 'N m/m' }]];
  for (const [part, title, quantity] of loads) {
    const shares = [...columns].filter(([column]) => column.endsWith(`.${part}`))
      .map(([column, values], k) => ({ name: column.slice(0, -part.length - 1), values, colour: seriesColour(k) }));
    const total = { name: 'total', values: columns.get(part), colour: INK };
    lineChart(grid, `${name}: ${title}`, timeOf(body), quantity, [...shares.filter(share => !isZero(share.values)), total]);
  }
  if (!isZero(columns.get('u')) || !isZero(columns.get('v'))) {
    lineChart(grid, `${name}: velocity`, timeOf(body), VELOCITY, curvesOf(body, 'u', 'v'));
  }
  if (!isZero(columns.get('spin'))) {
    lineChart(grid, `${name}: spin`, timeOf(body), { name: 'spin', unit: 'rad/s' }, curvesOf(body, 'spin'));
  }
}

function plotFlow(grid, table, along) {
  lineChart(grid, `${table.name}: velocity`, along, VELOCITY, curvesOf(table, 'u', 'v'));
  lineChart(grid, `${table.name}: pressure`, along, PRESSURE, curvesOf(table, 'p'));
}

/** Against x or y if the line runs along one of them, and otherwise against the distance from its start. */
function plotLine(grid, line) {
  const [x, y] = [line.columns.get('x'), line.columns.get('y')];
  const [name, values] = !varies(y) && x[1] > x[0] ? ['x', x] : !varies(x) && y[1] > y[0] ? ['y', y]
    : ['distance along the line', x.map((_, i) => Math.hypot(x[i] - x[0], y[i] - y[0]))];
  plotFlow(grid, line, { name, unit: 'm', values });
}

plotEach('Metrics', tablesOf('metrics').filter(table => table.columns.size > 1), 1, plotMetrics);
plotEach('Line profiles at the last time', tablesOf('lines'), 4, plotLine);
if (paths.length > 0) pathChart(section('Paths'), paths);
plotEach('Bodies', tablesOf('bodies').filter(body => body.columns.has('fx')), 1, plotBody);
plotEach('Probes', tablesOf('probes'), 4, (grid, probe) => plotFlow(grid, probe, timeOf(probe)));
plotEach('Walls', tablesOf('walls'), 4, (grid, wall) => lineChart(grid, `${wall.name}: force`, timeOf(wall), FORCE, curvesOf(wall, 'fx', 'fy')));
if (byId('plots').querySelector('.chart')) {
  append(byId('plots'), 'p', {
    className: 'note',
    textContent: 'Drag across a plot to zoom, and double-click to go back. Click a legend to hide its curve. Legends give the last values, or those under the pointer, in SI units. Loads are per metre of depth.',
  });
}
