package org.stepcheck.report.info;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.info.FileInfo;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.pmi.SymbolWords;
import org.stepcheck.report.PrintableText;
import org.stepcheck.support.Internal;

/** Descriptions for people to read. */
public final class TextInfoWriter implements InfoWriter {
  private final Writer out;
  private final boolean showsIds;
  private final boolean showsSymbols;

  /**
   * Files that are not written yet. An assembly waits for the files that its product tree leads
   * into.
   */
  private final List<FileInfo> waiting = new ArrayList<>();

  private final Set<String> awaited = new HashSet<>();
  private final Map<String, FileInfo> byPath = new HashMap<>();
  private boolean isFirst = true;

  /**
   * A writer of plain text.
   *
   * @param showsIds false for {@link FileInfo#stable} descriptions, whose numbers are no #ids
   * @param showsSymbols false to spell out ⌀, ³ and the like
   */
  public TextInfoWriter(Writer out, boolean showsIds, boolean showsSymbols) {
    this.out = out;
    this.showsIds = showsIds;
    this.showsSymbols = showsSymbols;
  }

  @Override
  public void file(FileInfo file) throws IOException {
    waiting.add(file);
    byPath.put(file.path(), file);
    awaited.remove(file.path());
    for (ProductInfo product : file.products()) {
      ProductInfo.External external = product.external();
      if (external != null && external.path() != null && !byPath.containsKey(external.path())) {
        awaited.add(external.path());
      }
    }
    if (awaited.isEmpty()) {
      finish();
    }
  }

  @Override
  public void finish() throws IOException {
    for (FileInfo file : waiting) {
      out.write(isFirst ? "" : "\n");
      isFirst = false;
      for (String line : new FileText(file, byPath, showsIds).lines()) {
        out.write(PrintableText.of(showsSymbols ? line : inWords(line)) + "\n");
      }
    }
    waiting.clear();
  }

  /** The line for a terminal that shows only ASCII. */
  @Internal
  public static String inWords(String line) {
    return SymbolWords.spellOut(line.replace('²', '2').replace('³', '3').replace('×', 'x'));
  }
}
