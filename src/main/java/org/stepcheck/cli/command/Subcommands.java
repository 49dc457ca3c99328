package org.stepcheck.cli.command;

import java.util.List;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.schemas.SchemasCommand;

/** Makes a subcommand by its name. */
public final class Subcommands {
  public static final List<String> NAMES =
      List.of("info", "diff", "schemas", "explain", "show", "git-setup", "git-diff");

  private Subcommands() {}

  public static Object create(String name, Terminal terminal) {
    return switch (name) {
      case "info" -> new InfoCommand(terminal);
      case "diff" -> new DiffCommand(terminal);
      case "schemas" -> new SchemasCommand(terminal.environment(), terminal.errIsInteractive());
      case "explain" -> new ExplainCommand(terminal);
      case "show" -> new ShowCommand(terminal);
      case "git-setup" -> new GitSetupCommand(terminal);
      case "git-diff" -> new GitDiffCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
