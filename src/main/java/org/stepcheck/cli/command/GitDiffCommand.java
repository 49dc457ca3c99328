package org.stepcheck.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stepcheck.cli.io.ExitStatus;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.HelpFlag;
import org.stepcheck.support.IoErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * {@code step-check git-diff}, which git runs for each changed file. Git gives up at any status but
 * 0, so the outcome is only in the report.
 */
@Command(
    name = "git-diff",
    hidden = true,
    description = "The diff that git runs after git-setup.",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 90,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:The report was written, whatever it says.", "2:It was not."})
final class GitDiffCommand implements Callable<Integer> {
  // The places of git's arguments. It adds the last two for a file that was renamed or copied.
  private static final int NAME = 0;
  private static final int OLD_FILE = 1;
  private static final int OLD_MODE = 3;
  private static final int NEW_FILE = 4;
  private static final int NEW_MODE = 6;
  private static final int NEW_NAME = 7;

  private static final String LINK_MODE = "120000";

  /**
   * {@code git difftool} is a {@code git diff} with this external diff, which a driver overrides.
   */
  private static final String DIFFTOOL = "git-difftool--helper";

  @Parameters(paramLabel = "ARGUMENT", description = "What git gives to an external diff.")
  private List<String> given = new ArrayList<>();

  @Mixin private final DiffRun run = new DiffRun();
  @Mixin final HelpFlag help = new HelpFlag();

  private final Terminal terminal;

  GitDiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try {
      report();
    } catch (IOException e) {
      // Leaving git's pager before the end is no failure.
      if (!IoErrors.reason(e).contains("pipe")) {
        throw e;
      }
    }
    return ExitStatus.PASSED;
  }

  private void report() throws IOException {
    if (given.size() == 1) {
      skip("it has a merge conflict");
    } else if (given.size() <= NEW_MODE || given.size() > NEW_NAME + 2) {
      throw new UsageException("git-diff is for git to run; `step-check git-setup` arranges that");
    } else if (given.get(OLD_MODE).equals(LINK_MODE) || given.get(NEW_MODE).equals(LINK_MODE)) {
      skip("it is or was a symbolic link");
    } else {
      if (terminal.environment().getOrDefault("GIT_EXTERNAL_DIFF", "").endsWith(DIFFTOOL)) {
        run.openInBrowser();
      }
      String newName = given.get(given.size() > NEW_NAME ? NEW_NAME : NAME);
      run.compare(
          terminal,
          DiffSide.of(given.get(NAME), Path.of(given.get(OLD_FILE))),
          DiffSide.of(newName, Path.of(given.get(NEW_FILE))));
    }
  }

  /** This goes to standard error, so that it cannot break a report in JSON or Markdown. */
  private void skip(String reason) {
    terminal.complain(given.get(NAME) + " is not compared: " + reason);
  }
}
