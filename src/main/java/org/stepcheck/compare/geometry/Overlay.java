package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.support.WorkerThreads;

/**
 * Two geometries laid over each other, after the old one has made a motion.
 *
 * <p>Pieces with equal digests in the same place are twins, and are set aside unmeasured. What is
 * left of each side must lie on what is left of the other, however the two are cut into faces. So
 * the work grows with what was rewritten, and not with the size of the body.
 *
 * <p>Each piece is measured once, when an answer first needs it. For one thread, though it spreads
 * its own work over several.
 */
public final class Overlay {
  /** Fewer pieces than this are not worth a thread. */
  private static final int PIECES_FOR_A_THREAD = 16;

  /** The pieces of one side that have no twin. */
  private static final class Rest {
    final List<PlacedPiece> pieces = new ArrayList<>();
    final Map<Piece.Layer, PieceIndex> indexes = new EnumMap<>(Piece.Layer.class);

    synchronized PieceIndex index(PlacedPiece like) {
      return indexes.computeIfAbsent(like.piece.layer(), layer -> new PieceIndex(pieces, layer));
    }
  }

  private final Transform motion;
  private final Effort effort;
  private final Rest before = new Rest();
  private final Rest after = new Rest();
  private final Map<Long, FaceLink> twins = new LinkedHashMap<>();
  private final int pieceCount;
  private final Map<Integer, List<Deviation>> measured = new ConcurrentHashMap<>();
  private boolean isTraced;

  public Overlay(Geometry old, Geometry current, Transform motion, Effort effort) {
    this.motion = motion;
    this.effort = effort;
    List<PlacedPiece> olds = old.placed(motion, true);
    List<PlacedPiece> news = current.placed(Transform.IDENTITY, false);
    pieceCount = olds.size() + news.size();
    Set<Long> oldDigests = new HashSet<>();
    olds.forEach(piece -> oldDigests.add(piece.digest()));
    for (PlacedPiece piece : news) {
      long digest = piece.digest();
      if (oldDigests.contains(digest)) {
        twins
            .computeIfAbsent(
                digest, key -> new FaceLink(new ArrayList<>(1), new ArrayList<>(1), true))
            .after()
            .add(FaceLink.End.of(piece));
      } else {
        after.pieces.add(piece);
      }
    }
    for (PlacedPiece piece : olds) {
      FaceLink twin = twins.get(piece.digest());
      if (twin != null) {
        twin.before().add(FaceLink.End.of(piece));
      } else {
        before.pieces.add(piece);
      }
    }
  }

  public Transform motion() {
    return motion;
  }

  /** The share of all pieces that are written alike on both sides. */
  public double twinShare() {
    return pieceCount == 0 ? 1 : 1 - restCount() / (double) pieceCount;
  }

  /** The pieces of one side that have no twin. */
  public List<PlacedPiece> rest(boolean isOld) {
    return (isOld ? before : after).pieces;
  }

  /** The pieces of one side that have no twin and cannot be measured. */
  public List<PlacedPiece> unread(boolean isOld) {
    trace();
    return rest(isOld).stream().filter(piece -> piece.piece.problem() != null).toList();
  }

  /** Whether all was measured and nothing deviates. It stops at the first piece that does. */
  public boolean isSame() {
    if (!unread(true).isEmpty() || !unread(false).isEmpty()) {
      return false;
    }
    AtomicBoolean differs = new AtomicBoolean();
    forEachPiece(
        number -> {
          if (!differs.get() && !measure(number).isEmpty()) {
            differs.set(true);
          }
        });
    return !differs.get();
  }

  /** Those of the old side first, each side in the order of its pieces. */
  public List<Deviation> deviations() {
    trace();
    forEachPiece(this::measure);
    List<Box> unknown = new ArrayList<>();
    for (boolean isOld : new boolean[] {true, false}) {
      unread(isOld).forEach(piece -> unknown.add(roughBox(piece)));
    }
    BoxTree excused = BoxTree.of(unknown);
    List<Deviation> all = new ArrayList<>();
    for (int number = 0; number < restCount(); number++) {
      for (Deviation deviation : measure(number)) {
        // What seems to have no counterpart may have one among the pieces that cannot be read.
        if (excused.nearest(deviation.at(), effort.tolerance(), index -> 0) > 0) {
          all.add(deviation);
        }
      }
    }
    return all;
  }

