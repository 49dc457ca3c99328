// Shows scenes on canvases through one camera, so that they turn, move and zoom together.

/** A frame that takes longer is drawn coarsely while the model moves, and in full once it rests. */
const SLOW_FRAME_MS = 45;
const REST_MS = 140;
const FINE_DENSITY = 2;

class Viewer {
  /** The canvases must be of one size. */
  constructor(canvases) {
    this.canvases = canvases;
    this.painter = new Painter();
    this.camera = null;
    this.views = [];
    for (const canvas of canvases) {
      listenToPointers(canvas, this);
      listenToPictureKeys(canvas, this);
    }
    byId('views').addEventListener('click', ({ target: { dataset } }) => {
      if (dataset.view) {
        this.move((camera) => camera.showWhole(VIEWS[dataset.view]));
      } else if (dataset.zoom) {
        this.move((camera) => camera.zoomBy(ZOOM_STEP ** dataset.zoom));
      }
    });
    byId('hidden-edges').addEventListener('change', () => this.draw());
    new ResizeObserver(() => {
      if (this.camera?.width !== canvases[0].clientWidth || this.camera.height !== canvases[0].clientHeight) {
        this.draw();
      }
    }).observe(canvases[0]);
  }

  /** Takes a scene or null for each canvas. There is no camera if none has anything to draw. */
  show(scenes) {
    const placed = scenes.flatMap((scene) => scene?.placed ?? []);
    this.camera = placed.length > 0 ? new Camera(placed) : null;
    this.views = this.camera
      ? scenes.map((scene) => ({ scene: scene ?? { placed: [] }, camera: this.camera, highlight: null }))
      : [];
  }

  /** Takes a highlight or null for each canvas, and may turn to them. */
  mark(highlights, turns) {
    this.views.forEach((view, at) => { view.highlight = highlights[at]; });
    const marked = this.views.filter((view) => view.highlight?.subjects.length > 0);
    if (turns && marked.length > 0) {
      this.measure();
      this.camera.offset = marked.length === 2 ? offsetBetween(marked[0].highlight, marked[1].highlight) : null;
      bringIntoView(this.camera.offset ? marked.slice(1) : marked);
    }
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  move(change) {
    if (!this.camera) {
      return;
    }
    change(this.camera);
    cancelAnimationFrame(this.frame);
    clearTimeout(this.rest);
    this.frame = requestAnimationFrame(() => {
      this.draw(this.isSlow);
      if (this.isSlow) {
        this.rest = setTimeout(() => this.draw(), REST_MS);
      }
    });
  }

  measure() {
    const [{ clientWidth, clientHeight }] = this.canvases;
    Object.assign(this.camera, { width: clientWidth, height: clientHeight });
  }

  draw(isCoarse = false) {
    if (!this.camera || !this.canvases[0].clientWidth) {
      return;
    }
    this.measure();
    const start = performance.now();
    const density = isCoarse ? 1 : FINE_DENSITY;
    this.views.forEach((view, at) => {
      const canvas = this.canvases[at];
      const camera = at === 0 ? this.camera.shifted() : this.camera;
      const seen = { ...view, camera, seesThrough: byId('hidden-edges').checked };
      const { image } = this.painter.paint(seen, density, isCoarse ? performance.now() + SLOW_FRAME_MS : Infinity);
      Object.assign(canvas, { width: image.width, height: image.height });
      const context = canvas.getContext('2d');
      context.putImageData(image, 0, 0);
      context.scale(density, density);
      drawOverlay(context, camera, view.highlight, getComputedStyle(canvas));
    });
    this.isSlow = isCoarse || performance.now() - start > SLOW_FRAME_MS;
  }
}
