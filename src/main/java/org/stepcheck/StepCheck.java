package org.stepcheck;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepcheck.catalog.CatalogOptions;
import org.stepcheck.catalog.SchemaCatalog;
import org.stepcheck.check.CheckSettings;
import org.stepcheck.check.RulePacks;
import org.stepcheck.check.RuleSetCache;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.compare.Comparison;
import org.stepcheck.delivery.BatchRunner;
import org.stepcheck.delivery.ComparedFiles;
import org.stepcheck.delivery.DeliveryCheck;
import org.stepcheck.delivery.InfoSource;
import org.stepcheck.express.ExpressText;
import org.stepcheck.info.FileInfo;
import org.stepcheck.part21.read.ReadOptions;
import org.stepcheck.policy.Baseline;
import org.stepcheck.policy.NamePattern;
import org.stepcheck.policy.Policy;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.PackSettings.AllowedPair;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.support.Internal;

/**
 * Checks STEP files. Build one and keep it: it is thread-safe, and loads each schema once.
 *
 * <pre>{@code
 * CheckedFile file = StepCheck.builder().build().check(Path.of("pin.stp"));
 * }</pre>
 *
 * <p>No file makes a check throw. One that cannot be read or checked has the status {@link
 * Status#NOT_CHECKED}, and a finding that says why.
 */
public final class StepCheck {
  /** The names of the shipped rule packs. */
  public static final List<String> PACKS = RulePacks.NAMES;

  /** More threads than this only cost memory. */
  private static final int MAX_JOBS = 256;

  private final CheckSettings settings;

