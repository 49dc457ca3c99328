package org.stepcheck.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.StepCheck;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.express.ExpressText;
import org.stepcheck.policy.Configuration;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.support.IoErrors;
import picocli.CommandLine.Option;

/** The options that add rules, and say how rules are run. */
public final class RuleFlags {
  /** What the shells offer after the options that name a pack. */
  static final class PackNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return StepCheck.PACKS.iterator();
    }
  }

  /** What the shells offer after {@code --profile}. */
  static final class ProfileNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return PackSettings.PROFILES.iterator();
    }
  }

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Add house rules in EXPRESS. Repeatable.")
  private List<Path> ruleFiles = new ArrayList<>();

  @Option(
      names = "--pack",
      completionCandidates = PackNames.class,
      paramLabel = "NAME",
      description = "Turn a pack on: overlap finds solids that overlap.")
  private List<String> packs = new ArrayList<>();

  @Option(
      names = "--no-pack",
      completionCandidates = PackNames.class,
      split = ",",
      paramLabel = "NAME",
      description = "Turn a pack off: solid, assembly, pmi, properties, quality or overlap.")
  private List<String> packsOff = new ArrayList<>();

  @Option(
      names = "--profile",
      completionCandidates = ProfileNames.class,
      paramLabel = "NAME",
      description = "Add the quality criteria of an industry: automotive.")
  private @Nullable String profile;

  @Option(names = "--arm", description = "Run the modules' ARM rules on MIM files.")
  private boolean arm;

  /** Never from the configuration: checking a repository must not run its code. */
  @Option(names = "--plugin", paramLabel = "JAR", description = "Add rules in Java. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--no-shortcuts",
      description = "Interpret every rule as written, which is slower.")
  private boolean noShortcuts;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Steps of one rule on one instance (${DEFAULT-VALUE}).")
  private long maxSteps = RuleOptions.DEFAULT_MAX_STEPS;

  public void applyTo(StepCheck.Builder builder, Configuration configuration) {
    ReadingFlags.requirePositive("--max-steps", maxSteps);
    builder.shortcuts(!noShortcuts).maxSteps(maxSteps).arm(arm || configuration.arm());
    choosePacks(builder, configuration);
    for (ExpressText text : houseRules(configuration)) {
      builder.houseRules(text);
    }
    for (Path jar : plugins) {
      for (Rule rule : PluginLoader.load(jar)) {
        builder.rule(rule);
      }
    }
  }

  /** The flags win over the configuration, and within each, turning off wins. */
  private void choosePacks(StepCheck.Builder builder, Configuration configuration) {
    try {
      for (String pack : configuration.packs()) {
        builder.pack(pack);
      }
      for (String pack : configuration.noPacks()) {
        builder.noPack(pack);
      }
      for (String pack : packs) {
        builder.pack(pack);
      }
      for (String pack : packsOff) {
        builder.noPack(pack);
      }
      setUpPacks(builder, configuration);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  private void setUpPacks(StepCheck.Builder builder, Configuration configuration) {
    String chosen = profile != null ? profile : configuration.profile().orElse(null);
    if (chosen != null) {
      builder.profile(chosen);
    }
    for (Map.Entry<String, Double> limit : configuration.limits().entrySet()) {
      builder.limit(limit.getKey(), limit.getValue());
    }
    for (List<String> pair : configuration.allowedOverlaps()) {
      builder.allowOverlap(pair.get(0), pair.get(1));
    }
  }

  /** The house rules from the configuration and from the flags, each file once. */
  public List<ExpressText> houseRules(Configuration configuration) {
    return read(configuration, ruleFiles);
  }

  /** The configuration's files of house rules and these further ones, each once. */
  public static List<ExpressText> read(Configuration configuration, List<Path> ruleFiles) {
    List<Path> files = new ArrayList<>(configuration.rules());
    files.addAll(ruleFiles);
    Map<Path, ExpressText> texts = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        texts.put(file.toAbsolutePath().normalize(), ExpressText.read(file));
      } catch (IOException e) {
        throw new UsageException("cannot read " + file + ": " + IoErrors.reason(e), e);
      }
    }
    return List.copyOf(texts.values());
  }

  public boolean hasPlugins() {
    return !plugins.isEmpty();
  }

  /** The files that these options have the run read. */
  public List<Path> files(Configuration configuration) {
    List<Path> files = new ArrayList<>(configuration.rules());
    files.addAll(ruleFiles);
    files.addAll(plugins);
    return files;
  }
}
