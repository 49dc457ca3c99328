package org.stepcheck.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.finding.Finding;
import org.stepcheck.schema.Schema;

class SchemaCatalogTest {
  private static final String AP214 = "AUTOMOTIVE_DESIGN";
  private static final String AP214_E2 = AP214 + " { 1 0 10303 214 2 1 1 }";
  private static final String AP214_E3 = AP214 + " { 1 0 10303 214 3 1 1 }";

  @TempDir Path path;
  @TempDir Path home;

  private SchemaCatalog catalog() {
    return new SchemaCatalog(new CatalogOptions(null, List.of(path), false, home));
  }

  private SchemaChoice select(String identifier, String... keywords) {
    return catalog().select(List.of(identifier), List.of(keywords));
  }

  private Path put(String name, String text) throws IOException {
    return Lookalikes.write(path.resolve(name), text);
  }

  private static List<String> codes(SchemaChoice choice) {
    return choice.findings().stream().map(Finding::code).toList();
  }

  @Test
  void editionsAreToldByContentNotByFileName() throws IOException {
    put("ap214e3.exp", Lookalikes.of("ap214e1"));
    Path third =
        put(
            "deep/old.EXP",
            "(* " + "notice ".repeat(2000) + "*)" + Lookalikes.of("ap214e3").replace("\n", "\r\n"));

    SchemaChoice choice = select(AP214_E3);

    assertThat(choice.chosen().source()).isEqualTo(third.toString());
    assertThat(choice.chosen().title()).isEqualTo("AUTOMOTIVE_DESIGN edition 3");
    assertThat(choice.chosen().isComplete()).isTrue();
    assertThat(choice.findings()).isEmpty();
  }

  @Test
  void anEditionIsKnownThoughItKeepsTheEntitiesOfThoseBefore() throws IOException {
    put(
        "a.exp",
        Lookalikes.of(
            "ap214e3",
            "event_occurrence_context_role",
            "manifold_subsurface_shape_representation"));

    assertThat(catalog().local()).extracting(LocalSchema::key).containsExactly("ap214e3");
  }

  @Test
  void withoutAnObjectIdentifierTheEntitiesDecide() throws IOException {
    put("a.exp", Lookalikes.of("ap214e1", "circle"));
    put("b.exp", Lookalikes.of("ap214e3", "circle"));

    assertThat(select(AP214, "CIRCLE", "!OWN").chosen().key()).isEqualTo("ap214e1");
    assertThat(select(AP214, "CIRCLE", "SWEPT_DISK_SOLID").chosen().key()).isEqualTo("ap214e3");
    assertThat(codes(select(AP214, "CIRCLE"))).containsExactly("edition-assumed");
  }

  @Test
  void aDeclaredEditionHoldsEvenWhereAnotherFitsBetter() throws IOException {
    put("a.exp", Lookalikes.of("ap214e2"));
    put("b.exp", Lookalikes.of("ap214e3"));

    SchemaChoice choice = select(AP214_E2, "SWEPT_DISK_SOLID");

    assertThat(choice.chosen().key()).isEqualTo("ap214e2");
    assertThat(codes(choice)).containsExactly("edition-mismatch");
  }

  @Test
  void theNextEditionStandsInForAMissingOne() throws IOException {
    put("a.exp", Lookalikes.of("ap214e1"));
    put("b.exp", Lookalikes.of("ap214e3"));

    SchemaChoice choice = select(AP214_E2);

    assertThat(choice.chosen().key()).isEqualTo("ap214e3");
    assertThat(choice.chosen().isComplete()).isFalse();
    assertThat(choice.chosen().fetchCommand()).isEqualTo("step-check schemas fetch ap214e2");
    assertThat(codes(choice)).containsExactly("stand-in-schema");
  }

  @Test
  void aNearVersionIsNeverCompleteUnlessItsOwnSchemaIsThere() throws IOException {
    put("ifc4.exp", Lookalikes.of("ifc4"));
    assertThat(select("IFC4X1").chosen().isComplete()).isFalse();
    assertThat(select("IFC4").chosen().isComplete()).isTrue();

    put("own.exp", Lookalikes.schema("ifc4x1"));
    assertThat(select("IFC4X1").chosen().key()).isEqualTo("ifc4x1");
    assertThat(select("IFC4X1").findings()).isEmpty();
  }

  @Test
  void thePathComesBeforeTheInstalledAndThoseBeforeTheBuiltIn() throws IOException {
    assertThat(select("SOFTWARE_ARM").chosen().source()).isEqualTo(ChosenSchema.BUILT_IN);

    byte[] text = Lookalikes.schema("software_arm").getBytes(StandardCharsets.UTF_8);
    Path installed = new SchemaStore(home).install("mine", text).file();
    assertThat(select("SOFTWARE_ARM").chosen().source()).isEqualTo(installed.toString());

    Path own = put("own.exp", Lookalikes.schema("software_arm"));
    assertThat(select("SOFTWARE_ARM").chosen().source()).isEqualTo(own.toString());

    SchemaCatalog builtIn = new SchemaCatalog(new CatalogOptions(null, List.of(path), true, home));
    assertThat(builtIn.select(List.of("SOFTWARE_ARM"), List.of()).chosen().source())
        .isEqualTo(ChosenSchema.BUILT_IN);
  }

