package org.stepcheck.rule.solid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.CheckedFile;
import org.stepcheck.StepCheck;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Finding;
import org.stepcheck.policy.Policy;
import org.stepcheck.shape.brep.ShapeFile;
import org.stepcheck.support.TsvTable;

class SolidPackTest {
  private static final Path FOLDER = Path.of("testdata/solid");
  private static final StepCheck CHECKER = StepCheck.builder().builtInOnly(true).build();

  /** By default a finding gives way to a rule of the schema that says the same. */
  private static final StepCheck STRICT =
      StepCheck.builder()
          .builtInOnly(true)
          .policy(Policy.builder().strict(true).ignore(List.of("where")).build())
          .build();

  /** A reference, a flag or a real number, where it stands as a value. */
  private static final Pattern VALUE =
      Pattern.compile("(?<=[(,])(#\\d+|\\.[TF]\\.|-?\\d+\\.\\d*)(?=[),])");

  @Test
  void everyRuleWithAdviceHasAFileThatBreaksIt() throws IOException {
    StringBuilder expected = new StringBuilder();
    for (Path file : files(".expected")) {
      expected.append(Files.readString(file));
    }
    List<String> broken =
        Pattern.compile("solid\\.\\w+")
            .matcher(expected)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(TsvTable.read(RuleAdvice.class, "rules/solid.tsv").keys()).hasSameElementsAs(broken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vertex-moved | lies 1 mm away from #36 CIRCLE (tolerance 0.05 mm); it misses 2 curves
          cylinder-too-wide | 3 edges miss that surface
          rim-off-both-faces | #42 is out of place, as it misses 2 faces
          facet-corner-off-plane | #104 is out of place
          facet-turned-over | so #63 FACE is turned over
          loop-edge-turned | it closes once #47 ORIENTED_EDGE is turned round
          loop-out-of-order | its edges are listed out of order
          cone-in-degrees | read in degrees
          outline-crosses-itself | crosses itself near (5, 5, 0) mm
          hole-in-hole | lies in another hole, #111
          inside-out | a volume of -126 cubic mm
          """)
  void aFindingSaysItsCause(String name, String cause) {
    assertThat(ofPack(STRICT.check(FOLDER.resolve(name + ".stp"))))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains(cause));
  }

  @Test
  void aLargeShellGivesTheSameFindingsOnAnyNumberOfThreads() {
    ShapeFile file = new ShapeFile();
    String solid = insideOutRing(file, 40);
    List<List<Finding>> results = new ArrayList<>();
    for (int jobs : new int[] {1, 4}) {
      StepCheck checker = StepCheck.builder().builtInOnly(true).jobs(jobs).build();
      results.add(ofPack(file.check(checker, solid, ShapeFile.MILLIMETRES_AND_RADIANS)));
    }
    assertThat(results.get(0)).extracting(Finding::key).containsExactly("solid.inside_out");
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void aFaultThatRunsThroughABodyIsListedForEachFace() {
    ShapeFile file = new ShapeFile();
    List<String> shells = new ArrayList<>();
    for (int level = 0; level < 12; level++) {
      String plane = file.add("PLANE('',%s)", file.placement(0, 0, level));
      String bound = file.circleBound(0, 0, level, 1, true);
      String face = file.add("FACE_SURFACE('',(%s),%s,.F.)", bound, plane);
      shells.add(file.add("OPEN_SHELL('',(%s))", face));
    }
    String model = file.add("SHELL_BASED_SURFACE_MODEL('',%s)", shells);
    assertThat(ofPack(file.check(model, ShapeFile.MILLIMETRES_AND_RADIANS))).hasSize(12);
  }

  @Property(seed = "13", tries = 1500)
  void spoiledValuesGiveFindingsAndNoCrash(@ForAll Random random) throws IOException {
    List<Path> files = files(".stp");
    String text = Files.readString(files.get(random.nextInt(files.size())));
    int shape = text.indexOf("#20=");
    for (int i = random.nextInt(3); i >= 0; i--) {
      List<MatchResult> values =
          VALUE.matcher(text).region(shape, text.length()).results().toList();
      MatchResult spoiled = values.get(random.nextInt(values.size()));
      List<String> choices =
          switch (spoiled.group().charAt(0)) {
            case '#' -> List.of("$", "#" + random.nextInt(20, 90), nearby(spoiled, random));
            case '.' -> List.of(".T.", ".F.");
            default -> List.of("0.", "-1.", "3.", "1.E-300", "1.E9", "1.E149", "1.E999");
          };
      text =
          text.substring(0, spoiled.start())
              + choices.get(random.nextInt(choices.size()))
              + text.substring(spoiled.end());
    }
    CheckedFile checked = CHECKER.check("a.stp", new ByteArrayInputStream(text.getBytes(UTF_8)));
    assertThat(checked.findings())
        .as(text)
        .noneMatch(finding -> finding.code().equals("internal-error"))
        .noneMatch(finding -> finding.message().contains("NaN"));
  }

  /** Neighbouring instances are often of one entity, so the file stays well typed. */
  private static String nearby(MatchResult reference, Random random) {
    return "#" + (Integer.parseInt(reference.group().substring(1)) + random.nextInt(-2, 3));
  }

  /** A faceted torus with so many rows and columns of facets, which all face inward. */
  private static String insideOutRing(ShapeFile file, int count) {
    String[][] points = new String[count][count];
    for (int i = 0; i < count * count; i++) {
      int row = i / count;
      double u = 2 * Math.PI * row / count;
      double v = 2 * Math.PI * (i % count) / count;
      double radius = 10 + 3 * Math.cos(v);
      points[row][i % count] =
          file.point(radius * Math.cos(u), radius * Math.sin(u), 3 * Math.sin(v));
    }
    List<String> faces = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      String[] here = points[row];
      String[] next = points[(row + 1) % count];
      for (int i = 0; i < count; i++) {
        int j = (i + 1) % count;
        String bound = file.polygonBound(List.of(here[i], here[j], next[j], next[i]));
        faces.add(file.add("FACE('',(%s))", bound));
      }
    }
    return file.add("FACETED_BREP('',%s)", file.add("CLOSED_SHELL('',%s)", faces));
  }

  private static List<Finding> ofPack(CheckedFile file) {
    return file.findings().stream().filter(finding -> finding.code().startsWith("solid")).toList();
  }

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
