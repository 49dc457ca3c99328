package org.stepcheck.express;

import java.util.ArrayList;
import java.util.List;

/** Parses statements. */
final class StatementParser {
  private static final Statement.Block NOTHING = new Statement.Block(List.of());

  private final Lexer lexer;
  private final ExpressionParser expressions;

  StatementParser(Lexer lexer, ExpressionParser expressions) {
    this.lexer = lexer;
    this.expressions = expressions;
  }

  /** The statements up to a word that ends a run of them, which is left unread. */
  Statement.Block block() {
    List<Statement> statements = new ArrayList<>();
    while (!atEndOfBlock()) {
      statements.add(statement());
    }
    return new Statement.Block(statements);
  }

  private boolean atEndOfBlock() {
    return lexer.kind == Lexer.Kind.END
        || lexer.is("else")
        || lexer.is("where")
        || (lexer.kind == Lexer.Kind.WORD && !lexer.atName() && lexer.text.startsWith("end"));
  }

  private Statement statement() {
    int level = expressions.enter();
    Statement statement =
        lexer.is(";") ? NOTHING : lexer.atName() ? assignmentOrCall() : keywordStatement();
    lexer.expect(";");
    expressions.leave(level);
    return statement;
  }

  private Statement keywordStatement() {
    int offset = lexer.start;
    if (lexer.accept("if")) {
      return conditional();
    }
    if (lexer.accept("return")) {
      return new Statement.Return(lexer.is(";") ? null : expressions.expression());
    }
    if (lexer.accept("repeat")) {
      return repeat();
    }
    if (lexer.accept("case")) {
      return choice();
    }
    if (lexer.accept("begin")) {
      return blockUntil("end");
    }
    if (lexer.accept("alias")) {
      return alias();
    }
    boolean escape = lexer.accept("escape");
    if (escape || lexer.accept("skip")) {
      return new Statement.Jump(offset, escape);
    }
    throw lexer.expected("a statement");
  }

  private Statement.Block blockUntil(String end) {
    Statement.Block block = block();
    lexer.expect(end);
    return block;
  }

  private Statement assignmentOrCall() {
    Name name = lexer.name();
    if (lexer.is("(") || lexer.is(";")) {
      return new Statement.ProcedureCall(name, lexer.is("(") ? expressions.arguments() : List.of());
    }
    Expression target = expressions.assigned(name);
    lexer.expect(":=");
    return new Statement.Assignment(target, expressions.expression());
  }

  private Statement conditional() {
    Expression condition = expressions.expression();
    lexer.expect("then");
    Statement.Block then = block();
    Statement.Block otherwise = lexer.accept("else") ? block() : NOTHING;
    lexer.expect("end_if");
    return new Statement.If(condition, then, otherwise);
  }

  private Statement repeat() {
    Statement.Counter counter = null;
    if (lexer.atName()) {
      String variable = lexer.name().text();
      lexer.expect(":=");
      Expression from = expressions.expression();
      lexer.expect("to");
      Expression to = expressions.expression();
      Expression by =
          lexer.accept("by")
              ? expressions.expression()
              : new Expression.Literal(to.offset(), Expression.LiteralKind.INTEGER, "1");
      counter = new Statement.Counter(variable, from, to, by);
    }
    Expression whileCondition = lexer.accept("while") ? expressions.expression() : null;
    Expression untilCondition = lexer.accept("until") ? expressions.expression() : null;
    lexer.expect(";");
    return new Statement.Repeat(counter, whileCondition, untilCondition, blockUntil("end_repeat"));
  }

  private Statement choice() {
    Expression selector = expressions.expression();
    lexer.expect("of");
    List<Statement.Branch> branches = new ArrayList<>();
    while (!lexer.is("otherwise") && !atEndOfBlock()) {
      List<Expression> labels = new ArrayList<>();
      do {
        labels.add(expressions.expression());
      } while (lexer.accept(","));
      lexer.expect(":");
      branches.add(new Statement.Branch(labels, statement()));
    }
    Statement otherwise = NOTHING;
    if (lexer.accept("otherwise")) {
      lexer.expect(":");
      otherwise = statement();
    }
    lexer.expect("end_case");
    return new Statement.Case(selector, branches, otherwise);
  }

  private Statement alias() {
    String name = lexer.name().text();
    lexer.expect("for");
    Expression target = expressions.expression();
    lexer.expect(";");
    return new Statement.Alias(name, target, blockUntil("end_alias"));
  }
}
