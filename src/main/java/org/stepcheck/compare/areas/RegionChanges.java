package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.geometry.Clusters;
import org.stepcheck.compare.geometry.Deviation;
import org.stepcheck.compare.geometry.FaceForm;
import org.stepcheck.compare.geometry.PlacedPiece;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;

/**
 * Groups changed faces into regions, and says of each where it is and how far it deviates.
 *
 * <p>Faces that deviate as a whole and touch form the core of a region. A face that deviates only
 * in places, such as a large one into which two pockets were cut, joins each region that it meets,
 * but does not join them to each other.
 */
final class RegionChanges {
  /** So many regions that read alike are said in one sentence. */
  private static final int ALIKE = 3;

  /** Changes that are no further apart than this share of their part are one region. */
  private static final double NEARBY = 0.02;

  /** The largest distance is sought between the samples of so many faces of a region. */
  private static final int REFINED = 3;

  /** A region in words, which go before and after its place. */
  private record Region(
      List<Deviation> members, Deviation peak, String kind, String what, String how, Vector at) {}

  private final FaceChanges out;
  private final double tolerance;
  private final double nearby;
  private final List<Deviation> deviations;

  RegionChanges(FaceChanges out, List<Deviation> deviations) {
    this.out = out;
    this.tolerance = out.tolerance();
    this.deviations = deviations;
    nearby = Math.max(2 * tolerance, NEARBY * out.size());
  }

  void report() {
    List<Region> regions = new ArrayList<>();
    cluster().forEach(members -> regions.add(describe(members)));
    regions.sort(
        Comparator.<Region>comparingLong(region -> -Math.round(region.peak.distance() / tolerance))
            .thenComparing(Region::at, Words.BY_PLACE));
    for (List<Region> alike : Pairing.grouped(regions, one -> one.what + one.how).values()) {
      if (alike.size() >= ALIKE) {
        say(alike);
      } else {
        alike.forEach(region -> say(List.of(region)));
      }
    }
  }

  private List<List<Deviation>> cluster() {
    List<List<Deviation>> regions =
        touching(deviations.stream().filter(Deviation::isWhole).toList());
    List<Box> boxes = regions.stream().map(RegionChanges::boxOf).toList();
    BoxTree tree = BoxTree.of(boxes.stream().map(box -> box.grown(nearby)).toList());
    for (Deviation partial : deviations.stream().filter(one -> !one.isWhole()).toList()) {
      Map<Object, List<Vector>> byRegion =
          Pairing.grouped(partial.points(), point -> regionAt(tree, point));
      byRegion.forEach(
          (region, points) -> {
            if (region instanceof Integer index && index >= 0) {
              regions.get(index).add(partial.only(points));
            } else {
              regions.add(new ArrayList<>(List.of(partial.only(points))));
            }
          });
    }

    List<Box> reach = regions.stream().map(RegionChanges::boxOf).toList();
    return Clusters.of(regions, reach, nearby, (one, other) -> true).stream()
        .map(group -> group.stream().flatMap(List::stream).toList())
        .toList();
  }

  private int regionAt(BoxTree tree, Vector point) {
    int[] found = {-1};
    tree.overlapping(new Box(point, point), index -> found[0] = index);
    return found[0];
  }

  private List<List<Deviation>> touching(List<Deviation> some) {
    // Half the way each brings a face that was pushed out together with where it was.
    List<Box> boxes =
        some.stream()
            .map(one -> one.reach().grown(Math.min(one.distance(), one.reach().diagonal()) / 2))
            .toList();
    return Clusters.of(some, boxes, 2 * tolerance, (one, other) -> true);
  }

  private Region describe(List<Deviation> members) {
    Comparator<Deviation> byDistance = Comparator.comparingDouble(Deviation::distance);
    Deviation peak =
        members.stream()
            .map(one -> one.distance() > 0 ? one : out.overlay().refined(one))
            .sorted(byDistance.reversed())
            .limit(REFINED)
            .map(out.overlay()::refined)
            .max(byDistance)
            .orElseThrow();
    List<Deviation> olds = members.stream().filter(one -> one.isWhole() && one.isOld()).toList();
    List<Deviation> news = members.stream().filter(one -> one.isWhole() && !one.isOld()).toList();
    Region special = asOffset(members, peak, olds, news);
    special = special != null ? special : asRound(members, peak, olds, news);
    if (special != null) {
      return special;
    }
    String depth = Words.beyond(peak.distance(), tolerance);
    boolean isKnown = Double.isFinite(peak.distance());
    Vector middle = boxOf(members).centre();
    if (olds.isEmpty() != news.isEmpty() && !isReshaped(members, olds.isEmpty())) {
      List<Deviation> whole = olds.isEmpty() ? news : olds;
      String verb = olds.isEmpty() ? "added" : "removed";
      String what = counted(whole) + (count(whole) == 1 ? " was " : " were ") + verb;
      String surface = olds.isEmpty() ? "old" : "new";
      String how = isKnown ? ", up to " + depth + " mm from the " + surface + " shape" : "";
      return new Region(members, peak, "faces-" + verb, what, how, middle);
    }
    List<Deviation> current = members.stream().filter(one -> !one.isOld()).toList();
    String what = counted(current.isEmpty() ? members : current) + " changed";
    String how = isKnown ? ", by up to " + depth + " mm" : "";
    return new Region(
        members, peak, "faces-changed", what, how, olds.isEmpty() ? peak.at() : middle);
  }

