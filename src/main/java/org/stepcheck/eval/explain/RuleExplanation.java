package org.stepcheck.eval.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.CompiledGlobalRule;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.EnumerationValue;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.eval.value.ValuePrinter;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Operator;
import org.stepcheck.finding.CountText;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.BuiltIn;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.WhereRule;

/**
 * Why a rule came out FALSE, in the manner of a power assertion: the failing case is evaluated
 * again piece by piece, down to the tests that decided it.
 */
public final class RuleExplanation {
  private static final int MAX_LINES = 7;
  private static final int MAX_FUNCTIONS = 3;
  private static final int MAX_TEXT = 110;
  private static final int MAX_VALUES = 4;
  private static final int MAX_DEPTH = 2;
  private static final int MAX_TRIED = 10_000;

  private final Evaluator evaluator;
  private final ValuePrinter printer;
  private final List<String> lines = new ArrayList<>();
  private final Set<Integer> instances = new LinkedHashSet<>();

  /** Variables whose values the reader already knows. */
  private final Set<String> announced = new HashSet<>(Set.of("self"));

  private int functions;

  private RuleExplanation(Evaluator evaluator) {
    this.evaluator = evaluator;
    printer = new ValuePrinter(evaluator.evaluation.graph);
    evaluator.begin(0);
  }

  /**
   * For a WHERE rule of an entity or a type. Throws {@link org.stepcheck.eval.NotEvaluated} if the
   * evaluator gives up.
   */
  public static RuleExplanation of(Evaluator evaluator, WhereRule rule, Value self) {
    RuleExplanation explanation = new RuleExplanation(evaluator);
    Variables variables = Variables.ofSelf(rule.owner().scope(), (NamedType) rule.owner());
    explanation.explain(
        rule.expression(), new VariableBindings(evaluator, variables, new Value[] {self}));
    return explanation;
  }

  /**
   * Explains a global rule.
   *
   * @param member the member at fault; null if the rule failed as a whole
   */
  public static RuleExplanation of(
      Evaluator evaluator, CompiledGlobalRule.Trial trial, @Nullable Value member) {
    RuleExplanation explanation = new RuleExplanation(evaluator);
    Algorithm rule = (Algorithm) trial.where().owner();
    VariableBindings bindings =
        new VariableBindings(evaluator, Variables.ofAlgorithm(rule), trial.locals());
    Expression.Query query = trial.conjunct().query();
    FunctionTracer.Witness witness =
        !trial.isByMember() && member instanceof FileInstance suspect
            ? trial.witness(evaluator, suspect.index())
            : null;
    if (witness != null) {
      explanation.explain(witness.expression(), witness.bindings());
    } else if (query != null && member != null) {
      explanation.member(query, member, bindings);
    } else if (trial.conjunct().whole() instanceof Expression.Identifier
        && explanation.traced(rule, List.of())) {
      return explanation;
    } else {
      explanation.explain(trial.conjunct().whole(), bindings);
    }
    return explanation;
  }

  /** From the outermost test to the innermost. */
  public List<String> lines() {
    return lines;
  }

  /** The instances that the lines name, by index. */
  public Set<Integer> instances() {
    return instances;
  }

  private void explain(Expression test, VariableBindings bindings) {
    if (lines.size() >= MAX_LINES) {
      return;
    }
    if (test instanceof Expression.Unary not) {
      explain(not.operand(), bindings);
    } else if (test instanceof Expression.Binary binary
        && List.of(Operator.AND, Operator.OR, Operator.XOR).contains(binary.operator())) {
      junction(binary, bindings);
    } else if (test instanceof Expression.Binary binary
        && binary.operator() == Operator.IN
        && BuiltIn.TYPEOF.isCalledBy(binary.right())) {
      typeTest(binary, bindings);
    } else if (test instanceof Expression.Call call
        && bindings.scope().lookup(call.name()) instanceof Algorithm function) {
      lines.add(shown(test, bindings) + " is " + describe(bindings.valueOf(test)));
      traced(function, call.operands().stream().map(bindings::valueOf).toList());
    } else {
      comparison(test, bindings);
    }
  }

