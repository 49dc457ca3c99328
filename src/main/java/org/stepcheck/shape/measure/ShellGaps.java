package org.stepcheck.shape.measure;

import java.util.Collection;
import java.util.List;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * How far the edges of a shell lie off their faces and vertices. The shell is measured by its
 * surfaces, unless the gaps are so wide that it is unclear which shape is meant.
 */
public final class ShellGaps {
  /** In millimetres. Importers close gaps up to this, and go by the surfaces as measuring does. */
  private static final double CLOSABLE = 0.2;

  private static final double SHARE_IF_CLOSABLE = 0.05;
  private static final double SHARE_IF_WIDE = 0.01;

  /** A vertex only marks where its edges end, so a gap up to this many millimetres counts less. */
  private static final double SMALL_VERTEX_GAP = 0.051;

  private static final double VERTEX_LENIENCE = 4;

  private final InstanceGraph graph;
  private double worst;
  private double widest;
  private int widestAt;
  private double disputed;
  private double leak;

  ShellGaps(InstanceGraph graph, Collection<Edge> edges) {
    this.graph = graph;
    for (Edge edge : edges) {
      CurveSegment segment = edge.segment();
      if (segment != null) {
        double gap = segment.vertexGap();
        leak += gap * gap;
        add(gap <= SMALL_VERTEX_GAP ? gap / VERTEX_LENIENCE : gap, gap, edge);
      }
    }
  }

  /**
   * The share of a shell's size that its widest gap may be. The same share of its volume may lie
   * between the faces and where their edges put them.
   */
  public static double allowedShare(double widestGap) {
    return widestGap <= CLOSABLE ? SHARE_IF_CLOSABLE : SHARE_IF_WIDE;
  }

  void addEdges(Face face, List<TracedLoop> loops) {
    for (int i = 0; i < loops.size(); i++) {
      List<EdgeUse> uses = face.loops().get(i).uses();
      for (int side = 0; side < uses.size(); side++) {
        double gap = loops.get(i).gap(side);
        add(gap, gap, uses.get(side).edge());
      }
    }
  }

  void addFace(double meanGap, double area) {
    disputed += meanGap * area;
  }

  /** About the area that stays open at the vertices, where the edges do not quite meet. */
  double leak() {
    return leak;
  }

  void requireNarrowIn(Box box) throws UnmeasurableException {
    if (worst > allowedShare(widest) * box.diagonal()) {
      throw refusal();
    }
  }

  void requireSmallBeside(double volume) throws UnmeasurableException {
    if (disputed > allowedShare(widest) * volume) {
      throw refusal();
    }
  }

  private void add(double weight, double gap, Edge edge) {
    if (weight > worst) {
      worst = weight;
      widest = gap;
      widestAt = edge.instance();
    }
  }

  private UnmeasurableException refusal() {
    return new UnmeasurableException(
        graph.label(widestAt)
            + " lies "
            + NumberFormatter.millimetres(widest)
            + " off a face or a vertex");
  }
}
