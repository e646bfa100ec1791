// The controls of the player.
function startPlayer(frames, { fields, cast }) {
  byId('player').hidden = false;
  const canvas = byId('scene');
  const scene = new Scene(canvas, cast);
  const slider = Object.assign(byId('frame'), { max: frames.length - 1, value: frames.length - 1, disabled: frames.length < 2 });
  const hint = byId('readout').textContent;
  let shown, timer, dragged, redrawing;

  function unpack(packed) {
    const frame = { packed, time: packed.time, cell: packed.cell, poses: unpackExact(packed.poses, 3 * cast.names.length) };
    for (const name of ['x', 'y', 'heading', ...fields.map(field => field.name)]) frame[name] = unpackRounded(packed[name]);
    return frame;
  }

  function draw() {
    const packed = frames[slider.value];
    if (shown?.packed !== packed) shown = unpack(packed);
    const field = fields[byId('field').selectedIndex];
    const scaledBy = byId('range').value === 'run' ? frames : [packed];
    const range = extent(scaledBy.flatMap(frame => [frame[field.name].from, frame[field.name].to]));
    scene.draw(shown, { field, range, dots: byId('style').value === 'dots', arrows: byId('arrows').checked, trails: byId('trails').checked });
    byId('clock').textContent = `t = ${format(shown.time, 6)} s, frame ${Number(slider.value) + 1} of ${frames.length}`;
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

  function describe([x, y]) {
    const i = shown.x.findIndex((_, k) => Math.hypot(shown.x[k] - x, shown.y[k] - y) < 0.55 * Math.max(shown.spacing[k], shown.cell));
    if (i < 0) return hint;
    const values = fields.map(({ name, unit }) => `${name} ${format(shown[name][i], name === 'spacing' ? 2 : 3)} ${unit}`);
    return `At (${format(shown.x[i])}, ${format(shown.y[i])}) m: ${values.join(', ')}`;
  }

  for (const field of fields) append(byId('field'), 'option', { textContent: field.name });
  for (const id of ['field', 'range', 'style', 'arrows', 'trails', 'frame']) byId(id).oninput = draw;
  byId('trails').parentElement.hidden = paths.length === 0;
  Object.assign(byId('play'), { disabled: frames.length < 2, onclick: () => timer ? pause() : play() });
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
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointerup = canvas.onpointercancel = () => dragged = undefined;
  canvas.onpointermove = event => {
    const place = scene.placeOf(event);
    if (dragged) look(scene.x + dragged[0] - place[0], scene.y + dragged[1] - place[1], scene.zoom);
    else byId('readout').textContent = describe(place);
  };
  addEventListener('resize', () => look(scene.x, scene.y, scene.zoom));
  draw();
}

if (packedFrames.length > 0) startPlayer(packedFrames, data);
