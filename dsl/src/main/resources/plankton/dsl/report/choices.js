// What the reader has chosen. It is kept in the history, so that Back and Reload bring back controls and picture together.
const remembered = { ...history.state };

function store(key, value) {
  remembered[key] = value;
  try {
    history.replaceState(remembered, '');
  } catch {
    // A preview in a mail program may have no history.
  }
}

/** The browser would restore a control by itself, but later, and without telling the page. */
function remember(control, key = control.id) {
  const property = control.type === 'checkbox' ? 'checked' : 'value';
  const known = !control.options || [...control.options].some(option => option.value === remembered[key]);
  control.setAttribute('autocomplete', 'off');
  if (key in remembered && known) control[property] = remembered[key];
  control.addEventListener('change', () => store(key, control[property]));
}

/** The body that stands out in the player, among the paths and in the plots. Its name is '' if there is none. */
const chosen = {
  name: data.bodies.includes(remembered.body) ? remembered.body : '',
  listeners: [],
  set(name) {
    this.name = name;
    store('body', name);
    this.listeners.forEach(listener => listener());
  },
  toggle(name) {
    this.set(name === this.name ? '' : name);
  },
};

/** A list of the bodies that follows the choice. Its first entry stands for none. */
function bodyPicker(select, names) {
  select.setAttribute('autocomplete', 'off');
  for (const name of names) append(select, 'option', { value: name, textContent: name || 'none' });
  const follow = () => select.value = chosen.name || names[0];
  select.oninput = () => chosen.set(select.value);
  chosen.listeners.push(follow);
  follow();
}
