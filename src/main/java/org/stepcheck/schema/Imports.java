package org.stepcheck.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.Syntax;

/** The USE and REFERENCE clauses of one schema, followed name by name as names are asked for. */
final class Imports {
  /** One clause, and the schema that it names. */
  record Clause(Syntax.Import syntax, Scope from) {}

  private final Scope scope;
  private final List<Clause> clauses = new ArrayList<>();
  private final Map<String, Optional<Declaration>> found = new ConcurrentHashMap<>();

  Imports(Scope scope) {
    this.scope = scope;
  }

  void add(Syntax.Import syntax, Scope from) {
    clauses.add(new Clause(syntax, from));
  }

  List<Clause> clauses() {
    return clauses;
  }

  @Nullable Declaration find(String name) {
    if (clauses.isEmpty()) {
      return null;
    }
    Optional<Declaration> known = found.get(name);
    if (known == null) {
      Declaration used = search(name, true, new HashSet<>());
      known = Optional.ofNullable(used != null ? used : search(name, false, new HashSet<>()));
      found.put(name, known);
    }
    return known.orElse(null);
  }

  /** What another schema can take from this one: what it declares, and what it USEs in turn. */
  @Nullable Declaration exported(String name, Set<Imports> visited) {
    Declaration own = scope.own(name);
    return own != null || !visited.add(this) ? own : search(name, true, visited);
  }

  private @Nullable Declaration search(String name, boolean use, Set<Imports> visited) {
    for (Clause clause : clauses) {
      String original = clause.syntax().use() == use ? originalName(clause.syntax(), name) : null;
      if (original != null) {
        Declaration declaration = clause.from().imports().exported(original, visited);
        if (declaration != null && (!use || declaration instanceof NamedType)) {
          return declaration;
        }
      }
    }
    return null;
  }

  private static @Nullable String originalName(Syntax.Import clause, String name) {
    for (Syntax.ImportedName imported : clause.names()) {
      if (imported.alias().equals(name)) {
        return imported.name().text();
      }
    }
    return clause.names().isEmpty() ? name : null;
  }
}
