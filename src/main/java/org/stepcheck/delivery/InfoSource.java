package org.stepcheck.delivery;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.SchemaInfo;
import org.stepcheck.check.FailureMessages;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.info.FileInfo;
import org.stepcheck.info.read.InfoReader;
import org.stepcheck.model.Model;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.SchemaIdentifier;
import org.stepcheck.policy.Policy;

/** Describes a file that has been through the pipeline. No file makes it throw. */
public final class InfoSource {
  private static final int MAX_REASONS = 5;

  private InfoSource() {}

  public static FileInfo describe(CheckedFile file, int jobs) {
    Part21File content = file.content().filter(Part21File::isRead).orElse(null);
    FileInfo.SchemaName schema = schema(file, content);
    List<String> notes = notes(file, content != null);
    try {
      return new InfoReader(file.path(), schema, notes).describe(content, file.model(), jobs);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      Finding cause = FailureMessages.asFinding(e);
      List<String> failure = List.of(cause.message() + help(cause));
      return new InfoReader(file.path(), schema, failure).describe(null, Model.of(List.of()), jobs);
    }
  }

  private static FileInfo.@Nullable SchemaName schema(
      CheckedFile file, @Nullable Part21File content) {
    if (!file.schemas().isEmpty()) {
      SchemaInfo chosen = file.schemas().get(0);
      return new FileInfo.SchemaName(chosen.name(), chosen.edition());
    }
    return content == null || content.header().schemas().isEmpty()
        ? null
        : new FileInfo.SchemaName(
            SchemaIdentifier.parse(content.header().schemas().get(0)).name(), null);
  }

  static String help(Finding finding) {
    return finding.notes().stream()
        .filter(note -> note.label().equals("help"))
        .map(note -> "; " + note.text())
        .findFirst()
        .orElse("");
  }

  /** Says what kept parts of the file from being read, and whether it has other faults. */
  private static List<String> notes(CheckedFile file, boolean isRead) {
    List<String> notes = new ArrayList<>();
    int faults = 0;
    for (Finding finding : file.findings()) {
      boolean hindered = !isRead || Policy.meansUnread(finding) || Policy.meansNotChecked(finding);
      if (finding.severity() == Severity.ERROR && hindered && notes.size() < MAX_REASONS) {
        notes.add(finding.message() + help(finding));
      } else if (finding.severity() == Severity.ERROR) {
        faults++;
      }
    }
    long untyped = file.coverage().uncheckedInstances();
    if (!file.schemas().isEmpty() && untyped > 0) {
      notes.add(CountText.of(untyped, "instance") + " could not be read by the schema in use");
    }
    if (isRead && faults > 0) {
      notes.add(
          "reading found "
              + CountText.of(faults, "error")
              + ", so something may be missing; a check lists them");
    }
    return notes;
  }
}
