// A plot as an SVG that stands alone, with its title, labels and legend, zoomed as it is on the screen.
function svgElement(parent, tag, attributes, text) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  // XML cannot hold control characters.
  if (text !== undefined) element.textContent = text.replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '\ufffd');
  return parent ? parent.appendChild(element) : element;
}

/**
 * Each line is { name, x, y, colour, width } in the units of the axes, and perhaps dashes, an opacity, the indices of its
 * dots, and whether it is `tagged` with its name at its end or `unlisted` in the legend.
 */
function svgFigure(title, plot, lines) {
  const [width, height] = [plot.bbox.width, plot.bbox.height].map(size => size / uPlot.pxRatio);
  const [left, top] = [plot.bbox.left / uPlot.pxRatio + 4, 32];
  const fullWidth = Math.max(left + width + 24, left + 8.5 * title.length);
  const { x: across, y: up } = plot.scales;
  const place = (x, y) => [width * (x - across.min) / (across.max - across.min), height * (up.max - y) / (up.max - up.min)].map(pixels => +pixels.toFixed(2));
  const svg = svgElement(null, 'svg', { 'font-family': 'system-ui, sans-serif', 'font-size': 12, fill: INK });
  svgElement(svg, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  svgElement(svg, 'text', { x: left, y: 20, 'font-size': 14, 'font-weight': 600 }, title);
  const area = svgElement(svg, 'g', { transform: `translate(${left} ${top})` });
  const [xAxis, yAxis] = plot.axes;
  for (const tick of xAxis.splits(plot, 0, across.min, across.max)) {
    const [x] = place(tick, 0);
    svgElement(area, 'path', { d: `M${x} 0V${height + 5}`, stroke: RULE });
    svgElement(area, 'text', { x, y: height + 19, 'text-anchor': 'middle' }, format(tick, 10));
  }
  for (const tick of yAxis.splits(plot, 1, up.min, up.max)) {
    const [, y] = place(0, tick);
    svgElement(area, 'path', { d: `M-5 ${y}H${width}`, stroke: RULE });
    svgElement(area, 'text', { x: -9, y: y + 4, 'text-anchor': 'end' }, format(tick, 10));
  }
  svgElement(area, 'text', { x: width / 2, y: height + 38, 'text-anchor': 'middle' }, xAxis.label);
  svgElement(area, 'text', { transform: 'rotate(-90)', x: -height / 2, y: 16 - left, 'text-anchor': 'middle' }, yAxis.label);
  svgElement(area, 'rect', { width, height, fill: 'none', stroke: '#8a939d' });

  const inside = svgElement(area, 'svg', { width, height });
  const pen = line => ({ fill: 'none', stroke: line.colour, 'stroke-width': line.width, 'stroke-dasharray': line.dashes ?? 'none', 'stroke-linejoin': 'round' });
  for (const line of lines) {
    const group = svgElement(inside, 'g', { opacity: line.opacity ?? 1 });
    const known = i => Number.isFinite(line.x[i]) && Number.isFinite(line.y[i]);
    const at = i => place(line.x[i], line.y[i]);
    svgElement(group, 'path', { d: line.x.map((_, i) => known(i) ? `${known(i - 1) ? 'L' : 'M'}${at(i).join(' ')}` : '').join(''), ...pen(line) });
    for (const [cx, cy] of (line.dots ?? []).filter(known).map(at)) {
      svgElement(group, 'circle', { cx, cy, r: 3, fill: line.colour });
      if (line.tagged) svgElement(group, 'text', { x: cx + 7, y: cy - 7, stroke: '#fff', 'stroke-width': 3, 'paint-order': 'stroke' }, line.name);
    }
  }

  let [x, y] = [left, top + height + 58];
  for (const line of lines.filter(({ unlisted }) => !unlisted)) {
    const room = 44 + 7 * line.name.length;
    if (x > left && x + room > fullWidth) [x, y] = [left, y + 18];
    svgElement(svg, 'path', { d: `M${x} ${y - 4}h22`, ...pen(line) });
    svgElement(svg, 'text', { x: x + 28, y }, line.name);
    x += room;
  }
  for (const [name, value] of [['width', fullWidth], ['height', y + 10], ['viewBox', `0 0 ${fullWidth} ${y + 10}`]]) svg.setAttribute(name, value);
  return svg;
}
