package org.stepcheck.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.schema.Schemas.declaring;
import static org.stepcheck.schema.Schemas.type;
import static org.stepcheck.schema.Schemas.types;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinedTypeTest {
  private static Type underlying(String text) {
    return type(declaring("TYPE t = " + text + "; END_TYPE;"), "t").underlying();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STRING(8) FIXED",
        "BINARY(2 * n)",
        "ARRAY [-1:1] OF OPTIONAL UNIQUE LOGICAL",
        "LIST [1:?] OF SET OF t",
        "ENUMERATION OF (a, b)"
      })
  void keepsAllThatATypeDemands(String text) {
    assertThat(underlying(text).describe()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "ARRAY [-1:1], 3, true",
    "ARRAY [-1:1], 2, false",
    "LIST [2:3], 1, false",
    "LIST [2:3], 3, true",
    "LIST [2:3], 4, false",
    "SET [1:?], 0, false",
    "SET [1:n], 99, true",
    "SET [0:99999999999999999999], 99, true",
    "BAG, 0, true"
  })
  void constantBoundsDecideTheSize(String aggregate, int size, boolean allowed) {
    assertThat(((AggregateType) underlying(aggregate + " OF REAL")).allowsSize(size))
        .isEqualTo(allowed);
  }

  @Test
  void anExtensionHasItsBaseButNotItsSibling() {
    Schema schema =
        declaring(
            """
            TYPE base = EXTENSIBLE ENUMERATION OF (a); END_TYPE;
            TYPE one = EXTENSIBLE ENUMERATION BASED_ON base WITH (b); END_TYPE;
            TYPE other = ENUMERATION BASED_ON base WITH (c); END_TYPE;
            TYPE further = ENUMERATION BASED_ON one WITH (d); END_TYPE;
            """);
    assertThat(((EnumerationType) type(schema, "base").base()).items())
        .containsExactly("a", "b", "c", "d");
    assertThat(((EnumerationType) type(schema, "one").base()).items())
        .containsExactly("a", "b", "d");
  }

  @Test
  void anEmptySelectGrowsInAnImportingSchema() {
    Schema stock = Schemas.tour("stock");
    Schema shop = Schemas.tour("shop");
    assertThat(((SelectType) type(stock, "mark").base()).admits(types(stock, "bin"))).isFalse();
    assertThat(((SelectType) type(shop, "mark").base()).admits(types(shop, "bin"))).isTrue();
  }

  @Test
  void aSelectAdmitsWhatIsBuiltOnItsMembersEvenInACycle() {
    Schema schema =
        declaring(
            """
            TYPE outer = SELECT (inner, size); END_TYPE;
            TYPE inner = SELECT (outer, thing); END_TYPE;
            TYPE size = REAL; END_TYPE;
            TYPE small = size; END_TYPE;
            TYPE weight = REAL; END_TYPE;
            ENTITY thing; END_ENTITY;
            ENTITY part SUBTYPE OF (thing); END_ENTITY;
            """);
    SelectType outer = (SelectType) type(schema, "outer").base();
    assertThat(outer.admits(types(schema, "part"))).isTrue();
    assertThat(outer.admits(type(schema, "small"))).isTrue();
    assertThat(outer.admits(type(schema, "weight"))).isFalse();
  }
}