  /**
   * Whether a face of one side, though it deviates only in part, ends where those of the other do.
   */
  private boolean isReshaped(List<Deviation> members, boolean isOld) {
    Box others = boxOf(members.stream().filter(one -> one.isOld() != isOld).toList());
    return members.stream()
        .filter(one -> one.isOld() == isOld)
        .anyMatch(
            one -> one.piece().corners().stream().allMatch(at -> others.distance(at) <= tolerance));
  }

  /** One flat face that was pushed or pulled. */
  private @Nullable Region asOffset(
      List<Deviation> members, Deviation peak, List<Deviation> olds, List<Deviation> news) {
    if (olds.size() == 1
        && news.size() == 1
        && FaceForm.of(olds.get(0).piece(), tolerance) instanceof FaceForm.Flat was
        && FaceForm.of(news.get(0).piece(), tolerance) instanceof FaceForm.Flat is
        && was.normal().distance(is.normal()) < FaceForm.SAME_WAY) {
      double offset = is.point().minus(was.point()).dot(is.normal());
      if (Math.abs(offset) > tolerance && Math.abs(offset) >= peak.distance() - tolerance) {
        String what =
            "a flat face moved "
                + (offset > 0 ? "outward" : "inward")
                + (" by " + Words.beyond(Math.abs(offset), tolerance) + " mm");
        return new Region(members, peak, "face-offset", what, "", news.get(0).box().centre());
      }
    }
    return null;
  }

  /** Nothing but pieces of cylinders of one radius, as where an edge was rounded. */
  private @Nullable Region asRound(
      List<Deviation> members, Deviation peak, List<Deviation> olds, List<Deviation> news) {
    String was = radiusOf(olds);
    String is = radiusOf(news);
    if (was == null || is == null || was.equals(is)) {
      return null;
    }
    Vector at = boxOf(news.isEmpty() ? olds : news).centre();
    if (was.isEmpty() || is.isEmpty()) {
      String verb = was.isEmpty() ? "added" : "removed";
      return new Region(
          members, peak, "round-" + verb, "a round " + was + is + " was " + verb, "", at);
    }
    return new Region(members, peak, "round-resized", "a round", " is " + is + ", was " + was, at);
  }

  /** Such as {@code R2}. Empty for no faces, and null unless all have that radius. */
  private @Nullable String radiusOf(List<Deviation> faces) {
    String radius = "";
    for (Deviation face : faces) {
      if (!(FaceForm.of(face.piece(), tolerance) instanceof FaceForm.Round round)) {
        return null;
      }
      String own = "R" + Words.length(round.radius());
      if (!radius.isEmpty() && !radius.equals(own)) {
        return null;
      }
      radius = own;
    }
    return radius;
  }

  private void say(List<Region> alike) {
    Region first = alike.get(0);
    List<Deviation> members = alike.stream().flatMap(region -> region.members.stream()).toList();
    String places = Words.places(alike.stream().map(Region::at).toList());
    String text =
        alike.size() == 1
            ? first.what + " at " + places + first.how
            : "in each of " + alike.size() + " places " + first.what + first.how + ": at " + places;
    Box box = boxOf(members);
    out.add(first.kind, text, piecesOf(members, true), box, piecesOf(members, false), box);
  }

  private static List<PlacedPiece> piecesOf(List<Deviation> members, boolean isOld) {
    return members.stream().filter(one -> one.isOld() == isOld).map(Deviation::piece).toList();
  }

  private static long count(List<Deviation> some) {
    return some.stream().map(Deviation::piece).distinct().count();
  }

  private static String counted(List<Deviation> some) {
    String noun =
        switch (some.get(0).piece().piece().layer()) {
          case FACES -> "face";
          case MESH -> "triangle";
          case CURVES -> some.get(0).piece().piece().box().diagonal() > 0 ? "curve" : "point";
        };
    return count(some) == 1 ? "a " + noun : CountText.of(count(some), noun);
  }

  private static Box boxOf(List<Deviation> members) {
    return members.stream().map(Deviation::reach).reduce(Box.EMPTY, Box::join);
  }
}
