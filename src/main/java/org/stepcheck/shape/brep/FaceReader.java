package org.stepcheck.shape.brep;

import static org.stepcheck.model.view.EntityView.NONE;
import static org.stepcheck.shape.brep.RequiredValues.flag;
import static org.stepcheck.shape.brep.RequiredValues.target;
import static org.stepcheck.shape.brep.RequiredValues.targets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Reads shells and faces. What cannot be read becomes their problem, and is never thrown. */
final class FaceReader {
  private final GeometryReader geometry;
  private final EdgeReader edges;
  private final EntityView closedShells;
  private final AttributeView closedElement;
  private final AttributeView closedOrientation;
  private final AttributeView openElement;
  private final AttributeView openOrientation;
  private final AttributeView faces;
  private final AttributeView faceElement;
  private final AttributeView faceOrientation;
  private final AttributeView bounds;
  private final AttributeView faceSurface;
  private final AttributeView faceSense;
  private final AttributeView boundLoop;
  private final AttributeView boundOrientation;

  FaceReader(Population population, GeometryReader geometry, EdgeReader edges) {
    this.geometry = geometry;
    this.edges = edges;
    closedShells = new EntityView(population, "closed_shell");
    closedElement = geometry.attribute("oriented_closed_shell", "closed_shell_element");
    closedOrientation = geometry.attribute("oriented_closed_shell", "orientation");
    openElement = geometry.attribute("oriented_open_shell", "open_shell_element");
    openOrientation = geometry.attribute("oriented_open_shell", "orientation");
    faces = geometry.attribute("connected_face_set", "cfs_faces");
    faceElement = geometry.attribute("oriented_face", "face_element");
    faceOrientation = geometry.attribute("oriented_face", "orientation");
    bounds = geometry.attribute("face", "bounds");
    faceSurface = geometry.attribute("face_surface", "face_geometry");
    faceSense = geometry.attribute("face_surface", "same_sense");
    boundLoop = geometry.attribute("face_bound", "bound");
    boundOrientation = geometry.attribute("face_bound", "orientation");
  }

  Shell shell(int listed) {
    boolean closed = closedShells.has(listed);
    AttributeView element = closed ? closedElement : openElement;
    try {
      boolean oriented = element.slot(listed) >= 0;
      int instance = oriented ? target(element, listed) : listed;
      boolean kept = !oriented || flag(closed ? closedOrientation : openOrientation, listed);
      int[] members = targets(faces, instance);
      List<Face> read = new ArrayList<>(members.length);
      UnreadablePart problem = null;
      for (int member : members) {
        Face face = face(member);
        read.add(kept ? face : face.reversed());
        problem = problem != null ? problem : face.problem();
      }
      List<Face> turned = TurnedLoops.mend(read);
      return new Shell(instance, closed, read, problem, turned);
    } catch (UnreadableException failure) {
      return new Shell(listed, closed, List.of(), failure.problem());
    }
  }

  Face face(int listed) {
    try {
      if (faceElement.slot(listed) < 0) {
        return plainFace(listed);
      }
      Face face = plainFace(target(faceElement, listed));
      return flag(faceOrientation, listed) ? face : face.reversed();
    } catch (UnreadableException failure) {
      return new Face(listed, NONE, null, true, List.of(), failure.problem());
    }
  }

  private Face plainFace(int face) throws UnreadableException {
    int[] listed = targets(bounds, face);
    List<Loop> loops = new ArrayList<>(listed.length);
    UnreadablePart problem = null;
    for (int bound : listed) {
      Loop loop = edges.loop(target(boundLoop, bound), bound);
      loops.add(flag(boundOrientation, bound) ? loop : loop.reversed());
      problem = problem != null ? problem : problem(loop);
    }
    int instance = faceSurface.target(face);
    try {
      if (faceSurface.slot(face) < 0) {
        return new Face(face, NONE, planeThrough(face, loops), true, loops, problem);
      }
      Surface surface = geometry.surface(target(faceSurface, face));
      return new Face(face, instance, surface, flag(faceSense, face), loops, problem);
    } catch (UnreadableException failure) {
      return new Face(face, instance, null, true, loops, failure.problem());
    }
  }

  private @Nullable UnreadablePart problem(Loop loop) {
    for (EdgeUse use : loop.uses()) {
      if (use.edge().problem() != null) {
        return use.edge().problem();
      }
    }
    return loop.vertex() == null ? null : edges.problem(loop.vertex());
  }

  /** A face of poly loops needs no surface. It lies in the plane of its largest loop. */
  private static Surface planeThrough(int face, List<Loop> loops) throws UnreadableException {
    Vector normal = Vector.ZERO;
    Vector origin = Vector.ZERO;
    for (Loop loop : loops) {
      Vector area = Vector.ZERO;
      Vector first = loop.uses().isEmpty() ? origin : loop.uses().get(0).start().point();
      for (EdgeUse use : loop.uses()) {
        if (!use.edge().isPolygonSide()) {
          throw UnreadableException.unsupported(face);
        }
        area = area.plus(use.start().point().minus(first).cross(use.end().point().minus(first)));
      }
      if (area.length() > normal.length()) {
        normal = area;
        origin = first;
      }
    }
    try {
      return new Plane(Frame.of(origin, normal, null));
    } catch (IllegalArgumentException refusal) {
      throw UnreadableException.invalid(face, "its corners span no plane");
    }
  }
}
