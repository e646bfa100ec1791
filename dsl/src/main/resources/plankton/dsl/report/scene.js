// Draws one frame: particles, bodies, trails, axes and the colour bar.
const [boxX, boxY] = data.domain.origin;
const [boxWidth, boxHeight] = data.domain.size;
const periodX = data.domain.sides.left === 'periodic' ? boxWidth : 0;
const periodY = data.domain.sides.bottom === 'periodic' ? boxHeight : 0;
const images = (periodX ? [-1, 0, 1] : [0]).flatMap(i => (periodY ? [-1, 0, 1] : [0]).map(j => [i * periodX, j * periodY]));
const TRAIL = '#f2600c';
const SOLID = '#b9c0c8';
const MARGIN = { left: 64, right: 112, top: 34, bottom: 46 };

class Scene {
  constructor(canvas, cast, finest) {
    this.canvas = canvas;
    this.pen = canvas.getContext('2d');
    this.cast = cast;
    this.finest = finest;
    this.shapes = cast.shapes.map(rings => rings.map(unpackRounded));
    const turned = new Set(tablesOf('bodies').filter(body => varies(body.columns.get('angle') ?? [])).map(body => body.name));
    this.turning = cast.names.map(name => turned.has(name));
    this.unit = unitFor(Math.max(boxWidth, boxHeight), 'm');
    this.lookAt(boxX + boxWidth / 2, boxY + boxHeight / 2, 1);
  }

  /** The window is as large as the whole box at zoom 1, and widens to the page as one zooms in. */
  lookAt(x, y, zoom) {
    const page = this.pageWidth = this.canvas.clientWidth || this.pageWidth;
    const room = { width: Math.max(60, page - MARGIN.left - MARGIN.right), height: clamp(innerHeight - 230, 300, 760) };
    const fit = Math.min(room.width / boxWidth, room.height / boxHeight);
    this.zoom = clamp(zoom, 1, Math.max(500, 60 / this.finest / fit));
    this.scale = fit * this.zoom;
    this.barHeight = Math.round(Math.max(fit * boxHeight, Math.min(this.scale * boxHeight, 320), 140));
    this.width = Math.max(2, Math.round(Math.min(room.width, this.scale * boxWidth)));
    this.height = Math.max(2, Math.round(Math.min(this.barHeight, this.scale * boxHeight)));
    this.offset = MARGIN.left + Math.round((room.width - this.width) / 2);
    const [halfX, halfY] = [this.width / 2 / this.scale, this.height / 2 / this.scale];
    this.x = clamp(x, boxX + halfX, boxX + boxWidth - halfX);
    this.y = clamp(y, boxY + halfY, boxY + boxHeight - halfY);
    this.canvas.style.height = `${this.barHeight + MARGIN.top + MARGIN.bottom}px`;
  }

  left(x) { return this.width / 2 + (x - this.x) * this.scale; }

  top(y) { return this.height / 2 - (y - this.y) * this.scale; }

  /** The place in the box under a pointer event. */
  placeOf(event) {
    return [this.x + (event.offsetX - this.offset - this.width / 2) / this.scale,
      this.y - (event.offsetY - MARGIN.top - this.height / 2) / this.scale];
  }

  inView([x, y]) {
    return Math.abs(x - this.x) * this.scale <= this.width / 2 && Math.abs(y - this.y) * this.scale <= this.height / 2;
  }

  /** The name of the body that was last drawn at a place, or whose trail passes it. */
  bodyAt([x, y]) {
    const [left, top] = [this.left(x), this.top(y)];
    return this.outlines.findLast(({ path }) => probe.isPointInPath(path, left, top, 'evenodd'))?.name ?? nearestPath(this.trails, left, top);
  }

  /** The view as a picture of its own, under a caption, with two pixels for each on the screen. */
  picture(frame, look, caption) {
    const [density, above] = [2, 24];
    this.draw(frame, look, density);
    const [left, width] = [this.offset - MARGIN.left, MARGIN.left + this.width + MARGIN.right].map(pixels => pixels * density);
    const picture = Object.assign(document.createElement('canvas'), { width, height: this.canvas.height + above * density });
    picture.style.width = `${width / density}px`;
    const pen = Object.assign(picture.getContext('2d'), { fillStyle: '#fff' });
    pen.fillRect(0, 0, picture.width, picture.height);
    pen.drawImage(this.canvas, -left, above * density);
    pen.scale(density, density);
    Object.assign(pen, { font: `600 ${FONT}`, fillStyle: INK }).fillText(caption, 8, 16, width / density - 16);
    this.draw(frame, look);
    return picture;
  }

