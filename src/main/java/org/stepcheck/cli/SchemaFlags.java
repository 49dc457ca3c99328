package org.stepcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.policy.Configuration;
import picocli.CommandLine.Option;

/** The options that say where schemas and the configuration come from. */
final class SchemaFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read this instead of the nearest step-check.toml.")
  private @Nullable Path config;

  @Option(names = "--no-config", description = "Read no step-check.toml.")
  private boolean noConfig;

  Configuration configuration(Terminal terminal) {
    if (config != null && noConfig) {
      throw new UsageException("--config and --no-config cannot be used together");
    }
    if (config != null) {
      return Configuration.read(config);
    }
    return noConfig ? Configuration.NONE : Configuration.find(terminal.folder());
  }

  /** The files that these options have the run read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (config != null) {
      files.add(config);
    }
    return files;
  }
}
