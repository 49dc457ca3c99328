// Places the bodies of a file, and of the files that it refers to, and finds what a mark covers.

/** Shared assemblies can multiply without end, so placing stops at these counts. */
const MAX_OCCURRENCES = 50000;
const MAX_PLACED_POINTS = 2000000;

class Scene {
  constructor(file, filesByPath) {
    this.file = file;
    this.files = new Set([file]);
    this.placed = [];
    this.occurrences = [];
    this.copiesByBody = new Map();
    this.pointCount = 0;
    this.isCutShort = false;
    this.place(filesByPath);
    this.placed.sort((one, other) => other.box.radius - one.box.radius);
  }

  /** Walks the assemblies depth first, without recursion. Every node is entered once, even past the limits. */
  place(filesByPath) {
    const stack = [];
    const entered = new Set();
    let count = 0;
    const enter = (file, node, parent, component, placement) => {
      if (count++ < MAX_OCCURRENCES || !entered.has(node)) {
        entered.add(node);
        stack.push({ file, node, parent, component, placement });
      } else {
        this.isCutShort = true;
      }
    };
    this.file.pictureRoots.forEach((root) => enter(this.file, this.file.nodes[root], null, null, IN_PLACE));
    while (stack.length > 0) {
      const occurrence = stack.pop();
      const { file, node, placement } = occurrence;
      this.occurrences.push(occurrence);
      node.bodies.forEach((number) => this.add(occurrence, number));
      for (const [child, component, ...inner] of node.children) {
        enter(file, file.nodes[child], occurrence, component, combined(placement, inner));
      }
      const other = filesByPath.get(node.link?.[0]);
      const linked = other?.nodesByDefinition.get(node.link[1]);
      if (other) {
        this.files.add(other);
      }
      if (linked) {
        enter(other, linked, occurrence, null, placement);
      }
    }
  }

  /** Every body is placed once even past the limit, so that each finding can be shown. */
  add(occurrence, number) {
    const packed = occurrence.file.bodies.get(number);
    packed.body ??= unpackBody(packed);
    const { body } = packed;
    this.pointCount += body.pointCount;
    if (this.pointCount > MAX_PLACED_POINTS && this.copiesByBody.has(packed)) {
      this.isCutShort = true;
      return;
    }
    const placement = combined(occurrence.placement, body.shift);
    const placed = { occurrence, body, placement, box: new Box().addPlaced(body.box, placement) };
    this.placed.push(placed);
    if (!this.copiesByBody.has(packed)) {
      this.copiesByBody.set(packed, []);
    }
    this.copiesByBody.get(packed).push(placed);
  }

  /** What the picture lacks, in sentences. */
  notes() {
    const notes = [...this.files].flatMap((file) => file.pictureNotes.map(
      (note) => (file === this.file ? note : `${file.path}: ${note}`)));
    return this.isCutShort ? [...notes, 'The assembly has too many components to place them all.'] : notes;
  }

  /** The pieces that a mark covers in each placed body. Null stands for the whole body. */
  covered(file, { bodies, nodes, components, within }) {
    const markedNodes = new Set(nodes.map((number) => file.nodes[number]));
    const isComponent = (above, numbers) => above.parent?.file === file && numbers.includes(above.component);
    const isMarked = (above) => markedNodes.has(above.node) || isComponent(above, components);
    const covered = new Map();
    for (const placed of nodes.length + components.length > 0 ? this.placed : []) {
      if (isWithin(placed.occurrence, isMarked)) {
        covered.set(placed, null);
      }
    }
    for (const [number, ...pieces] of bodies) {
      for (const placed of this.copies(file, number)) {
        covered.set(placed, pieces.length > 0 ? pieces.map((piece) => placed.body.pieces[piece]) : null);
      }
    }
    return narrowed(covered, (placed) => within.every(
      (number) => isWithin(placed.occurrence, (above) => isComponent(above, [number]))));
  }

  copies(file, number) {
    return this.copiesByBody.get(file.bodies.get(number)) ?? [];
  }

  /** Where the points of a mark are in the scene: once for each copy of their body or product. */
  points(file, { points }) {
    return points.flatMap(([kind, owner, point]) => {
      const occurrences = kind === 'body'
        ? this.copies(file, owner).map((placed) => placed.occurrence)
        : this.occurrences.filter((occurrence) => occurrence.node === file.nodes[owner]);
      return occurrences.map(({ placement }) => moved(placement, point));
    });
  }
}

/** Keeps the placed bodies that pass the test, unless none does. */
function narrowed(covered, test) {
  const kept = [...covered].filter(([placed]) => test(placed));
  return kept.length > 0 ? new Map(kept) : covered;
}

/** Whether the occurrence, or an assembly above it, passes the test. */
function isWithin(occurrence, test) {
  let above = occurrence;
  while (above && !test(above)) {
    above = above.parent;
  }
  return Boolean(above);
}
