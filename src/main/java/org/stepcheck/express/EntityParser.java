package org.stepcheck.express;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses what ENTITY and SUBTYPE_CONSTRAINT hold, after their names. */
final class EntityParser {
  private final Lexer lexer;
  private final ExpressionParser expressions;
  private final TypeParser types;

  EntityParser(Lexer lexer, ExpressionParser expressions, TypeParser types) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.types = types;
  }

  Syntax.Entity entity() {
    boolean isAbstract = lexer.accept("abstract");
    Expression subtypes = null;
    if (lexer.accept("supertype") && (!isAbstract || lexer.is("of"))) {
      lexer.expect("of");
      lexer.expect("(");
      subtypes = subtypeExpression();
      lexer.expect(")");
    }
    List<Name> supertypes = List.of();
    if (lexer.accept("subtype")) {
      lexer.expect("of");
      supertypes = lexer.nameList();
    }
    lexer.expect(";");
    return new Syntax.Entity(
        new Syntax.Subtypes(isAbstract, List.of(), subtypes),
        supertypes,
        attributes(),
        uniqueRules(),
        whereRules());
  }

  Syntax.Constraint constraint() {
    lexer.expect("for");
    Name entity = lexer.name();
    lexer.expect(";");
    boolean isAbstract = lexer.accept("abstract");
    if (isAbstract) {
      lexer.expect("supertype");
      lexer.expect(";");
    }
    List<Name> totalOver = List.of();
    if (lexer.accept("total_over")) {
      totalOver = lexer.nameList();
      lexer.expect(";");
    }
    Expression expression = null;
    if (!lexer.is("end_subtype_constraint")) {
      expression = subtypeExpression();
      lexer.expect(";");
    }
    return new Syntax.Constraint(entity, new Syntax.Subtypes(isAbstract, totalOver, expression));
  }

  List<Syntax.Where> whereRules() {
    List<Syntax.Where> rules = new ArrayList<>();
    if (lexer.accept("where")) {
      do {
        int offset = lexer.previousEnd;
        String label = label("wr", rules.size());
        Expression expression = expressions.expression();
        lexer.expect(";");
        rules.add(new Syntax.Where(label, offset, lexer.previousEnd, expression));
      } while (!(lexer.is("end_entity") || lexer.is("end_type") || lexer.is("end_rule")));
    }
    return rules;
  }

  private String label(String prefix, int before) {
    if (!lexer.atLabel()) {
      return prefix + (before + 1);
    }
    String label = lexer.name().text();
    lexer.expect(":");
    return label;
  }

  private Expression subtypeExpression() {
    Expression expression = expressions.expression();
    requireSubtypesOnly(expression);
    return expression;
  }

  private void requireSubtypesOnly(Expression expression) {
    boolean allowed =
        expression instanceof Expression.Identifier
            || (expression instanceof Expression.Call call
                && call.name().equals("oneof")
                && !call.operands().isEmpty())
            || (expression instanceof Expression.Binary binary
                && (binary.operator() == Operator.AND || binary.operator() == Operator.ANDOR));
    if (!allowed) {
      throw lexer.source.error(
          expression.offset(), "expected entity names joined by ONEOF, AND and ANDOR");
    }
    for (Expression operand : expression.operands()) {
      requireSubtypesOnly(operand);
    }
  }

  private boolean atAttribute() {
    return lexer.atName() || lexer.is("self");
  }

  private List<Syntax.Attribute> attributes() {
    List<Syntax.Attribute> attributes = new ArrayList<>();
    while (atAttribute()) {
      explicit(attributes);
    }
    if (lexer.accept("derive")) {
      do {
        attributes.add(computed(true));
      } while (atAttribute());
    }
    if (lexer.accept("inverse")) {
      do {
        attributes.add(computed(false));
      } while (atAttribute());
    }
    return attributes;
  }

  private void explicit(List<Syntax.Attribute> attributes) {
    List<Syntax.AttributeName> declared = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    do {
      Syntax.AttributeName name = attributeName();
      declared.add(name);
      names.add(renamed(name));
    } while (lexer.accept(","));
    lexer.expect(":");
    boolean optional = lexer.accept("optional");
    TypeSyntax type = types.type();
    lexer.expect(";");
    for (int i = 0; i < names.size(); i++) {
      attributes.add(
          new Syntax.Attribute(
              names.get(i), redeclared(declared.get(i)), optional, type, null, null));
    }
  }

  private Syntax.Attribute computed(boolean derived) {
    Syntax.AttributeName declared = attributeName();
    Name name = renamed(declared);
    lexer.expect(":");
    TypeSyntax type = types.type();
    lexer.expect(derived ? ":=" : "for");
    Syntax.Attribute attribute =
        new Syntax.Attribute(
            name,
            redeclared(declared),
            false,
            type,
            derived ? expressions.expression() : null,
            derived ? null : inverted());
    lexer.expect(";");
    return attribute;
  }

  private Syntax.AttributeName inverted() {
    Name first = lexer.name();
    return lexer.accept(".")
        ? new Syntax.AttributeName(first, lexer.name())
        : new Syntax.AttributeName(null, first);
  }

  private static Syntax.@Nullable AttributeName redeclared(Syntax.AttributeName name) {
    return name.entity() == null ? null : name;
  }

  private Name renamed(Syntax.AttributeName name) {
    return name.entity() != null && lexer.accept("renamed") ? lexer.name() : name.name();
  }

  private Syntax.AttributeName attributeName() {
    if (!lexer.accept("self")) {
      return new Syntax.AttributeName(null, lexer.name());
    }
    lexer.expect("\\");
    Name entity = lexer.name();
    lexer.expect(".");
    return new Syntax.AttributeName(entity, lexer.name());
  }

  private List<Syntax.Unique> uniqueRules() {
    List<Syntax.Unique> rules = new ArrayList<>();
    if (lexer.accept("unique")) {
      do {
        String label = label("ur", rules.size());
        List<Syntax.AttributeName> key = new ArrayList<>();
        do {
          key.add(attributeName());
        } while (lexer.accept(","));
        lexer.expect(";");
        rules.add(new Syntax.Unique(label, key));
      } while (atAttribute());
    }
    return rules;
  }
}
