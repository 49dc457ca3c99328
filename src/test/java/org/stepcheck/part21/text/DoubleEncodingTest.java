package org.stepcheck.part21.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleEncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"Stütze", "Ø8", "łożysko", "Корпус", "轴", "10 kΩ", "⌀4 – 5", "🔩"})
  void findsTheTextThatWasMeant(String meant) {
    assertThat(DoubleEncoding.original(meant)).isNull();
    assertThat(DoubleEncoding.original(garbled(meant))).isEqualTo(meant);
    assertThat(DoubleEncoding.original(garbled(garbled(meant)))).isEqualTo(meant);
  }

  @Test
  void knowsTheSignsOfWindows() {
    assertThat(DoubleEncoding.original("MaÃŸ â€“ Ã„")).isEqualTo("Maß – Ä");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "pin", "Ø½", "CAFÉ®", "4 Å²", "SÃO PAULO", "Maß²", "2×½"})
  void leavesTextThatIsUtf8OnlyByChance(String text) {
    assertThat(DoubleEncoding.original(text)).isNull();
  }

  private static String garbled(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
