package org.stepcheck.rule.solid.body;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.rule.solid.loops.LoopLayout;
import org.stepcheck.rule.solid.loops.LoopLayoutFinder;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.face.ShellVolume;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.shape.face.UntracedFace;

/**
 * A face with its trace, and what that shows: its gaps, and how its loops lie. One thread inspects
 * the face, and others may read the result afterwards.
 */
public final class InspectedFace {
  /** How the loops bound the face. */
  public enum Bounds {
    /** They run round the face's normal. */
    SOUND,
    /** They all run round the opposite normal. */
    REVERSED,
    /** They disagree with each other. */
    CONTRADICTORY,
    /** They wind round the surface and leave the face open at one end. */
    ENDLESS,
    /** They enclose too little to tell. */
    THIN,
    /** They could not be followed on the surface. */
    UNKNOWN
  }

  /** An edge, or the vertex of a vertex loop, that lies off the surface. */
  public record Gap(Loop loop, @Nullable Edge edge, double width) {}

  private static final FaceTrace NOT_YET = new UntracedFace("it is not inspected yet", List.of());

  private final Face face;
  private final @Nullable ShellVolume volume;
  private FaceTrace trace = NOT_YET;

  private List<Gap> wideGaps = List.of();
  private List<Gap> smallGaps = List.of();
  private double widestGap;
  private Bounds bounds = Bounds.UNKNOWN;
  private LoopLayout layout = new LoopLayout.Sound();

  /** The face is added to the volume, if there is one, when it is inspected. */
  InspectedFace(Face face, @Nullable ShellVolume volume) {
    this.face = face;
    this.volume = volume;
  }

  /** Inspects a changed copy of a face, to try whether the change would mend it. */
  public static InspectedFace ofVariant(Face face, GapTolerance tolerance) {
    InspectedFace inspected = new InspectedFace(face, null);
    inspected.inspect(tolerance);
    return inspected;
  }

  void inspect(GapTolerance tolerance) {
    trace = face.trace(0);
    for (int i = 0; i < trace.loops().size(); i++) {
      addGaps(face.loops().get(i), trace.loops().get(i), tolerance);
    }
    if (trace instanceof TracedFace traced && wideGaps.isEmpty()) {
      bounds = boundsOf(traced);
      layout = LoopLayoutFinder.find(face, traced, 2 * (vertexGap(tolerance) + widestGap));
      if (volume != null) {
        volume.add(traced, false);
      }
    }
  }

  /**
   * The loops in the parameters of the surface, at the coarsest {@linkplain Face#trace fineness}.
   */
  public FaceTrace trace() {
    return trace;
  }

  public Face face() {
    return face;
  }

  /** The widest gap between any edge and the surface, in millimetres. */
  public double widestGap() {
    return widestGap;
  }

  /** The gaps that are too wide for importers to close. */
  public List<Gap> wideGaps() {
    return wideGaps;
  }

  /** The gaps that are above the declared uncertainty, but that importers can close. */
  public List<Gap> smallGaps() {
    return smallGaps;
  }

  public Bounds bounds() {
    return bounds;
  }

  public LoopLayout layout() {
    return layout;
  }

  /** Whether every check of the face on its own is known to pass. */
  public boolean isSound() {
    return bounds == Bounds.SOUND && layout instanceof LoopLayout.Sound;
  }

  /** The same, but for a normal that the loops contradict. They then say which side is which. */
  public boolean hasClearSides() {
    return (bounds == Bounds.SOUND || bounds == Bounds.REVERSED)
        && layout instanceof LoopLayout.Sound;
  }

  /** Whether some check of the face on its own is known to fail. */
  public boolean isFaulty() {
    return !wideGaps.isEmpty()
        || layout.isFault()
        || bounds == Bounds.REVERSED
        || bounds == Bounds.CONTRADICTORY
        || bounds == Bounds.ENDLESS;
  }

  /** A stray vertex makes its edges overshoot, which is no crossing. */
  private double vertexGap(GapTolerance tolerance) {
    double widest = tolerance.ofVertex();
    for (EdgeUse use : face.uses()) {
      CurveSegment segment = Objects.requireNonNull(use.edge().segment());
      widest = Math.max(widest, segment.vertexGap());
    }
    return Math.min(widest, tolerance.ofStrayVertex());
  }

  private void addGaps(Loop loop, TracedLoop traced, GapTolerance tolerance) {
    Set<Edge> seen = null;
    for (int side = 0; side < Math.max(1, loop.uses().size()); side++) {
      double width = traced.gap(side);
      if (width > tolerance.leastOfEdge()
          && GapTolerance.exceeds(width, 0, traced.gapPoint(side))) {
        Gap gap = new Gap(loop, loop.vertex() == null ? loop.uses().get(side).edge() : null, width);
        seen = seen == null ? new HashSet<>() : seen;
        if (gap.edge() != null && !seen.add(gap.edge())) {
          // A seam is two sides, but one gap.
          continue;
        }
        if (width > tolerance.ofEdge()) {
          wideGaps = added(wideGaps, gap);
        } else {
          smallGaps = added(smallGaps, gap);
        }
      }
      widestGap = width > widestGap ? width : widestGap;
    }
  }

  private static List<Gap> added(List<Gap> gaps, Gap gap) {
    List<Gap> all = gaps.isEmpty() ? new ArrayList<>(2) : gaps;
    all.add(gap);
    return all;
  }

  private static Bounds boundsOf(TracedFace traced) {
    return switch (traced.sense()) {
      case AGREES -> Bounds.SOUND;
      case REVERSED -> Bounds.REVERSED;
      case INCONSISTENT -> Bounds.CONTRADICTORY;
      case UNDECIDED -> undecided(traced);
    };
  }

  /** A spline surface may close up at its border, so one winding loop there proves nothing. */
  private static Bounds undecided(TracedFace traced) {
    int winding = 0;
    boolean endless = false;
    for (TracedLoop loop : traced.loops()) {
      if (loop.uTurns() != 0 || loop.vTurns() != 0) {
        ParameterRange across = loop.uTurns() != 0 ? traced.surface().v() : traced.surface().u();
        endless = across.isClosed() || !across.isBounded();
        winding++;
      }
    }
    return winding == 0 ? Bounds.THIN : winding == 1 && endless ? Bounds.ENDLESS : Bounds.UNKNOWN;
  }
}
