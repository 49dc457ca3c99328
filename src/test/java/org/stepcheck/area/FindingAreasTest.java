package org.stepcheck.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.StepCheck;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.Policy;
import org.stepcheck.typing.Population;

class FindingAreasTest {
  private static final Path FOLDER = Path.of("testdata/areas");
  private static final StepCheck DEFAULT = builder().build();
  private static final StepCheck STRICT =
      builder().policy(Policy.builder().strict(true).build()).build();

  @TempDir Path scratch;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".stp")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void theFaultIsInTheAreaThatTheFileIsNamedFor(Path path) {
    Area area = Area.named(path.getFileName().toString().split("[-.]", -1)[0]);
    CheckedFile strict = STRICT.check(path);

    assertThat(strict.status()).isEqualTo(Status.FAILED);
    assertThat(strict.findings())
        .filteredOn(finding -> finding.category() != Category.COVERAGE)
        .filteredOn(finding -> finding.category() != Category.PACK)
        .extracting(Finding::area)
        .containsOnly(area);
  }

  @Test
  void underAnotherSchemaEverythingIsData() throws IOException {
    Path schema =
        Files.writeString(
            scratch.resolve("paints.exp"),
            "SCHEMA paints; ENTITY colour; red : REAL; WHERE wr1: red <= 1; END_ENTITY; END_SCHEMA;");
    Path file = withData("PAINTS", "#1=COLOUR(2.);");
    CheckedFile checked = StepCheck.builder().schemaFile(schema).build().check(file);

    assertThat(checked.status()).isEqualTo(Status.FAILED);
    assertThat(checked.findings()).extracting(Finding::area).containsOnly(Area.DATA);
  }

  @Test
  void theChangeModuleMakesDataOfTheApprovalsThatItUses() throws IOException {
    Path file =
        withData(
            "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF",
            """
            #1=APPROVAL_STATUS('approved');#2=APPROVAL(#1,'frozen');#3=CHANGE_GROUP('A',$);
            #4=FROZEN_ASSIGNMENT(#2,(#3));#5=APPROVAL_STATUS('draft');#6=APPROVAL(#5,'');
            """);
    InstanceAreas areas = InstanceAreas.of(DEFAULT.check(file).model().populations().get(0));

    assertThat(areas.areaOf(0)).isEqualTo(Area.DATA);
    assertThat(areas.areaOf(4)).isEqualTo(Area.ADMINISTRATION);
  }

  @Test
  void aLongChainAndACycleAreFollowedToTheirEnds() throws IOException {
    int length = 20_000;
    StringBuilder data = new StringBuilder("#1=MANIFOLD_SOLID_BREP('',#2);\n");
    for (int id = 2; id <= length; id++) {
      int next = id == length ? 2 : id + 1;
      data.append("#%d=!LINK(#%d);\n".formatted(id, next));
    }
    Population population =
        DEFAULT.check(withData("AUTOMOTIVE_DESIGN", data.toString())).model().populations().get(0);

    assertThat(InstanceAreas.of(population).areaOf(length - 1)).isEqualTo(Area.SHAPE);
  }

  @Test
  void aGlobalRuleThatBlamesNoInstanceTakesTheAreaOfWhatItRangesOver() {
    Population population =
        DEFAULT.check(FOLDER.resolve("unused.stp")).model().populations().get(0);
    Finding overPoints =
        Finding.of(Category.GLOBAL, "global-rule", "").withRule("compatible_dimension.wr1");
    Finding ofAPack = Finding.of(Category.PACK, "pmi-rule", "");

    assertThat(FindingAreas.assign(List.of(overPoints, ofAPack), population))
        .extracting(Finding::area)
        .containsExactly(Area.SHAPE, Area.PMI);
  }

  @Test
  void anAreaIsSoundOnlyIfItWasCheckedAndHasNoFault() {
    Path density = FOLDER.resolve("properties.stp");

    assertThat(DEFAULT.check(density).areas())
        .contains(entry(Area.SHAPE, AreaState.SOUND), entry(Area.PROPERTIES, AreaState.WARNINGS))
        .doesNotContainKeys(Area.PMI, Area.APPEARANCE);
    assertThat(STRICT.check(density).areas()).contains(entry(Area.PROPERTIES, AreaState.ERRORS));
    assertThat(builder().noPack("solid").build().check(density).areas())
        .contains(entry(Area.SHAPE, AreaState.PARTLY_CHECKED));
    assertThat(DEFAULT.check(FOLDER.resolve("file.stp")).areas())
        .doesNotContainValue(AreaState.SOUND);
  }

  @Test
  void aFaultyStyleThatHidesRulesOfTheShapeLeavesItPartlyChecked() throws IOException {
    String styled =
        Files.readString(FOLDER.resolve("appearance.stp"))
            .replace("STYLED_ITEM('',(#72),#20)", "STYLED_ITEM('',(#72),#11,1)");
    CheckedFile file = DEFAULT.check(Files.writeString(scratch.resolve("styled.stp"), styled));

    assertThat(file.status()).isEqualTo(Status.PASSED);
    assertThat(file.coverage().rulesSkipped()).isPositive();
    assertThat(file.areas()).contains(entry(Area.SHAPE, AreaState.PARTLY_CHECKED));
  }

  @Test
  void aMisspeltTypeOfAValueStaysAnErrorInAProperty() throws IOException {
    Path schema =
        Files.writeString(
            scratch.resolve("cad.exp"),
            """
            SCHEMA cad;
            TYPE ratio_measure = REAL; END_TYPE; TYPE measure = SELECT (ratio_measure); END_TYPE;
            ENTITY geometric_representation_item; END_ENTITY;
            ENTITY advanced_brep_shape_representation; END_ENTITY;
            ENTITY material_property; amount : measure; END_ENTITY;
            END_SCHEMA;
            """);
    Path file =
        withData("CAD", "#1=MATERIAL_PROPERTY(OTHER(1.));#2=MATERIAL_PROPERTY(RATIO_MEASUR(1.));");

    assertThat(StepCheck.builder().schemaFile(schema).build().check(file).findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.WARNING, Severity.ERROR);
  }

  @Test
  void anIgnoredFaultLeavesNoAreaSound() {
    Policy ignoring = Policy.builder().ignore(List.of("shape")).build();

    assertThat(builder().policy(ignoring).build().check(FOLDER.resolve("shape.stp")).areas())
        .containsKey(Area.SHAPE)
        .doesNotContainValue(AreaState.SOUND);
  }

  private static StepCheck.Builder builder() {
    return StepCheck.builder().builtInOnly(true);
  }

  private Path withData(String schema, String data) throws IOException {
    return Files.writeString(
        scratch.resolve("model.stp"),
        """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','2026-01-05T09:00:00',(''),(''),'','','');FILE_SCHEMA(('%s'));ENDSEC;
        DATA;%sENDSEC;END-ISO-10303-21;
        """
            .formatted(schema, data));
  }
}
