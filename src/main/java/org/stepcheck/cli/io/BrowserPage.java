package org.stepcheck.cli.io;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.stepcheck.support.IoErrors;

/** The page that {@code --open} writes, and the way to show it in the user's browser. */
public final class BrowserPage {
  /** A browser that was not yet running goes on, so only an early failure is waited for. */
  private static final long WAIT_MILLIS = 1000;

  private BrowserPage() {}

  /**
   * A new file that only the user can read, since the page holds the model. It outlives the run,
   * because the browser reads it later.
   */
  public static Path temporary(Terminal terminal) {
    try {
      return Files.createTempFile(folder(terminal), "step-check-", ".html");
    } catch (IOException e) {
      throw new UsageException(
          "cannot write a report in " + folder(terminal) + ": " + IoErrors.reason(e), e);
    }
  }

  /** Says where the page is, and shows it. A browser that fails does not change the verdict. */
  public static void open(Terminal terminal, Path page) {
    Path absolute = page.toAbsolutePath();
    terminal.complain("the report is in " + absolute);
    List<String> command = command(terminal.env("BROWSER"), absolute.toString());
    try {
      Process browser =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      browser.getOutputStream().close();
      if (browser.waitFor(WAIT_MILLIS, TimeUnit.MILLISECONDS) && browser.exitValue() != 0) {
        complain(terminal, command.get(0) + " ended with status " + browser.exitValue());
      }
    } catch (IOException e) {
      complain(terminal, command.get(0) + " could not be started");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void complain(Terminal terminal, String reason) {
    terminal.complain(
        "no browser was opened: "
            + reason
            + "\nopen the report yourself, or name a browser in the variable BROWSER");
  }

  private static Path folder(Terminal terminal) {
    String chosen = terminal.env("TMPDIR");
    return Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
  }

  /**
   * BROWSER may name a program, or be a command with {@code %s} for the page. Of a list, the first
   * is taken. No shell is involved, so the page's name is never interpreted.
   */
  private static List<String> command(String browsers, String page) {
    String browser = browsers.split(File.pathSeparator, -1)[0].strip();
    if (browser.isEmpty()) {
      return systemCommand(page);
    }
    String[] words = new File(browser).isFile() ? new String[] {browser} : browser.split(" +", -1);
    List<String> command = new ArrayList<>();
    for (String word : words) {
      command.add(word.replace("%s", page));
    }
    if (!browser.contains("%s")) {
      command.add(page);
    }
    return command;
  }

  private static List<String> systemCommand(String page) {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", page);
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open", page);
  }
}
