package org.stepcheck.compare.areas;

import java.util.List;
import java.util.stream.Stream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.compare.geometry.Deviation;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.compare.geometry.PlacedPiece;
import org.stepcheck.compare.match.Matching;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;

/** Puts the deviations within one part into sentences: first holes and pins, and then regions. */
final class FaceChanges {
  private final Overlay overlay;
  private final Matching.Group group;
  private final String subject;
  private final Effort effort;
  private final Changes changes;

  /** The subject names the part, and starts each sentence. */
  FaceChanges(
      Overlay overlay, Matching.Group group, String subject, Effort effort, Changes changes) {
    this.overlay = overlay;
    this.group = group;
    this.subject = subject;
    this.effort = effort;
    this.changes = changes;
  }

  void report() {
    for (boolean isOld : new boolean[] {true, false}) {
      List<PlacedPiece> unread = overlay.unread(isOld);
      if (!unread.isEmpty()) {
        changes.cannotCompare(whyUnread(unread), ChangeArea.SHAPE);
      }
    }
    List<Deviation> deviations = overlay.deviations();
    if (!deviations.isEmpty()) {
      new RegionChanges(this, new BoreChanges(this, deviations).report()).report();
    }
  }

  Overlay overlay() {
    return overlay;
  }

  double tolerance() {
    return effort.tolerance();
  }

  /** The diagonal of the bodies that changed. */
  double size() {
    // The totals need both sides too, and here they are measured side by side.
    effort
        .extents()
        .prepare(
            Stream.concat(group.before().stream(), group.after().stream()).toList(), effort.jobs());
    return effort.extents().looseBox(group.after()).diagonal();
  }

  /**
   * Adds a change. Its places are in the frame of the overlay, and one may be empty for no side.
   */
  void add(
      String kind, String text, List<PlacedPiece> olds, Box was, List<PlacedPiece> news, Box is) {
    Box before = was.transformed(overlay.motion().inverse());
    changes.add(
        ChangeArea.SHAPE,
        kind,
        subject + ": " + text,
        was.isEmpty() ? null : Sides.ofPieces(group.old(), olds, before),
        is.isEmpty() ? null : Sides.ofPieces(group.current(), news, is));
  }

  private static String whyUnread(List<PlacedPiece> unread) {
    PlacedPiece first = unread.get(0);
    SourceFile file = first.body().item().file();
    String label = file.population().graph().label(first.piece().instance());
    String reason = String.valueOf(first.piece().problem());
    return (file.path() + ": " + label + " of " + first.body().occurrence().part().title())
        + (unread.size() > 1 ? ", and " + CountText.grouped(unread.size() - 1) + " more" : "")
        + (": " + reason.replace(label + " cannot be read: ", ""));
  }
}
