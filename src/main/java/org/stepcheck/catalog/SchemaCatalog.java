package org.stepcheck.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.SchemaException;
import org.stepcheck.express.SchemaFault;
import org.stepcheck.finding.Finding;
import org.stepcheck.schema.check.SchemaChecker;
import org.stepcheck.support.Internal;

/** Finds the schema for each file of a run, and loads each schema once. Thread-safe. */
@Internal
public final class SchemaCatalog {
  /**
   * Limits the entries of FILE_SCHEMA that are looked up. Each costs a search, and no real file has
   * this many.
   */
  private static final int MOST_IDENTIFIERS = 32;

  private final SchemaSearch search;
  private final boolean builtInOnly;
  private final @Nullable SchemaFile forced;

  /**
   * Makes a catalog. Nothing is read yet, except a schema file that the options name.
   *
   * @throws CatalogException if that file cannot be read or a schema path does not exist
   */
  public SchemaCatalog(CatalogOptions options) {
    search = new SchemaSearch(options);
    builtInOnly = options.builtInOnly();
    forced = options.schemaFile() == null ? null : new SchemaFile(options.schemaFile().toFile());
    if (forced != null) {
      forced.bytes();
    }
  }

  /** Chooses the schema for a file of which only the entity names are known. */
  public SchemaChoice select(List<String> identifiers, Collection<String> keywordsInFile) {
    return select(identifiers, FileContent.of(keywordsInFile));
  }

  /**
   * Chooses the schema for a file.
   *
   * @param identifiers the entries of FILE_SCHEMA, as written
   * @param content to tell which schema fits best
   */
  public SchemaChoice select(List<String> identifiers, FileContent content) {
    List<SchemaRequest> requests = requests(identifiers);
    EditionChooser chooser = new EditionChooser(search, content);
    try {
      synchronized (search) {
        if (forced != null) {
          return force(forced, requests, chooser);
        }
        SchemaChoice named = requests.isEmpty() ? null : chooseAmong(requests, chooser);
        if (named != null && (named.chosen() != null || namesASchema(identifiers))) {
          return named;
        }
        return guess(content, chooser);
      }
    } catch (SchemaException e) {
      return new SchemaChoice(null, List.of(ChoiceFindings.invalid(e)));
    } catch (CatalogException e) {
      return new SchemaChoice(null, List.of(ChoiceFindings.unreadable(e)));
    }
  }

  /**
   * Compiles every schema of an EXPRESS file, and lists what is wrong by place.
   *
   * @throws CatalogException if the file cannot be read
   */
  public List<SchemaFault> check(Path expressFile) {
    SchemaFile file = new SchemaFile(expressFile.toFile());
    synchronized (search) {
      return SchemaChecker.check(file.text(), search.importsFor(file));
    }
  }

  /** The schemas on the path, then the installed ones. */
  public List<LocalSchema> local() {
    return search.local();
  }

  private static List<SchemaRequest> requests(List<String> identifiers) {
    List<SchemaRequest> requests = new ArrayList<>();
    for (String identifier : new LinkedHashSet<>(identifiers)) {
      SchemaRequest request = SchemaRequest.of(identifier);
      if (!request.name().isEmpty()) {
        requests.add(request);
      }
      if (requests.size() == MOST_IDENTIFIERS) {
        break;
      }
    }
    return requests;
  }

