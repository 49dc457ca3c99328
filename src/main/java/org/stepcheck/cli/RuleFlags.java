package org.stepcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.Failures;
import org.stepcheck.StepCheck;
import org.stepcheck.express.ExpressText;
import org.stepcheck.policy.Configuration;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.solid.SolidPack;
import picocli.CommandLine.Option;

/** The options that add rules, and say how rules are run. */
final class RuleFlags {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Add house rules in EXPRESS. Repeatable.")
  private List<Path> ruleFiles = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "NAME",
      description = "Add a shipped pack of rules: " + SolidPack.NAME + ".")
  private List<String> packs = new ArrayList<>();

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

  void applyTo(StepCheck.Builder builder, Configuration configuration) {
    ReadingFlags.requirePositive("--max-steps", maxSteps);
    builder.shortcuts(!noShortcuts).maxSteps(maxSteps).arm(arm || configuration.arm());
    Set<String> allPacks = new LinkedHashSet<>(configuration.packs());
    allPacks.addAll(packs);
    for (String pack : allPacks) {
      if (!StepCheck.PACKS.contains(pack)) {
        throw new UsageException(
            "no pack is named " + pack + ", only " + String.join(", ", StepCheck.PACKS));
      }
      builder.pack(pack);
    }
    for (ExpressText text : houseRules(configuration)) {
      builder.houseRules(text);
    }
    for (Path jar : plugins) {
      for (Rule rule : Plugins.load(jar)) {
        builder.rule(rule);
      }
    }
  }

  /** Those of the configuration and of the flags, each once. */
  List<ExpressText> houseRules(Configuration configuration) {
    List<Path> files = new ArrayList<>(configuration.rules());
    files.addAll(ruleFiles);
    Map<Path, ExpressText> texts = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        texts.put(file.toAbsolutePath().normalize(), ExpressText.read(file));
      } catch (IOException e) {
        throw new UsageException("cannot read " + file + ": " + Failures.reason(e), e);
      }
    }
    return List.copyOf(texts.values());
  }

  boolean hasPlugins() {
    return !plugins.isEmpty();
  }

  /** The files that these options have the run read. */
  List<Path> files(Configuration configuration) {
    List<Path> files = new ArrayList<>(configuration.rules());
    files.addAll(ruleFiles);
    files.addAll(plugins);
    return files;
  }
}
