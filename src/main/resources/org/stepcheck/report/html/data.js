// Reads the blocks of data that HtmlReporter and HtmlDiffWriter write, one for each file.

const newTally = () => ({ error: 0, warning: 0, note: 0 });

function newPart(title, subtitle) {
  return { title, subtitle, components: [], wholes: [], rank: SEVERITIES.length };
}

/** Parses the blocks that match, and frees their text. */
function readBlocks(selector) {
  return [...document.querySelectorAll(selector)].map((block) => {
    block.remove();
    return JSON.parse(block.textContent);
  });
}

/** Every file, and every rule of the run with its findings in all files. */
function readRun() {
  const rules = new Map();
  const files = readBlocks('script.file').map((file) => {
    file.tally = newTally();
    readParts(file);
    readPicture(file);
    file.rules.forEach((rule) => readRule(file, rule, rules));
    delete file.rules;
    rankParts(file);
    return file;
  });
  return { files, rules: [...rules.values()] };
}

function readParts(file) {
  const parts = file.parts.map(([title, subtitle]) => newPart(title, subtitle));
  file.parts.forEach((row, number) => {
    for (const [component, quantity] of row.slice(2)) {
      parts[number].components.push({ part: parts[component], quantity });
      parts[component].wholes.push(parts[number]);
    }
  });
  file.parts = parts;
  file.roots = file.roots.map((number) => parts[number]);
  file.outside = newPart('Not in any product', '');
}

function readMark([label, bodies, nodes, components, within = [], points = [], other]) {
  return { label, bodies, nodes, components, within, points, other: other && readMark(other) };
}

function readPicture(file) {
  file.marks = file.marks.map(readMark);
  file.bodies = new Map(file.bodies.map(
    ([number, x, y, z, step, tolerance, packed]) => [number, { origin: [x, y, z], step, tolerance, packed }]));
  file.nodes = file.nodes.map(([definition, bodies, children, link]) => ({ definition, bodies, children, link }));
  file.nodesByDefinition = new Map(file.nodes.map((node) => [node.definition, node]));
  file.pmi = file.pmi.map(
    ([kind, id, text, words, mark]) => ({ file, kind, id, text, words, mark: file.marks[mark], tone: 'pmi' }));
}

function readRule(file, [key, severity, summary, rows, noteRows], rules) {
  const id = `${severity} ${key}`;
  if (!rules.has(id)) {
    rules.set(id, { id, key, severity, summary, findings: [] });
  }
  const rule = rules.get(id);
  const notes = noteRows.map(([label, text]) => ({ label, text }));
  for (const [message, subject, line, column, number, area, mark, before, marked, after, ...noted] of rows) {
    const part = file.parts[number] ?? file.outside;
    part.rank = Math.min(part.rank, SEVERITIES.indexOf(severity));
    const finding = {
      file, rule, part, message, subject, line, column, before, marked, after,
      area: file.areas[area],
      mark: file.marks[mark],
      tone: severity,
      notes: noted.map((index) => notes[index]),
      searchText: null,
    };
    rule.findings.push(finding);
    // The gravest rule comes first.
    file.firstFinding ??= finding;
    file.firstSpotted ??= finding.mark?.points.length > 0 && severity !== 'note' ? finding : null;
  }
  file.tally[severity] += rows.length;
}

/** Gives each assembly the rank of the worst finding below it. */
function rankParts(file) {
  SEVERITIES.forEach((severity, rank) => {
    for (const part of reachable(file.parts.filter((one) => one.rank === rank), (one) => one.wholes)) {
      part.rank = Math.min(part.rank, rank);
    }
  });
}

/** Visits each part once and without recursion, since assemblies may be deep, shared or cyclic. */
function reachable(parts, neighbours) {
  const reached = new Set(parts);
  for (const part of reached) {
    neighbours(part).forEach((next) => reached.add(next));
  }
  return reached;
}

/** The part and those below it that have findings, or lead to some. */
function partsWithin(part) {
  return reachable([part], (whole) => whole.components
    .map((component) => component.part)
    .filter((component) => component.rank < SEVERITIES.length));
}
