package org.stepcheck.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.delivery.ComparedFiles;
import org.stepcheck.info.Figures;
import org.stepcheck.report.diff.DiffWording;
import org.stepcheck.report.html.picture.Picture;
import org.stepcheck.report.html.picture.PictureBudget;
import org.stepcheck.report.html.picture.Selection;
import org.stepcheck.support.Internal;

/**
 * Writes a comparison as one self-contained page: the pictures of the files on both sides, and the
 * changes with their marks in those pictures.
 */
@Internal
public final class HtmlDiffWriter {
  private final Writer out;
  private final Comparison comparison;

  private HtmlDiffWriter(Writer out, Comparison comparison) {
    this.out = out;
    this.comparison = comparison;
  }

  public static void write(ComparedFiles compared, Writer out) throws IOException {
    PageTemplate template = PageTemplate.forDiff();
    HtmlDiffWriter writer = new HtmlDiffWriter(out, compared.comparison());
    out.write(template.beforeFiles());
    writer.summary();
    Map<Change, Integer> before =
        writer.pictures("before", compared.before().files(), Change::before);
    Map<Change, Integer> after = writer.pictures("after", compared.after().files(), Change::after);
    writer.changes(before, after);
    out.write(template.afterFiles());
  }

  /** Mail programs and previews often run no scripts. */
  private void summary() throws IOException {
    out.write("<noscript><section class=\"card plain\">");
    String title = DiffWording.title(comparison) + ": " + DiffWording.verdict(comparison);
    out.write(PageTemplate.element("h2", title) + "<ul>");
    List<String> lines = new ArrayList<>();
    comparison.notCompared().forEach(gap -> lines.add("not compared: " + gap));
    comparison.changes().forEach(change -> lines.add(change.area() + ": " + change.text()));
    lines.addAll(DiffWording.totals(comparison));
    for (String line : lines) {
      out.write(PageTemplate.element("li", line));
    }
    out.write("</ul></section></noscript>\n");
  }

  /** Writes the pictures of one side, and returns the number of each change's mark there. */
  private Map<Change, Integer> pictures(
      String name, List<CheckedFile> files, Function<Change, Change.@Nullable Side> sideOf)
      throws IOException {
    Set<String> followed = new HashSet<>();
    files.forEach(file -> file.followed().forEach(other -> followed.add(other.path())));
    Map<String, Map<Change, Selection>> byFile = new HashMap<>();
    for (Change change : comparison.changes()) {
      Change.Side side = sideOf.apply(change);
      if (side != null) {
        byFile
            .computeIfAbsent(side.file(), file -> new LinkedHashMap<>())
            .put(change, selection(change, side, followed.contains(side.file())));
      }
    }
    Map<Change, Integer> marks = new HashMap<>();
    PictureBudget budget = PictureBudget.standard();
    for (CheckedFile file : files) {
      Map<Change, Selection> own = byFile.getOrDefault(file.path(), Map.of());
      List<Selection> selected = List.copyOf(own.values());
      Picture.Subjects subjects = new Picture.Subjects(List.of(), Map.of(), List.of(), selected);
      Picture picture = Picture.of(file.model(), subjects, budget);
      own.forEach((change, selection) -> marks.put(change, picture.markOf(selection)));
      out.write("<script type=\"application/json\" class=\"" + name + "\">");
      try (PageData data = new PageData(out)) {
        data.field("path", file.path());
        data.field("role", followed.contains(file.path()) ? "followed" : "top");
        PictureRows.write(picture, List.of(), data);
      }
      out.write("</script>\n");
    }
    return marks;
  }

  /**
   * The finest things that a change names: faces and bodies, or a component, or a product. The
   * usages that lead to a followed file are in other files, so there the page goes by the place.
   */
  private static Selection selection(Change change, Change.Side side, boolean isFollowed) {
    List<Long> instances = new ArrayList<>(side.faces());
    instances.addAll(side.bodies());
    List<Long> occurrence = isFollowed ? List.of() : side.occurrence();
    Long product = side.product();
    // Where only the other side has faces, this one has nothing to mark.
    if (instances.isEmpty() && !hasFaces(change.before()) && !hasFaces(change.after())) {
      if (!occurrence.isEmpty()) {
        instances.add(occurrence.get(occurrence.size() - 1));
      } else if (product != null) {
        instances.add(product);
      }
    }
    return new Selection(instances, occurrence);
  }

  private static boolean hasFaces(Change.@Nullable Side side) {
    return side != null && !side.faces().isEmpty();
  }

  private void changes(Map<Change, Integer> before, Map<Change, Integer> after) throws IOException {
    out.write("<script type=\"application/json\" class=\"comparison\">");
    try (PageData data = new PageData(out)) {
      data.field("title", DiffWording.title(comparison));
      data.field("status", comparison.status().toString());
      data.field("verdict", DiffWording.verdict(comparison));
      data.field("totals", DiffWording.totals(comparison));
      data.field("notCompared", comparison.notCompared());
      data.field("names", List.of(comparison.before().path(), comparison.after().path()));
      data.rows(
          "changes",
          comparison.changes(),
          change -> {
            data.text(change.area().toString());
            data.text(change.text());
            data.text(tone(change));
            side(change.before(), before.getOrDefault(change, Picture.NO_MARK), data);
            side(change.after(), after.getOrDefault(change, Picture.NO_MARK), data);
          });
    }
    out.write("</script>\n");
  }

  /** Faces that have no counterpart were added or removed, though their part is on both sides. */
  private static String tone(Change change) {
    Change.Side before = change.before();
    Change.Side after = change.after();
    if (before == null || after == null) {
      return before == null ? "added" : "removed";
    }
    boolean onlyFaces = before.bodies().isEmpty() && after.bodies().isEmpty();
    if (change.area() == ChangeArea.SHAPE && onlyFaces && hasFaces(before) != hasFaces(after)) {
      return hasFaces(after) ? "added" : "removed";
    }
    return "changed";
  }

  /** An empty list stands for the side on which something does not exist. */
  private static void side(Change.@Nullable Side side, int mark, PageData data) throws IOException {
    data.startList();
    if (side != null) {
      data.text(side.file());
      data.number(mark);
      Figures.Bounds place = side.place();
      if (place != null && !side.occurrence().isEmpty()) {
        for (Figures.Point corner : List.of(place.min(), place.max())) {
          data.point(corner.x(), corner.y(), corner.z());
        }
      }
    }
    data.endList();
  }
}
