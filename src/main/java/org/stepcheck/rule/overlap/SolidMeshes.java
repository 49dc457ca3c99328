package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.proximity.SharedVolume;
import org.stepcheck.shape.proximity.SolidMesh;
import org.stepcheck.typing.Population;

/** Reads a solid when a pair first needs it, and lets it go after its last pair. Thread-safe. */
public final class SolidMeshes {
  private static final class Entry {
    int usesLeft;
    @Nullable SolidMesh mesh;
  }

  private final Population population;
  private final SolidMesh.Detail detail;
  private final Map<Integer, Entry> byBody = new HashMap<>();

  SolidMeshes(Population population, List<SolidPair> pairs, SolidMesh.Detail detail) {
    this.detail = detail;
    this.population = population;
    for (SolidPair pair : pairs) {
      byBody.computeIfAbsent(pair.first().body(), body -> new Entry()).usesLeft++;
      byBody.computeIfAbsent(pair.second().body(), body -> new Entry()).usesLeft++;
    }
  }

  public SolidMesh of(PlacedSolid solid) {
    Entry entry = entryOf(solid);
    synchronized (entry) {
      if (entry.mesh == null) {
        entry.mesh = new SolidMesh(outwards(solid), solid.summary().box(), detail);
      }
      return entry.mesh;
    }
  }

  /** The depth is that to which solids only touch, in the millimetres of the top product. */
  public SharedVolume shared(SolidPair pair, double depth) {
    return new SharedVolume(
        of(pair.first()), of(pair.second()), pair.placement(), pair.slack(depth));
  }

  void release(SolidPair pair) {
    for (PlacedSolid solid : List.of(pair.first(), pair.second())) {
      Entry entry = entryOf(solid);
      synchronized (entry) {
        entry.mesh = --entry.usesLeft == 0 ? null : entry.mesh;
      }
    }
  }

  /** The body, with the normals of all its shells pointing out of the material. */
  private Body outwards(PlacedSolid solid) {
    Body body = Bodies.of(population).body(solid.body());
    List<Shell> shells = new ArrayList<>();
    for (Shell shell : body.shells()) {
      boolean reversed = solid.summary().reversedVoids().contains(shell.instance());
      List<Face> faces = new ArrayList<>();
      for (Face face : shell.faces()) {
        faces.add(reversed ? face.reversed() : face);
      }
      shells.add(new Shell(shell.instance(), shell.closed(), faces, shell.problem()));
    }
    return new Body(
        body.instance(), body.kind(), body.space(), shells, body.curves(), body.problem());
  }

  private Entry entryOf(PlacedSolid solid) {
    return Objects.requireNonNull(byBody.get(solid.body()));
  }
}
