package org.stepcheck.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stepcheck.eval.Program;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.support.Internal;

/**
 * The engine's side of a {@link RuleContext}: the findings and counts of one piece of work, and the
 * work that it put off.
 */
@Internal
public final class RuleWork {
  /**
   * A piece of a rule's work.
   *
   * @param place roughly the instance that it starts at; -1 if it is on the whole file
   */
  public record Task(Rule rule, int place, Consumer<RuleContext> work) {}

  public final List<Finding> findings = new ArrayList<>();
  public final List<Task> later = new ArrayList<>();
  public final Map<String, Long> nanos = new HashMap<>();
  public long evaluated;
  public long notEvaluated;
  public long skipped;
  private final Rule rule;
  private final Program program;
  private final RuleOptions options;

  public RuleWork(Rule rule, Program program, RuleOptions options) {
    this.rule = rule;
    this.program = program;
    this.options = options;
  }

  public Program program() {
    return program;
  }

  public RuleOptions options() {
    return options;
  }

  /** False for a rule that the user has turned off, which must then not run. */
  public boolean isOn(String rule, Category category, String code) {
    return options.switches().isOn(rule, category, code);
  }

  /**
   * Like {@link RuleContext#later}, for work on the stretch of the file from this instance on. It
   * may start at once.
   */
  public void later(int firstInstance, Consumer<RuleContext> work) {
    later.add(new Task(rule, firstInstance, work));
  }

  /** Pass the result to {@link #stopClock}. */
  public long startClock() {
    return options.timed() ? System.nanoTime() : 0;
  }

  public void stopClock(String name, long start) {
    if (options.timed()) {
      nanos.merge(name, System.nanoTime() - start, Long::sum);
    }
  }
}
