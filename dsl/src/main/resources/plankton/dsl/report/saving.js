// Saving a figure and its numbers, and putting the saved form of each figure on paper.
function download(title, extension, blob) {
  const name = `${document.title} ${title}`.replace(/[^\p{L}\p{N}=.]+/gu, '-').replace(/^[-.]+|-+$/g, '').slice(-150);
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: `${name}.${extension}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** As in the result files: text that a spreadsheet would run as a formula gets an apostrophe. */
function csvCell(value) {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  const text = /^[=+\-@\t\r\n']/.test(value) ? `'${value}` : value;
  return /[,;"\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveCsv(title, rows) {
  download(title, 'csv', new Blob(rows.map(row => row.map(csvCell).join(',') + '\n'), { type: 'text/csv' }));
}

function saveSvg(title, svg) {
  download(title, 'svg', new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }));
}

/** A header and a row for each index, from [name, values] pairs. */
const rowsOf = columns => [columns.map(([name]) => name), ...Array.from(columns[0][1], (_, i) => columns.map(([, values]) => values[i]))];

/** `actions` maps the name of a format to what saves it. */
function saveButtons(parent, actions) {
  const buttons = append(parent, 'span', { className: 'save' });
  for (const [kind, onclick] of Object.entries(actions)) append(buttons, 'button', { textContent: `Save ${kind}`, onclick });
}

/** A canvas that is sized for the screen would be squeezed on paper, so a picture that keeps its proportions stands in. */
function printInstead(parent, picture) {
  append(parent, 'div', { className: 'printed' }).picture = picture;
}

addEventListener('beforeprint', () => document.querySelectorAll('.printed').forEach(holder => holder.replaceChildren(holder.picture())));
addEventListener('afterprint', () => document.querySelectorAll('.printed').forEach(holder => holder.replaceChildren()));
