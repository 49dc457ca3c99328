// The list of findings: a few of each rule, or pages of them once one rule is left.

const EXAMPLES = 5;
const PAGE_SIZE = 50;

/** These notes stay with their finding, even if all findings in view have the same text. */
const PARTICULAR = ['why', 'in', 'see'];

/** The advice that holds for all of these findings, which is then said only once. */
function sharedNotes(rule, findings) {
  const has = (finding, note) => finding.notes.some(
    (other) => other.label === note.label && other.text === note.text);
  const shared = findings[0].notes.filter(
    (note) => !PARTICULAR.includes(note.label) && findings.every((finding) => has(finding, note)));
  // Only explained findings carry the rule's text, and files may differ in their schema.
  const { file } = findings[0];
  const isText = (note) => note.label === 'rule';
  const text = !shared.some(isText) && findings.every((finding) => finding.file === file)
    && rule.findings.find((finding) => finding.file === file).notes.find(isText);
  return text ? [text, ...shared] : shared;
}

function noteList(notes) {
  const words = ({ label, text }) => (label === 'exporter' ? `For the exporter's author: ${text}` : text);
  return definitions('dl.notes', notes.map((note) => [note.label, words(note)]));
}

function findingItem(finding, shared, { namesFile, picture }) {
  const { file, part, line, column, before, marked, after } = finding;
  const notes = finding.notes.filter(
    (note) => !shared.some((other) => other.label === note.label && other.text === note.text));
  const places = [
    namesFile && file.path,
    line > 0 && `line ${line}, column ${column}`,
    finding.subject,
    part !== file.outside && `in ${part.title}`,
  ];
  // A click that ends a selection of text, or that the button has taken, chooses nothing.
  const click = ({ target }) => target.matches('button') || !getSelection().isCollapsed || picture.toggle(finding);
  return element('li.finding', finding.mark ? { click } : {},
    finding.mark && picture.control(finding),
    element('p.message', {}, finding.message),
    element('p.place', {}, element('span.tag', { title: 'Area' }, finding.area), ' ', places.filter(Boolean).join(' \u00b7 ')),
    before + marked + after && element('pre', {}, before, element('mark', {}, marked), after),
    noteList(notes));
}

function groupCard({ rule, findings }, shown, setting, showAll) {
  const shared = findings.length > 1 ? sharedNotes(rule, shown) : [];
  const more = findings.length - shown.length;
  return element(`article.card.group.${rule.severity}`, {},
    element('div.heading', {},
      element('div.title-line', {},
        element('h3', {}, rule.key),
        element('span.badge', {}, counted(findings.length, rule.severity)),
        element('span.muted', {}, rule.summary)),
      noteList(shared)),
    element('ol', {}, shown.map((finding) => findingItem(finding, shared, setting))),
    showAll && more > 0 && element('p.rest', {}, `\u2026 and ${grouped(more)} more like this `,
      button('button.link', { click: () => showAll(rule), 'aria-label': `List all of ${rule.key}` },
        'List all')));
}

function drawPager(page, size, noun, turnTo) {
  const last = Math.ceil(size / PAGE_SIZE) - 1;
  const turn = (label, target) => button('button',
    { disabled: target === page || target < 0 || target > last ? '' : undefined, click: () => turnTo(target) },
    label);
  const end = Math.min(size, (page + 1) * PAGE_SIZE);
  fill(byId('pager'), last > 0 && [
    turn('First', 0), turn('Previous', page - 1),
    element('span', {}, `${noun} ${grouped(page * PAGE_SIZE + 1)} to ${grouped(end)} of ${grouped(size)}`),
    turn('Next', page + 1), turn('Last', last),
  ]);
}

/** A printout lists every rule, since its reader cannot click on to more. */
function drawFindings({ groups, total }, { page, printing, ...setting }, { showAll, turnTo }) {
  const onPage = (items) => items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const count = groups.reduce((sum, group) => sum + group.findings.length, 0);
  fill(byId('count'), count === total ? grouped(total) : `${grouped(count)} of ${grouped(total)}`);
  byId('toolbar').hidden = total === 0;
  if (groups.length === 1) {
    fill(byId('groups'), groupCard(groups[0], onPage(groups[0].findings), setting));
    drawPager(page, count, 'Findings', turnTo);
    return;
  }
  fill(byId('groups'),
    (printing ? groups : onPage(groups)).map(
      (group) => groupCard(group, group.findings.slice(0, EXAMPLES), setting, showAll)),
    count === 0 && total > 0 && element('p.card.muted', {}, 'No finding matches these filters.'));
  drawPager(page, printing ? 0 : groups.length, 'Rules', turnTo);
}