  @Test
  void anOwnVersionOfAPublishedSchemaServesEveryEdition() throws IOException {
    put("own.exp", Lookalikes.schema("automotive_design", "circle"));

    ChosenSchema chosen = select(AP214_E3, "CIRCLE").chosen();

    assertThat(chosen.key()).isEqualTo("automotive_design");
    assertThat(chosen.edition()).isNull();
    assertThat(chosen.isComplete()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF, representing_documents",
    "CHANGE_MANAGEMENT_MIM, change_management_mim",
    "analysis_identification_arm_lf, analysis_identification_arm",
    "CONFIG_CONTROL_DESIGN, cad_core",
    "AUTOMOTIVE_DESIGN_CC2, cad_core",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF, cad_core"
  })
  void builtInSchemasServeWithNothingInstalled(String identifier, String key) {
    ChosenSchema chosen = select(identifier).chosen();

    assertThat(chosen.key()).isEqualTo(key);
    assertThat(chosen.isComplete()).isFalse();
  }

  @Test
  void ofSeveralNamesTheOneThatCoversTheFileIsTaken() throws IOException {
    put("a.exp", Lookalikes.schema("small", "point"));
    put("b.exp", Lookalikes.schema("large", "point", "colour"));

    SchemaChoice choice =
        catalog().select(List.of("SMALL", "LARGE"), List.of("POINT", "COLOUR", "TYPO"));

    assertThat(choice.chosen().key()).isEqualTo("large");
    assertThat(choice.chosen().isComplete()).as("TYPO is in neither, so it is wrong").isTrue();
    assertThat(codes(choice)).containsExactly("schema-not-applied");
  }

  @Test
  void whatAMissingSecondSchemaMayDeclareIsLeftUnchecked() throws IOException {
    put("a.exp", Lookalikes.schema("small", "point"));

    SchemaChoice choice = catalog().select(List.of("SMALL", "PAINT"), List.of("POINT", "COLOUR"));

    assertThat(choice.chosen().isComplete()).isFalse();
    assertThat(choice.findings().get(0).message()).contains("PAINT", "not installed", "COLOUR");
  }

  @Test
  void anUnknownSchemaComesWithTheWayToSupplyIt() {
    assertThat(select("IFC4").chosen()).isNull();
    assertThat(select("IFC4").findings().get(0).notes().get(0).text())
        .contains("`step-check schemas fetch ifc4-add2-tc1`");
    assertThat(select("MINE").findings().get(0).notes().get(0).text()).contains("--schema-path");
    assertThat(codes(catalog().select(List.of(), List.of()))).containsExactly("unknown-schema");
  }

  @Test
  void aSchemaIsFoundAfterAnotherInItsFileAndLoadedOnce() throws IOException {
    put("both.exp", Lookalikes.schema("first") + Lookalikes.schema("second"));
    Files.createSymbolicLink(path.resolve("loop"), path);
    SchemaCatalog catalog = catalog();

    Schema schema = catalog.select(List.of("SECOND"), List.of()).chosen().schema();

    assertThat(schema.name()).isEqualTo("second");
    assertThat(catalog.select(List.of("second"), List.of()).chosen().schema()).isSameAs(schema);
  }

  @Test
  void aNamedFileWinsAndFindsImportsInSiblingFolders() throws IOException {
    Path top = put("arm/top.exp", "SCHEMA top; USE FROM base; END_SCHEMA;");
    put("resources/b.exp", Lookalikes.schema("base", "point"));

    SchemaChoice choice =
        new SchemaCatalog(new CatalogOptions(top, List.of(), false, null))
            .select(List.of(AP214), List.of());

    assertThat(choice.chosen().schema().entity("POINT")).isNotNull();
  }

  @Test
  void aMissingImportMakesTheSchemaInvalid() throws IOException {
    put("arm/top.exp", "SCHEMA top;\nUSE FROM absent; END_SCHEMA;");

    assertThat(codes(select("TOP"))).containsExactly("invalid-schema");
    assertThat(select("TOP").findings().get(0).message()).contains("top.exp:2:10", "absent");
  }

  @Test
  void aMissingFileOrFolderIsRefusedAtOnce() {
    Path absent = path.resolve("absent");

    assertThatThrownBy(() -> new SchemaCatalog(new CatalogOptions(absent, List.of(), false, null)))
        .hasMessageContaining("no such file");
    assertThatThrownBy(
            () -> new SchemaCatalog(new CatalogOptions(null, List.of(absent), false, null)))
        .hasMessageContaining("does not exist");
  }

  @Test
  void theEnvironmentNamesTheHomeAndThePath() {
    assertThat(CatalogOptions.homeFrom(Map.of("STEP_CHECK_HOME", "/h", "XDG_DATA_HOME", "/x")))
        .hasToString("/h");
    assertThat(CatalogOptions.homeFrom(Map.of("XDG_DATA_HOME", "/x"))).hasToString("/x/step-check");
    assertThat(CatalogOptions.homeFrom(Map.of("HOME", "/u")))
        .hasToString("/u/.local/share/step-check");
    String entries = String.join(File.pathSeparator, path.toString(), "", path + "/absent");
    assertThat(CatalogOptions.pathsFrom(Map.of("STEP_CHECK_SCHEMA_PATH", entries)))
        .containsExactly(path);
  }
}
