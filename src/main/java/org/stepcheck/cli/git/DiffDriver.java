package org.stepcheck.cli.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.support.IoErrors;

/**
 * Git's settings that hand STEP files to step-check: attributes that give them the driver {@code
 * step}, and that driver's command. A driver's command also comes before any difftool.
 */
public final class DiffDriver {
  private static final String SETTING = "diff.step.command";
  private static final List<String> EXTENSIONS =
      List.of("stp", "step", "p21", "stpz", "stp.gz", "step.gz");

  private final Git git;
  private final String scope;
  private final Path attributes;

  private DiffDriver(Git git, String scope, Path attributes) {
    this.git = git;
    this.scope = scope;
    this.attributes = attributes;
  }

  /** In this clone alone. Its own attributes come before those of the work tree, such as LFS's. */
  public static DiffDriver ofRepository(Git git) {
    String attributes = git.text("rev-parse", "--git-path", "info/attributes");
    return new DiffDriver(git, "--local", git.folder().resolve(attributes));
  }

  /** In all the user's repositories. */
  public static DiffDriver ofUser(Git git) {
    String folder = git.environment().getOrDefault("XDG_CONFIG_HOME", "");
    String usual = (folder.isEmpty() ? "~/.config" : folder) + "/git/attributes";
    String attributes =
        git.text(
            "config",
            "--global",
            "--includes",
            "--type=path",
            "--default",
            usual,
            "core.attributesFile");
    return new DiffDriver(git, "--global", git.folder().resolve(attributes));
  }

  public Path attributes() {
    return attributes;
  }

  /** Doing it again changes only the command, which git gives to a shell. */
  public void install(String command) {
    git.text("config", scope, "--replace-all", SETTING, command);
    try {
      // Any bytes can be read as Latin-1.
      String present =
          Files.exists(attributes) ? Files.readString(attributes, StandardCharsets.ISO_8859_1) : "";
      List<String> missing = attributeLines();
      missing.removeAll(present.lines().toList());
      if (!missing.isEmpty()) {
        String start = present.isEmpty() || present.endsWith("\n") ? "" : "\n";
        Files.createDirectories(Objects.requireNonNull(attributes.toAbsolutePath().getParent()));
        Files.writeString(
            attributes,
            start + String.join("\n", missing) + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + attributes + ": " + IoErrors.reason(e), e);
    }
  }

  /** Git's patterns mind the case, so each letter is given in both: {@code *.[sS][tT][pP]}. */
  private static List<String> attributeLines() {
    List<String> lines = new ArrayList<>();
    for (String extension : EXTENSIONS) {
      StringBuilder line = new StringBuilder("*.");
      for (String sign : extension.split("", 0)) {
        String upper = sign.toUpperCase(Locale.ROOT);
        line.append(upper.equals(sign) ? sign : "[" + sign + upper + "]");
      }
      lines.add(line + " diff=step");
    }
    return lines;
  }
}
