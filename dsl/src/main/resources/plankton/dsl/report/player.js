// The controls of the player.
function startPlayer(frames, { fields, cast }) {
  byId('player').hidden = false;
  const canvas = byId('scene');
  const scene = new Scene(canvas, cast, Math.min(...frames.map(frame => frame.spacing.least)));
  const slider = Object.assign(byId('frame'), { max: frames.length - 1, value: frames.length - 1 });
  const hint = byId('readout').textContent;
  let shown, view, timer, dragged, travelled, pointer, pointed, redrawing;

  function unpack(packed) {
    const frame = { packed, time: packed.time, cell: packed.cell, poses: unpackExact(packed.poses, 3 * cast.names.length) };
    for (const name of ['x', 'y', 'heading', ...fields.map(field => field.name)]) frame[name] = unpackRounded(packed[name]);
    return frame;
  }

  function draw() {
    const packed = frames[slider.value];
    if (shown?.packed !== packed) shown = unpack(packed);
    const field = fields[byId('field').selectedIndex];
    const scale = byId('range').value;
    const inView = scale === 'view' ? shown[field.name].filter((_, i) => scene.inView([shown.x[i], shown.y[i]])) : [];
    const extremes = inView.length > 0 ? extent(inView) : [packed[field.name].least, packed[field.name].greatest];
    const range = extent((scale === 'run' ? frames : [packed]).flatMap(frame => [frame[field.name].from, frame[field.name].to]));
    if (scale === 'whole' || scale === 'view') {
      range.splice(0, 2, ...(range[0] < 0 ? [-magnitude(extremes), magnitude(extremes)] : [range[0] && extremes[0], extremes[1]]));
    }
    const [arrows, lines, trails] = ['arrows', 'streamlines', 'trails'].map(id => byId(id).checked);
    view = { field, range, extremes, dots: byId('style').value === 'dots', arrows, lines, trails };
    scene.draw(shown, { ...view, pointed });
    byId('clock').textContent = when() + (frames.length > 1 ? `, frame ${Number(slider.value) + 1} of ${frames.length}` : '');
    byId('clipped').hidden = extremes[0] >= range[0] && extremes[1] <= range[1];
    follow();
  }

  const when = () => data.steady ? 'steady state' : `t = ${format(shown.time, 6)} s`;

  /** Tells what is under the pointer now, whether the pointer has moved or the picture. */
  function follow() {
    const place = pointer && scene.placeOf(pointer);
    const inView = place && scene.inView(place);
    const body = inView ? scene.bodyAt(place) : undefined;
    byId('readout').textContent = inView ? (body ? `${body}. ` : '') + describe(place) : hint;
    if (body === pointed) return;
    pointed = body;
    scene.draw(shown, { ...view, pointed });
  }

  function look(x, y, zoom) {
    scene.lookAt(x, y, zoom);
    cancelAnimationFrame(redrawing);
    redrawing = requestAnimationFrame(draw);
  }

  function zoomAt(event, factor) {
    const before = scene.placeOf(event);
    scene.lookAt(scene.x, scene.y, scene.zoom * factor);
    const after = scene.placeOf(event);
    look(scene.x + before[0] - after[0], scene.y + before[1] - after[1], scene.zoom);
  }

  function pause() {
    clearInterval(timer);
    timer = undefined;
    byId('play').textContent = 'Play';
    store('frame', slider.value);
  }

  function play() {
    if (slider.value === slider.max) slider.value = 0;
    byId('play').textContent = 'Pause';
    draw();
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.value === slider.max) pause();
    }, clamp(8000 / frames.length, 40, 400));
  }

  function nearestParticle([x, y]) {
    const across = (offset, period) => period ? offset - period * Math.round(offset / period) : offset;
    let nearest = -1, least = Infinity;
    for (let i = 0; i < shown.x.length; i++) {
      const square = across(shown.x[i] - x, periodX) ** 2 + across(shown.y[i] - y, periodY) ** 2;
      if (square < least) [nearest, least] = [i, square];
    }
    return nearest;
  }

  /** At least so many, and enough to tell a coordinate of a particle from those of its neighbours. */
  const digitsOf = (coordinate, i, least) => clamp(Math.ceil(Math.log10(10 * Math.abs(coordinate) / shown.spacing[i])), least, 12);

  /** In the units of the axes and of the colour bar. */
  function describe(place) {
    const i = nearestParticle(place);
    if (i < 0) return hint;
    const values = fields.map(field => {
      const largest = field === view.field ? view.range[1] : field.name === 'spacing' ? shown.spacing[i] : shown.packed[field.name].to;
      const unit = unitFor(largest, field.unit);
      return `${field.name} ${withUnit(shown[field.name][i] / unit.size, unit, field.name === 'spacing' ? 2 : 3)}`;
    });
    const [x, y] = [shown.x[i], shown.y[i]].map(value => format(value / scene.unit.size, digitsOf(value, i, 4)));
    return `Nearest particle, at (${x}, ${y}) ${scene.unit.symbol}: ${values.join(', ')}`;
  }

  /** The page holds rounded values, so more digits would mean nothing. */
  function particleRows() {
    return rowsOf([{ name: 'x', unit: 'm' }, { name: 'y', unit: 'm' }, ...fields].map(({ name, unit }) =>
      [`${name} (${unit})`, shown[name].map((value, i) => Number(value.toPrecision(name === 'spacing' ? 3 : name.length > 1 ? 6 : digitsOf(100 * value, i, 6))))]));
  }

  const picture = () => scene.picture(shown, view, `${document.title}, ${when()}`);
  saveButtons(byId('view-controls'), {
    PNG: () => picture().toBlob(blob => download(`${view.field.name} ${when()}`, 'png', blob)),
    CSV: () => saveCsv(`particles ${when()}`, particleRows()),
  });
  printInstead(byId('player'), picture);
  for (const field of fields) append(byId('field'), 'option', { textContent: field.name });
  if (frames.length < 2) {
    byId('range').querySelector('[value=run]').remove();
    byId('play').hidden = slider.hidden = true;
  }
  for (const control of ['field', 'range', 'style', 'arrows', 'streamlines', 'trails', 'frame'].map(byId)) {
    remember(control);
    control.oninput = draw;
  }
  bodyPicker(byId('body'), ['', ...data.bodies]);
  chosen.listeners.push(draw);
  byId('body').parentElement.hidden = data.bodies.length === 0;
  byId('trails').parentElement.hidden = paths.length === 0;
  byId('play').onclick = () => timer ? pause() : play();
  byId('zoom-in').onclick = () => look(scene.x, scene.y, scene.zoom * 2);
  byId('zoom-out').onclick = () => look(scene.x, scene.y, scene.zoom / 2);
  byId('zoom-fit').onclick = () => look(scene.x, scene.y, 1);
  canvas.ondblclick = event => zoomAt(event, event.shiftKey ? 0.5 : 2);
  canvas.addEventListener('wheel', event => {
    if (!event.ctrlKey && !event.metaKey && scene.zoom === 1) return;
    event.preventDefault();
    zoomAt(event, Math.exp(-clamp(event.deltaY, -25, 25) / 100));
  }, { passive: false });
  canvas.onpointerdown = event => {
    dragged = scene.placeOf(event);
    travelled = 0;
    pointer = { offsetX: event.offsetX, offsetY: event.offsetY };
    follow();
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointerup = canvas.onpointercancel = () => dragged = undefined;
  canvas.onpointermove = event => {
    const place = scene.placeOf(event);
    if (dragged) travelled += Math.hypot(event.offsetX - pointer.offsetX, event.offsetY - pointer.offsetY);
    pointer = { offsetX: event.offsetX, offsetY: event.offsetY };
    if (dragged) look(scene.x + dragged[0] - place[0], scene.y + dragged[1] - place[1], scene.zoom);
    else follow();
  };
  canvas.onpointerleave = event => {
    // A finger leaves as soon as it lifts, before its click, and the values should stay to be read.
    if (event.pointerType !== 'touch') pointer = undefined;
    follow();
  };
  canvas.onclick = event => pointed && travelled < 4 && event.detail < 2 && chosen.toggle(pointed);
  addEventListener('resize', () => look(scene.x, scene.y, scene.zoom));
  draw();
}