  draw(frame, { field, range, extremes, dots, arrows, lines, trails, pointed }, density = Math.min(2, devicePixelRatio)) {
    const { pen, canvas } = this;
    this.density = density;
    canvas.width = Math.round(this.pageWidth * density);
    canvas.height = Math.round((this.barHeight + MARGIN.top + MARGIN.bottom) * density);
    const colours = palette(field.stops);
    this.drawParticles(frame, frame[field.name], range, colours, dots);
    pen.scale(this.density, this.density);
    pen.translate(this.offset, MARGIN.top);
    pen.lineJoin = 'round';
    pen.save();
    pen.rect(0, 0, this.width, this.height);
    pen.clip();
    if (arrows) this.drawArrows(frame);
    this.drawBodies(frame.poses);
    if (lines) this.strokeWithHalo(streamlinePath(this, frame, this.outlines), INK, 0.8);
    this.drawTrails(trails ? paths : [], frame.time, pointed);
    this.drawNames(pointed);
    pen.restore();
    Object.assign(pen, { font: FONT, fillStyle: INK, textBaseline: 'middle' });
    this.drawSides();
    this.drawAxes();
    this.drawBar(field, range, extremes, colours);
  }

  /** Each pixel takes the colour of the particle that is nearest, measured in that particle's spacing. */
  drawParticles(frame, values, range, colours, dots) {
    const [density, share] = [this.density, shareOf(range)];
    const image = new ImageData(Math.round(this.width * density), Math.round(this.height * density));
    const { width, height } = image;
    const pixels = new Uint32Array(image.data.buffer);
    const nearest = new Float32Array(pixels.length).fill(1);
    const drawParticle = (i, shiftX, shiftY) => {
      const x = this.left(frame.x[i] + shiftX) * density - 0.5, y = this.top(frame.y[i] + shiftY) * density - 0.5;
      const size = Math.max(frame.spacing[i], frame.cell) * this.scale * density;
      const reach = dots ? Math.max(0.75, 0.36 * size + 0.5) : Math.max(1, size);
      if (x < -reach || y < -reach || x > width + reach || y > height + reach) return;
      const colour = colours[clamp(Math.round(255 * share(values[i])), 0, 255)];
      const mark = dots ? 0 : (0.06 + 0.5 * density / size) ** 2;
      const marked = contrasted(colour, 0.25 * clamp((size / density - 2.5) / 7.5, 0, 1));
      const last = Math.min(width - 1, x + reach), bottom = Math.min(height - 1, y + reach);
      for (let row = Math.max(0, Math.ceil(y - reach)); row <= bottom; row++) {
        for (let column = Math.max(0, Math.ceil(x - reach)), at = row * width + column; column <= last; column++, at++) {
          const square = ((column - x) * (column - x) + (row - y) * (row - y)) / (reach * reach);
          if (square >= nearest[at]) continue;
          nearest[at] = square;
          if (dots && reach > 1.5) pixels[at] = colour & 0xffffff | 255 * Math.min(1, reach * (1 - Math.sqrt(square))) << 24;
          else pixels[at] = square < mark ? marked : colour;
        }
      }
    };
    for (const [shiftX, shiftY] of images) {
      for (let i = 0; i < values.length; i++) drawParticle(i, shiftX, shiftY);
    }
    this.pen.putImageData(image, Math.round(this.offset * density), Math.round(MARGIN.top * density));
  }

  /** One arrow in each square of the window, from the particle nearest its middle, in proportion to the speed. */
  drawArrows({ x, y, speed, heading }) {
    const square = 30;
    const chosen = new Map();
    for (let i = 0; i < x.length; i++) {
      const across = this.left(x[i]) / square, down = this.top(y[i]) / square;
      if (across < 0 || down < 0 || across * square > this.width || down * square > this.height) continue;
      const key = Math.floor(across) + 1000 * Math.floor(down), off = Math.hypot(across % 1 - 0.5, down % 1 - 0.5);
      if (!(chosen.get(key)?.off < off)) chosen.set(key, { i, off });
    }
    const fastest = extent([...chosen.values()].map(({ i }) => speed[i]))[1];
    const arrows = new Path2D();
    for (const { i } of chosen.values()) {
      const half = 0.45 * square * speed[i] / fastest, head = Math.min(5, half);
      if (!(half > 0.7)) continue;
      const place = new DOMMatrix().translate(this.left(x[i]), this.top(y[i])).rotate(-heading[i] * 180 / Math.PI);
      arrows.addPath(new Path2D(`M${-half} 0H${half}m${-head} ${-head / 2}L${half} 0l${-head} ${head / 2}`), place);
    }
    this.strokeWithHalo(arrows, INK, 1);
  }

