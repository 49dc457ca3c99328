package org.stepcheck.rule.solid.body;

import java.util.BitSet;
import java.util.List;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/** Lists what the pack checks: the bodies, and any topology that a representation holds bare. */
public final class CheckedBodies {
  private static final List<String> TOPOLOGY =
      List.of("connected_face_set", "face", "path", "edge_curve");

  private CheckedBodies() {}

  /**
   * Solids that are nothing but the same shell have the same faults, so the first stands for all.
   */
  public static int standIn(Population population, int body) {
    AttributeView outer = new EntityView(population, "manifold_solid_brep").attribute("outer");
    EntityView withVoids = new EntityView(population, "brep_with_voids");
    int shell = withVoids.has(body) ? EntityView.NONE : outer.target(body);
    int first = body;
    if (shell != EntityView.NONE) {
      Users users = population.users();
      for (int use = users.start(shell); use < users.end(shell); use++) {
        int user = users.user(use);
        first = user < first && outer.target(user) == shell && !withVoids.has(user) ? user : first;
      }
    }
    return first;
  }

  static int[] of(Population population) {
    if (new EntityView(population, "geometric_representation_item").instances().length == 0) {
      return IntList.NONE;
    }
    Bodies bodies = Bodies.of(population);
    EntityView topology = new EntityView(population, "topological_representation_item");
    Users users = population.users();
    IntList all = new IntList();
    AttributeView outer = new EntityView(population, "manifold_solid_brep").attribute("outer");
    EntityView withVoids = new EntityView(population, "brep_with_voids");
    BitSet shells = new BitSet();
    for (int body : bodies.instances()) {
      // Solids that are nothing but the same shell have the same faults.
      int shell = withVoids.has(body) ? EntityView.NONE : outer.target(body);
      if (shell == EntityView.NONE || !shells.get(shell)) {
        all.add(body);
      }
      if (shell != EntityView.NONE) {
        shells.set(shell);
      }
    }
    for (String entity : TOPOLOGY) {
      for (int item : new EntityView(population, entity).instances()) {
        boolean bare = true;
        for (int use = users.start(item); bare && use < users.end(item); use++) {
          bare = !topology.has(users.user(use)) && !bodies.has(users.user(use));
        }
        if (bare && bodies.spaceOf(item).context() != EntityView.NONE) {
          all.add(item);
        }
      }
    }
    return all.toArray();
  }
}
