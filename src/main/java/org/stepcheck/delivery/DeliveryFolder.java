package org.stepcheck.delivery;

import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stepcheck.check.DeliveryFile;
import org.stepcheck.part21.input.UnpackedContents;

/** A folder, on disk or in an archive, from which nothing outside the delivery can be reached. */
interface DeliveryFolder {
  /** What a name in a folder stands for. */
  sealed interface Entry {}

  record Subfolder(DeliveryFolder folder) implements Entry {}

  /**
   * A file that may be opened.
   *
   * @param identity equal for all the names of one file
   * @param folder where the file's own references start; null if it has none, as a stream
   */
  record File(
      DeliveryFile file,
      Object identity,
      @Nullable DeliveryFolder folder,
      Supplier<UnpackedContents> contents)
      implements Entry {}

  /** Something that must not be opened, and why not. */
  record Barred(String reason) implements Entry {}

  /** Null for the delivery's own folder. */
  @Nullable DeliveryFolder parent();

  FolderNames names() throws IOException;

  /** For one of the {@link #names}. */
  Entry entry(String name) throws IOException;
}