  /** Whether an entry is a known schema, or could be one. {@code ISO-10303-042} could not. */
  private static boolean namesASchema(List<String> identifiers) {
    for (String identifier : identifiers) {
      String words = identifier.split("\\{", -1)[0].strip();
      if (words.matches("[A-Za-z]\\w*") || !SchemaRequest.of(identifier).editions().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Uses the EXPRESS file that the user gave. FILE_SCHEMA matters only if that file holds several
   * schemas.
   */
  private SchemaChoice force(
      SchemaFile file, List<SchemaRequest> requests, EditionChooser chooser) {
    String governing = "";
    for (SchemaRequest request : requests) {
      String name = request.name();
      if (governing.isEmpty() && file.names().size() > 1 && file.names().contains(name)) {
        governing = name;
      }
    }

    SchemaCandidate candidate = chooser.load(SchemaRequest.of(governing), file, governing, false);
    Editions meant = Editions.named(candidate.chosen().key());
    return new SchemaChoice(chooser.withNeighbours(candidate, meant), List.of());
  }

  private SchemaChoice guess(FileContent content, EditionChooser chooser) {
    SchemaCandidate likely = content.keywords().isEmpty() ? null : SchemaGuess.of(content, chooser);
    if (likely == null) {
      return new SchemaChoice(null, List.of(ChoiceFindings.unknown(List.of(), builtInOnly)));
    }
    return new SchemaChoice(
        chooser.withNeighbours(likely, Editions.NONE),
        List.of(ChoiceFindings.schemaAssumed(likely)));
  }

  private SchemaChoice chooseAmong(List<SchemaRequest> requests, EditionChooser chooser) {
    List<SchemaCandidate> candidates = new ArrayList<>();
    List<SchemaRequest> missing = new ArrayList<>();
    int best = 0;
    for (SchemaRequest request : requests) {
      SchemaCandidate candidate = chooser.choose(request);
      if (candidate == null) {
        missing.add(request);
      } else {
        candidates.add(candidate);
        best = candidate.beats(candidates.get(best)) ? candidates.size() - 1 : best;
      }
    }
    if (candidates.isEmpty()) {
      return new SchemaChoice(null, List.of(ChoiceFindings.unknown(requests, builtInOnly)));
    }
    SchemaCandidate chosen = candidates.remove(best);
    List<Finding> findings = new ArrayList<>();
    noteChoice(chosen, requests.size() == 1, chooser, findings);
    if (mayBelongElsewhere(chosen.lacking(), candidates, missing)) {
      chosen = chooser.asPartial(chosen);
    }
    for (SchemaCandidate other : candidates) {
      findings.add(ChoiceFindings.notApplied(other.request(), true, chosen));
    }
    for (SchemaRequest other : missing) {
      findings.add(ChoiceFindings.notApplied(other, false, chosen));
    }
    return new SchemaChoice(chooser.withNeighbours(chosen, declaredBy(requests)), findings);
  }

  /**
   * The editions that FILE_SCHEMA may mean. It gives none if an entry names some other schema,
   * since that one may allow anything.
   */
  private static Editions declaredBy(List<SchemaRequest> requests) {
    Editions declared = Editions.NONE;
    for (SchemaRequest request : requests) {
      Editions meant = request.cadEditions();
      if (meant.isEmpty()) {
        return Editions.NONE;
      }
      declared = declared.plus(meant);
    }
    return declared;
  }

  private static void noteChoice(
      SchemaCandidate chosen, boolean alone, EditionChooser chooser, List<Finding> findings) {
    SchemaRequest request = chosen.request();
    if (chosen.isStandIn()) {
      findings.add(ChoiceFindings.standIn(chosen));
    } else if (chosen.file() != null && chosen.chosen().edition() != null) {
      if (request.declared() == null && request.editions().size() > 1) {
        findings.add(ChoiceFindings.editionAssumed(chosen));
      } else if (alone) {
        SchemaCandidate better = chooser.betterEdition(chosen);
        if (better != null) {
          findings.add(ChoiceFindings.editionMismatch(chosen, better));
        }
      }
    }
  }

  /** An entity is only wrong if every schema that the file names is known to lack it. */
  private static boolean mayBelongElsewhere(
      List<String> lacking, List<SchemaCandidate> others, List<SchemaRequest> missing) {
    boolean elsewhere = !missing.isEmpty();
    for (SchemaCandidate other : others) {
      elsewhere |=
          !other.chosen().isComplete() || !new HashSet<>(other.lacking()).containsAll(lacking);
    }
    return elsewhere && !lacking.isEmpty();
  }
}