  strokeWithHalo(path, strokeStyle, lineWidth) {
    Object.assign(this.pen, { strokeStyle: '#ffffffb0', lineWidth: lineWidth + 1.6 }).stroke(path);
    Object.assign(this.pen, { strokeStyle, lineWidth }).stroke(path);
  }

  /** A line from the centroid along the body's own x axis shows how it has turned. */
  drawBodies(poses) {
    const pen = this.pen;
    this.outlines = [];
    this.cast.shapeOf.forEach((shape, k) => {
      const name = this.cast.names[k];
      Object.assign(pen, name === chosen.name ? { fillStyle: '#f7b3d7', strokeStyle: CHOSEN, lineWidth: 2.5 } : { fillStyle: SOLID, strokeStyle: INK, lineWidth: 1.2 });
      const [x, y, angle] = poses.subarray(3 * k, 3 * k + 3);
      const rings = this.shapes[shape];
      const reach = 1.5 * this.scale * Math.max(...extent(...rings).map(Math.abs));
      const cos = this.scale * Math.cos(angle), sin = this.scale * Math.sin(angle);
      for (const [shiftX, shiftY] of images) {
        const left = this.left(x + shiftX), top = this.top(y + shiftY);
        if (left < -reach || top < -reach || left > this.width + reach || top > this.height + reach) continue;
        const outline = new Path2D();
        for (const ring of rings) {
          for (let i = 0; i < ring.length; i += 2) {
            outline[i ? 'lineTo' : 'moveTo'](left + cos * ring[i] - sin * ring[i + 1], top - sin * ring[i] - cos * ring[i + 1]);
          }
          outline.closePath();
        }
        pen.fill(outline, 'evenodd');
        pen.stroke(outline);
        // The name keeps clear of the line that shows the turn.
        this.outlines.push({ name, path: outline, left, top: top + (this.turning[k] ? (Math.sin(angle) > 0 ? 10 : -10) : 0), reach });
        if (!this.turning[k]) continue;
        pen.save();
        pen.clip(outline, 'evenodd');
        pen.stroke(new Path2D(`M${left} ${top}l${reach * Math.cos(angle)} ${-reach * Math.sin(angle)}`));
        pen.restore();
      }
    });
  }

  /** A name is written on its body where it fits. The chosen body and the one under the pointer are always named. */
  drawNames(pointed) {
    for (const { name, path, left, top, reach } of this.outlines) {
      const bold = name === chosen.name || name === pointed;
      if (left < -reach / 2 || top < -reach / 2 || left > this.width + reach / 2 || top > this.height + reach / 2) continue;
      const font = bold ? `600 ${FONT}` : FONT;
      const half = Object.assign(probe, { font }).measureText(name).width / 2;
      const fits = [[-half, 0], [half, 0], [0, -6], [0, 6]].every(([x, y]) => probe.isPointInPath(path, left + x, top + y, 'evenodd'));
      if (bold) writeName(this.pen, name, clamp(left, half + 2, this.width - half - 2), clamp(fits ? top : top - reach / 1.5 - 9, 9, this.height - 9), 'center', font);
      else if (fits && this.cast.names.length > 1) writeName(this.pen, name, left, top, 'center');
    }
  }

  /** Recorded paths are continuous, so a step across a periodic side is drawn on both sides. */
  drawTrails(bodies, time, pointed) {
    const shift = (value, start, period) => period && period * Math.floor((value - start) / period);
    this.trails = bodies.map(({ name, columns }) => {
      const path = new Path2D();
      const memory = bodies.length > 8 && name !== chosen.name ? 0.1 : 1;
      const [t, x, y] = ['time', 'x', 'y'].map(column => columns.get(column));
      for (let i = 1; i < t.length && t[i] <= time; i++) {
        if (t[i] < time - memory * t[t.length - 1]) continue;
        for (const end of [i - 1, i]) {
          const shiftX = shift(x[end], boxX, periodX), shiftY = shift(y[end], boxY, periodY);
          path.moveTo(this.left(x[i - 1] - shiftX), this.top(y[i - 1] - shiftY));
          path.lineTo(this.left(x[i] - shiftX), this.top(y[i] - shiftY));
        }
      }
      return { name, path };
    });
    const all = new Path2D();
    this.trails.forEach(({ path }) => all.addPath(path));
    this.pen.lineCap = 'round';
    this.strokeWithHalo(all, TRAIL, 1.8);
    for (const { name, path } of this.trails) {
      if (name === chosen.name || name === pointed) this.strokeWithHalo(path, name === chosen.name ? CHOSEN : TRAIL, 3.2);
    }
  }

