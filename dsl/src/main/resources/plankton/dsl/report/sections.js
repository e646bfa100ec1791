// Which plots a report shows.
const VELOCITY = { name: 'velocity', unit: 'm/s' };
const PRESSURE = { name: 'pressure', unit: 'Pa' };
const FORCE = { name: 'force', unit: 'N/m' };

const timeOf = table => ({ name: 'time', unit: 's', values: table.columns.get('time') });
const curvesOf = (table, ...names) => names.map(name => ({ name, values: table.columns.get(name) }));
const hasHistory = table => table.rows > 1;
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
  const choice = append(append(parent, 'label', { className: 'hint', textContent: 'Show ' }), 'select');
  all.forEach(table => append(choice, 'option', { value: table.name, textContent: table.name }));
  remember(choice, title);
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

const LOADS = [['fx', 'force along x', FORCE], ['fy', 'force along y', FORCE], ['torque', 'torque', { name: 'torque', unit: 'N m/m' }]];
const sharesOf = body => [...new Set([...body.columns.keys()].map(column => column.match(/^(.*)\.(fx|fy|torque)$/s)?.[1]).filter(Boolean))];

/** A share has the same colour for every body. */
const allShares = [...new Set(['pressure', 'viscous', 'gravity', ...tablesOf('bodies').flatMap(sharesOf)])];

function listBody(grid, body) {
  const value = column => body.columns.get(column)?.[0] ?? 0;
  valueTable(grid, `${body.name}: loads`, [
    ['share', 'fx (N/m)', 'fy (N/m)', 'torque (N m/m)'],
    ...sharesOf(body).map(share => [share, ...LOADS.map(([part]) => value(`${share}.${part}`))]),
    ['total', ...LOADS.map(([part]) => value(part))],
  ]);
  valueTable(grid, `${body.name}: motion`, [['x (m)', 'y (m)', 'u (m/s)', 'v (m/s)', 'spin (rad/s)'], ['x', 'y', 'u', 'v', 'spin'].map(value)]);
}

function plotBody(grid, body) {
  const { name, columns } = body;
  for (const [part, title, quantity] of LOADS) {
    const shares = sharesOf(body).filter(share => columns.has(`${share}.${part}`))
      .map(share => ({ name: share, values: columns.get(`${share}.${part}`), colour: seriesColour(allShares.indexOf(share)) }));
    lineChart(grid, `${name}: ${title}`, timeOf(body), quantity, [...shares, { name: 'total', values: columns.get(part), colour: INK }]);
  }
  if (!isZero(columns.get('u')) || !isZero(columns.get('v'))) {
    lineChart(grid, `${name}: velocity`, timeOf(body), VELOCITY, curvesOf(body, 'u', 'v'));
  }
  if (!isZero(columns.get('spin'))) {
    lineChart(grid, `${name}: spin`, timeOf(body), { name: 'spin', unit: 'rad/s' }, curvesOf(body, 'spin'));
  }
}

/** The chosen body, or else the first. */
function showBodies(bodies) {
  const parent = section('Bodies');
  if (data.bodies.length > 1) {
    bodyPicker(append(append(parent, 'label', { className: 'hint', textContent: 'Show ' }), 'select', { id: 'plotted-body' }), data.bodies);
  }
  const grid = gridIn(parent);
  const show = () => {
    const name = chosen.name || data.bodies[0];
    const body = bodies.find(table => table.name === name);
    grid.replaceChildren();
    grid.classList.toggle('chosen', Boolean(chosen.name));
    if (!body) append(grid, 'p', { textContent: `This report has no plots for ${name}. See bodies.csv.` });
    else (hasHistory(body) ? plotBody : listBody)(grid, body);
  };
  chosen.listeners.push(show);
  show();
}

/** Plots over time, or one table if there is only one time. `columns` maps each to its unit. */
function plotOrList(title, what, all, columns, plot) {
  if (all.length === 0 || all.some(hasHistory)) return plotEach(title, all, 4, plot);
  valueTable(gridIn(section(title)), `At each ${what}`, [
    [what, ...Object.entries(columns).map(([name, symbol]) => labelled(name, { symbol }))],
    ...all.map(table => [table.name, ...Object.keys(columns).map(name => table.columns.get(name)[0])]),
  ]);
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

if (packedFrames.length > 0) startPlayer(packedFrames, data);
plotEach('Metrics', tablesOf('metrics').filter(table => table.columns.size > 1 && hasHistory(table)), 1, plotMetrics);
plotEach(data.steady ? 'Line profiles' : 'Line profiles at the last time', tablesOf('lines'), 4, plotLine);
if (paths.length > 0) pathChart(section('Paths'), paths);
if (tablesOf('bodies').length > 0) showBodies(tablesOf('bodies').filter(body => body.columns.has('fx')));
plotOrList('Probes', 'probe', tablesOf('probes'), { u: 'm/s', v: 'm/s', p: 'Pa' }, (grid, table) => plotFlow(grid, table, timeOf(table)));
plotOrList('Walls', 'wall', tablesOf('walls'), { fx: 'N/m', fy: 'N/m' },
  (grid, wall) => lineChart(grid, `${wall.name}: force`, timeOf(wall), FORCE, curvesOf(wall, 'fx', 'fy')));
if (byId('plots').querySelector('.chart')) {
  append(byId('plots'), 'p', {
    className: 'note hint',
    textContent: 'Drag across a plot to zoom, and double-click to go back. Click a legend to hide its curve. Legends give the last values, or those under the pointer. Loads are per metre of depth.',
  });
}
