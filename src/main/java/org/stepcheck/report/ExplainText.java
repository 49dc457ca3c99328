package org.stepcheck.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.catalog.ChosenSchema;
import org.stepcheck.express.Expression;
import org.stepcheck.express.ExpressionPrinter;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.policy.Policy;
import org.stepcheck.report.PlainTextLayout.Row;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Declaration;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.support.Internal;

/** The texts of {@code step-check explain}. Names are in lower case. */
@Internal
public final class ExplainText {
  private final Policy policy;

  /** The policy says which findings are tolerated or switched off. */
  public ExplainText(Policy policy) {
    this.policy = policy;
  }

  public Optional<String> ofCode(String name) {
    return CodeAdvice.find(name).map(this::code);
  }

  /** The plain words for a rule that no schema at hand has, such as a pack's. */
  public Optional<String> ofAdvice(String name) {
    return RuleAdvice.find(name)
        .map(
            rule -> new PlainTextLayout().paragraph(name).section("", advice(name, "")).toString());
  }

  /** A rule, an entity or a type of the schema. */
  public Optional<String> inSchema(String name, ChosenSchema schema) {
    Declaration owner = find(name.split("\\.", -1)[0], schema);
    if (owner == null) {
      return Optional.empty();
    }
    for (SchemaRules.Entry rule : SchemaRules.of(owner)) {
      if (rule.name().equals(name)) {
        return Optional.of(rule(rule, owner, schema));
      }
    }
    if (!owner.name().equals(name)) {
      return Optional.empty();
    }
    if (owner instanceof EntityType entity) {
      return Optional.of(entity(entity, schema));
    }
    if (owner instanceof DefinedType type) {
      return Optional.of(type(type, schema));
    }
    return owner instanceof Algorithm rule && rule.isRule()
        ? Optional.of(globalRule(rule, schema))
        : Optional.empty();
  }

  /** The names in the schema that a misspelt one could have meant. */
  public static List<String> candidates(String name, ChosenSchema schema) {
    Declaration owner = find(name.split("\\.", -1)[0], schema);
    if (owner != null) {
      return SchemaRules.of(owner).stream().map(SchemaRules.Entry::name).toList();
    }
    String label = name.contains(".") ? name.substring(name.indexOf('.')) : "";
    return schema.schema().declared(Declaration.class).stream()
        .map(declaration -> declaration.name() + label)
        .toList();
  }

