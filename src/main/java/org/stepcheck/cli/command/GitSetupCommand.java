package org.stepcheck.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.stepcheck.cli.git.DiffDriver;
import org.stepcheck.cli.git.Git;
import org.stepcheck.cli.io.ExitStatus;
import org.stepcheck.cli.io.Launcher;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.options.HelpFlag;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code step-check git-setup}. */
@Command(
    name = "git-setup",
    description = "Make git diff and git difftool compare STEP files as models.",
    sortOptions = false,
    usageHelpWidth = 90)
final class GitSetupCommand implements Callable<Integer> {
  @Option(names = "--global", description = "In all your repositories, not only this one.")
  private boolean global;

  @Mixin final HelpFlag help = new HelpFlag();

  private final Terminal terminal;

  GitSetupCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Git git = new Git(terminal.folder(), terminal.environment());
    DiffDriver driver = global ? DiffDriver.ofUser(git) : DiffDriver.ofRepository(git);
    String command = Launcher.shellCommand(terminal.environment()) + " git-diff --";
    driver.install(command);
    String text =
        """
        git diff and git difftool now compare STEP files as models, in %s.
          the file types are in %s
          the command is %s
          to undo: git config %s--unset diff.step.command
        """
            .formatted(
                global ? "all your repositories" : "this repository",
                driver.attributes(),
                command,
                global ? "--global " : "");
    terminal.out().write(text);
    terminal.out().flush();
    return ExitStatus.PASSED;
  }
}
