// Points are arrays of three numbers. A placement is twelve: three rows, each with its shift last.

const IN_PLACE = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const along = (from, direction, distance) => from.map((value, axis) => value + direction[axis] * distance);
const minus = (a, b) => along(a, b, -1);
const unit = (vector) => along([0, 0, 0], vector, 1 / (Math.hypot(...vector) || 1));

const moved = (m, [x, y, z]) => [0, 4, 8].map((row) => m[row] * x + m[row + 1] * y + m[row + 2] * z + m[row + 3]);

/** The placement that applies the inner one first. */
function combined(outer, inner) {
  return outer.map((value, at) => {
    const column = at % 4;
    const row = at - column;
    return outer[row] * inner[column] + outer[row + 1] * inner[column + 4] + outer[row + 2] * inner[column + 8]
      + (column === 3 ? value : 0);
  });
}

class Box {
  constructor() {
    this.min = [Infinity, Infinity, Infinity];
    this.max = [-Infinity, -Infinity, -Infinity];
  }

  add(point) {
    for (let axis = 0; axis < 3; axis++) {
      this.min[axis] = Math.min(this.min[axis], point[axis]);
      this.max[axis] = Math.max(this.max[axis], point[axis]);
    }
    return this;
  }

  addPlaced(box, placement) {
    box.corners().forEach((corner) => this.add(moved(placement, corner)));
    return this;
  }

  /** A model has millions of points, so this makes no array for each. */
  addPieces(pieces, m = IN_PLACE) {
    const point = [0, 0, 0];
    for (const { points } of pieces) {
      for (let at = 0; at < points.length; at += 3) {
        for (let row = 0; row < 3; row++) {
          point[row] = m[4 * row] * points[at] + m[4 * row + 1] * points[at + 1] + m[4 * row + 2] * points[at + 2]
            + m[4 * row + 3];
        }
        this.add(point);
      }
    }
    return this;
  }

  holds(point, margin) {
    return point.every((value, axis) => value >= this.min[axis] - margin && value <= this.max[axis] + margin);
  }

  get isEmpty() {
    return !(this.min[0] <= this.max[0]);
  }

  get centre() {
    return this.min.map((value, axis) => (value + this.max[axis]) / 2);
  }

  get radius() {
    return Math.hypot(...minus(this.max, this.min)) / 2;
  }

  /** Bit 0, 1 and 2 of a corner's number say whether it is at the far end of x, y and z. */
  corners() {
    return this.isEmpty ? [] : [0, 1, 2, 3, 4, 5, 6, 7].map(
      (number) => this.min.map((value, axis) => ((number >> axis) & 1 ? this.max[axis] : value)));
  }
}