  private StepCheck(CheckSettings settings) {
    this.settings = settings;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The release, such as {@code 0.3.0}. */
  public static String version() {
    String version = StepCheck.class.getPackage().getImplementationVersion();
    return version != null ? version : "unreleased";
  }

  public CheckedFile check(Path file) {
    return check(Input.of(file.toString(), file));
  }

  /** Reads the stream to its end and leaves it open. The name is for reports. */
  public CheckedFile check(String name, InputStream stream) {
    return check(Input.of(name, stream));
  }

  /** An archive of several STEP files ends as not checked; give it to {@link #checkAll}. */
  public CheckedFile check(Input input) {
    return new DeliveryCheck(settings, settings.reading().jobs()).checkAsOne(input);
  }

  /**
   * Checks small files side by side. The results arrive in order, on the calling thread. Each STEP
   * file of an archive, and each file that is followed, has a result of its own.
   */
  public void checkAll(List<Input> inputs, Consumer<CheckedFile> results) {
    new BatchRunner(settings, results).run(inputs);
  }

  /**
   * Says what a file holds: its products, measures, materials and PMI. No rule is run. A faulty
   * file gives what can be read. An archive of several STEP files needs {@link #describeAll}.
   */
  public FileInfo describe(Path file) {
    int jobs = settings.reading().jobs();
    DeliveryCheck reading = new DeliveryCheck(settings.forDescribing(), jobs);
    return InfoSource.describe(reading.checkAsOne(Input.of(file.toString(), file)), jobs);
  }

  /** Describes the files that {@link #checkAll} would check, in the same order. */
  public void describeAll(List<Input> inputs, Consumer<FileInfo> results) {
    int jobs = settings.reading().jobs();
    Consumer<CheckedFile> describe = file -> results.accept(InfoSource.describe(file, jobs));
    new BatchRunner(settings.forDescribing(), describe).run(inputs);
  }

  /**
   * Says what changed between two models, in all areas and with the default tolerance. No rule is
   * run, and no file makes it throw: what could not be read is listed as not compared.
   */
  public Comparison compare(Path before, Path after) {
    return compare(
        Input.of(before.toString(), before),
        Input.of(after.toString(), after),
        CompareOptions.DEFAULT);
  }

  /** Each side may be an archive, and includes what it refers to if references are followed. */
  public Comparison compare(Input before, Input after, CompareOptions options) {
    return compare(
            read(before.name(), List.of(before)), read(after.name(), List.of(after)), options)
        .comparison();
  }

  /** Reads and types one side of a comparison. */
  @Internal
  public ComparedFiles.Side read(String name, List<Input> inputs) {
    List<CheckedFile> files = new ArrayList<>();
    new BatchRunner(settings.forDescribing(), files::add).run(inputs);
    return new ComparedFiles.Side(name, files);
  }

  @Internal
  public ComparedFiles compare(
      ComparedFiles.Side before, ComparedFiles.Side after, CompareOptions options) {
    return ComparedFiles.of(before, after, options, settings.reading().jobs());
  }

  /** The settings, which start as the defaults of the command line. Not thread-safe. */
  public static final class Builder {
    private int jobs = Runtime.getRuntime().availableProcessors();
    private int maxNesting = ReadOptions.DEFAULT_MAX_NESTING;
    private int maxTokenLength = ReadOptions.DEFAULT_MAX_TOKEN_LENGTH;
    private int maxExpansion = ReadOptions.DEFAULT_MAX_EXPANSION;
    private Map<String, String> shortNames = Map.of();
    private @Nullable Path schemaFile;
    private final List<Path> schemaPaths = new ArrayList<>();
    private boolean builtInOnly;
    private @Nullable Path home = CatalogOptions.homeFrom(System.getenv());
    private final List<ExpressText> houseRules = new ArrayList<>();
    private final List<Rule> javaRules = new ArrayList<>();
    private final Set<String> packs = new LinkedHashSet<>(RulePacks.ON_BY_DEFAULT);
    private PackSettings packSettings = PackSettings.DEFAULT;
    private boolean shortcuts = true;
    private long maxSteps = RuleOptions.DEFAULT_MAX_STEPS;
    private boolean timeRules;
    private boolean arm;
    private boolean syntaxOnly;
    private boolean follow;
    private boolean requireComplete;
    private Policy policy = Policy.builder().build();
    private @Nullable Baseline baseline;
    private Progress progress = Progress.NONE;

    private Builder() {}

    /** The EXPRESS file to check against, whatever a file declares; null to go by FILE_SCHEMA. */
    public Builder schemaFile(@Nullable Path file) {
      schemaFile = file;
      return this;
    }

    /** Adds a folder to search, recursively, for schemas and their imports. */
    public Builder schemaPath(Path folder) {
      schemaPaths.add(folder);
      return this;
    }

    /** Uses only the built-in schemas, and ignores the schema paths and the installed ones. */
    public Builder builtInOnly(boolean value) {
      builtInOnly = value;
      return this;
    }

    /** The folder that {@code step-check schemas} installs into; null to use nothing installed. */
    public Builder home(@Nullable Path folder) {
      home = folder;
      return this;
    }

    /** Adds a file of house rules, such as {@code ExpressText.read(path)}. */
    public Builder houseRules(ExpressText text) {
      houseRules.add(text);
      return this;
    }

    /** Adds a rule in Java. It may be asked to check several files at the same time. */
    public Builder rule(Rule rule) {
      javaRules.add(rule);
      return this;
    }

    /**
     * Turns a shipped pack of rules on. All but {@code overlap} are on to begin with.
     *
     * @throws IllegalArgumentException if the name is not among {@link #PACKS}
     */
    public Builder pack(String name) {
      packs.add(RulePacks.known(name));
      return this;
    }

    /**
     * Turns a shipped pack of rules off.
     *
     * @throws IllegalArgumentException if the name is not among {@link #PACKS}
     */
    public Builder noPack(String name) {
      packs.remove(RulePacks.known(name));
      return this;
    }

    /**
     * Chooses the criteria of the quality pack: {@code default} or {@code automotive}.
     *
     * @throws IllegalArgumentException if no profile has the name
     */
    public Builder profile(String name) {
      packSettings = packSettings.withProfile(name);
      return this;
    }

    /**
     * Sets a limit of the quality or overlap pack, by its key in the configuration.
     *
     * @throws IllegalArgumentException if no limit has the key, or it cannot have the value
     */
    public Builder limit(String key, double value) {
      packSettings = packSettings.with(Limit.named(key), value);
      return this;
    }

    /** Lets two parts or solids overlap. Their names may have {@code *} and {@code ?}. */
    public Builder allowOverlap(String one, String other) {
      packSettings =
          packSettings.allowing(new AllowedPair(new NamePattern(one), new NamePattern(other)));
      return this;
    }

    /** Runs the application modules' ARM rules on MIM files. */
    public Builder arm(boolean value) {
      arm = value;
      return this;
    }

    /** Gives a file whose check is partial the status {@link Status#NOT_CHECKED}. */
    public Builder requireComplete(boolean value) {
      requireComplete = value;
      return this;
    }

    /** Checks syntax, header and references, and uses no schema. */
    public Builder syntaxOnly(boolean value) {
      syntaxOnly = value;
      return this;
    }

    /** Also checks the STEP files that a file refers to, inside its folder or archive. */
    public Builder follow(boolean value) {
      follow = value;
      return this;
    }

    /** Decides severities, and what fails a file. */
    public Builder policy(Policy value) {
      policy = value;
      return this;
    }

    /** Hides the findings that the baseline covers. */
    public Builder baseline(Baseline value) {
      baseline = value;
      return this;
    }

    /** The full entity name for each short one, both in upper case. */
    public Builder shortNames(Map<String, String> value) {
      shortNames = Map.copyOf(value);
      return this;
    }

    /** The threads that one call may use. The findings do not depend on it. */
    public Builder jobs(int value) {
      jobs = Math.min(MAX_JOBS, positive(value));
      return this;
    }

    /** How deep lists may nest. */
    public Builder maxNesting(int value) {
      maxNesting = positive(value);
      return this;
    }

    /** The longest string, name or number, in bytes. */
    public Builder maxTokenLength(int value) {
      maxTokenLength = positive(value);
      return this;
    }

    /** How many times its own size an archive may unpack to. */
    public Builder maxExpansion(int value) {
      maxExpansion = positive(value);
      return this;
    }

    /** How many calls and loop rounds one rule may take on one instance. */
    public Builder maxSteps(long value) {
      maxSteps = positive(value);
      return this;
    }

    /** False interprets every rule as written. That is slower and gives the same findings. */
    public Builder shortcuts(boolean value) {
      shortcuts = value;
      return this;
    }

    /** Measures each rule for {@link CheckedFile#timings}. */
    public Builder timeRules(boolean value) {
      timeRules = value;
      return this;
    }

    public Builder progress(Progress value) {
      progress = value;
      return this;
    }

    /**
     * Makes the checker. Schemas are loaded when a file first needs them.
     *
     * @throws org.stepcheck.catalog.CatalogException if the schema file or a schema path is missing
     */
    public StepCheck build() {
      SchemaCatalog catalog =
          new SchemaCatalog(new CatalogOptions(schemaFile, schemaPaths, builtInOnly, home));
      ReadOptions reading =
          new ReadOptions(jobs, maxNesting, maxTokenLength, maxExpansion, shortNames);
      RuleOptions rules = new RuleOptions(jobs, shortcuts, maxSteps, timeRules, done -> {});
      return new StepCheck(
          new CheckSettings(
              reading,
              catalog,
              new RuleSetCache(houseRules, packs, packSettings, javaRules),
              rules,
              Set.copyOf(packs),
              arm,
              syntaxOnly,
              /* typingOnly= */ false,
              follow,
              requireComplete,
              policy,
              baseline,
              progress));
    }

    private static <T extends Number> T positive(T value) {
      if (value.longValue() < 1) {
        throw new IllegalArgumentException("expected 1 or more, but got " + value);
      }
      return value;
    }
  }
}
