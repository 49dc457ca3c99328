package org.stepcheck.delivery;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stepcheck.support.IoErrors;

/** Finds the file that a reference names, one step at a time and never outside the delivery. */
final class ReferenceResolver {
  /** What became of a reference. */
  sealed interface Outcome {}

  /**
   * The file is there.
   *
   * @param difference how the name differs from the file's, as a clause; empty if it does not
   */
  record Found(DeliveryFolder.File file, String difference) implements Outcome {}

  record Missing(String reason) implements Outcome {}

  record Refused(String reason) implements Outcome {}

  private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");
  private static final Pattern ADDRESS =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:[/\\\\]|(?i)urn:");
  private static final Missing NO_SUCH_FILE = new Missing("there is no such file");

  private ReferenceResolver() {}

  /**
   * Looks in the folder that the reference states, and then beside the referring file.
   *
   * @param start the referring file's folder
   */
  static Outcome resolve(DeliveryFolder start, String statedFolder, String name) {
    Outcome beside = resolve(start, name);
    if (statedFolder.isEmpty() || isNotRelative(name)) {
      return beside;
    }
    // The stated folder is often the sender's own, or no folder at all.
    Outcome stated = resolve(start, statedFolder + "/" + name);
    return stated instanceof Found || (beside instanceof Missing && stated instanceof Refused)
        ? stated
        : beside;
  }

  private static boolean isNotRelative(String name) {
    return ABSOLUTE.matcher(name).lookingAt() || ADDRESS.matcher(name).lookingAt();
  }

  private static Outcome resolve(DeliveryFolder start, String name) {
    if (name.isEmpty()) {
      return new Missing("the reference names no file");
    }
    if (isNotRelative(name)) {
      return new Refused(
          ADDRESS.matcher(name).lookingAt()
              ? "it is an address, and nothing is ever fetched"
              : "its path is absolute");
    }
    try {
      return walk(start, name);
    } catch (NoSuchFileException e) {
      return NO_SUCH_FILE;
    } catch (IOException e) {
      return new Missing(IoErrors.reason(e));
    }
  }

  private static Outcome walk(DeliveryFolder start, String name) throws IOException {
    List<String> parts = new ArrayList<>(List.of(name.replace('\\', '/').split("/", -1)));
    parts.removeAll(List.of("", "."));
    String difference = name.contains("\\") ? "the name has backslashes" : "";
    DeliveryFolder folder = start;
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      boolean last = i == parts.size() - 1;
      if (part.equals("..")) {
        folder = folder.parent();
        if (folder == null) {
          return new Refused("its path leads out of the root's folder or archive");
        }
        continue;
      }
      String actual = folder.names().find(part);
      if (actual != null && !FolderNames.composed(actual).equals(FolderNames.composed(part))) {
        difference = "the name is in another letter case";
      } else if (actual == null && last) {
        actual = packedName(folder.names(), part);
        difference = "the file is packed, and named otherwise";
      }
      DeliveryFolder.Entry entry = actual == null ? null : folder.entry(actual);
      if (entry instanceof DeliveryFolder.Barred barred) {
        return new Refused(barred.reason());
      } else if (entry instanceof DeliveryFolder.File file && last) {
        return new Found(file, difference);
      } else if (entry instanceof DeliveryFolder.Subfolder inner) {
        folder = inner.folder();
      } else {
        return NO_SUCH_FILE;
      }
    }
    return new Missing("it is a folder");
  }

  /** Packing the files of an assembly one by one leaves the references as they were. */
  private static @Nullable String packedName(FolderNames names, String name) {
    String stpz = names.find(name + "Z");
    return stpz != null ? stpz : names.find(name + ".gz");
  }
}
