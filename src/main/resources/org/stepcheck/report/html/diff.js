// The page of a comparison: its verdict, the list of changes, and the two models with their marks.

const MAX_CHANGE_ROWS = 2000;
const OUTCOME_TONES = { same: 'good', different: 'warning', incomplete: 'unchecked' };

const [comparison] = readBlocks('script.comparison');
const changes = comparison.changes.slice(0, MAX_CHANGE_ROWS).map(
  ([area, text, tone, before, after]) => ({ area, text, tone, before, after }));

/** The folder that both files are in is left out, so that their names stand out. */
const sharedFolder = [...comparison.names[0].matchAll(/[\\/]/g)].map(({ index }) => comparison.names[0].slice(0, index + 1))
  .findLast((folder) => comparison.names.every((name) => name.startsWith(folder) && name !== folder));
const shortened = (text) => (sharedFolder?.length > 1 ? text.replaceAll(sharedFolder, '') : text);

const sides = [new DiffSide('before', 'Old'), new DiffSide('after', 'New')];
const viewer = new Viewer(sides.map((side) => byId(side.name)));
let chosen = null;

function drawOutcome({ title, status, verdict, totals, notCompared }) {
  const [headline, ...detail] = verdict.split(': ');
  document.title = `${title}: ${headline} - step-check`;
  byId('verdict').className = `card ${OUTCOME_TONES[status]}`;
  fill(byId('verdict'),
    element('div.title-line', {},
      element('h1', { title }, shortened(title)),
      element('strong.headline', {}, sentence(headline)),
      element('p.contents', {}, detail.join(': '))),
    totals.length > 0 && element('p.totals', {}, totals.map((total) => `${sentence(total)}. `)),
    notCompared.length > 0 && element('div.gaps', {},
      notCompared.map((gap) => element('p', {}, element('strong', {}, 'Not compared: '), gap))));
}

function drawChanges() {
  const total = comparison.changes.length;
  byId('changes-card').hidden = total === 0;
  byId('legend').hidden = total === 0;
  fill(byId('change-count'), grouped(total),
    total > changes.length && `; these are the first ${grouped(changes.length)}, and --format json lists all`);
  redrawList(byId('changes'), changes.map((change, number) => element('div.row', {
    role: 'option',
    tabindex: -1,
    'data-key': number,
    'aria-selected': change === chosen,
    click: () => choose(change === chosen ? null : change),
  },
  element('p', {}, element(`span.key.${change.tone}`, {}, change.tone), element('span.muted', {}, change.area)),
  element('p', {}, change.text))));
}

function showModels(change) {
  if (sides.map((side) => side.turnTo(change)).includes(true)) {
    viewer.show(sides.map((side) => side.scene));
  }
  sides.forEach((side, at) => side.drawCaption(comparison.names[at], shortened));
  byId('sides').hidden = !viewer.camera;
  byId('views').hidden = !viewer.camera;
  fill(byId('picture-notes'), sides.flatMap((side) => side.notes()).join(' ') || (!viewer.camera && 'There is nothing to draw.'));
}

/** Marks one change and turns to it. With null, it marks all changes of shape in the whole model. */
function choose(change) {
  chosen = change;
  drawChanges();
  showModels(change ?? (viewer.camera ? null : changes[0]));
  const marked = change ? [change] : changes.filter((one) => one.area === 'shape');
  const highlights = sides.map((side) => Object.assign(side.highlight(marked), {
    hasThinLines: marked.every((one) => one.area === 'shape'),
    // A change of colour can only be seen in the colours themselves.
    keepsColours: change?.area === 'appearance',
  }));
  const isMarked = highlights.some((highlight) => highlight.subjects.length > 0);
  if (!change) {
    viewer.camera?.showWhole({});
  }
  // A side that has no mark is faded all the same, so that the two look alike.
  viewer.mark(highlights.map((highlight) => (isMarked ? highlight : null)), Boolean(change));
  const remark = isMarked ? viewer.camera.offset && 'The part has moved.' : 'Not in the picture.';
  fill(byId('shown'), change
    ? [button('button.link', { click: () => choose(null) }, 'Show all changes'), ' ', remark]
    : changes.length > 0 && 'Choose a change to turn to it');
}

listenToList(byId('changes'));
document.addEventListener('keydown', (event) => event.key === 'Escape' && choose(null));
drawOutcome(comparison);
byId('report').hidden = false;
choose(null);
