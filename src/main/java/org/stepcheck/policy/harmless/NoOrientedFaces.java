package org.stepcheck.policy.harmless;

import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Any instance of a file whose shells list their faces directly, and none as an oriented face. */
final class NoOrientedFaces implements InstanceCondition {
  private final boolean none;

  NoOrientedFaces(Population population) {
    AttributeView faces = new EntityView(population, "connected_face_set").attribute("cfs_faces");
    boolean any = false;
    for (int face : new EntityView(population, "oriented_face").instances()) {
      any |= faces.users(face).length > 0;
    }
    none = !any;
  }

  @Override
  public boolean holdsFor(int instance) {
    return none;
  }
}
