package org.stepcheck.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.HelpFlag;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      "  step-check diff --only shape,pmi --tolerance 0.05 sent.stp received.stp",
      "  step-check diff --follow old/assembly.stp new/assembly.stp"
    })
final class DiffCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "OLD NEW",
      hideParamSyntax = true,
      description = "Each a file, an archive, a folder, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Mixin private final DiffRun run = new DiffRun();
  @Mixin final HelpFlag help = new HelpFlag();

  private final Terminal terminal;

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (paths.size() != 2) {
      throw new UsageException(
          "give two files, the old and the new\n`step-check diff --help` shows the usage");
    }
    if (paths.get(0).equals("-") && paths.get(1).equals("-")) {
      throw new UsageException("only one side can be standard input");
    }
    return run.compare(
        terminal, DiffSide.of(paths.get(0), terminal), DiffSide.of(paths.get(1), terminal));
  }
}