  /** A wall is solid, a periodic side dashed, and an open side dotted in blue. */
  drawSides() {
    const { pen, width, height } = this;
    const edges = {
      left: [this.left(boxX) > -1, `M-1.5 -3V${height + 3}`],
      right: [this.left(boxX + boxWidth) < width + 1, `M${width + 1.5} -3V${height + 3}`],
      top: [this.top(boxY + boxHeight) > -1, `M0 -1.5H${width}`],
      bottom: [this.top(boxY) < height + 1, `M0 ${height + 1.5}H${width}`],
    };
    const styles = { wall: [INK, []], periodic: ['#8a939d', [8, 8]] };
    for (const [side, [inView, path]] of Object.entries(edges)) {
      const [strokeStyle, dashes] = styles[data.domain.sides[side]] ?? ['#0072b2', [3, 3]];
      Object.assign(pen, { strokeStyle, lineWidth: 3 }).setLineDash(dashes);
      if (inView) pen.stroke(new Path2D(path));
    }
  }

  label(text, left, top, textAlign) {
    Object.assign(this.pen, { textAlign }).fillText(text, left, top);
  }

  drawAxes() {
    const unit = this.unit;
    const [halfX, halfY] = [(this.width + 1) / 2 / this.scale, (this.height + 1) / 2 / this.scale];
    for (const x of ticks(this.x - halfX, this.x + halfX, 1 + this.width / (this.zoom > 500 ? 130 : 90))) {
      this.pen.fillRect(this.left(x) - 0.5, this.height + 3, 1, 5);
      this.label(format(x / unit.size, 10), this.left(x), this.height + 18, 'center');
    }
    for (const y of ticks(this.y - halfY, this.y + halfY, 1 + this.height / 70)) {
      this.pen.fillRect(-8, this.top(y) - 0.5, 5, 1);
      this.label(format(y / unit.size, 10), -12, this.top(y), 'right');
    }
    this.label(labelled('x', unit), this.width / 2, this.height + 36, 'center');
    this.label(labelled('y', unit), -10, -22, 'right');
  }

  /** An end beyond which there are values gets a point, and the extreme is written below the bar. */
  drawBar(field, [low, high], [least, greatest], colours) {
    const { pen, barHeight } = this;
    const left = this.width + 24;
    const unit = unitFor(high, field.unit);
    this.label(labelled(field.name, unit), this.width + MARGIN.right - 4, -22, 'right');
    const decades = () => ticks(Math.log10(low), Math.log10(high), Math.min(8, barHeight / 30)).filter(Number.isInteger).map(power => 10 ** power);
    for (const value of isLogarithmic([low, high]) ? decades() : ticks(low, high, Math.min(8, barHeight / 30))) {
      const top = barHeight * (1 - shareOf([low, high])(value));
      pen.fillRect(left + 16, top - 0.5, 4, 1);
      this.label(format(value / unit.size, 6), left + 24, top, 'left');
    }
    const gradient = pen.createLinearGradient(0, barHeight, 0, 0);
    for (let k = 0; k < 256; k += 5) gradient.addColorStop(k / 255, cssColour(colours[high > low ? k : 128]));
    Object.assign(pen, { fillStyle: gradient }).fillRect(left, 0, 16, barHeight);
    const ends = [[greatest > high, 'max', greatest, 255, `M${left} -1h16l-8-9z`], [least < low, 'min', least, 0, `M${left} ${barHeight + 1}h16l-8 9z`]];
    ends.filter(([clipped]) => clipped).forEach(([, word, extreme, colour, point], line) => {
      Object.assign(pen, { fillStyle: cssColour(colours[colour]) }).fill(new Path2D(point));
      pen.fillStyle = INK;
      this.label(`${word} ${format(extreme / unit.size, 3)}`, left, barHeight + 22 + 15 * line, 'left');
    });
  }
}
