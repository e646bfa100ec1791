// Evenly spaced streamlines (Jobard and Lefer 1997) of the part of a frame that is in view. All lengths are pixels.
const SEPARATION = 22;
const STEP = 3;

/** Items by the squares of the view that they touch. */
class Squares {
  constructor({ width, height }, size) {
    Object.assign(this, { size, columns: Math.ceil(width / size), rows: Math.ceil(height / size), lists: [] });
  }

  add(item, reach) {
    const [first, last] = [item.x - reach, item.x + reach].map(x => Math.floor(x / this.size));
    const [top, bottom] = [item.y - reach, item.y + reach].map(y => Math.floor(y / this.size));
    for (let row = Math.max(0, top); row <= bottom && row < this.rows; row++) {
      for (let column = Math.max(0, first); column <= last && column < this.columns; column++) (this.lists[row * this.columns + column] ??= []).push(item);
    }
  }

  at(x, y) {
    return this.lists[Math.floor(y / this.size) * this.columns + Math.floor(x / this.size)] ?? [];
  }
}

/** The direction of the flow at a pixel, from a plane that is fitted to the particles in sight; or undefined. */
function directionsOf(scene, frame, isSolid) {
  const squares = new Squares(scene, 8);
  let fastest = 0;
  for (const [shiftX, shiftY] of images) {
    frame.x.forEach((_, i) => {
      const size = Math.max(frame.spacing[i], frame.cell) * scene.scale, reach = Math.max(2.2 * size, 1.5);
      const x = scene.left(frame.x[i] + shiftX), y = scene.top(frame.y[i] + shiftY);
      if (x < -reach || y < -reach || x > scene.width + reach || y > scene.height + reach) return;
      const [speed, heading] = [frame.speed[i], frame.heading[i]];
      squares.add({ x, y, reach, share: (size / reach) ** 2, u: speed * Math.cos(heading), v: -speed * Math.sin(heading) }, reach);
      fastest = Math.max(fastest, speed);
    });
  }
  return (x, y) => {
    if (x < 0 || y < 0 || x >= scene.width || y >= scene.height || isSolid(x, y)) return undefined;
    let w = 0, wx = 0, wy = 0, xx = 0, xy = 0, yy = 0;
    const seen = [];
    for (const particle of squares.at(x, y)) {
      const dx = particle.x - x, dy = particle.y - y, fall = 1 - (dx * dx + dy * dy) / particle.reach ** 2;
      if (fall <= 0 || [0.15, 0.3, 0.45, 0.6, 0.75].some(part => isSolid(x + part * dx, y + part * dy))) continue;
      const weight = particle.share * fall ** 3;
      [w, wx, wy] = [w + weight, wx + weight * dx, wy + weight * dy];
      [xx, xy, yy] = [xx + weight * dx * dx, xy + weight * dx * dy, yy + weight * dy * dy];
      seen.push([particle, weight, dx, dy]);
    }
    // The first row of the inverse of the moments, up to a factor. Particles in one row fix only a mean.
    let [a, b, c] = [xx * yy - xy * xy, wy * xy - wx * yy, wx * xy - wy * xx];
    if (!(a * w + b * wx + c * wy > 0.01 * w * ((xx + yy) / 2) ** 2)) [a, b, c] = [1, 0, 0];
    let u = 0, v = 0;
    for (const [particle, weight, dx, dy] of seen) {
      u += weight * (a + b * dx + c * dy) * particle.u;
      v += weight * (a + b * dx + c * dy) * particle.v;
    }
    // The page holds a speed to a 65,536th of the top one.
    const length = Math.hypot(u, v);
    return length > 2e-4 * fastest * (a * w + b * wx + c * wy) ? [u / length, v / length] : undefined;
  };
}

/** Lists of { x, y }, each in the direction of the flow. */
function streamlines(view, direction) {
  const marks = new Squares(view, SEPARATION);
  const lines = [];
  const isCrowded = ({ x, y, line, step }, distance) => marks.at(x, y).some(other => !other.line.dropped
    && Math.hypot(other.x - x, other.y - y) < distance && (other.line !== line || Math.abs(other.step - step) * STEP > 2 * SEPARATION));

  function follow(line, { x, y }, sign) {
    for (let step = 0; ; step += sign) {
      const first = direction(x, y), mark = { x, y, line, step };
      if (!first || isCrowded(mark, SEPARATION / 2)) return;
      marks.add(mark, SEPARATION);
      if (sign > 0) line.push(mark);
      else if (step < 0) line.unshift(mark);
      const middle = direction(x + sign * STEP / 2 * first[0], y + sign * STEP / 2 * first[1]);
      if (!middle || middle[0] * first[0] + middle[1] * first[1] < 0) return;
      [x, y] = [x + sign * STEP * middle[0], y + sign * STEP * middle[1]];
    }
  }

  function spreadFrom(first) {
    const seeds = [first];
    for (const seed of seeds) {
      if (isCrowded(seed, 0.95 * SEPARATION)) continue;
      const line = [];
      [1, -1].forEach(sign => follow(line, seed, sign));
      line.dropped = line.length * STEP < 2 * SEPARATION;
      if (line.dropped) continue;
      lines.push(line);
      for (let i = 1; i < line.length; i += 3) {
        const { x, y } = line[i];
        for (const side of [SEPARATION / STEP, -SEPARATION / STEP]) seeds.push({ x: x + side * (y - line[i - 1].y), y: y - side * (x - line[i - 1].x) });
      }
    }
  }

  spreadFrom({ x: view.width / 2, y: view.height / 2 });
  for (let y = SEPARATION / 2; y < view.height; y += SEPARATION) {
    for (let x = SEPARATION / 2; x < view.width; x += SEPARATION) spreadFrom({ x, y });
  }
  return lines;
}

/** The streamlines of a scene, each with an arrowhead, as one path. The outlines are those of its bodies. */
function streamlinePath(scene, frame, outlines) {
  const { width, height } = scene;
  const mask = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', { willReadFrequently: true });
  outlines.forEach(({ path }) => mask.fill(path, 'evenodd'));
  const cover = mask.getImageData(0, 0, width, height).data;
  const isSolid = (x, y) => x >= 0 && x < width && cover[4 * (Math.floor(y) * width + Math.floor(x)) + 3] > 127;
  const path = new Path2D();
  for (const line of streamlines(scene, directionsOf(scene, frame, isSolid))) {
    line.forEach(({ x, y }, i) => path[i ? 'lineTo' : 'moveTo'](x, y));
    const [from, to] = line.slice(line.length / 2 - 1);
    const place = new DOMMatrix().translate(to.x, to.y).rotateFromVector(to.x - from.x, to.y - from.y);
    path.addPath(new Path2D('M-5 -2.5L0 0l-5 2.5'), place);
  }
  return path;
}
