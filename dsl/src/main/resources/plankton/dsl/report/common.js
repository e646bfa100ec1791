// The report's data, and what the player and the plots share. Users' text only ever goes into textContent.
const packedFrames = JSON.parse(document.getElementById('data').textContent);
const data = packedFrames.pop();
const INK = '#222a33';
const RULE = '#e4e7eb';
const CHOSEN = '#d6117e';
const FONT = '12px system-ui, sans-serif';

const byId = id => document.getElementById(id);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

function append(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function unpackExact(packed, count) {
  return typeof packed === 'number' ? new Float64Array(count).fill(packed) : new Float64Array(decode(packed).buffer);
}

function unpackRounded({ low, high, width, bytes, logarithms }) {
  const steps = new { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array }[width](decode(bytes).buffer);
  const step = (high - low) / (256 ** width - 1);
  const values = new Float64Array(steps).map(k => low + k * step);
  return logarithms ? values.map(Math.exp) : values;
}

const tables = data.tables.map(({ kind, name, rows, columns }) => ({
  kind, name, rows, columns: new Map(columns.map(([column, packed]) => [column, unpackExact(packed, rows)])),
}));
const tablesOf = kind => tables.filter(table => table.kind === kind && table.rows > 0);

/** The least and greatest finite value of some arrays. */
function extent(...arrays) {
  let low = Infinity, high = -Infinity;
  for (const values of arrays) {
    for (const value of values) {
      if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

const varies = values => values.some(value => value !== values[0]);
const paths = tablesOf('bodies').filter(body => varies(body.columns.get('x')) || varies(body.columns.get('y')));
const seriesColour = index => data.colours[index % data.colours.length];

function format(value, digits = 4) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** The unit, with a prefix or a power of ten, in which values up to `magnitude` are short numbers. */
function unitFor(magnitude, base) {
  const thousands = magnitude > 0 ? Math.floor(Math.log10(2 * magnitude) / 3) : 0;
  if (thousands === 0 || (base === 's' && thousands > 0) || (!base && magnitude >= 0.01 && magnitude < 1e5)) {
    return { size: 1, symbol: base };
  }
  const prefix = /^[a-zA-Z]/.test(base) && 'afpnµm kMG'[thousands + 6];
  const power = '10' + [...String(3 * thousands)].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit] ?? '⁻').join('');
  return { size: 1000 ** thousands, symbol: prefix ? prefix + base : `${power} ${base.replace(/^1/, '')}`.trim() };
}

const labelled = (name, unit) => unit.symbol ? `${name} (${unit.symbol})` : name;

/** A value that is already in the unit, such as "1.5 mm" or "2 × 10⁻⁹". */
const withUnit = (value, unit, digits) => `${format(value, digits)} ${unit.symbol.startsWith('10') ? '× ' : ''}${unit.symbol}`.trim();

/** On a white rim, so that it reads on any colour. */
function writeName(pen, name, x, y, textAlign, font = FONT) {
  Object.assign(pen, { font, textAlign, textBaseline: 'middle', strokeStyle: '#fff', fillStyle: INK, lineWidth: 3, lineJoin: 'round' });
  pen.strokeText(name, x, y);
  pen.fillText(name, x, y);
}

/** For asking whether a point is in a Path2D, which a pen answers under its own transform. */
const probe = Object.assign(document.createElement('canvas').getContext('2d'), { lineCap: 'round', lineJoin: 'round' });

/** The name of the { name, path } that passes nearest a point, if any comes within 10 pixels. */
function nearestPath(lines, x, y) {
  for (const lineWidth of [2, 5, 10, 20]) {
    const found = lines.findLast(({ path }) => Object.assign(probe, { lineWidth }).isPointInStroke(path, x, y));
    if (found) return found.name;
  }
}

/** At most about `most` round numbers between low and high. */
function ticks(low, high, most) {
  if (!(high - low > 1e-12 * Math.abs(high))) return [low];
  const rough = (high - low) / Math.max(1, most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(lead => lead * power >= 0.999 * rough);
  const found = [];
  for (let k = Math.ceil(low / step - 1e-9); k <= high / step + 1e-9; k++) found.push(k * step + 0);
  return found;
}

/** A scale of sizes that span more than twenty times is logarithmic. */
const isLogarithmic = ([low, high]) => low > 0 && high > 20 * low;

/** Where a value lies in a range, from 0 to 1. */
function shareOf(range) {
  const [low, high] = range;
  if (isLogarithmic(range)) return value => Math.log(value / low) / Math.log(high / low);
  return value => high > low ? (value - low) / (high - low) : 0.5;
}

/** 256 colours between the stops, as the pixels of an ImageData. */
function palette(stops) {
  return Uint32Array.from({ length: 256 }, (_, k) => {
    const place = k / 255 * (stops.length - 1);
    const below = Math.min(stops.length - 2, Math.floor(place));
    const channel = shift => (stops[below] >> shift & 255) * (below + 1 - place) + (stops[below + 1] >> shift & 255) * (place - below);
    return 255 << 24 | channel(0) << 16 | channel(8) << 8 | channel(16);
  });
}

const cssColour = pixel => `rgb(${pixel & 255} ${pixel >> 8 & 255} ${pixel >> 16 & 255})`;

/** A pixel moved some of the way to black if it is light, or to white if it is dark. */
function contrasted(pixel, share) {
  const goal = (pixel >> 8 & 255) > 150 ? 0 : 255;
  const channel = shift => (pixel >> shift & 255) * (1 - share) + goal * share << shift;
  return 255 << 24 | channel(0) | channel(8) | channel(16);
}
