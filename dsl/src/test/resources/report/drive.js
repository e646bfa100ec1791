// Appended to a report: works its controls as a reader would, and writes what it saw into the page.
addEventListener('load', async () => {
  const element = id => document.getElementById(id);
  const wait = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const set = (id, value) => Object.assign(element(id), { value }).dispatchEvent(new Event('input'));
  const canvas = element('scene');
  const snapshot = () => canvas.toDataURL();
  const count = (target, test) => new Uint32Array(target.getContext('2d').getImageData(0, 0, target.width, target.height).data.buffer).filter(test).length;
  const solid = () => count(canvas, pixel => pixel === 0xffc8c0b9);
  const pointAtMiddle = () => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: left + 64 + 0.51 * (width - 176), clientY: top + 34 + 0.26 * (height - 80) }));
    return element('readout').textContent;
  };
  await wait(50);
  const seen = {
    heading: document.querySelector('h1').textContent,
    foreignElements: document.querySelectorAll('img, iframe, b').length,
    requests: performance.getEntriesByType('resource').length,
    charts: [...document.querySelectorAll('.chart')].map(chart => ({
      title: chart.querySelector('h3').textContent,
      legend: [...chart.querySelectorAll('.u-label')].map(label => label.textContent),
      drawn: count(chart.querySelector('canvas'), pixel => pixel === 0xffb27200 || pixel === 0xff332a22) > 50,
    })),
  };
  if (!element('player').hidden) {
    Object.assign(seen, { clock: element('clock').textContent, readout: pointAtMiddle(), solidAtEnd: solid() });
    seen.differentFields = new Set(['pressure', 'vorticity', 'spacing', 'speed'].map(name => set('field', name) && snapshot())).size;
    const whole = snapshot();
    seen.changedBy = [];
    for (const [id, undo] of [['trails', 'trails'], ['arrows', 'arrows'], ['zoom-in', 'zoom-fit']]) {
      element(id).click();
      await wait(50);
      if (snapshot() !== whole) seen.changedBy.push(id);
      element(undo).click();
      await wait(50);
    }
    seen.restored = snapshot() === whole;
    element('play').click();
    Object.assign(seen, { clockAtPlay: element('clock').textContent, solidAtStart: solid() });
    await wait(10000);
    seen.clockAfterPlay = element('clock').textContent;
  }
  document.body.textContent = `SEEN:${encodeURIComponent(JSON.stringify({ ...seen, errors }))}:SEEN`;
});
