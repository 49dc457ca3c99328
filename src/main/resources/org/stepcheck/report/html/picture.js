// The card with the picture of the model and the list of its PMI.

const MAX_PMI_ROWS = 2000;
const SYMBOL_FONTS = 'system-ui, "Segoe UI Symbol", "Noto Sans Symbols", "DejaVu Sans", sans-serif';

class Picture {
  constructor(files) {
    this.filesByPath = new Map(files.map((file) => [file.path, file]));
    this.viewer = new Viewer([byId('canvas')]);
    this.chosen = null;
    byId('fold').addEventListener('click', () => this.unfold(byId('picture-body').hidden));
  }

  /** Undefined if nothing is drawn. */
  get view() {
    return this.viewer.views[0];
  }

  unfold(isOpen) {
    byId('picture-body').hidden = !isOpen;
    byId('views').hidden = !isOpen || !this.view;
    byId('fold').setAttribute('aria-expanded', isOpen);
    fill(byId('fold'), isOpen ? 'Hide' : 'Show');
  }

  /** Shows a file's model with nothing chosen, or with null no picture. */
  show(file) {
    this.scene = file && new Scene(file, this.filesByPath);
    const isDrawn = this.scene?.placed.length > 0;
    const notes = this.scene?.notes() ?? [];
    this.viewer.show([this.scene]);
    byId('canvas').hidden = !isDrawn;
    byId('picture-card').hidden = !isDrawn && notes.length === 0 && !(file?.pmi.length > 0);
    byId('picture-card').classList.toggle('drawn', isDrawn);
    fill(byId('picture-notes'), notes.join(' '));
    this.unfold(!byId('picture-body').hidden);
    this.choose(null);
  }

  /** Highlights a finding or a PMI entry, which has a file, a mark and a tone; null for none. */
  choose(item) {
    if (item && !this.scene?.files.has(item.file)) {
      this.show(item.file);
    }
    this.chosen = item;
    drawPmi([...this.scene?.files ?? []], item, (entry) => this.toggle(entry));
    document.querySelectorAll('.locate').forEach((control) => control.refresh());
    if (item) {
      this.unfold(true);
    }
    this.viewer.mark([this.view && item?.mark ? newHighlight(this.scene, item.file, item.mark, item.tone) : null], true);
    fill(byId('shown'), this.caption());
    byId('shown').className = this.view?.highlight ? `marked ${item.tone === 'pmi' ? 'note' : item.tone}` : '';
  }

  toggle(item) {
    this.choose(item === this.chosen ? null : item);
    if (this.chosen) {
      byId('picture-card').scrollIntoView({ block: 'nearest' });
    }
  }

  caption() {
    if (!this.chosen) {
      return this.scene && this.filesByPath.size > 1 && this.scene.file.path;
    }
    if (!this.view?.highlight) {
      return 'This has no place in the picture.';
    }
    const { label, other } = this.chosen.mark;
    const names = other ? `${label.split(' ')[0]}, and in blue ${other.label}` : label;
    return this.view.highlight.isEnclosed ? `inside the model, ${names}` : names;
  }

  /** The button of a finding that has a place in the picture. */
  control(finding) {
    const control = button('button.locate', { click: () => this.toggle(finding) });
    control.refresh = () => {
      control.setAttribute('aria-pressed', finding === this.chosen);
      fill(control, finding === this.chosen ? 'Marked in the picture' : 'Show in the picture');
    };
    control.refresh();
    return control;
  }
}

/** The datums, dimensions and tolerances of the files in the picture. */
function drawPmi(files, chosen, choose) {
  const entries = files.flatMap((file) => file.pmi);
  byId('pmi-panel').hidden = entries.length === 0;
  const isCut = entries.length > MAX_PMI_ROWS;
  fill(byId('pmi-count'), grouped(entries.length),
    isCut && `; these are the first ${grouped(MAX_PMI_ROWS)}, and step-check info lists all`);
  redrawList(byId('pmi'), entries.slice(0, MAX_PMI_ROWS).map((entry, number) => element('div.row', {
    role: 'option',
    tabindex: -1,
    title: `${entry.kind} #${entry.id}: ${entry.words}`,
    'data-key': number,
    'aria-selected': entry === chosen,
    click: () => choose(entry),
  }, notation(entry), element('span.muted', {}, entry.mark ? `#${entry.id}` : `no face \u00b7 #${entry.id}`))));
}

const glyphImages = new Map();

/** Few computers have a font with every symbol of a drawing. One that is missing looks like U+FFFF. */
function hasGlyph(character) {
  const image = (text) => {
    if (!glyphImages.has(text)) {
      const canvas = element('canvas', { width: 24, height: 24 });
      Object.assign(canvas.getContext('2d'), { font: `16px ${SYMBOL_FONTS}` }).fillText(text, 2, 18);
      glyphImages.set(text, canvas.toDataURL());
    }
    return glyphImages.get(text);
  };
  return character < '\u0100' || image(character) !== image('\uffff');
}

/** A tolerance and a datum stand in frames, as on a drawing. Words stand in for symbols that cannot be shown. */
function notation({ kind, text, words }) {
  const spelt = words.split(' | ');
  const cells = text.split(' | ').map((cell, at) => ([...cell].every(hasGlyph) ? cell : spelt[at]));
  const node = kind === 'dimension'
    ? element('span.notation', {}, cells.join(' | '))
    : element('span.notation.framed', {}, cells.map((cell) => [element('span', {}, cell), ' ']));
  node.style.fontFamily = SYMBOL_FONTS;
  return node;
}
