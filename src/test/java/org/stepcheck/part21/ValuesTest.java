package org.stepcheck.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.part21.Samples.codes;
import static org.stepcheck.part21.Samples.read;
import static org.stepcheck.part21.Samples.readData;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.part21.read.ReadOptions;

/** Tokens are read as meant, the tolerated spellings too. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          +007                       | 7          |
          -0.5E+003                  | -500.0     |
          99999999999999999999       | 9223372036854775807 |
          "15"                       | %101       |
          "0A\\N\\B"                 | %10101011  |
          `#001`                     | #1         |
          '\\PE\\\\S\\P'             | <а>        |
          '\\X2\\0041\\X0\\S\\X\\42' | <ASB>      |
          'a\\N\\b'                  | <ab>       |
          '\\S\\''                   | <§>        |
          '\\S\\''''                 | <§'>       |
          '\\S\\'' 4'                | <§ 4>      |
          'D:\\jobs\\'               | <D:\\jobs\\> | bare-backslash
          '\\X2\\00e9\\X0\\'         | <é>        | lower-case-hex
          "0f"                       | %1111      | lower-case-hex
          '\\X2\\D83DDD29\\X0\\'     | <🔩>       | surrogate-pair
          'é'                        | <é>        | raw-utf8
          .left.                     | .LEFT.     | lower-case-keyword
          Mass(1.)                   | MASS(1.0)  | lower-case-keyword
          1.e2                       | 100.0      | lower-case-exponent
          1E2                        | 100.0      | real-without-point
          -.5                        | -0.5       | real-without-digit
          `#PI`                      | constant PI | implementation-level
          """)
  void readsAValue(String written, String meaning, String code) {
    Part21File file = readData("#1=A(" + written + ");");

    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(" + meaning + ")");
    assertThat(String.join(" ", codes(file))).isEqualTo(code == null ? "" : code);
  }

  @ParameterizedTest
  @CsvSource({"999999999", "1000000000", "4294967297", "0000000001"})
  void aReferenceOfAnyLengthFindsItsInstance(String id) {
    Part21File file = readData("#2=A(#%1$s,(#%1$s , #2,#%1$s));#%1$s=B();".formatted(id));

    assertThat(Meaning.of(file.graph()))
        .contains("#2=A(#%1$d,(#%1$d,#2,#%1$d))".formatted(Long.parseLong(id)));
    assertThat(codes(file)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Träger Größe",
    "windows-1251, Вырез-Вытянуть",
    "GBK, 切除-拉伸",
    "windows-31j, 標準品の表"
  })
  void guessesTheCodePage(String charset, String text) {
    Part21File file =
        read(Samples.file("#1=A('" + text + "');").getBytes(Charset.forName(charset)));

    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(<" + text + ">)");
    assertThat(file.findings()).singleElement().asString().contains("read as " + charset);
  }

  @Test
  void aWordInGbkThatIsAlsoValidUtf8FollowsTheRestOfTheFile() {
    Part21File file = read(Samples.file("#1=A('切除','未知');").getBytes(Charset.forName("GBK")));

    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(<切除>,<未知>)");
    assertThat(codes(file)).containsExactly("legacy-encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32LE", "X-UTF-32BE-BOM"})
  void readsWideEncodings(String charset) {
    Part21File file = read(Samples.file("#1=A('pin');").getBytes(Charset.forName(charset)));

    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(<pin>)");
    assertThat(codes(file)).containsExactly("wide-encoding");
  }

  @Test
  void reportsAnOddityOnceWithItsCountOverAllSegments() {
    byte[] content = Samples.bytes(Samples.file("#1=A(1.);\n#2=A(1.e0);\n#3=A(1.e1,1.e2);"));

    Part21File file = read(content, ReadOptions.DEFAULT, 8);

    assertThat(Samples.places(file)).containsExactly("lower-case-exponent 3:6");
    assertThat(file.findings().get(0).message()).contains("3 times");
  }

  @Test
  void findsSparseIdsBeyond32Bits() {
    InstanceGraph graph = readData("#4294967297=A(#1);#1=A(#4294967297);").graph();

    assertThat(Meaning.of(graph)).containsExactly("#4294967297=A(#1)", "#1=A(#4294967297)");
    assertThat(graph.indexOf(4294967298L)).isEqualTo(-1);
  }

  @Test
  void anExcerptOfAHugeLineIsShort() {
    Part21File file = readData("#1=A(" + "1.,".repeat(50_000) + "?" + ",1.".repeat(50_000) + ");");

    Source.Excerpt excerpt = file.source().excerpt(file.findings().get(0).position()).orElseThrow();

    assertThat(Samples.places(file)).containsExactly("syntax-error 2:150006");
    assertThat(excerpt.marked()).isEqualTo("?");
    assertThat(excerpt.before() + excerpt.after()).hasSizeLessThan(200);
  }
}
