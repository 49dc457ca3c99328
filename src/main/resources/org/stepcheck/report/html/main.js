// Holds what the reader has chosen, and draws the page from it.

const run = readRun();
const filter = { file: null, rule: null, part: null, area: '', query: '', hidden: new Set() };
const picture = new Picture(run.files);
const severityBoxes = document.querySelectorAll('#controls [type=checkbox]');
let tree = null;
let view = null;
let page = 0;

function drawList(printing = false) {
  drawFindings(view, { page, namesFile: !filter.file, picture, printing }, {
    showAll: (rule) => {
      refine({ rule });
      byId('findings-title').focus();
    },
    turnTo: (target) => {
      page = target;
      drawList();
      byId('findings-title').focus();
    },
  });
}

function drawAreas() {
  const option = (value, text) => element('option', { value, selected: value === filter.area ? '' : undefined }, text);
  fill(byId('area'), option('', 'All areas'),
    [...view.areas].sort().map(([area, count]) => option(area, `${sentence(area)} (${grouped(count)})`)));
}

/** The search, the severities and the area have controls of their own, which a print lacks. */
function drawChips() {
  const chip = (text, change) => button('button.chip', {
    'aria-label': `Remove the filter ${text}`,
    click: () => {
      refine(change);
      byId('search').focus();
    },
  }, text);
  fill(byId('chips'),
    filter.rule && chip(`rule: ${filter.rule.key}`, { rule: null }),
    filter.part && chip(`part: ${filter.part.title}`, { part: null }),
    filter.area && element('span.chip.printed', {}, `area: ${filter.area}`),
    filter.query && element('span.chip.printed', {}, `search: ${filter.query}`),
    [...filter.hidden].map((severity) => element('span.chip.printed', {}, `no ${severity}s`)));
}

function refine(change) {
  Object.assign(filter, change);
  page = 0;
  view = select(run, filter);
  drawChart(view.bars, filter.rule, (rule) => refine({ rule }));
  tree?.draw(view.tallies, filter.part);
  drawAreas();
  drawChips();
  drawList();
  // The chart and the tree stay in view, so a choice can be made from far down the old list.
  if (byId('findings-title').getBoundingClientRect().top < Math.max(0, byId('picture-card').getBoundingClientRect().bottom)) {
    byId('findings-title').scrollIntoView();
  }
}

function clearFilters() {
  byId('search').value = '';
  severityBoxes.forEach((box) => { box.checked = true; });
  refine({ rule: null, part: null, area: '', query: '', hidden: new Set() });
}

/** Shows one file, or with null the whole run. */
function show(file) {
  filter.file = file;
  tree = file?.parts.length > 0 ? new ProductTree(file, (part) => refine({ part })) : null;
  byId('tree-card').hidden = !tree;
  byId('files-card').hidden = Boolean(file) || run.files.length === 0;
  byId('back').hidden = !file || run.files.length === 1;
  const opening = openingFinding(file ? [file] : run.files);
  drawVerdict(file ?? runVerdict(run.files), opening && openingBlock(opening, !file, picture));
  picture.show(file ?? run.files.find((one) => one.nodes.some((node) => node.link)));
  clearFilters();
  if (opening?.mark) {
    picture.choose(opening);
  }
}

/** The address names the file, so that the browser's Back button and bookmarks work. */
function fileInAddress() {
  const number = /^#file-(\d+)$/.exec(location.hash)?.[1];
  return run.files[run.files.length === 1 ? 0 : number - 1] ?? null;
}

function listenToNavigation() {
  byId('back').firstElementChild.addEventListener('click', () => { location.hash = ''; });
  byId('skip').addEventListener('click', () => byId('findings-title').focus());
  window.addEventListener('hashchange', () => {
    const left = filter.file;
    show(fileInAddress());
    (filter.file ? byId('title') : left?.link)?.focus();
  });
}

function listenToFilters() {
  listenToList(byId('chart'));
  listenToList(byId('tree'));
  listenToList(byId('pmi'));
  byId('area').addEventListener('change', ({ target }) => refine({ area: target.value }));
  byId('search').addEventListener('input', ({ target }) => refine({ query: target.value }));
  byId('controls').addEventListener('change', ({ target }) => {
    if (target.type === 'checkbox') {
      const unticked = [...severityBoxes].filter((box) => !box.checked);
      refine({ hidden: new Set(unticked.map((box) => box.value)) });
    }
  });
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') {
      picture.choose(null);
      clearFilters();
    } else if (event.key === '/' && event.target !== byId('search')) {
      event.preventDefault();
      byId('search').focus();
    }
  });
}

function listenToPrinting() {
  window.addEventListener('beforeprint', () => {
    document.querySelector('details')?.setAttribute('open', '');
    drawList(true);
  });
  window.addEventListener('afterprint', () => drawList());
}

listenToNavigation();
listenToFilters();
listenToPrinting();
drawFiles(run.files, (file) => { location.hash = `file-${run.files.indexOf(file) + 1}`; });
byId('report').hidden = false;
show(fileInAddress());
