package org.stepcheck.report;

import java.io.IOException;
import org.stepcheck.CheckedFile;

/**
 * Writes one report, a file at a time. A reporter is given a {@link java.io.Writer}, which its
 * caller flushes and closes. It must not keep a {@link CheckedFile}, which holds the file's
 * content.
 */
public interface Reporter {
  default void start() throws IOException {}

  void file(CheckedFile file) throws IOException;

  default void finish() throws IOException {}
}
