package org.stepcheck.shape.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;

/**
 * Finds the one fault of a shell that its sums do not show. A loop on a sphere or a torus bounds a
 * face on either side, so with the wrong normal a fillet stands for all the rest of its surface.
 * The shell is still closed, but folds back on itself where the fillet should blend.
 *
 * <pre>
 *   |                 | .--.
 *   |                 |/    \
 *    \               (      )
 *     `.____           \____/___
 *   blends            folds back
 * </pre>
 *
 * <p>A real crevice has such knife edges too. So a face counts as folded only if it blends into no
 * neighbour, and has either several knife edges or nothing else.
 */
public final class FoldedFaces {
  /** The cosine of the angle, about two degrees, within which two normals are in line. */
  private static final double IN_LINE = 0.9994;

  private FoldedFaces() {}

  /**
   * Compares the given faces with each other, and no others.
   *
   * @param reversed the instances of the faces whose loops contradict their normals. The loops are
   *     believed.
   */
  public static List<Face> find(List<Face> faces, Set<Integer> reversed) {
    List<Face> suspects = new ArrayList<>();
    Map<Edge, List<Face>> users = new HashMap<>();
    for (Face face : faces) {
      if (face.surface() != null && face.surface().isClosedAllRound()) {
        suspects.add(face);
        for (EdgeUse use : face.uses()) {
          users.put(use.edge(), new ArrayList<>(2));
        }
      }
    }
    for (Face face : suspects.isEmpty() ? suspects : faces) {
      for (EdgeUse use : face.uses()) {
        List<Face> ofEdge = users.get(use.edge());
        if (ofEdge != null) {
          ofEdge.add(face);
        }
      }
    }
    suspects.removeIf(face -> !foldsBack(face, users, reversed));
    return suspects;
  }

  private static boolean foldsBack(Face face, Map<Edge, List<Face>> users, Set<Integer> reversed) {
    int folds = 0;
    int corners = 0;
    for (EdgeUse use : face.uses()) {
      CurveSegment edge = use.edge().segment();
      for (Face other : users.getOrDefault(use.edge(), List.of())) {
        if (edge == null || other.instance() == face.instance()) {
          continue;
        }
        Vector middle = edge.point(edge.sweep() / 2);
        double cosine = face.normalNear(middle).dot(other.normalNear(middle));
        if (Math.abs(cosine) <= IN_LINE) {
          corners++;
        } else if (cosine * sign(face, reversed) * sign(other, reversed) > 0) {
          return false;
        } else {
          folds++;
        }
      }
    }
    return folds > 1 || (folds == 1 && corners == 0);
  }

  private static int sign(Face face, Set<Integer> reversed) {
    return reversed.contains(face.instance()) ? -1 : 1;
  }
}
