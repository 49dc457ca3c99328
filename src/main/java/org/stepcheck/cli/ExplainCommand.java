package org.stepcheck.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.stepcheck.advice.CodeAdvice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code step-check explain NAME}. */
@Command(name = "explain", description = "Explain a finding code.")
final class ExplainCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "A code.")
  private String name = "";

  @Mixin private final HelpFlag help = new HelpFlag();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    CodeAdvice code =
        CodeAdvice.find(name).orElseThrow(() -> new UsageException("no code is named " + name));
    terminal.out().write(code.code() + ": " + code.summary() + "\n\n" + code.explanation() + "\n");
    return Main.PASSED;
  }
}