  private static @Nullable Declaration find(String name, ChosenSchema schema) {
    for (Scope scope : schema.schema().scopes()) {
      Declaration found = scope.lookup(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private String code(CodeAdvice code) {
    Category category = Category.valueOf(code.category().toUpperCase(Locale.ROOT));
    List<Row> rows = new ArrayList<>(List.of(new Row("category", code.category())));
    rows.addAll(severity(Finding.of(category, code.code(), ""), null));
    return new PlainTextLayout()
        .paragraph(code.code() + ": " + code.summary())
        .paragraph(code.explanation())
        .section("", rows)
        .toString();
  }

  private String rule(SchemaRules.Entry rule, Declaration owner, ChosenSchema schema) {
    List<Row> rows = new ArrayList<>(List.of(new Row("rule", rule.requirement())));
    rows.add(new Row("for", owner instanceof Algorithm global ? names(global.extents()) : ""));
    rows.addAll(advice(rule.name(), schema.key()));
    Finding sample = Finding.of(rule.category(), rule.code(), "").withRule(rule.name());
    rows.addAll(severity(sample, schema.key()));
    return title(rule.name() + ", a rule", schema).section("", rows).toString();
  }

  private static List<Row> advice(String name, String edition) {
    RuleAdvice advice = RuleAdvice.find(name, edition).orElse(null);
    if (advice == null) {
      return List.of();
    }
    String forExporters =
        advice.exporter().isEmpty() ? "" : ExporterAdvice.HEADING + ": " + advice.exporter();
    return List.of(
        new Row("broken if", advice.problem(attribute -> "<" + attribute + ">")),
        new Row("impact", advice.impact()),
        new Row("help", advice.fix()),
        new Row("", forExporters));
  }

  /**
   * Shows the severity only if the policy changes it, since the sample does not know the code's own
   * severity.
   */
  private List<Row> severity(Finding sample, @Nullable String schemaKey) {
    List<Finding> rated = policy.forFile(null, schemaKey).apply(List.of(sample));
    if (rated.isEmpty()) {
      return List.of(new Row("severity", "switched off by the configuration"));
    }
    List<Row> rows = new ArrayList<>();
    if (rated.get(0).severity() != sample.severity()) {
      rows.add(new Row("severity", rated.get(0).severity().label()));
    }
    rated.get(0).notes().forEach(note -> rows.add(new Row(note.label(), note.text())));
    for (Note note : policy.forFile(null, schemaKey).conditionalReasons(sample.key())) {
      rows.add(new Row(note.label(), "a warning in one case: " + note.text()));
    }
    return rows;
  }

  private static String entity(EntityType entity, ChosenSchema schema) {
    List<EntityType> lineage = entity.lineage();
    TypeSet types = entity.typeSet();
    List<Row> explicit = new ArrayList<>();
    for (TypeSet.Slot slot : types.slots()) {
      String type = slot.narrowest().get(0).type().describe();
      String text = slot.derived() ? "*, derived" : (slot.optional() ? "OPTIONAL " : "") + type;
      explicit.add(
          new Row(explicit.size() + 1 + " " + slot.name(), text + from(slot.original(), entity)));
    }
    List<Row> derived = new ArrayList<>();
    List<Row> rules = new ArrayList<>();
    for (EntityType ancestor : lineage) {
      for (Attribute attribute : ancestor.attributes()) {
        Expression derivation = attribute.derivation();
        if (derivation != null && types.effective(attribute) == attribute) {
          String text = attribute.type().describe() + " := " + ExpressionPrinter.print(derivation);
          derived.add(new Row(attribute.name(), text));
        }
      }
      rules.addAll(rules(ancestor));
    }
    return title(entity.name().toUpperCase(Locale.ROOT) + ", an entity", schema)
        .section("", List.of(new Row("supertypes", names(lineage.subList(0, lineage.size() - 1)))))
        .section("Attributes, in the order of the file", explicit)
        .section("Derived attributes", derived)
        .section("Rules", rules)
        .toString();
  }

  private static String from(Attribute attribute, EntityType entity) {
    return attribute.owner() == entity ? "" : " (from " + attribute.owner().name() + ")";
  }

  private static String type(DefinedType type, ChosenSchema schema) {
    List<Row> rules = new ArrayList<>(rules(type));
    Set<DefinedType> seen = new HashSet<>(List.of(type));
    for (Type at = type.underlying();
        at instanceof DefinedType base && seen.add(base);
        at = base.underlying()) {
      rules.addAll(rules(base));
    }
    return title(type.name() + ", a type", schema)
        .section("", List.of(new Row("is", type.underlying().describe())))
        .section("Rules", rules)
        .toString();
  }

  private static String globalRule(Algorithm rule, ChosenSchema schema) {
    return title(rule.name() + ", a global rule", schema)
        .section("", List.of(new Row("for", names(rule.extents()))))
        .section("Rules", rules(rule))
        .toString();
  }

  private static List<Row> rules(Declaration owner) {
    return SchemaRules.of(owner).stream()
        .map(rule -> new Row(rule.name(), rule.requirement()))
        .toList();
  }

  private static PlainTextLayout title(String subject, ChosenSchema schema) {
    return new PlainTextLayout()
        .paragraph(subject + " of " + schema.title() + " (" + schema.source() + ")");
  }

  private static String names(List<EntityType> entities) {
    return entities.stream().map(EntityType::name).collect(Collectors.joining(", "));
  }
}
