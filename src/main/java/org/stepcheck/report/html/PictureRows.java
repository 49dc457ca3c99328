package org.stepcheck.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.PmiInfo;
import org.stepcheck.pmi.SymbolWords;
import org.stepcheck.report.html.picture.Highlight;
import org.stepcheck.report.html.picture.PackedBody;
import org.stepcheck.report.html.picture.Picture;
import org.stepcheck.report.html.picture.SceneNode;

/** Writes a file's picture and its list of PMI, for data.js to read. */
final class PictureRows {
  /** Placements are rounded to seven decimals, since more would only make the page larger. */
  private static final double PLACEMENT_STEPS = 1e7;

  private final PageData data;

  private PictureRows(PageData data) {
    this.data = data;
  }

  static void write(Picture picture, List<PmiInfo> pmi, PageData data) throws IOException {
    PictureRows rows = new PictureRows(data);
    data.field("pictureNotes", picture.notes());
    data.rows("bodies", picture.bodies(), rows::body);
    data.rows("nodes", picture.nodes(), rows::node);
    data.startList("pictureRoots");
    for (int root : picture.roots()) {
      data.number(root);
    }
    data.endList();
    data.rows("marks", picture.marks(), rows::mark);
    data.rows("pmi", pmi, entry -> rows.pmi(entry, picture.markOfPmi(entry.instance())));
  }

  private void body(PackedBody body) throws IOException {
    Vector origin = body.origin();
    data.number(body.number());
    for (double value :
        new double[] {origin.x(), origin.y(), origin.z(), body.step(), body.tolerance()}) {
      data.real(value);
    }
    data.text(body.base64());
  }

  private void node(SceneNode node) throws IOException {
    data.number(node.definition());
    data.numbers(node.bodies());
    data.startList();
    for (SceneNode.Child child : node.children()) {
      data.startList();
      data.number(child.node());
      data.number(child.component());
      placement(child.transform());
      data.endList();
    }
    data.endList();
    SceneNode.Link link = node.link();
    if (link != null) {
      data.startList();
      data.text(link.path());
      data.number(link.definition());
      data.endList();
    }
  }

  private void placement(Transform transform) throws IOException {
    for (Vector axis : List.of(Vector.X, Vector.Y, Vector.Z)) {
      for (Vector column :
          List.of(transform.x(), transform.y(), transform.z(), transform.origin())) {
        double value = column.dot(axis);
        double rounded = Math.rint(value * PLACEMENT_STEPS) / PLACEMENT_STEPS;
        data.real(Double.isFinite(rounded) ? rounded : value);
      }
    }
  }

  private void mark(Highlight mark) throws IOException {
    data.text(PageData.abridged(mark.label()));
    data.startList();
    for (Map.Entry<Integer, NavigableSet<Integer>> body : mark.pieces().entrySet()) {
      List<Integer> row = new ArrayList<>(List.of(body.getKey()));
      row.addAll(body.getValue());
      data.numbers(row);
    }
    data.endList();
    data.numbers(mark.nodes());
    data.numbers(mark.components());
    Highlight other = mark.other();
    if (mark.within().isEmpty() && mark.points().isEmpty()) {
      return;
    }
    data.numbers(mark.within());
    data.startList();
    for (Highlight.Point point : mark.points()) {
      data.startList();
      data.text(point.isOfBody() ? "body" : "node");
      data.number(point.owner());
      data.point(point.position().x(), point.position().y(), point.position().z());
      data.endList();
    }
    data.endList();
    if (other != null) {
      data.startList();
      mark(other);
      data.endList();
    }
  }

  private void pmi(PmiInfo entry, int mark) throws IOException {
    data.text(entry.kind().name().toLowerCase(Locale.ROOT));
    data.text(Long.toString(entry.instance()));
    data.text(PageData.abridged(entry.text()));
    data.text(PageData.abridged(SymbolWords.spellOut(entry.text())));
    data.number(mark);
  }
}
