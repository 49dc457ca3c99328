package org.stepcheck.eval;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.stepcheck.eval.shortcut.Shortcuts;
import org.stepcheck.schema.Schema;
import org.stepcheck.support.TsvTable;

/** Generates DATA sections of shapes and assemblies that fit both {@code graphs.exp} and AP214. */
final class Graphs {
  /** Every kind can refer to these, which come first. */
  private static final List<Kind> ROOTS =
      List.of(
          Kind.POINT,
          Kind.CONTEXT,
          Kind.POLYLINE,
          Kind.SEGMENT,
          Kind.REPRESENTATION,
          Kind.MAP,
          Kind.DEFINITION,
          Kind.SHAPE,
          Kind.SHAPE_LINK,
          Kind.DIRECTION);

  private static final String PRODUCT =
      """
      #901=APPLICATION_CONTEXT('test');
      #902=PRODUCT_CONTEXT('',#901,'mechanical');
      #903=PRODUCT_DEFINITION_CONTEXT('part definition',#901,'design');
      #904=PRODUCT('p','p','',(#902));
      #905=PRODUCT_DEFINITION_FORMATION('1','',#904);
      """;

  private enum Kind {
    POINT,
    POLYLINE,
    COMPOSITE,
    COMPOUND,
    MAPPED,
    SEGMENT,
    MAP,
    REPRESENTATION,
    CONTEXT,
    PLAIN_CONTEXT,
    DEFINITION,
    USAGE,
    RELATIONSHIP,
    SHAPE,
    SHAPE_DEFINITION,
    SHAPE_LINK,
    PLACEMENT,
    DIRECTION,
    AXES,
    SPLINE
  }

  private enum Fault {
    NONE,
    DANGLING_REFERENCE,
    WRONG_REFERENCE,
    OMITTED_REFERENCE,
    WRONG_NAME,
    EXTRA_PARAMETER,
    UNKNOWN_ENTITY,
    BAD_SYNTAX
  }

  /** The picks choose the instance's values and references. */
  private record Draft(Kind kind, List<Integer> picks, Fault fault) {}

  private final List<Draft> drafts = new ArrayList<>();
  private final boolean cyclic;

  private Graphs(List<Draft> generated, boolean cyclic) {
    ROOTS.forEach(kind -> drafts.add(new Draft(kind, List.of(0, 0, 0, 0), Fault.NONE)));
    drafts.addAll(generated);
    this.cyclic = cyclic;
  }

