// Paints a scene as the camera sees it: shaded surfaces, then edges, then the highlight.

const PLAIN_SURFACE = [186, 199, 216];
const FADED_SURFACE = [238, 241, 246];
const EDGE = [34, 44, 60];
const FADED_EDGE = [92, 103, 121];
const BARE_EDGE = [112, 126, 148];
const ALWAYS_DRAWN = 10;
const LAMP = unit([-0.22, -0.5, 0.84]);

/** Surfaces are lit alike from both sides, since a faulty face may be the wrong way round. */
function brightness(x, y, z) {
  const length = (z < 0 ? -1 : 1) * Math.sqrt(x * x + y * y + z * z) || 1;
  return 0.6 + 0.46 * Math.max(0, (x * LAMP[0] + y * LAMP[1] + z * LAMP[2]) / length);
}

/** The file's colour is lightened, so that edges show on black, and faded beside a highlight. */
function surfaceColour(rgb, isFaded) {
  const own = rgb < 0 ? PLAIN_SURFACE : [rgb >> 16, (rgb >> 8) & 255, rgb & 255].map((value) => 72 + 0.66 * value);
  return isFaded ? along(own, minus(FADED_SURFACE, own), 0.8) : own;
}

class Painter {
  constructor() {
    this.points = new Float64Array(0);
  }

  /**
   * The density is the raster's pixels for each one of the page. Past the deadline the smaller
   * bodies are skipped, which keeps a large model turning.
   */
  paint({ scene, camera, highlight, seesThrough }, density, deadline = Infinity) {
    const [width, height] = [camera.width, camera.height].map((size) => Math.ceil(size * density));
    if (this.raster?.width !== width || this.raster.height !== height) {
      this.raster = new Raster(width, height);
    }
    this.raster.clear();
    this.projection = camera.projection(density);
    const isFaded = highlight && !highlight.keepsColours;
    const drawn = new Set();
    for (const placed of scene.placed) {
      if ((drawn.size < ALWAYS_DRAWN || performance.now() < deadline) && this.isInView(placed.box)) {
        drawn.add(placed);
        this.surfaces(placed, placed.body.pieces, (rgb) => surfaceColour(rgb, isFaded), 0);
      }
    }
    const layers = (highlight?.layers ?? []).map((layer) => ({
      ...layer, subjects: layer.subjects.filter(([placed], at) => at < ALWAYS_DRAWN || drawn.has(placed)),
    }));
    // Each colour has a bit, by which the raster knows where it is to glow.
    const colours = [...new Set(layers.map((layer) => layer.colour))];
    for (const { subjects, colour, surface } of isFaded ? layers : []) {
      subjects.forEach(([placed, pieces]) => this.surfaces(placed, pieces, () => surface, 1 << colours.indexOf(colour)));
    }
    const edge = isFaded ? FADED_EDGE : EDGE;
    this.raster.closeCracks(OUTLINE_STEP * density);
    this.raster.outline(edge, OUTLINE_STEP * density);
    const pen = { colour: edge, bare: BARE_EDGE, width: density, hidden: seesThrough ? 0.28 : 0 };
    drawn.forEach((placed) => this.lines(placed, placed.body.pieces, pen));
    colours.forEach((colour, at) => this.raster.tintMarked(1 << at, colour, highlight.mayLieInside ? 0.55 : 0.3));
    for (const { subjects, edge: colour, isWhole } of layers) {
      const hidden = isWhole && !highlight.mayLieInside ? 0.1 : 0.55;
      const width = isWhole || highlight.hasThinLines ? 1.2 : 3;
      const marker = { colour, bare: colour, width: width * density, hidden, isMarked: true };
      subjects.forEach(([placed, pieces]) => this.lines(placed, pieces, marker));
    }
    return this.raster;
  }

  isInView(box) {
    const { min, max } = new Box().addPlaced(box, this.projection);
    return max[0] >= 0 && max[1] >= 0 && min[0] <= this.raster.width && min[1] <= this.raster.height;
  }

  /** Fills the working array with x, y and nearness of each point, and leaves room for its brightness. */
  project({ points: from }, m) {
    if (this.points.length < (from.length / 3) * 4) {
      this.points = new Float64Array(from.length * 2);
    }
    const { points } = this;
    for (let at = 0, to = 0; at < from.length; at += 3, to += 4) {
      for (let row = 0; row < 3; row++) {
        points[to + row] = m[4 * row] * from[at] + m[4 * row + 1] * from[at + 1] + m[4 * row + 2] * from[at + 2]
          + m[4 * row + 3];
      }
    }
    return points;
  }

  surfaces({ placement }, pieces, colourOf, markBit) {
    const m = combined(this.projection, placement);
    for (const piece of pieces) {
      const { corners, normals } = piece;
      if (!corners) {
        continue;
      }
      const points = this.project(piece, m);
      const colour = colourOf(piece.colour);
      for (let at = 0; at < normals?.length; at += 3) {
        const [x, y, z] = [normals[at], normals[at + 1], normals[at + 2]];
        points[(at / 3) * 4 + 3] = brightness(
          m[0] * x + m[1] * y + m[2] * z, m[4] * x + m[5] * y + m[6] * z, m[8] * x + m[9] * y + m[10] * z);
      }
      for (let at = 0; at < corners.length; at += 3) {
        const [a, b, c] = [4 * corners[at], 4 * corners[at + 1], 4 * corners[at + 2]];
        if (!normals) {
          lightFlat(points, a, b, c);
        }
        this.raster.triangle(points, a, b, c, colour, markBit);
      }
    }
  }

  lines({ placement, body }, pieces, pen) {
    const m = combined(this.projection, placement);
    // Triangles stray from the true surface by the tolerance, and must not bury its edges.
    pen.allowance = 1 + 2 * body.tolerance * Math.hypot(m[0], m[1], m[2]);
    for (const piece of pieces) {
      if (piece.kind === 'line') {
        const points = this.project(piece, m);
        for (let at = 4; at < (piece.points.length / 3) * 4; at += 4) {
          this.raster.line(points, at - 4, at, pen);
        }
      }
    }
  }
}

function lightFlat(points, a, b, c) {
  const [ux, uy, uz] = [points[b] - points[a], points[b + 1] - points[a + 1], points[b + 2] - points[a + 2]];
  const [vx, vy, vz] = [points[c] - points[a], points[c + 1] - points[a + 1], points[c + 2] - points[a + 2]];
  const light = brightness(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  points[a + 3] = light;
  points[b + 3] = light;
  points[c + 3] = light;
}
