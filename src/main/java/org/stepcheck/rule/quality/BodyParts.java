package org.stepcheck.rule.quality;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/** Walks from a body to its shells and faces by their references alone. For one thread. */
final class BodyParts {
  private final List<AttributeView> lists = new ArrayList<>();
  private final AttributeView outer;

  BodyParts(Population population) {
    outer = new EntityView(population, "manifold_solid_brep").attribute("outer");
    add(population, "shell_based_surface_model", "sbsm_boundary");
    add(population, "face_based_surface_model", "fbsm_faces");
    add(population, "connected_face_set", "cfs_faces");
    add(population, "tessellated_solid", "items");
    add(population, "tessellated_shell", "items");
  }

  /** The outer shell of a solid, the shells of a surface model, or the faces of a shell or mesh. */
  int[] of(int item) {
    if (outer.target(item) != EntityView.NONE) {
      return new int[] {outer.target(item)};
    }
    for (AttributeView list : lists) {
      if (list.size(item) > 0) {
        return list.targets(item);
      }
    }
    return IntList.NONE;
  }

  private void add(Population population, String entity, String attribute) {
    lists.add(new EntityView(population, entity).attribute(attribute));
  }
}
