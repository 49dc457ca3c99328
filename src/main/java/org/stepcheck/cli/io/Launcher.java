package org.stepcheck.cli.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/**
 * Works with the {@code bin/step-check} script. A JVM that cannot start exits with 1, just like a
 * run in which a file failed. To tell them apart, a run under the script adds 100 to its status,
 * and the script treats any other status as a failure of Java.
 */
public final class Launcher {
  /** Set by the launcher to its process id, or to 0 where Java would not know that id. */
  private static final String PROPERTY = "stepcheck.launcher";

  /** Set by the launcher to its own path. */
  private static final String PATH_PROPERTY = "stepcheck.launcher.path";

  private static final String NAME = "step-check";
  private static final int STATUS_OFFSET = 100;
  private static final long WATCH_MILLIS = 500;

  private Launcher() {}

  public static void exit(int status) {
    System.exit(System.getProperty(PROPERTY) == null ? status : status + STATUS_OFFSET);
  }

  /**
   * What a POSIX shell needs to start this step-check again. That is the bare name if the PATH
   * leads here, since it outlasts an upgrade.
   */
  public static String shellCommand(Map<String, String> environment) throws IOException {
    String script = System.getProperty(PATH_PROPERTY);
    if (script == null) {
      return NAME;
    }
    File own = new File(script).getCanonicalFile();
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, 0)) {
      File found = new File(folder, NAME);
      if (found.isAbsolute() && found.isFile() && found.getCanonicalFile().equals(own)) {
        return NAME;
      }
    }
    return "'" + own.getPath().replace(File.separatorChar, '/').replace("'", "'\\''") + "'";
  }

  /** Ends the run if the script is killed with SIGKILL, which it cannot pass on. */
  public static void watch() {
    long launcher = Long.getLong(PROPERTY, 0);
    if (launcher > 0) {
      Thread watcher =
          new Thread("step-check-launcher") {
            @Override
            public void run() {
              haltWithout(launcher);
            }
          };
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /**
   * Halts once the script is gone. A script that was never seen may be outside this container, and
   * is ignored.
   */
  private static void haltWithout(long launcher) {
    try {
      boolean seen = false;
      for (Thread.sleep(WATCH_MILLIS); isAncestor(launcher); Thread.sleep(WATCH_MILLIS)) {
        seen = true;
      }
      if (seen) {
        Runtime.getRuntime().halt(ExitStatus.NOT_CHECKED);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isAncestor(long pid) {
    if (isParentOnLinux(pid)) {
      return true;
    }
    Optional<ProcessHandle> process = ProcessHandle.current().parent();
    while (process.isPresent() && process.get().pid() != pid) {
      process = process.get().parent();
    }
    return process.isPresent();
  }

  /** The usual case, which this tells without the start-up cost of {@link ProcessHandle}. */
  private static boolean isParentOnLinux(long pid) {
    try (InputStream status = new FileInputStream("/proc/self/status")) {
      return new String(status.readAllBytes(), StandardCharsets.ISO_8859_1)
          .contains("\nPPid:\t" + pid + "\n");
    } catch (IOException e) {
      return false;
    }
  }
}
