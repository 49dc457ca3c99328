package org.stepcheck.arm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;

class MappingTest {
  @Test
  void everyDerivedTypeStartsAtAnEntityAndHasAPathForEachAttribute() {
    assertThat(Mapping.SHIPPED.types()).isNotEmpty();
    for (EntityType type : Mapping.SHIPPED.types().keySet()) {
      assertThat(Mapping.SHIPPED.types().get(type).get(0)).isInstanceOf(Step.OfEntity.class);
      for (TypeSet.Slot slot : type.typeSet().slots()) {
        assertThat(Mapping.SHIPPED.path(slot.original())).isNotEmpty();
      }
    }
  }

  @Test
  void parsesEveryKindOfStep() {
    assertThat(PathParser.parse("a !{ <b.c { d.e 'x y|z' } } @f first ?"))
        .containsExactly(
            new Step.OfEntity("a"),
            new Step.Having(
                List.of(
                    new Step.Backward("b", "c"),
                    new Step.Having(
                        List.of(new Step.Forward("d", "e"), new Step.OneOf(List.of("x y", "z"))),
                        true)),
                false),
            new Step.OfArmType("f"),
            new Step.First(),
            new Step.Unconfirmed());
  }
}
