package org.stepcheck.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stepcheck.schema.Schemas.declaring;
import static org.stepcheck.schema.Schemas.entity;
import static org.stepcheck.schema.Schemas.load;
import static org.stepcheck.schema.Schemas.numbered;

import org.junit.jupiter.api.Test;
import org.stepcheck.express.ExpressText;
import org.stepcheck.express.SchemaException;

class SchemaLoaderTest {
  private static final String LIBRARY =
      """
      SCHEMA lib;
      ENTITY base; END_ENTITY;
      ENTITY part SUBTYPE OF (base); maker : SET OF maker; END_ENTITY;
      ENTITY maker; END_ENTITY;
      ENTITY spare; END_ENTITY;
      FUNCTION f : REAL; RETURN (1); END_FUNCTION;
      RULE of_parts FOR (part, maker); WHERE TRUE; END_RULE;
      RULE of_spares FOR (part, spare); WHERE TRUE; END_RULE;
      END_SCHEMA;
      """;

  private static Schema importing(String clauses) {
    return SchemaLoader.load(
        ExpressText.of("s.exp", Schemas.wrap(clauses)),
        "s",
        name -> name.equals("lib") ? ExpressText.of("lib.exp", LIBRARY) : null,
        false);
  }

  @Test
  void whatAnImportNeedsComesAlongWithoutAName() {
    Schema schema = importing("USE FROM lib (part);");
    assertThat(schema.entityNames()).containsExactlyInAnyOrder("part", "base", "maker");
    assertThat(schema.scope().lookup("maker")).isNull();
    assertThat(schema.entity("SPARE")).isNull();
  }

  @Test
  void onlyAUsedEntityStandsAlone() {
    Schema schema = importing("REFERENCE FROM lib (part, spare); USE FROM lib (part);");
    assertThat(schema.standsAlone(entity(schema, "part"))).isTrue();
    assertThat(schema.standsAlone(entity(schema, "spare"))).isFalse();
    assertThat(schema.standsAlone(entity(schema, "maker"))).isFalse();
  }

  @Test
  void onlyReferenceBringsFunctions() {
    assertThat(importing("USE FROM lib;").scope().lookup("f")).isNull();
    assertThat(importing("REFERENCE FROM lib;").scope().lookup("f")).isInstanceOf(Algorithm.class);
  }

  @Test
  void aGlobalRuleComesAlongIfAllItsEntitiesDo() {
    assertThat(importing("USE FROM lib (part);").globalRules())
        .map(Algorithm::name)
        .containsExactly("of_parts");
  }

  @Test
  void anAliasNamesTheTypeInTheImportingSchema() {
    Schema schema = importing("USE FROM lib (part AS piece);");
    EntityType part = entity(schema, "piece");
    assertThat(schema.qualifiedNames(part)).containsExactly("S.PIECE", "LIB.PART");
    assertThat(schema.scope().qualified("S.PIECE")).isSameAs(part);
    assertThat(schema.scope().qualified("LIB.PART")).isSameAs(part);
    assertThat(schema.scope().qualified("lib.part")).isNull();
    assertThat(schema.scope().qualified("OTHER.PART")).isNull();
    assertThat(schema.scope().role("S.PIECE.MAKER"))
        .isEqualTo(new Role(part, part.attribute("maker")));
  }

  @Test
  void useChainsAndReferenceDoesNot() {
    Schema schema =
        load(
            LIBRARY
                + "SCHEMA middle; USE FROM lib (part); REFERENCE FROM lib (spare); USE FROM s; END_SCHEMA;"
                + "SCHEMA s; USE FROM middle; END_SCHEMA;");
    assertThat(schema.scope().lookup("part")).isNotNull();
    assertThat(schema.scope().lookup("spare")).isNull();
  }

  @Test
  void oneSchemaCanBeSearchedUnderTwoNames() {
    Schema schema =
        load(
            LIBRARY
                + "SCHEMA middle; USE FROM lib; END_SCHEMA;"
                + "SCHEMA s; USE FROM middle; USE FROM middle (part AS piece); END_SCHEMA;");
    assertThat(schema.scope().lookup("piece")).hasToString("part");
  }

  @Test
  void aLongChainOfImportsNeedsNoStack() {
    Schema schema =
        load(
            numbered(20_000, "SCHEMA s@; USE FROM s^; END_SCHEMA;")
                + "SCHEMA s20000; ENTITY far; END_ENTITY; END_SCHEMA;");
    assertThat(schema.entity("far")).hasToString("far");
  }

  @Test
  void theSchemaThatNoOtherImportsGoverns() {
    assertThat(Schemas.tour("absent").name()).isEqualTo("shop");
    assertThat(Schemas.tour("stock").name()).isEqualTo("stock");
  }

  @Test
  void aMissingImportStopsLoading() {
    assertThatThrownBy(() -> importing("USE FROM lost;"))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("s.exp:2:10: schema lost cannot be found");
  }

  @Test
  void aFaultSurfacesOnlyWhenItsDeclarationIsNeeded() {
    Schema schema = declaring("ENTITY bad; x : ; END_ENTITY; ENTITY good; x : REAL; END_ENTITY;");
    assertThat(entity(schema, "good").typeSet().slots()).hasSize(1);
    assertThatThrownBy(entity(schema, "bad")::typeSet)
        .isInstanceOf(SchemaException.class)
        .hasMessage("s.exp:2:17: expected a type but found ';'");
  }

  @Test
  void endlessAncestryIsAFaultAndNoOverflow() {
    Schema schema =
        declaring(
            numbered(20_000, "ENTITY e@ SUBTYPE OF (e^); END_ENTITY; TYPE t@ = t^; END_TYPE;"));
    assertThatThrownBy(entity(schema, "e0")::typeSet)
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("too many generations");
    assertThatThrownBy(Schemas.type(schema, "t0")::base)
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("built on more than 200 others");
  }
}
