package org.stepcheck.shape.brep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set of faces.
 *
 * @param instance the instance that lists the faces, inside any oriented shell
 * @param closed whether the file calls it closed
 * @param faces with the orientation of any oriented shell applied
 * @param problem the first problem of the shell or one of its faces; null if there is none
 * @param turned those of the faces whose loop the file has the wrong way round, and that are read
 *     with it turned
 */
public record Shell(
    int instance,
    boolean closed,
    List<Face> faces,
    @Nullable UnreadablePart problem,
    List<Face> turned) {
  public Shell(int instance, boolean closed, List<Face> faces, @Nullable UnreadablePart problem) {
    this(instance, closed, faces, problem, List.of());
  }

  /** Whether every loop could be read, though a curve or a surface may be missing. */
  public boolean hasAllLoops() {
    for (Face face : faces) {
      if (face.loops().isEmpty()) {
        return false;
      }
    }
    return !faces.isEmpty();
  }

  /** Whether the faces use each edge as often in one direction as in the other. */
  public boolean isWatertight() {
    Map<Edge, int[]> balances = new HashMap<>();
    int unbalanced = 0;
    for (Face face : faces) {
      for (EdgeUse use : face.uses()) {
        int[] balance = balances.computeIfAbsent(use.edge(), edge -> new int[1]);
        unbalanced -= Math.abs(balance[0]);
        balance[0] += use.forward() ? 1 : -1;
        unbalanced += Math.abs(balance[0]);
      }
    }
    return unbalanced == 0 && hasAllLoops();
  }
}
