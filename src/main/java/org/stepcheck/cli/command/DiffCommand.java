package org.stepcheck.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stepcheck.Input;
import org.stepcheck.InputFinder;
import org.stepcheck.cli.git.CommittedFiles;
import org.stepcheck.cli.git.Git;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.HelpFlag;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code step-check diff OLD NEW}. */
@Command(
    name = "diff",
    description = "Say what changed between two models.",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 90,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:The models are the same.",
      "1:They differ.",
      "2:They could not be wholly compared."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  step-check diff old.stp new.stp",
      "  step-check diff --against HEAD~1 part.stp",
      "  step-check diff --only shape,pmi --tolerance 0.05 sent.stp received.stp",
      "  step-check diff --follow old/assembly.stp new/assembly.stp"
    })
final class DiffCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "OLD NEW",
      hideParamSyntax = true,
      description = "Each a file, an archive, a folder, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "COMMIT",
      description = "Give one path: the old model is its version at this git commit.")
  private @Nullable String against;

  @Mixin private final DiffRun run = new DiffRun();
  @Mixin final HelpFlag help = new HelpFlag();

  private final Terminal terminal;

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (against != null) {
      return compareWithCommit(against);
    }
    if (paths.size() != 2) {
      throw new UsageException(
          "give two files, the old and the new\n`step-check diff --help` shows the usage");
    }
    if (paths.get(0).equals("-") && paths.get(1).equals("-")) {
      throw new UsageException("only one side can be standard input");
    }
    DiffSide before = DiffSide.of(paths.get(0), terminal);
    DiffSide after = DiffSide.of(paths.get(1), terminal);
    if (before.inputs().isEmpty() && after.inputs().isEmpty()) {
      throw new UsageException("both files are empty, so there is no model to compare");
    }
    return run.compare(terminal, before, after);
  }

  private int compareWithCommit(String revision) throws IOException {
    if (paths.size() != 1 || paths.get(0).equals("-") || paths.get(0).isEmpty()) {
      throw new UsageException("with --against, give one file or folder of a git repository");
    }
    String given = paths.get(0);
    Path path = Path.of(given);
    Git git = new Git(terminal.folder(), terminal.environment());
    try (CommittedFiles committed = new CommittedFiles(git, path, revision)) {
      List<Input> inputs = committed.checkOut(run.follows());
      DiffSide before =
          new DiffSide(inputs.size() == 1 ? inputs.get(0).name() : committed.name(), inputs);
      if (Files.exists(path)) {
        return run.compare(
            terminal, before, new DiffSide(given, InputFinder.find(given, file -> false)));
      }
      if (inputs.isEmpty()) {
        throw new UsageException(given + " does not exist, now or at " + revision);
      }
      return run.compare(terminal, before, DiffSide.absent(given));
    }
  }
}
