package org.stepcheck.report.html;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.stepcheck.StepCheck;
import org.stepcheck.report.PrintableText;
import org.stepcheck.support.BundledFiles;

/**
 * The page around the data. Its Content-Security-Policy admits its own style and script, by their
 * hashes, and nothing else.
 */
record PageTemplate(String beforeFiles, String afterFiles) {
  private static final String FILES = "{{files}}";

  /** What both pages need to draw a model. */
  private static final List<String> DRAWING =
      List.of(
          "dom.js",
          "data.js",
          "space.js",
          "body.js",
          "scene.js",
          "camera.js",
          "raster.js",
          "painter.js",
          "overlay.js",
          "highlight.js",
          "gestures.js",
          "viewer.js");

  static PageTemplate forCheck() throws IOException {
    return load(
        "page.html",
        List.of("page.css", "panels.css", "picture.css", "print.css"),
        List.of(
            "filter.js",
            "summary.js",
            "chart.js",
            "tree.js",
            "findings.js",
            "picture.js",
            "main.js"));
  }

  static PageTemplate forDiff() throws IOException {
    return load(
        "diff.html",
        List.of("page.css", "panels.css", "picture.css", "diff.css", "print.css"),
        List.of("diff-side.js", "diff.js"));
  }

  /** An element that holds nothing but text, for viewers that run no scripts. */
  static String element(String name, String text) {
    String escaped =
        PrintableText.of(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<" + name + ">" + escaped + "</" + name + ">";
  }

  private static PageTemplate load(String html, List<String> styles, List<String> scripts)
      throws IOException {
    String style = read(styles);
    String script = "'use strict';\n" + read(DRAWING) + read(scripts);
    String page =
        read(List.of(html))
            .replace("{{views}}", read(List.of("views.html")))
            .replace("{{version}}", StepCheck.version())
            .replace("{{explained}}", Integer.toString(FindingRows.EXPLAINED))
            .replace("{{style-hash}}", hash(style))
            .replace("{{script-hash}}", hash(script))
            .replace("{{style}}", style)
            .replace("{{script}}", script);
    int files = page.indexOf(FILES);
    return new PageTemplate(page.substring(0, files), page.substring(files + FILES.length()));
  }

  private static String read(List<String> names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      byte[] content = BundledFiles.bytes(PageTemplate.class, name);
      if (content == null) {
        throw new IOException("this build lacks " + name);
      }
      text.append(new String(content, StandardCharsets.UTF_8));
    }
    // A browser drops carriage returns before it takes the hash.
    return text.toString().replace("\r", "");
  }

  private static String hash(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
