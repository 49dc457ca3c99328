package org.stepcheck.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.stepcheck.CheckedFile;
import org.stepcheck.SchemaInfo;
import org.stepcheck.finding.CountText;

/** Says once for a run that schemas were partial, and how to get the whole ones. */
final class SchemaHints {
  private static final String FETCH = "for the full check, run `step-check schemas fetch ";

  private final Set<String> toFetch = new TreeSet<>();
  private final Set<String> otherRemedies = new LinkedHashSet<>();
  private final boolean fullNotice;
  private int partialFiles;

  /** Without the full notice, one short line says it all. */
  SchemaHints(boolean fullNotice) {
    this.fullNotice = fullNotice;
  }

  void add(CheckedFile file) {
    boolean partial = false;
    for (SchemaInfo schema : file.schemas()) {
      partial |= schema.partial();
      String remedy = schema.remedy();
      if (remedy != null && remedy.startsWith(FETCH) && remedy.endsWith("`")) {
        toFetch.add(remedy.substring(FETCH.length(), remedy.length() - 1));
      } else if (remedy != null) {
        otherRemedies.add(remedy);
      }
    }
    partialFiles += partial ? 1 : 0;
  }

  String text(int files) {
    List<String> remedies = new ArrayList<>();
    if (!toFetch.isEmpty()) {
      remedies.add(FETCH + String.join(" ", namesToFetch()) + "`");
    }
    for (String remedy : otherRemedies) {
      remedies.add(PrintableText.of(remedy));
    }
    if (partialFiles == 0) {
      return "";
    }
    if (fullNotice) {
      String which = files == 1 ? "" : " of " + CountText.of(partialFiles, "file");
      remedies.add(0, "partial check" + which + ": the schema in use has only part of the rules");
      return "  " + String.join("\n  ", remedies) + "\n";
    }
    String which = partialFiles == files ? "" : " in " + CountText.of(partialFiles, "file");
    remedies.add(0, "partial schema" + which);
    return "  " + String.join("; ", remedies) + "\n";
  }

  /** Leaves out an edition such as ap214e3 if its whole family is to be fetched. */
  private List<String> namesToFetch() {
    List<String> names = new ArrayList<>();
    for (String name : toFetch) {
      if (names.isEmpty() || !name.startsWith(names.get(names.size() - 1) + "e")) {
        names.add(name);
      }
    }
    return names;
  }
}
