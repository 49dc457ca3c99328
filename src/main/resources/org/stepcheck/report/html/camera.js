// Where the model is seen from: a parallel projection that keeps the z axis upright.

const QUARTER_TURN = Math.PI / 2;
const VIEWS = {
  corner: { yaw: 0.62, pitch: 0.5 },
  front: { yaw: 0, pitch: 0 },
  side: { yaw: QUARTER_TURN, pitch: 0 },
  top: { yaw: 0, pitch: QUARTER_TURN },
};

/** How far the reader may zoom out from the whole model, and into it. */
const ZOOM_RANGE = [0.1, 100000];

class Camera {
  /** Takes the placed bodies of all the scenes that it is to show. */
  constructor(placed) {
    this.placed = placed;
    this.whole = placed.reduce((box, one) => box.addPlaced(one.box, IN_PLACE), new Box());
    this.width = 1;
    this.height = 1;
    this.showWhole(VIEWS.corner);
  }

  showWhole(direction) {
    Object.assign(this, direction, { offset: null });
    this.frame(this.placed.map((placed) => [placed, placed.body.pieces]), 0.88);
  }

  /** The camera as the first of two views has it, which may look at another place. */
  shifted() {
    return this.offset ? Object.assign(Object.create(this), { centre: along(this.centre, this.offset, 1) }) : this;
  }

  /** The model's directions that point right, up and at the reader. */
  axes() {
    const right = [Math.cos(this.yaw), Math.sin(this.yaw), 0];
    const level = Math.cos(this.pitch);
    const near = [right[1] * level, -right[0] * level, Math.sin(this.pitch)];
    return { right, up: cross(near, right), near };
  }

  /** Pixels to the millimetre. */
  get scale() {
    return Math.min(this.width / this.span[0], this.height / this.span[1]) * this.zoom;
  }

  /** Centres the subjects and zooms until they fill `share` of the view, which is at least `leastWidth` wide. */
  frame(subjects, share, leastWidth = 0) {
    const { right, up, near } = this.axes();
    const turned = [...right, 0, ...up, 0, ...near, 0];
    const seen = new Box();
    subjects.forEach(([{ placement }, pieces]) => seen.addPieces(pieces, combined(turned, placement)));
    const [x, y, z] = seen.centre;
    const least = Math.max(leastWidth, seen.radius * 0.01) || 1;
    this.centre = along(along(along([0, 0, 0], right, x), up, y), near, z);
    this.span = minus(seen.max, seen.min).map((size) => Math.max(size / share, least));
    this.zoom = 1;
  }

  turn(yaw, pitch) {
    this.yaw += yaw;
    this.pitch = Math.max(-QUARTER_TURN, Math.min(QUARTER_TURN, this.pitch + pitch));
  }

  /** Moves the model by so many pixels. */
  pan(x, y) {
    const { right, up } = this.axes();
    this.centre = along(along(this.centre, right, -x / this.scale), up, y / this.scale);
  }

  /** Zooms so that the point at the given pixel stays there. */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    const magnified = (this.scale * factor * 2 * (this.whole.radius || 1)) / this.height;
    if (factor < 1 ? magnified > ZOOM_RANGE[0] : magnified < ZOOM_RANGE[1]) {
      this.pan(this.width / 2 - x, this.height / 2 - y);
      this.zoom *= factor;
      this.pan(x - this.width / 2, y - this.height / 2);
    }
  }

  /** The matrix from a point to its pixel and its nearness. `density` is raster pixels per page pixel. */
  projection(density) {
    const { right, up, near } = this.axes();
    const scale = this.scale * density;
    const row = (axis, factor, middle) => [
      ...axis.map((value) => value * factor), middle * density - dot(axis, this.centre) * factor];
    return [...row(right, scale, this.width / 2), ...row(up, -scale, this.height / 2), ...row(near, scale, 0)];
  }
}