  /** The declarations of the schema. */
  static String declarations() {
    try {
      return Files.readString(Path.of("src/test/resources/org/stepcheck/eval/graphs.exp"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A program in which the functions of {@code graphs.exp} have their shortcuts. It tries proofs on
   * files of any size.
   */
  static Program program(Schema schema) {
    return new Program(
        schema, new Shortcuts(TsvTable.read(Graphs.class, "graphs-shortcuts.tsv")), 0);
  }

  /** Half may have cycles and half have faults; most are large enough for the query plans. */
  static Arbitrary<String> any() {
    Arbitrary<List<Draft>> drafts =
        Arbitraries.of(0, 0, 2, 10)
            .flatMap(
                percent ->
                    draft(percent)
                        .list()
                        .ofMinSize(20)
                        .ofMaxSize(300)
                        .withSizeDistribution(RandomDistribution.uniform()));
    return Combinators.combine(drafts, Arbitraries.of(false, true))
        .as((generated, cyclic) -> new Graphs(generated, cyclic).text());
  }

  private static Arbitrary<Draft> draft(int percentFaulty) {
    Arbitrary<Integer> pick =
        Arbitraries.integers()
            .between(0, 9999)
            .withDistribution(RandomDistribution.uniform())
            .withoutEdgeCases();
    Arbitrary<Fault> fault =
        Combinators.combine(pick, Arbitraries.of(Fault.class))
            .as((chance, which) -> 99 - chance % 100 < percentFaulty ? which : Fault.NONE);
    // Compound items are the likeliest to close a cycle.
    Arbitrary<Kind> kind =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.of(Kind.class)), Tuple.of(1, Arbitraries.just(Kind.COMPOUND)));
    return Combinators.combine(kind, pick.list().ofSize(4), fault).as(Draft::new);
  }

  private String text() {
    return PRODUCT
        + IntStream.range(0, drafts.size())
            .mapToObj(i -> "#" + (i + 1) + "=" + spoil(record(i), drafts.get(i).fault()) + ";\n")
            .collect(Collectors.joining());
  }

  private String record(int i) {
    int pick = drafts.get(i).picks().get(3);
    String name = pick % 2 == 0 ? "('a'," : "('b',";
    boolean flat = pick % 7 == 1;
    return switch (drafts.get(i).kind()) {
      case POINT -> "CARTESIAN_POINT" + name + (flat ? "(0.,0.))" : "(0.,0.," + pick % 3 + ".))");
      case POLYLINE ->
          "POLYLINE%s(%s,%s))".formatted(name, to(i, 0, Kind.POINT), to(i, 1, Kind.POINT));
      case COMPOSITE -> "COMPOSITE_CURVE%s(%s),.F.)".formatted(name, to(i, 0, Kind.SEGMENT));
      case COMPOUND ->
          "COMPOUND_REPRESENTATION_ITEM%sSET_REPRESENTATION_ITEM((%s)))"
              .formatted(name, items(i, 1 + pick % 2));
      case MAPPED -> "MAPPED_ITEM%s%s,%s)".formatted(name, to(i, 1, Kind.MAP), items(i, 1));
      case SEGMENT ->
          "COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)"
              .formatted(to(i, 0, Kind.POLYLINE, Kind.COMPOSITE));
      case MAP -> "REPRESENTATION_MAP(%s,%s)".formatted(items(i, 1), to(i, 1, Kind.REPRESENTATION));
      case REPRESENTATION ->
          "SHAPE_REPRESENTATION%s(%s),%s)"
              .formatted(name, items(i, 2), to(i, 2, Kind.CONTEXT, Kind.PLAIN_CONTEXT));
      case CONTEXT -> "GEOMETRIC_REPRESENTATION_CONTEXT" + name + (flat ? "'',2)" : "'',3)");
      case PLAIN_CONTEXT -> "REPRESENTATION_CONTEXT" + name + "'')";
      case DEFINITION -> "PRODUCT_DEFINITION" + name + (flat ? "$" : "''") + ",#905,#903)";
      case USAGE -> "NEXT_ASSEMBLY_USAGE_OCCURRENCE" + name + link(i) + ",$)";
      case RELATIONSHIP -> "PRODUCT_DEFINITION_RELATIONSHIP" + name + link(i) + ")";
      case DIRECTION -> "DIRECTION" + name + (flat ? "(1.,0.))" : ratios(pick));
      case AXES ->
          "AXIS2_PLACEMENT_3D%s%s,%s,%s)"
              .formatted(
                  name,
                  to(i, 0, Kind.POINT),
                  to(i, 1, Kind.DIRECTION),
                  flat ? "$" : to(i, 2, Kind.DIRECTION));
      case SPLINE -> spline(i, name, pick);
      case SHAPE ->
          "PRODUCT_DEFINITION_SHAPE%s'',%s)".formatted(name, to(i, 0, Kind.DEFINITION, Kind.USAGE));
      case SHAPE_DEFINITION ->
          "SHAPE_DEFINITION_REPRESENTATION(%s,%s)"
              .formatted(to(i, 0, Kind.SHAPE), to(i, 1, Kind.REPRESENTATION));
      case SHAPE_LINK ->
          "SHAPE_REPRESENTATION_RELATIONSHIP%s'',%s,%s)"
              .formatted(name, to(i, 0, Kind.REPRESENTATION), to(i, 1, Kind.REPRESENTATION));
      case PLACEMENT ->
          "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)"
              .formatted(to(i, 0, Kind.SHAPE_LINK), to(i, 1, Kind.SHAPE));
    };
  }

  private static String ratios(int pick) {
    return "(%d.,%d.,%d.))".formatted(pick % 3 - 1, pick / 3 % 2, pick / 6 % 3);
  }

  private String spline(int i, String name, int pick) {
    List<String> knots =
        List.of(
            "(2,1,2),(0.,1.,2.)",
            "(3,3),(0.,1.)",
            "(2,1,2),(0.,1.,1.)",
            "(1,2,2),(0.,1.,2.)",
            "(2,2),(0.,1.,2.)");
    return "B_SPLINE_CURVE_WITH_KNOTS%s%d,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.,%s,.UNSPECIFIED.)"
        .formatted(
            name,
            1 + pick / 8 % 2,
            to(i, 0, Kind.POINT),
            to(i, 1, Kind.POINT),
            to(i, 2, Kind.POINT),
            knots.get(pick % knots.size()));
  }

  /** Without cycles, a link leads to a later definition, or else from a definition to itself. */
  private String link(int i) {
    int first = target(i, 0, Kind.DEFINITION);
    int second = target(i, 1, Kind.DEFINITION);
    return "'%s','',#%d,#%d"
        .formatted(
            i % 3 == 0 ? "b" : "a",
            cyclic ? first : Math.min(first, second),
            cyclic ? second : Math.max(first, second));
  }

  private String items(int i, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            pick ->
                to(
                    i,
                    pick,
                    Kind.POINT,
                    Kind.POLYLINE,
                    Kind.COMPOSITE,
                    Kind.COMPOUND,
                    Kind.MAPPED,
                    Kind.AXES))
        .distinct()
        .collect(Collectors.joining(","));
  }

  private String to(int i, int pick, Kind... kinds) {
    return "#" + target(i, pick, kinds);
  }

  /** Without cycles, an instance refers only to earlier ones. */
  private int target(int i, int pick, Kind... kinds) {
    Set<Kind> wanted = Set.of(kinds);
    int[] candidates =
        IntStream.range(0, cyclic ? drafts.size() : i)
            .filter(other -> wanted.contains(drafts.get(other).kind()))
            .toArray();
    return 1 + candidates[drafts.get(i).picks().get(pick) % candidates.length];
  }

  private static String spoil(String record, Fault fault) {
    return switch (fault) {
      case NONE -> record;
      case DANGLING_REFERENCE -> record.replaceFirst("#\\d+", "#999");
      case WRONG_REFERENCE -> record.replaceFirst("#\\d+(?!.*#)", "#1");
      case OMITTED_REFERENCE -> record.replaceFirst("#\\d+", "\\$");
      case WRONG_NAME -> record.replaceFirst("'.'", "7");
      case EXTRA_PARAMETER -> record.replaceFirst("\\(", "(0,");
      case UNKNOWN_ENTITY -> "ODD_" + record;
      case BAD_SYNTAX -> record.replaceFirst(",", ",,");
    };
  }
}
