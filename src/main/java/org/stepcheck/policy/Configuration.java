package org.stepcheck.policy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Severity;

/** The content of a step-check.toml. Its paths are already resolved against the file's folder. */
public final class Configuration {
  public static final String FILE_NAME = "step-check.toml";

  /** The settings that apply if there is no configuration file. */
  public static final Configuration NONE =
      new Configuration(
          Path.of(FILE_NAME),
          new Inputs(List.of(), List.of(), List.of(), List.of(), false, false, false, null),
          new Shapes(null, Map.of(), List.of()),
          Severity.ERROR,
          null,
          List.of(),
          List.of());

  /** The keys that say which schemas, rules and baseline to use. */
  record Inputs(
      List<Path> schemaPaths,
      List<Path> rules,
      List<String> packs,
      List<String> noPacks,
      boolean arm,
      boolean builtIn,
      boolean requireComplete,
      @Nullable Path baseline) {}

  /** The keys for the quality and overlap packs. */
  record Shapes(
      @Nullable String profile, Map<String, Double> limits, List<List<String>> allowedOverlaps) {}

  private final Path file;
  private final Inputs inputs;
  private final Shapes shapes;
  private final Severity failOn;
  private final @Nullable Integer maxPerRule;
  private final List<PathPattern> excluded;
  private final List<PathSettings> sections;

  Configuration(
      Path file,
      Inputs inputs,
      Shapes shapes,
      Severity failOn,
      @Nullable Integer maxPerRule,
      List<PathPattern> excluded,
      List<PathSettings> sections) {
    this.file = file;
    this.inputs = inputs;
    this.shapes = shapes;
    this.failOn = failOn;
    this.maxPerRule = maxPerRule;
    this.excluded = excluded;
    this.sections = sections;
  }

  /**
   * The nearest step-check.toml in the folder or above it, or {@link #NONE}.
   *
   * @throws PolicyException if that file is faulty
   */
  public static Configuration find(Path folder) {
    for (Path at = folder.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      Path candidate = at.resolve(FILE_NAME);
      if (Files.isRegularFile(candidate)) {
        return read(candidate);
      }
    }
    return NONE;
  }

  /**
   * Reads the given file.
   *
   * @throws PolicyException if it is unreadable or faulty
   */
  public static Configuration read(Path file) {
    return ConfigurationReader.read(file);
  }

  public List<Path> schemaPaths() {
    return inputs.schemaPaths;
  }

  /** Files of house rules. */
  public List<Path> rules() {
    return inputs.rules;
  }

  public List<String> packs() {
    return inputs.packs;
  }

  /** The packs that are turned off. */
  public List<String> noPacks() {
    return inputs.noPacks;
  }

  /** The profile of the quality pack. */
  public Optional<String> profile() {
    return Optional.ofNullable(shapes.profile);
  }

  /** The limits that are set, by their keys. */
  public Map<String, Double> limits() {
    return shapes.limits;
  }

  /** The solids that may overlap, as lists of two patterns for names. */
  public List<List<String>> allowedOverlaps() {
    return shapes.allowedOverlaps;
  }

  public boolean arm() {
    return inputs.arm;
  }

  public boolean builtIn() {
    return inputs.builtIn;
  }

  public boolean requireComplete() {
    return inputs.requireComplete;
  }

  public Optional<Path> baseline() {
    return Optional.ofNullable(inputs.baseline);
  }

  public Optional<Integer> maxPerRule() {
    return Optional.ofNullable(maxPerRule);
  }

  /** Whether the file or folder is left out of every run. */
  public boolean excludes(Path path) {
    return !excluded.isEmpty() && covers(excluded, path);
  }

  public Path file() {
    return file;
  }

  Severity failOn() {
    return failOn;
  }

  List<FindingSelector> selectors() {
    List<FindingSelector> selectors = new ArrayList<>();
    for (PathSettings section : sections) {
      for (SeveritySetting setting : section.severities()) {
        selectors.add(setting.selector());
      }
    }
    return selectors;
  }

  /** The top level and the overrides that hold for a file, weakest first. */
  List<PathSettings> sectionsFor(@Nullable Path path) {
    List<PathSettings> holding = new ArrayList<>();
    for (PathSettings section : sections) {
      if (section.paths().isEmpty() || (path != null && covers(section.paths(), path))) {
        holding.add(section);
      }
    }
    return holding;
  }

  private boolean covers(List<PathPattern> patterns, Path path) {
    Path relative = RelativePaths.from(RelativePaths.folderOf(file), path);
    return PathPattern.anyMatches(patterns, relative);
  }
}
