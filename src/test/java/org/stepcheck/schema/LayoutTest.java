package org.stepcheck.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.schema.Schemas.declaring;
import static org.stepcheck.schema.Schemas.entity;
import static org.stepcheck.schema.Schemas.numbered;
import static org.stepcheck.schema.Schemas.types;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private final Schema schema =
      declaring(
          """
          ENTITY root; size : OPTIONAL NUMBER; END_ENTITY;
          ENTITY west SUBTYPE OF (root); SELF\\root.size RENAMED width : REAL; name : STRING; END_ENTITY;
          ENTITY east SUBTYPE OF (root); SELF\\root.size : OPTIONAL INTEGER; name : STRING; END_ENTITY;
          ENTITY both SUBTYPE OF (west, east); own : REAL;
          DERIVE twice : REAL := 2 * own;
          INVERSE holders : SET OF holder FOR held;
          UNIQUE own, SELF\\east.name;
          WHERE named : own > 0; own < 9;
          END_ENTITY;
          ENTITY computed SUBTYPE OF (root); DERIVE SELF\\root.size : INTEGER := 1; END_ENTITY;
          ENTITY holder; held : root; END_ENTITY;
          """);
  private final Attribute size = entity(schema, "root").attribute("size");

  @Test
  void supertypesComeInDeclaredOrderAndASharedOneOnce() {
    assertThat(types(schema, "both").slots())
        .map(slot -> slot.original().toString())
        .containsExactly("root.size", "west.name", "east.name", "both.own");
  }

  @Test
  void aValueMustFitTheRedeclarationOfEachBranch() {
    assertThat(types(schema, "both").slots().get(0).narrowest())
        .map(Attribute::toString)
        .containsExactly("west.width", "east.size");
  }

  @Test
  void oneRedeclarationIsEnoughToDropOptional() {
    assertThat(types(schema, "east").slots().get(0).optional()).isTrue();
    assertThat(types(schema, "both").slots().get(0).optional()).isFalse();
  }

  @Test
  void aRenamedAttributeKeepsItsSlotAndItsOldName() {
    TypeSet west = types(schema, "west");
    assertThat(west.slotOf(west.attribute("width"))).isZero();
    assertThat(west.slotOf(west.attribute("size"))).isZero();
    assertThat(west.slots().get(0).name()).isEqualTo("width");
    assertThat(entity(schema, "west").ownSlots()).map(Attribute::name).containsExactly("name");
  }

  @Test
  void aDerivationInAnyPartGivesTheValue() {
    TypeSet mixed = types(schema, "west computed");
    assertThat(mixed.slots().get(0).derived()).isTrue();
    assertThat(mixed.effective(size)).hasToString("computed.size");
    assertThat(types(schema, "west").slots().get(0).derived()).isFalse();
  }

  @Test
  void aTypeSetIsOneObjectHoweverItIsAskedFor() {
    TypeSet pair = types(schema, "west east");
    assertThat(types(schema, "EAST root West")).isSameAs(pair);
    assertThat(pair.has(entity(schema, "root"))).isTrue();
    assertThat(pair.has(entity(schema, "both"))).isFalse();
  }

  @Test
  void rulesWithoutALabelAreNumberedByPlace() {
    EntityType both = entity(schema, "both");
    assertThat(both.whereRules()).map(WhereRule::name).containsExactly("both.named", "both.wr2");
    assertThat(both.uniqueRules())
        .map(rule -> rule.name() + rule.key())
        .containsExactly("both.ur1[both.own, east.name]");
  }

  @Test
  void anInverseKnowsItsUserAndTheAttributeUsed() {
    Attribute holders = entity(schema, "both").attribute("holders");
    assertThat(holders.inverseUser()).isSameAs(entity(schema, "holder"));
    assertThat(holders.inverted()).hasToString("holder.held");
  }

  @Test
  void threadsThatResolveAtOnceGetTheSameTypeSets() {
    Schema chain =
        declaring(
            numbered(150, "ENTITY e@ SUBTYPE OF (e^); a@ : REAL; END_ENTITY;")
                + "ENTITY e150; END_ENTITY;");
    List<TypeSet> sets =
        IntStream.range(0, 1500)
            .parallel()
            .mapToObj(i -> types(chain, "e" + i % 150))
            .distinct()
            .toList();
    assertThat(sets).hasSize(150).map(TypeSet::id).doesNotHaveDuplicates();
    assertThat(sets.get(0).slots()).hasSize(150);
  }
}
