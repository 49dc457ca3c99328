package org.stepcheck.rule.solid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepcheck.CheckedFile;
import org.stepcheck.StepCheck;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.shape.brep.ShapeFile;
import org.stepcheck.support.TsvTable;

class SolidPackTest {
  private static final Path FOLDER = Path.of("testdata/solid");
  private static final StepCheck CHECKER = StepCheck.builder().builtInOnly(true).build();

  /** A reference, a flag or a real number, where it stands as a value. */
  private static final Pattern VALUE =
      Pattern.compile("(?<=[(,])(#\\d+|\\.[TF]\\.|-?\\d+\\.\\d*)(?=[),])");

  @Test
  void everyRuleHasAFileThatAssertsItsWords() throws IOException {
    Set<String> asserted = new HashSet<>();
    try (Stream<Path> files = Files.walk(FOLDER.getParent())) {
      for (Path file : files.filter(path -> path.toString().endsWith(".expected")).toList()) {
        String text = Files.readString(file);
        if (text.contains("messages: yes")) {
          Pattern.compile("solid\\.\\w+")
              .matcher(text)
              .results()
              .forEach(rule -> asserted.add(rule.group()));
        }
      }
    }
    for (String table : List.of("rules/solid.tsv", "rules/solid-content.tsv")) {
      assertThat(asserted).containsAll(TsvTable.read(RuleAdvice.class, table).keys());
    }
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

  @Test
  void aConeThatFitsInRadiansOnlyStandsInForTheAngleUnit() throws IOException {
    String text =
        Files.readString(FOLDER.resolve("cone-ok.stp")).replace("(#13,#14,#15)", "(#13,#15)");
    assertThat(ofPack(CHECKER.check("a.stp", new ByteArrayInputStream(text.getBytes(UTF_8)))))
        .extracting(Finding::key, Finding::severity)
        .containsExactly(tuple("solid.angle_unit", Severity.WARNING));
  }

  @Property(seed = "13", tries = 1500)
  void spoiledValuesGiveFindingsAndNoCrash(@ForAll Random random) throws IOException {
    List<Path> files = files(".stp");
    String text = Files.readString(files.get(random.nextInt(files.size())));
    int shape = text.indexOf("\n#20");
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
