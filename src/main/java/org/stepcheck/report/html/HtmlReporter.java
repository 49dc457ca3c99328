package org.stepcheck.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.stepcheck.CheckedFile;
import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.info.PmiInfo;
import org.stepcheck.info.read.PmiEntries;
import org.stepcheck.report.FindingGroup;
import org.stepcheck.report.Reporter;
import org.stepcheck.report.html.picture.Picture;
import org.stepcheck.report.html.picture.PictureBudget;

/**
 * Writes one self-contained page for the whole run. Each file becomes a block of JSON, from which
 * the page's script draws what is in view. A short summary serves viewers that run no scripts.
 */
public final class HtmlReporter implements Reporter {
  private final Writer out;
  private final boolean fullNotice;
  private final PageTemplate template;
  private final PictureBudget budget;

  public HtmlReporter(Writer out) throws IOException {
    this(out, false);
  }

  /** With the full notice, a partial schema counts among what was not checked. */
  public HtmlReporter(Writer out, boolean fullNotice) throws IOException {
    this(out, fullNotice, PictureBudget.standard());
  }

  HtmlReporter(Writer out, boolean fullNotice, PictureBudget budget) throws IOException {
    this.out = out;
    this.fullNotice = fullNotice;
    this.budget = budget;
    this.template = PageTemplate.forCheck();
  }

  @Override
  public void start() throws IOException {
    out.write(template.beforeFiles());
  }

  @Override
  public void file(CheckedFile file) throws IOException {
    VerdictText verdict = VerdictText.of(file, fullNotice);
    List<FindingGroup> groups = FindingGroup.of(file.findings());
    summary(file, verdict, groups);
    out.write("<script type=\"application/json\" class=\"file\">");
    try (PageData data = new PageData(out)) {
      data.field("path", file.path());
      data.field("status", file.status().label());
      data.field("headline", verdict.headline());
      data.field("tone", verdict.tone());
      data.field("detail", verdict.detail());
      data.field("contents", verdict.contents());
      data.field("gaps", verdict.gaps());
      data.field("remedies", verdict.remedies());
      HeaderRows.write(file, data);
      ProductRows parts = new ProductRows(file);
      parts.write(data);
      List<PmiInfo> pmi = PmiEntries.of(file.model());
      Picture.Subjects subjects =
          new Picture.Subjects(
              file.findings(),
              parts.owners(),
              pmi.stream().map(PmiInfo::instance).toList(),
              List.of());
      Picture picture = Picture.of(file.model(), subjects, budget);
      PictureRows.write(picture, pmi, data);
      rules(new FindingRows(file, parts, picture, data), groups, data);
    }
    out.write("</script>\n");
  }

  @Override
  public void finish() throws IOException {
    out.write(template.afterFiles());
  }

  private static void rules(FindingRows rows, List<FindingGroup> groups, PageData data)
      throws IOException {
    data.field("areas", Arrays.stream(Area.values()).map(Area::label).toList());
    data.startList("rules");
    for (FindingGroup group : groups) {
      Finding first = group.first();
      data.startList();
      data.text(first.key());
      data.text(first.severity().label());
      data.text(inWords(first));
      rows.write(group.findings());
      data.endList();
    }
    data.endList();
  }

  /** The kind of fault. For a rule of the schema, each finding's message already says that. */
  private static String inWords(Finding finding) {
    return finding.category() == Category.PACK
        ? RuleAdvice.find(finding.key()).map(advice -> advice.problem(name -> name)).orElse("")
        : CodeAdvice.find(finding.key()).map(CodeAdvice::summary).orElse("");
  }

  /** Mail programs and previews often run no scripts. */
  private void summary(CheckedFile file, VerdictText verdict, List<FindingGroup> groups)
      throws IOException {
    out.write("<noscript><section class=\"card plain\">");
    element("h2", file.path() + ": " + verdict.headline());
    if (!verdict.contents().isEmpty()) {
      element("p", verdict.contents());
    }
    element("p", verdict.detail());
    if (!verdict.gaps().isEmpty()) {
      element("p", "Not everything was checked: " + String.join("; ", verdict.gaps()) + ".");
    }
    for (String remedy : verdict.remedies()) {
      element("p", remedy);
    }
    out.write("<ul>");
    for (FindingGroup group : groups) {
      Finding first = group.first();
      long line = first.position().line();
      String count = CountText.of(group.size(), first.severity().label());
      String place = line > 0 ? ", first on line " + line : "";
      element("li", first.key() + " (" + count + place + "): " + first.message());
    }
    out.write("</ul></section></noscript>\n");
  }

  private void element(String name, String text) throws IOException {
    out.write(PageTemplate.element(name, text));
  }
}
