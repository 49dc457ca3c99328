package org.stepcheck.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stepcheck.Input;
import org.stepcheck.StepCheck;
import org.stepcheck.cli.io.ReportOutput;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.BaselineFlags;
import org.stepcheck.cli.options.HelpFlag;
import org.stepcheck.cli.options.PolicyFlags;
import org.stepcheck.cli.options.ReadingFlags;
import org.stepcheck.cli.options.ReportFlags;
import org.stepcheck.cli.options.RuleFlags;
import org.stepcheck.cli.options.SchemaFlags;
import org.stepcheck.policy.Configuration;
import org.stepcheck.policy.Policy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code step-check PATH...}. */
@Command(
    name = "step-check",
    description = "Checks whether STEP (ISO 10303-21) files hold a sound model.",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 90,
    versionProvider = VersionProvider.class,
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Nothing at or above the failing severity.",
      "1:Some file failed.",
      "2:Something could not be checked. This wins over 1."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  step-check part.stp",
      "  step-check --open part.stp",
      "  step-check --strict --require-complete --schema-path schemas exports/",
      "  step-check --format json --output report.json exports/",
      "  step-check --follow assembly.stp",
      "  step-check info part.stp",
      "  step-check explain direction.wr1",
      "  step-check show part.stp 35"
    })
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      description = "A file, a folder to search, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Mixin final SchemaFlags schemas = new SchemaFlags();

  @Option(names = "--syntax-only", description = "Check syntax, header and references only.")
  private boolean syntaxOnly;

  @Option(names = "--require-complete", description = "Exit 2 if the check was partial.")
  boolean requireComplete;

  @Mixin final PolicyFlags severities = new PolicyFlags();
  @Mixin private final BaselineFlags baseline = new BaselineFlags();
  @Mixin final ReportFlags reports = new ReportFlags();
  @Mixin private final RuleFlags rules = new RuleFlags();
  @Mixin private final ReadingFlags reading = new ReadingFlags();

  @Option(names = "--timings", description = "List the time of each phase and the slowest rules.")
  private boolean timings;

  @Mixin final HelpFlag help = new HelpFlag();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Configuration configuration = schemas.configuration(terminal);
    Policy policy = severities.policy(configuration);
    StepCheck.Builder builder = builder(configuration).policy(policy);
    List<Input> inputs = CommandInputs.of(paths, terminal, configuration);
    List<Path> written = new ArrayList<>(reports.files());
    written.addAll(baseline.filesWritten());
    OverwriteGuard.check(written, filesRead(inputs, configuration));
    baseline.applyTo(builder, configuration);
    checkNames(policy, configuration);
    CheckRun run = new CheckRun(terminal, inputs, reports.isQuiet());
    StepCheck check = builder.progress(run.progress()).build();
    boolean fullNotice = isCompleteRequired(configuration) || policy.forFile(null, null).isStrict();
    List<ReportOutput> outputs = reports.open(terminal, configuration, policy, paths, fullNotice);
    if (timings) {
      outputs.add(ReportOutput.timings(terminal));
    }
    int status = run.with(check, outputs);
    if (!run.wasCutShort()) {
      baseline.write();
    }
    reports.openPage(terminal);
    return status;
  }

  private boolean isCompleteRequired(Configuration configuration) {
    return requireComplete || (configuration.requireComplete() && !syntaxOnly);
  }

  private StepCheck.Builder builder(Configuration configuration) {
    if (syntaxOnly && requireComplete) {
      throw new UsageException("--syntax-only and --require-complete cannot be used together");
    }
    StepCheck.Builder builder =
        StepCheck.builder()
            .syntaxOnly(syntaxOnly)
            .timeRules(timings)
            .requireComplete(isCompleteRequired(configuration));
    schemas.applyTo(builder, terminal, configuration);
    rules.applyTo(builder, configuration);
    reading.applyTo(builder);
    return builder;
  }

  /** A plug-in's rules and codes are only known once it reports them. */
  private void checkNames(Policy policy, Configuration configuration) {
    if (!rules.hasPlugins()) {
      AvailableSchemas available =
          new AvailableSchemas(schemas.catalogOptions(terminal, configuration));
      policy.checkNames(() -> available.scopes(rules.houseRules(configuration)));
    }
  }

  private List<Path> filesRead(List<Input> inputs, Configuration configuration) {
    List<Path> files = new ArrayList<>(schemas.files(configuration));
    files.addAll(reading.files());
    files.addAll(rules.files(configuration));
    files.addAll(baseline.filesRead(configuration));
    for (Input input : inputs) {
      input.path().ifPresent(files::add);
    }
    return files;
  }
}
