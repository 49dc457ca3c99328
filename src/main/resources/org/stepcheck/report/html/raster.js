// Draws triangles and lines into pixels, nearer ones in front. It needs no graphics card, which
// remote desktops and printing often lack. Points are x, y and nearness, all in pixels.

/** Surfaces are pushed back by their slope, up to this many pixels, so that their own edges stay visible. */
const MAX_SETBACK = 8;

/** A jump in nearness of this many pixels is drawn as an outline. */
const OUTLINE_STEP = 14;

class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.bytes = this.image.data;
    this.nearness = new Float32Array(width * height);
    this.marked = new Uint8Array(width * height);
  }

  clear() {
    this.bytes.fill(0);
    this.nearness.fill(-Infinity);
    this.marked.fill(0);
    this.markedInSight = 0;
  }

  /**
   * Corners a, b and c are offsets into points of four values; the fourth is the brightness.
   * The bit is 0 for a surface that is not marked.
   */
  triangle(points, a, b, c, colour, markBit) {
    const [ax, ay, bx, by, cx, cy] = [points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    const top = Math.max(0, Math.ceil(Math.min(ay, by, cy)));
    const bottom = Math.min(this.height, Math.ceil(Math.max(ay, by, cy)));
    if (top >= bottom || !area) {
      return;
    }
    const nearB = (points[b + 2] - points[a + 2]) / area;
    const nearC = (points[c + 2] - points[a + 2]) / area;
    const nearX = nearB * (cy - ay) - nearC * (by - ay);
    const nearY = nearC * (bx - ax) - nearB * (cx - ax);
    const nearA = points[a + 2] - Math.min(MAX_SETBACK, 1.5 * (Math.abs(nearX) + Math.abs(nearY)));
    const lightB = (points[b + 3] - points[a + 3]) / area;
    const lightC = (points[c + 3] - points[a + 3]) / area;
    const lightX = lightB * (cy - ay) - lightC * (by - ay);
    const lightY = lightC * (bx - ax) - lightB * (cx - ax);
    const { bytes, nearness, marked } = this;
    const isMarked = markBit ? 1 : 0;
    for (let y = top; y < bottom; y++) {
      // Two of the three sides cross this row, and the other gives NaN.
      const one = crossing(ax, ay, bx, by, y);
      const two = crossing(bx, by, cx, cy, y);
      const three = crossing(cx, cy, ax, ay, y);
      const start = Number.isNaN(one) ? three : one;
      const end = Number.isNaN(two) ? three : two;
      const right = Math.min(this.width, Math.ceil(Math.max(start, end)));
      for (let x = Math.max(0, Math.ceil(Math.min(start, end))); x < right; x++) {
        const at = y * this.width + x;
        const near = nearA + nearX * (x - ax) + nearY * (y - ay);
        marked[at] |= markBit;
        if (near > nearness[at] - isMarked) {
          const light = points[a + 3] + lightX * (x - ax) + lightY * (y - ay);
          nearness[at] = near;
          bytes[4 * at] = colour[0] * light;
          bytes[4 * at + 1] = colour[1] * light;
          bytes[4 * at + 2] = colour[2] * light;
          bytes[4 * at + 3] = 255;
          this.markedInSight += isMarked;
        }
      }
    }
  }

  /**
   * The pen has a colour, one for the bare background, a width, the opacity of what is hidden, and
   * how far behind a surface the line still counts as lying on it.
   */
  line(points, a, b, pen) {
    const across = Math.abs(points[b] - points[a]) >= Math.abs(points[b + 1] - points[a + 1]) ? 0 : 1;
    const [length, breadth] = across ? [this.height, this.width] : [this.width, this.height];
    const from = points[a + across];
    const to = points[b + across];
    const last = Math.min(length - 1, Math.round(Math.max(from, to)));
    for (let step = Math.max(0, Math.round(Math.min(from, to))); step <= last; step++) {
      const share = Math.max(0, Math.min(1, (step - from) / (to - from) || 0));
      const middle = points[a + 1 - across] + share * (points[b + 1 - across] - points[a + 1 - across]);
      const near = points[a + 2] + share * (points[b + 2] - points[a + 2]) + pen.allowance;
      const low = middle - pen.width / 2 + 0.5;
      const high = Math.min(breadth, low + pen.width);
      for (let side = Math.max(0, Math.floor(low)); side < high; side++) {
        const at = across ? step * this.width + side : side * this.width + step;
        const isInSight = near >= this.nearness[at];
        const cover = Math.min(side + 1, high) - Math.max(side, low);
        this.markedInSight += pen.isMarked && isInSight ? 1 : 0;
        this.blend(at, this.nearness[at] === -Infinity ? pen.bare : pen.colour, isInSight ? cover : cover * pen.hidden);
      }
    }
  }

  /** Closes the pinholes that rounding leaves between triangles, which would get an outline. */
  closeCracks(step) {
    const { nearness, width } = this;
    const pixels = new Uint32Array(this.bytes.buffer);
    for (let at = width; at < nearness.length - width; at++) {
      const floor = nearness[at] + step;
      const inRow = nearness[at - 1] > floor && nearness[at + 1] > floor;
      if (inRow || (nearness[at - width] > floor && nearness[at + width] > floor)) {
        const neighbour = at - (inRow ? 1 : width);
        nearness[at] = nearness[neighbour];
        pixels[at] = pixels[neighbour];
      }
    }
  }

  /** Darkens the rim of each surface, where it curves away without an edge. */
  outline(colour, step) {
    const { nearness, width } = this;
    for (let at = width; at < nearness.length - width; at++) {
      const twice = 2 * nearness[at];
      if (twice > -Infinity && (twice - nearness[at - 1] - nearness[at + 1] > step
        || twice - nearness[at - width] - nearness[at + width] > step)) {
        this.blend(at, colour, 0.8);
      }
    }
  }

  /** Lets marked surfaces glow through whatever hides them. */
  tintMarked(bit, colour, opacity) {
    for (let at = 0; at < this.marked.length; at++) {
      if (this.marked[at] & bit) {
        this.blend(at, colour, opacity);
      }
    }
  }

  blend(at, colour, opacity) {
    if (opacity > 0) {
      const { bytes } = this;
      const total = opacity + (bytes[4 * at + 3] / 255) * (1 - opacity);
      for (let channel = 0; channel < 3; channel++) {
        bytes[4 * at + channel] += (colour[channel] - bytes[4 * at + channel]) * (opacity / total);
      }
      bytes[4 * at + 3] = 255 * total;
    }
  }
}

/** Worked out from the upper end, so that two triangles agree on the side that they share. */
function crossing(ax, ay, bx, by, y) {
  if ((ay <= y) === (by <= y)) {
    return NaN;
  }
  return ay < by ? ax + ((bx - ax) * (y - ay)) / (by - ay) : bx + ((ax - bx) * (y - by)) / (ay - by);
}
