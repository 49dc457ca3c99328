// The old or the new side of a comparison: its files, and the one whose model is in view.

class DiffSide {
  /** The name is `before` or `after`, and the title is what the reader sees. */
  constructor(name, title) {
    Object.assign(this, { name, title });
    const files = readBlocks(`script.${name}`);
    files.forEach(readPicture);
    this.filesByPath = new Map(files.map((file) => [file.path, file]));
    this.tops = files.filter((file) => file.role === 'top');
    this.scenes = new Map();
    this.scene = null;
  }

  sceneOf(top) {
    if (!this.scenes.has(top)) {
      this.scenes.set(top, new Scene(top, this.filesByPath));
    }
    return this.scenes.get(top);
  }

  /**
   * An archive or a folder may hold several models. This picks the one that the change is in, or
   * else its namesake on this side. Returns whether that is another than before.
   */
  turnTo(change) {
    const lastName = (path) => path.split(/[\\/]/).pop();
    const [path] = change?.[this.name] ?? [];
    const [anyPath] = change ? [...change.before, ...change.after] : [];
    const file = this.filesByPath.get(path);
    const top = (file && this.scene?.files.has(file) && this.scene.file)
      || (file?.role === 'top' && file)
      || (file && this.tops.find((one) => this.sceneOf(one).files.has(file)))
      || (anyPath && this.tops.find((one) => lastName(one.path) === lastName(anyPath)))
      || (this.scene?.file ?? this.tops[0]);
    const last = this.scene;
    this.scene = top ? this.sceneOf(top) : null;
    return this.scene !== last;
  }

  /** A body that has moved as a whole is left plain if faces of it have changed, so that those show. */
  highlight(changes) {
    const layers = changes.flatMap((change) => {
      const [path, number, ...corners] = change[this.name];
      const file = this.filesByPath.get(path);
      const mark = this.scene?.files.has(file) && file.marks[number];
      const place = corners.reduce((box, corner) => box.add(corner), new Box());
      const isMeant = ({ box, body }) => file.role === 'top' || place.isEmpty
        || place.holds(box.centre, body.tolerance) || box.holds(place.centre, body.tolerance);
      return mark ? [newLayer(this.scene, file, mark, change.tone, isMeant)] : [];
    });
    const detailed = new Set(layers.flatMap((layer) => (layer.isWhole ? [] : layer.subjects.map(([placed]) => placed))));
    return highlightOf(layers.map((layer) => (
      layer.isWhole ? { ...layer, subjects: layer.subjects.filter(([placed]) => !detailed.has(placed)) } : layer)));
  }

  drawCaption(givenName, shorten) {
    const path = this.tops.length > 1 ? this.scene.file.path : givenName;
    byId(`${this.name}-caption`).title = path;
    fill(byId(`${this.name}-caption`), element('strong', {}, this.title), ' ',
      element('span.muted', {}, this.scene ? shorten(path) : 'no file'));
  }

  notes() {
    return (this.scene?.notes() ?? []).map((note) => `${this.title}: ${note}`);
  }
}
