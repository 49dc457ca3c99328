// Helpers for building the page. Text only ever enters it as text nodes, never as markup.

const SEVERITIES = ['error', 'warning', 'note'];
const NUMBERS = new Intl.NumberFormat('en');

const byId = (id) => document.getElementById(id);
const grouped = (count) => NUMBERS.format(count);
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Replaces the content of a node. Children may be nested in arrays; falsy ones are left out. */
function fill(node, ...children) {
  const content = document.createDocumentFragment();
  children.flat(Infinity).filter(Boolean).forEach((child) => content.append(child));
  node.replaceChildren(content);
  return node;
}

/** An element from a name such as `p.muted`. Attributes that are undefined are left out. */
function element(name, attributes, ...children) {
  const [tag, ...classes] = name.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      node.addEventListener(key, value);
    } else if (value !== undefined) {
      node.setAttribute(key, value);
    }
  }
  return fill(node, children);
}

function button(name, attributes, ...children) {
  return element(name, { type: 'button', ...attributes }, children);
}

/** A badge for each severity in a tally such as `{ error: 2, warning: 0, note: 1 }`. */
function badges(tally) {
  const badge = (severity) => {
    const label = counted(tally[severity], severity);
    return element(`span.badge.${severity}`, { role: 'img', title: label, 'aria-label': label },
      grouped(tally[severity]));
  };
  return element('span.badges', {}, SEVERITIES.filter((severity) => tally[severity]).map(badge));
}

/** Pairs of label and value. */
function definitions(name, pairs) {
  return pairs.length > 0 && element(name, {}, pairs.map(([label, value]) =>
    element('div', { 'data-label': label }, element('dt', {}, label), element('dd', {}, value))));
}

/** Draws a list anew and keeps its focus and scroll position. The list is one stop for Tab. */
function redrawList(list, rows) {
  const stop = list.querySelector('[tabindex="0"]');
  const hadFocus = list.contains(document.activeElement);
  const { scrollTop } = list;
  fill(list, rows);
  list.scrollTop = scrollTop;
  const row = rows.find((candidate) => candidate.dataset.key === stop?.dataset.key) ?? rows[0];
  row?.setAttribute('tabindex', '0');
  if (hadFocus) {
    row?.focus({ preventScroll: true });
  }
}

/** Arrow keys, Home and End move among the rows of a list; Enter and Space choose one. */
function listenToList(list) {
  list.addEventListener('focusin', ({ target }) => {
    if (target !== list) {
      list.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
      target.setAttribute('tabindex', '0');
    }
  });
  list.addEventListener('keydown', (event) => {
    const row = event.target;
    const action = {
      ArrowDown: () => row.nextElementSibling?.focus(),
      ArrowUp: () => row.previousElementSibling?.focus(),
      Home: () => list.firstElementChild.focus(),
      End: () => list.lastElementChild.focus(),
      Enter: () => row.click(),
      ' ': () => row.click(),
    }[event.key];
    if (action && row !== list) {
      event.preventDefault();
      action();
    }
  });
}
