// The verdict on a file or on the whole run, and the table of files.

const TONES = ['error', 'unchecked', 'warning', 'note', 'good'];
const ADVICE_TITLES = new Map([['impact', 'Why it matters'], ['help', 'What to do']]);

const worstFilesFirst = (files) => [...files].sort(
  (one, other) => TONES.indexOf(one.tone) - TONES.indexOf(other.tone) || other.tally.error - one.tally.error);

const withCode = (text) => text.split('`').map((piece, at) => (at % 2 ? element('code', {}, piece) : piece));

/** A report opens with the first finding of a file that fails, or else with one that has a spot on the model. */
function openingFinding(files) {
  const ordered = worstFilesFirst(files);
  return ordered.find((file) => file.status === 'failed')?.firstFinding
    ?? ordered.find((file) => file.firstSpotted)?.firstSpotted;
}

/** Says what is wrong and what to do, without the file's text or the rule's. */
function openingBlock(finding, namesFile, picture) {
  const { file, part, rule, mark } = finding;
  const where = [namesFile && file.path, part !== file.outside && part.title].filter(Boolean).join(', ');
  const title = file.status === 'failed' ? `First ${rule.severity}` : sentence(rule.severity);
  const advice = finding.notes.filter((note) => ADVICE_TITLES.has(note.label))
    .map((note) => [ADVICE_TITLES.get(note.label), note.text]);
  return element(`div.opening.${rule.severity}`, {},
    mark && picture.control(finding),
    element('p', {}, element('strong', {}, `${title}${where && `, in ${where}`}: `),
      element('span.message', {}, rule.summary || finding.message)),
    definitions('dl.notes', rule.summary ? [['What was found', finding.message], ...advice] : advice));
}

function drawVerdict({ path, tone, headline, contents, detail, gaps, remedies = [], facts = [], header = [] }, opening) {
  document.title = `${path}: ${headline} - step-check`;
  byId('verdict').className = `card ${tone}`;
  const hints = remedies.map((remedy) => element('p.muted.remedy', {}, withCode(sentence(remedy))));
  fill(byId('verdict'),
    element('div.title-line', {},
      element('h1', { id: 'title', tabindex: -1 }, path),
      element('strong.headline', {}, headline),
      element('p.detail', {}, detail),
      contents && element('p.contents', {}, contents)),
    opening,
    gaps.length > 0 && element('div.gaps', {},
      element('p', {}, element('strong', {}, 'Not everything was checked: '), `${gaps.join('; ')}.`), hints),
    definitions('dl.facts', facts),
    element('div.last-line', {},
      header.length > 0 && element('details', {},
        element('summary', {}, 'More from the header'), definitions('dl.notes', header)),
      gaps.length === 0 && hints));
}

function runVerdict(files) {
  if (files.length === 0) {
    return { path: 'No files', tone: 'unchecked', headline: 'Nothing checked', gaps: [] };
  }
  const count = (test) => files.filter(test).length;
  const outcomes = [...new Set(worstFilesFirst(files).map((file) => file.headline))].map(
    (headline) => `${grouped(count((file) => file.headline === headline))} ${headline.toLowerCase()}`);
  const findings = SEVERITIES
    .map((severity) => [files.reduce((sum, file) => sum + file.tally[severity], 0), severity])
    .filter(([number]) => number > 0).map(([number, severity]) => counted(number, severity));
  const incomplete = count((file) => file.gaps.length > 0);
  const partial = count((file) => file.remedies.length > 0);
  const [worst] = worstFilesFirst(files);
  return {
    path: counted(files.length, 'file'),
    tone: worst.tone,
    headline: worst.status === 'not-checked' ? 'Not all checked' : worst.headline,
    detail: `${outcomes.join('; ')}.${findings.length > 0 ? ` ${findings.join(', ')}.` : ''}`,
    gaps: incomplete > 0 ? [`the table says what is missing for ${counted(incomplete, 'file')}`] : [],
    remedies: partial > 0 ? [`partial schema in ${counted(partial, 'file')}; choose one to see how to get the full check`] : [],
  };
}

function drawFiles(files, open) {
  fill(byId('files'), worstFilesFirst(files).map((file) => {
    file.link = button('button.link', { click: () => open(file) }, file.path);
    return element(`tr.${file.tone}`, {},
      element('td', {}, file.link),
      element('td.outcome', {}, file.headline),
      element('td.muted', {}, file.contents, file.gaps.length > 0 && element('p', {}, sentence(file.gaps.join('; ')))),
      element('td', {}, badges(file.tally)));
  }));
}
