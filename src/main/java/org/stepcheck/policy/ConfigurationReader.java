package org.stepcheck.policy;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stepcheck.finding.Severity;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;

/** Turns the keys of a step-check.toml into a {@link Configuration}, and rejects unknown keys. */
final class ConfigurationReader {
  static final List<String> KEYS =
      List.of(
          "version",
          "schema-paths",
          "built-in",
          "rules",
          "packs",
          "no-packs",
          "profile",
          "limits",
          "allow-overlaps",
          "arm",
          "exclude",
          "strict",
          "require-complete",
          "required-schemas",
          "fail-on",
          "max-per-rule",
          "baseline",
          "severity",
          "overrides");

  private static final List<String> OVERRIDE_KEYS =
      List.of("paths", "strict", "required-schemas", "severity");
  private static final List<String> LEVELS = List.of("error", "warning", "note", "off");
  private static final List<String> FAILING_LEVELS = List.of("error", "warning");
  private static final int VERSION = 1;

  private final Path file;
  private final TomlTable top;

  private ConfigurationReader(Path file) {
    this.file = file;
    this.top = TomlTable.read(file);
  }

  static Configuration read(Path file) {
    return new ConfigurationReader(file).configuration();
  }

  private Configuration configuration() {
    Integer version = top.count("version");
    if (version != null && version != VERSION) {
      throw top.fault("this step-check reads version " + VERSION + ", not " + version);
    }
    top.allowOnly(KEYS);
    List<PathSettings> sections = new ArrayList<>();
    sections.add(section(top, List.of()));
    for (TomlTable override : top.tables("overrides")) {
      override.allowOnly(OVERRIDE_KEYS);
      List<PathPattern> paths = patterns(override, "paths");
      if (paths.isEmpty()) {
        throw override.fault("'paths' must say which files the override is for");
      }
      sections.add(section(override, paths));
    }
    return new Configuration(
        file,
        inputs(),
        shapes(),
        failOn(),
        top.count("max-per-rule"),
        patterns(top, "exclude"),
        sections);
  }

  private Configuration.Inputs inputs() {
    String baseline = top.text("baseline");
    return new Configuration.Inputs(
        paths("schema-paths"),
        paths("rules"),
        top.texts("packs"),
        top.texts("no-packs"),
        isOn("arm"),
        isOn("built-in"),
        isOn("require-complete"),
        baseline == null ? null : resolve(baseline));
  }

  private Configuration.Shapes shapes() {
    String profile =
        top.keys().contains("profile")
            ? choice(top, "profile", PackSettings.PROFILES).toLowerCase(Locale.ROOT)
            : null;
    TomlTable limits = top.table("limits");
    return new Configuration.Shapes(
        profile, limits == null ? Map.of() : limits(limits), top.pairs("allow-overlaps"));
  }

  private static Map<String, Double> limits(TomlTable table) {
    for (String key : table.keys()) {
      if (KEYS.contains(key)) {
        throw table.fault("'" + key + "' is no limit; move it above the table's heading");
      }
    }
    table.allowOnly(Limit.keys());
    Map<String, Double> limits = new HashMap<>();
    PackSettings all = PackSettings.DEFAULT;
    for (String key : table.keys()) {
      try {
        all = all.with(Limit.named(key), table.number(key));
      } catch (IllegalArgumentException e) {
        throw table.fault(String.valueOf(e.getMessage()));
      }
      limits.put(key, table.number(key));
    }
    if (all.get(Limit.SMALLEST_SIZE) >= all.get(Limit.LARGEST_SIZE)) {
      throw table.fault("'smallest-size' must be below 'largest-size'");
    }
    return Map.copyOf(limits);
  }

  private boolean isOn(String key) {
    return Boolean.TRUE.equals(top.flag(key));
  }

  private Severity failOn() {
    return top.keys().contains("fail-on")
        ? Severity.valueOf(choice(top, "fail-on", FAILING_LEVELS))
        : Severity.ERROR;
  }

  private List<Path> paths(String key) {
    List<Path> paths = new ArrayList<>();
    for (String path : top.texts(key)) {
      paths.add(resolve(path));
    }
    return List.copyOf(paths);
  }

  private Path resolve(String path) {
    try {
      return file.resolveSibling(path).normalize();
    } catch (InvalidPathException e) {
      throw top.fault("not a path: " + e.getReason());
    }
  }

  private static List<PathPattern> patterns(TomlTable table, String key) {
    List<PathPattern> patterns = new ArrayList<>();
    for (String pattern : table.texts(key)) {
      patterns.add(PathPattern.of(pattern));
    }
    return patterns;
  }

  private static PathSettings section(TomlTable table, List<PathPattern> paths) {
    List<SeveritySetting> severities = new ArrayList<>();
    TomlTable severity = table.table("severity");
    if (severity != null) {
      addSeverities(severity, "", severities);
    }
    boolean requires = table.keys().contains("required-schemas");
    return new PathSettings(
        paths, table.flag("strict"), severities, requires ? table.texts("required-schemas") : null);
  }

  /** TOML reads an unquoted direction.wr1 as a table with one key, so tables are joined again. */
  private static void addSeverities(
      TomlTable table, String prefix, List<SeveritySetting> settings) {
    for (String key : table.keys()) {
      TomlTable inner = table.isTable(key) ? table.table(key) : null;
      if (inner != null) {
        addSeverities(inner, prefix + key + ".", settings);
      } else if (prefix.isEmpty() && KEYS.contains(key)) {
        throw table.fault("'" + key + "' is no code or rule; move it above the table's heading");
      } else {
        SeverityLevel level = SeverityLevel.valueOf(choice(table, key, LEVELS));
        settings.add(new SeveritySetting(new FindingSelector(prefix + key), level, ""));
      }
    }
  }

  private static String choice(TomlTable table, String key, List<String> choices) {
    String value = String.valueOf(table.text(key));
    if (!choices.contains(value)) {
      throw table.fault(
          "'" + key + "' cannot be '" + value + "'" + NameSuggestion.among(value, choices));
    }
    return value.toUpperCase(Locale.ROOT);
  }
}
