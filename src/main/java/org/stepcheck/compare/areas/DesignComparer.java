package org.stepcheck.compare.areas;

import java.util.Set;
import java.util.stream.Stream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.match.Matching;

/** Compares two designs in the areas that were asked for. It needs the stack of a worker thread. */
public final class DesignComparer {
  private DesignComparer() {}

  public static Changes compare(Design before, Design after, Set<ChangeArea> areas, Effort given) {
    Changes changes = new Changes(areas);
    boolean linksFaces =
        (changes.wants(ChangeArea.PMI) && hasAny(before, after, "shape_aspect"))
            || (changes.wants(ChangeArea.APPEARANCE)
                && (hasAny(before, after, "styled_item") || hasAny(before, after, "invisibility")));
    Effort effort = new Effort(given.tolerance(), given.jobs(), given.extents(), linksFaces);
    Matching matching = new Matching(before, after, effort);
    if (changes.wants(ChangeArea.SHAPE)) {
      ShapeChanges.report(before, matching, effort, changes);
    }
    if (changes.wants(ChangeArea.STRUCTURE)) {
      StructureChanges.report(before, after, matching, changes);
    }
    if (changes.wants(ChangeArea.PMI)) {
      PmiChanges.report(before, after, matching, effort, changes);
    }
    if (changes.wants(ChangeArea.APPEARANCE)) {
      AppearanceChanges.report(before, after, matching, changes);
    }
    if (changes.wants(ChangeArea.PROPERTIES)) {
      PropertyChanges.report(before, after, matching.pairs(), changes);
    }
    HiddenContent.report(before, after, changes);
    if (before.bodies().isEmpty()
        && after.bodies().isEmpty()
        && changes.list().isEmpty()
        && changes.notCompared().isEmpty()) {
      changes.doubt(
          "the files hold no CAD model, and their other data differs", ChangeArea.values());
    }
    // What cannot be read has not changed if the files are alike in every instance.
    if (!changes.doubts().isEmpty() && !before.isWrittenLike(after)) {
      changes.notCompared().addAll(changes.doubts());
    }
    return changes;
  }

  private static boolean hasAny(Design before, Design after, String entity) {
    return Stream.concat(before.files().stream(), after.files().stream())
        .anyMatch(file -> file.view(entity).instances().length > 0);
  }
}