  /** Explains the one operand that decides an AND or OR. If none does, explains them all. */
  private void junction(Expression.Binary junction, VariableBindings bindings) {
    List<Expression> operands = Expression.chain(junction, junction.operator());
    Truth deciding = junction.operator() == Operator.AND ? Truth.FALSE : Truth.TRUE;
    for (Expression operand : operands) {
      if (junction.operator() != Operator.XOR
          && bindings.valueOf(operand).truth() == deciding
          && !evaluator.doubtful) {
        explain(operand, bindings);
        return;
      }
    }
    operands.forEach(operand -> explain(operand, bindings));
  }

  private boolean traced(Algorithm algorithm, List<Value> arguments) {
    FunctionTracer.Witness witness =
        functions++ < MAX_FUNCTIONS ? FunctionTracer.of(evaluator, algorithm, arguments) : null;
    if (witness != null) {
      explain(witness.expression(), witness.bindings());
    }
    return witness != null;
  }

  private void typeTest(Expression.Binary test, VariableBindings bindings) {
    Expression subject = test.right().operands().get(0);
    Value value = bindings.valueOf(subject);
    String name = bindings.valueOf(test.left()) instanceof StringValue string ? string.text() : "?";
    String type = name.substring(name.indexOf('.') + 1).toLowerCase(Locale.ROOT);
    String tag = value.type() == null ? "" : " of type " + value.type().name();
    lines.add(
        shown(subject, bindings)
            + " is "
            + describe(value)
            + tag
            + ", which is "
            + (bindings.valueOf(test).truth() == Truth.TRUE ? "" : "not ")
            + "of type "
            + type);
  }

  private void comparison(Expression test, VariableBindings bindings) {
    Expression counted =
        test.operands().stream()
            .filter(BuiltIn.SIZEOF::isCalledBy)
            .map(size -> size.operands().get(0))
            .findFirst()
            .orElse(null);
    if (counted instanceof Expression.Query query) {
      query(query, bindings);
      return;
    }
    if (counted instanceof Expression.Binary product
        && product.operator() == Operator.TIMES
        && product.operands().stream().anyMatch(BuiltIn.TYPEOF::isCalledBy)) {
      typeCount(product, bindings);
      return;
    }
    Set<String> values = new LinkedHashSet<>();
    test.operands().forEach(operand -> collect(operand, bindings, values, 0));
    lines.add(
        shown(test, bindings)
            + " is "
            + describe(bindings.valueOf(test))
            + (values.isEmpty() ? "" : ", with " + String.join(", ", values)));
  }

  /** Notes the value of an operand, and of what goes into it if it is computed. */
  private void collect(Expression operand, VariableBindings bindings, Set<String> into, int depth) {
    if (into.size() >= MAX_VALUES || isLiteral(operand) || (depth > 0 && isAnnounced(operand))) {
      return;
    }
    Value value = bindings.valueOf(operand);
    String text = shown(operand, bindings);
    if (value instanceof EnumerationValue item
        && value.type() != null
        && List.of(item.item(), value.type().name() + "." + item.item()).contains(text)) {
      return;
    }
    if (BuiltIn.SIZEOF.isCalledBy(operand)
        && bindings.valueOf(operand.operands().get(0)) instanceof Aggregate) {
      Expression counted = operand.operands().get(0);
      collect(counted, bindings, into, counted instanceof Expression.Query ? MAX_DEPTH : depth + 1);
      return;
    }
    Expression inner = operand;
    while (inner instanceof Expression.Dot || inner instanceof Expression.Group) {
      inner = inner.operands().get(0);
    }
    boolean computed =
        depth < MAX_DEPTH
            && (inner instanceof Expression.Call || inner instanceof Expression.Binary);
    if (!computed || text.length() <= MAX_TEXT) {
      into.add(text + " = " + describe(value));
    }
    if (computed) {
      inner.operands().forEach(part -> collect(part, bindings, into, depth + 1));
    } else if (inner != operand && !(inner instanceof Expression.Identifier && depth > 0)) {
      collect(inner, bindings, into, MAX_DEPTH);
    }
  }