  /** The deviation with its largest distance found more exactly, which takes longer. */
  public Deviation refined(Deviation rough) {
    return search(rough.piece()).refined(rough);
  }

  /** Which faces cover which; none if the effort does not ask for that. */
  public List<FaceLink> links() {
    if (!effort.linksFaces()) {
      return List.of();
    }
    trace();
    FaceLink[] found = new FaceLink[restCount()];
    forEachPiece(number -> found[number] = linkOf(piece(number)));
    Set<FaceLink> links = new LinkedHashSet<>(twins.values());
    Set<FaceLink.End> lost = new LinkedHashSet<>();
    Set<FaceLink.End> fresh = new LinkedHashSet<>();
    for (int number = 0; number < found.length; number++) {
      if (found[number] == null) {
        (piece(number).isOld() ? lost : fresh).add(FaceLink.End.of(piece(number)));
      } else {
        links.add(found[number]);
      }
    }
    links.add(new FaceLink(List.copyOf(lost), List.copyOf(fresh), false));
    return List.copyOf(links);
  }

  /** The pieces of both sides that cover a point well inside one, facing as it does. */
  private @Nullable FaceLink linkOf(PlacedPiece piece) {
    List<Sample> samples = new ArrayList<>();
    if (piece.piece.problem() == null) {
      samples.addAll(piece.piece.samplesWithout(edge -> true));
      samples.removeIf(one -> one.normal() == null && piece.piece.layer() != Piece.Layer.CURVES);
    }
    for (int quarter : samples.isEmpty() ? new int[0] : new int[] {2, 1, 3}) {
      Sample sample = samples.get(samples.size() * quarter / 4);
      Vector normal = sample.normal();
      Predicate<Nearest> covers =
          foot ->
              normal == null
                  || (foot.edge() == null && foot.normal().dot(piece.normal(normal)) > 0.5);
      Vector point = piece.point(sample.point());
      List<FaceLink.End> olds = ends(before.index(piece).near(point, effort.tolerance(), covers));
      List<FaceLink.End> news = ends(after.index(piece).near(point, effort.tolerance(), covers));
      if (!olds.isEmpty() && !news.isEmpty() && sample.isOnPiece()) {
        return new FaceLink(olds, news, true);
      }
    }
    return null;
  }

  private static List<FaceLink.End> ends(List<PlacedPiece> pieces) {
    return pieces.stream().map(FaceLink.End::of).distinct().toList();
  }

  private List<Deviation> measure(int number) {
    List<Deviation> found = measured.get(number);
    if (found == null) {
      PlacedPiece piece = piece(number);
      found = new ArrayList<>();
      if (piece.piece.problem() == null) {
        Deviation own = search(piece).find();
        found.addAll(own != null ? List.of(own) : openings(piece).find());
      }
      measured.put(number, found);
    }
    return found;
  }

  private OpeningSearch openings(PlacedPiece piece) {
    PieceIndex own = other(!piece.isOld()).index(piece);
    return new OpeningSearch(piece, own, other(piece.isOld()).index(piece), effort.tolerance());
  }

  private DeviationSearch search(PlacedPiece piece) {
    return new DeviationSearch(piece, other(piece.isOld()).index(piece), effort.tolerance());
  }

  /** Round the corners of a piece, with room for what bulges between them. */
  private static Box roughBox(PlacedPiece piece) {
    Box box = Box.EMPTY;
    for (Vector corner : piece.corners()) {
      box = box.including(corner);
    }
    return box.grown(box.diagonal() / 2);
  }

  private void trace() {
    if (!isTraced) {
      isTraced = true;
      forEachPiece(
          number -> {
            Piece piece = piece(number).piece;
            if (piece.problem() == null) {
              piece.box();
            }
          });
    }
  }

  private void forEachPiece(IntConsumer task) {
    int jobs = Math.max(1, Math.min(effort.jobs(), restCount() / PIECES_FOR_A_THREAD));
    WorkerThreads.run(jobs, restCount(), (worker, number) -> task.accept(number));
  }

  private int restCount() {
    return before.pieces.size() + after.pieces.size();
  }

  private PlacedPiece piece(int number) {
    return number < before.pieces.size()
        ? before.pieces.get(number)
        : after.pieces.get(number - before.pieces.size());
  }

  private Rest other(boolean isOld) {
    return isOld ? after : before;
  }
}
