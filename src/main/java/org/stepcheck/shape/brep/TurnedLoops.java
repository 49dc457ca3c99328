package org.stepcheck.shape.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.geometry.Torus;
import org.stepcheck.support.IntList;

/**
 * Mends a known quirk of exporters: a face on a torus whose one loop is written the wrong way
 * round.
 *
 * <p>The loop must have a seam, which fixes the part of the torus that it bounds. It is turned only
 * if both the face's normal and a neighbouring face contradict it, so the file has one reading.
 */
final class TurnedLoops {
  private TurnedLoops() {}

  /** Replaces such faces in the list, and returns them as they are once mended. */
  static List<Face> mend(List<Face> faces) {
    Map<Edge, int[]> balances = new HashMap<>();
    IntList candidates = new IntList();
    for (int i = 0; i < faces.size(); i++) {
      if (isSeamedTorus(faces.get(i))) {
        candidates.add(i);
        for (EdgeUse use : faces.get(i).uses()) {
          balances.put(use.edge(), new int[1]);
        }
      }
    }
    if (candidates.size() == 0 || !anyContradicted(faces, balances)) {
      return List.of();
    }
    List<Face> mended = new ArrayList<>();
    for (int place : candidates.toArray()) {
      Face face = faces.get(place);
      if (face.trace(0).isReversed()) {
        List<Loop> back = List.of(face.loops().get(0).reversed());
        Face turned =
            new Face(
                face.instance(),
                face.surfaceInstance(),
                face.surface(),
                face.sameSense(),
                back,
                null);
        faces.set(place, turned);
        mended.add(turned);
      }
    }
    return mended;
  }

  private static boolean isSeamedTorus(Face face) {
    if (!(face.surface() instanceof Torus) || face.problem() != null || face.loops().size() != 1) {
      return false;
    }
    Set<Edge> edges = new HashSet<>();
    for (EdgeUse use : face.uses()) {
      edges.add(use.edge());
    }
    return edges.size() < face.uses().size();
  }

  /** Whether two faces run the same way along one of the given edges. */
  private static boolean anyContradicted(List<Face> faces, Map<Edge, int[]> balances) {
    for (Face face : faces) {
      for (EdgeUse use : face.uses()) {
        int[] balance = balances.get(use.edge());
        if (balance != null) {
          balance[0] += use.forward() ? 1 : -1;
          if (Math.abs(balance[0]) > 1) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
