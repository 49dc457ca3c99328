package org.stepcheck.delivery;

import java.util.List;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.shape.external.ExternalReference;

/** Builds the findings about references to other files. */
final class ReferenceFindings {
  private ReferenceFindings() {}

  static Finding missing(String name, String reason) {
    return fault("missing-file", name.isEmpty() ? reason : "cannot find " + name + ": " + reason)
        .withNote("help", "add the file to the delivery, or export the assembly again");
  }

  static Finding refused(String name, String reason) {
    return fault("file-outside-delivery", name + " was not opened: " + reason)
        .withNote(
            "help", "put the file beside the root or below it, and name it by a relative path");
  }

  static Finding noFolder(String name) {
    return Finding.of(
            Category.COVERAGE,
            "incomplete-check",
            "cannot look for " + name + ", since a stream has no folder")
        .withNote("help", "give the file by its path, or the whole delivery as an archive");
  }

  /** The names run from the file that is reached again to the one that refers to it. */
  static Finding cycle(List<String> names) {
    String way = String.join(" -> ", names) + " -> " + names.get(0);
    return fault("file-cycle", "the assembly contains itself: " + way)
        .withNote("help", "an importer would never finish; correct one of these references");
  }

  static Finding nameDiffers(String written, String actual, String difference) {
    return warning(
        "file-name-differs",
        written + " was found as " + actual + ", but an importer may miss it: " + difference);
  }

  static Finding twoNames(ExternalReference reference) {
    return warning(
        "file-name-differs",
        "the reference names both "
            + reference.name()
            + " and "
            + reference.otherName()
            + "; the first was followed");
  }

  /** For a file whose status is other than passed. */
  static Finding notPassed(CheckedFile file) {
    String help = "its own findings are under its name in this report";
    return file.status() == Status.FAILED
        ? fault("referenced-file-failed", "refers to " + file.path() + ", which failed")
            .withNote("help", help)
        : Finding.of(
                Category.COVERAGE,
                "incomplete-check",
                "refers to " + file.path() + ", which could not be checked")
            .withNote("help", help);
  }

  static Finding missingAnchor(String file, String anchor) {
    return fault("missing-anchor", file + " has no anchor <" + anchor + ">")
        .withNote("help", "name one of that file's ANCHOR section, or export both files again");
  }

  static Finding productNotInFile(String file, String id, String instead) {
    return warning("product-not-in-file", file + " has no product '" + id + "'; " + instead);
  }

  static Finding wrongFile(String file, String id) {
    return productNotInFile(file, id, "the part is also linked to another file")
        .withSeverity(Severity.ERROR);
  }

  static Finding unitDiffers(String file, String here, String there) {
    return warning(
        "file-unit-differs", "the part is in " + here + " here, but in " + there + " in " + file);
  }

  private static Finding fault(String code, String message) {
    return Finding.of(Category.REFERENCE, code, message);
  }

  private static Finding warning(String code, String message) {
    return fault(code, message).withSeverity(Severity.WARNING);
  }
}
