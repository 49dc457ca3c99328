package org.stepcheck.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AnyBytesTest {
  private static final byte[] TOUR = Schemas.tour();
  private static final List<String> PIECES = List.of(new String(TOUR, UTF_8).split("\\b"));
  private static final List<String> NAMES =
      PIECES.stream().filter(piece -> piece.matches("[a-z_]+")).toList();

  @Property(seed = "1", tries = 300)
  void arbitraryBytes(@ForAll byte[] bytes) {
    survives(bytes);
  }

  @Property(seed = "2", tries = 200)
  void aSchemaCutAnywhere(@ForAll Random random) {
    survives(Arrays.copyOf(TOUR, random.nextInt(TOUR.length)));
  }

  @Property(seed = "3", tries = 300)
  void aSchemaWithTokensMisplaced(
      @ForAll Random random, @ForAll @IntRange(min = 1, max = 4) int edits) {
    List<String> pieces = new ArrayList<>(PIECES);
    for (int i = 0; i < edits; i++) {
      pieces.set(random.nextInt(pieces.size()), PIECES.get(random.nextInt(PIECES.size())));
    }
    survives(String.join("", pieces).getBytes(UTF_8));
  }

  /** The syntax stays right, so this reaches the dictionary. */
  @Property(seed = "4", tries = 500)
  void aSchemaWithANameMixedUp(@ForAll Random random) {
    List<String> pieces = new ArrayList<>(PIECES);
    int at = random.nextInt(pieces.size());
    while (!NAMES.contains(pieces.get(at))) {
      at = random.nextInt(pieces.size());
    }
    pieces.set(at, NAMES.get(random.nextInt(NAMES.size())));
    survives(String.join("", pieces).getBytes(UTF_8));
  }

  private static void survives(byte[] bytes) {
    assertThatCode(() -> ExpressFuzzTarget.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
  }
}