  private boolean isAnnounced(Expression expression) {
    return expression instanceof Expression.Identifier variable
        && announced.contains(variable.name());
  }

  private static boolean isLiteral(Expression expression) {
    return expression instanceof Expression.Literal
        || (!(expression instanceof Expression.Identifier)
            && expression.operands().stream().allMatch(RuleExplanation::isLiteral)
            && !(expression instanceof Expression.Call));
  }

  private void typeCount(Expression.Binary product, VariableBindings bindings) {
    boolean typeOnRight = BuiltIn.TYPEOF.isCalledBy(product.right());
    Expression subject = (typeOnRight ? product.right() : product.left()).operands().get(0);
    StringJoiner names = new StringJoiner(", ");
    if (bindings.valueOf(typeOnRight ? product.left() : product.right())
        instanceof Aggregate listed) {
      for (Value name : listed.members().toArray()) {
        names.add(
            name instanceof StringValue string
                ? string.text().substring(string.text().indexOf('.') + 1).toLowerCase(Locale.ROOT)
                : "?");
      }
    }
    int count = bindings.valueOf(product) instanceof Aggregate common ? common.size() : 0;
    lines.add(
        shown(subject, bindings)
            + " is "
            + describe(bindings.valueOf(subject))
            + ", which is "
            + (count == 0 ? "none" : count)
            + " of: "
            + names);
  }

  /** Shows the first member that matches; if none does, why the first one does not. */
  private void query(Expression.Query query, VariableBindings bindings) {
    Members all =
        bindings.valueOf(query.source()) instanceof Aggregate source
            ? source.members()
            : ArrayMembers.EMPTY;
    Members matches =
        bindings.valueOf(query) instanceof Aggregate result ? result.members() : ArrayMembers.EMPTY;
    if (all.size() == 0) {
      lines.add(shown(query.source(), bindings) + " is empty");
      return;
    }
    Value example = all.get(0);
    for (int i = Math.min(matches.size(), MAX_TRIED) - 1; i >= 0; i--) {
      example = matches.get(i).exists() ? matches.get(i) : example;
    }
    String share =
        all.size() == 1
            ? ""
            : matches.size() == 0
                ? ", as for all " + CountText.grouped(all.size())
                : ", "
                    + (matches.size() == 1
                        ? "the one match"
                        : "the first of " + CountText.grouped(matches.size()) + " matches")
                    + " among "
                    + CountText.grouped(all.size());
    lines.add(
        "for "
            + query.variable()
            + " = "
            + describe(example)
            + " in "
            + shown(query.source(), bindings)
            + share
            + ":");
    announced.add(query.variable());
    explainAnyway(query.condition(), bindings.inside(query, example));
  }

  private void member(Expression.Query query, Value member, VariableBindings bindings) {
    lines.add("for " + query.variable() + " = " + describe(member) + ":");
    announced.add(query.variable());
    explain(query.condition(), bindings.inside(query, member));
  }

  /** Adds a line even past the limit, because the line before ends in a colon. */
  private void explainAnyway(Expression test, VariableBindings bindings) {
    if (lines.size() >= MAX_LINES) {
      lines.add(shown(test, bindings) + " is " + describe(bindings.valueOf(test)));
    }
    explain(test, bindings);
  }

  private String describe(Value value) {
    if (value instanceof FileInstance instance) {
      instances.add(instance.index());
    }
    return value instanceof Aggregate aggregate && aggregate.size() == 0
        ? "() (empty)"
        : printer.print(value);
  }

  private static String shown(Expression expression, VariableBindings bindings) {
    return RuleText.of(expression, bindings.scope(), MAX_TEXT);
  }
}
