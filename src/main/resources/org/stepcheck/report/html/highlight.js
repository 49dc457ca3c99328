// What a finding, a PMI entry or a change lights up, and where to look at it from.

const HIGHLIGHT_COLOURS = {
  error: [222, 32, 40],
  warning: [226, 122, 0],
  note: [20, 110, 225],
  pmi: [20, 110, 225],
  other: [130, 180, 245],
  removed: [222, 32, 40],
  added: [16, 150, 70],
  changed: [235, 140, 0],
};

/** Where whole regions are coloured, their edges must stand out from them. */
const EDGE_COLOURS = { other: [20, 110, 225], removed: [150, 10, 20], added: [4, 96, 42], changed: [150, 78, 0] };

/** Another side is only taken if it shows this much more, so that the model seldom jumps. */
const BETTER_VIEW = 2;
const TRIAL_MS = 40;
const TRIAL_DENSITY = 0.25;

/**
 * What a mark covers, in one colour: `subjects` are placed bodies with their pieces. Of many copies,
 * only those that pass the test are meant.
 */
function newLayer(scene, file, mark, tone, isMeant) {
  const covered = narrowed(scene.covered(file, mark), isMeant);
  const colour = HIGHLIGHT_COLOURS[tone];
  return {
    subjects: [...covered].map(([placed, pieces]) => [placed, pieces ?? placed.body.pieces]),
    isWhole: !covered.values().next().value,
    colour,
    edge: EDGE_COLOURS[tone] ?? colour,
    surface: along(colour, minus([255, 255, 255], colour), 0.4),
  };
}

/**
 * Each dot is a spot of its own, so that it gets a ring even beside a long edge. Of whole bodies
 * only the largest count, or each screw of a subassembly would get one.
 */
function spotsOf({ subjects, isWhole, colour }) {
  const largest = subjects.reduce((most, [{ box }]) => Math.max(most, box.radius), 0);
  const boxes = isWhole
    ? subjects.map(([{ box }]) => box).filter((box) => box.radius >= largest / 2)
    : subjects.flatMap(([{ placement }, pieces]) => [pieces, ...pieces.filter((piece) => piece.kind === 'dot').map((one) => [one])]
      .map((group) => new Box().addPieces(group, placement)));
  return boxes.map((box) => ({ box, colour }));
}

/** Later layers are drawn over earlier ones. The camera looks at the `subjects`. */
function highlightOf(layers, subjects = layers.flatMap((layer) => layer.subjects)) {
  return { layers, subjects, isWhole: layers.every((layer) => layer.isWhole), spots: layers.flatMap(spotsOf) };
}

/** For a finding or a PMI entry. Null if nothing that the mark covers is in the scene. */
function newHighlight(scene, file, mark, tone) {
  const points = scene.points(file, mark);
  // A point of a body stands for every copy of it.
  const isEverywhere = mark.points.every(([kind]) => kind === 'body');
  const isAtPoint = ({ box, body }) => isEverywhere || points.some((point) => box.holds(point, 2 * body.tolerance));
  const own = newLayer(scene, file, mark, tone, isAtPoint);
  if (own.subjects.length === 0) {
    return null;
  }
  const other = mark.other && newLayer(scene, file, mark.other, 'other', isAtPoint);
  const highlight = highlightOf(other ? [other, own] : [own], own.subjects);
  if (points.length > 0) {
    highlight.spots = points.map((point) => ({ box: new Box().add(point), colour: own.colour }));
    highlight.mayLieInside = true;
  }
  return highlight;
}

/**
 * If faces have changed on a body that has also moved far, no one place shows them in both models.
 * This gives the way from the second to the first then, and otherwise null.
 */
function offsetBetween(...highlights) {
  const [one, other] = highlights.map(({ subjects: [[placed, pieces]] }) => ({
    body: placed.box, faces: new Box().addPieces(pieces, placed.placement),
  }));
  const isFar = Math.hypot(...minus(one.body.centre, other.body.centre)) > other.body.radius / 2;
  return isFar && !highlights[0].isWhole ? minus(one.faces.centre, other.faces.centre) : null;
}

/** An edge or face is shown in one of its part's places, and a component with all its bodies. */
function frameHighlights(camera, highlights) {
  const together = highlights.flatMap(({ subjects, isWhole }) => subjects.filter(
    ([placed]) => isWhole || placed.occurrence === subjects[0][0].occurrence));
  // Enough of the part stays in view to tell where on it this is.
  const [{ isWhole, subjects: [[first]] }] = highlights;
  camera.frame(together, 0.6, isWhole ? 0 : first.box.radius);
}

/** Turns the views' camera to a corner from which their highlights are not hidden, and closes in on them. */
function bringIntoView(views) {
  const [{ camera }] = views;
  const painter = new Painter();
  const look = (direction) => {
    Object.assign(camera, direction);
    frameHighlights(camera, views.map((view) => view.highlight));
  };
  const inSight = (direction) => {
    look(direction);
    const seen = (view) => painter.paint(view, TRIAL_DENSITY, performance.now() + TRIAL_MS).markedInSight;
    return views.reduce((sum, view) => sum + seen(view), 0) / camera.scale;
  };
  let best = { yaw: camera.yaw, pitch: camera.pitch };
  let toBeat = inSight(best) * BETTER_VIEW;
  for (const pitch of [VIEWS.corner.pitch, -VIEWS.corner.pitch]) {
    for (const quarters of [0, 1, 3, 2]) {
      const direction = { yaw: VIEWS.corner.yaw + quarters * QUARTER_TURN, pitch };
      const seen = inSight(direction);
      if (seen > toBeat) {
        [best, toBeat] = [direction, seen * 1.2];
      }
    }
  }
  look(best);
  views.forEach((view) => { view.highlight.isEnclosed = toBeat === 0 && view.highlight.mayLieInside; });
}
