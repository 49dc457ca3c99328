package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report on many files names only those with something to say. */
class FolderReportTest {
  private static final Path SOUND = Path.of("testdata/info/block.stp");
  private static final Path WARNED = Path.of("testdata/areas/properties.stp");
  private static final Path FAULTY = Path.of("testdata/areas/shape.stp");
  private static final Path SURFACES = Path.of("testdata/contents/loose-faces.stp");

  @TempDir Path folder;

  @Test
  void filesWithNothingToSayAreOnlyCounted() throws IOException {
    copy(SOUND, "sound", 3);

    assertThat(Run.of(folder).out()).startsWith("3 files: 3 passed\n").doesNotContain(".stp");
    assertThat(Run.of("--verbose", folder).out()).contains("sound0.stp: ", "sound2.stp: ");
  }

  @Test
  void aFailureAWarningOrTheLackOfASolidIsSomethingToSay() throws IOException {
    copy(SOUND, "a-sound", 2);
    copy(FAULTY, "faulty", 1);
    copy(SURFACES, "surfaces", 1);
    copy(WARNED, "warned", 1);

    assertThat(Run.of(folder).out())
        .contains("faulty0.stp: failed", "warned0.stp: passed with 1 warning")
        .containsPattern("surfaces0.stp: passed.*no solid")
        .doesNotContain("a-sound", "\n\n\n");
  }

  @Test
  void aHundredPassingFilesTakeAFewLines() throws IOException {
    copy(SOUND, "sound", 40);
    copy(SURFACES, "surfaces", 20);
    copy(WARNED, "warned", 42);
    String out = Run.of(folder).out();

    assertThat(out.lines()).hasSizeLessThan(20);
    assertThat(out)
        .contains("102 files: 102 passed", "(properties, in 42 files)")
        .containsPattern("no solid in .*surfaces0.stp and 19 more files");
  }

  @Test
  void aFileThatIsAloneOrAskedForByNameGetsItsVerdict() throws IOException {
    copy(SOUND, "sound", 1);

    assertThat(Run.of(folder).out()).contains("sound0.stp: passed", "  sound: shape");
    assertThat(Run.of(folder, SOUND).out()).contains("block.stp: passed").doesNotContain("sound0");
  }

  @Test
  void aLongListOfNamesIsReportedLikeAFolder() throws IOException {
    copy(SOUND, "sound", 11);
    Object[] names = IntStream.range(0, 11).mapToObj(i -> path("sound", i)).toArray();

    assertThat(Run.of(names).out()).startsWith("11 files: 11 passed\n");
  }

  @Test
  void aPartialSchemaTakesOneLineUnlessTheLetterOfTheStandardIsAskedFor() {
    String notice = "the schema in use has only part of the rules";

    assertThat(Run.of(SOUND).out().lines().filter(line -> line.contains("schema")))
        .singleElement()
        .asString()
        .startsWith("  partial schema; for the full check, run");
    assertThat(Run.of("--format=html", SOUND).out()).doesNotContain(notice);
    for (String option : new String[] {"--strict", "--require-complete"}) {
      assertThat(Run.of(option, SOUND).out()).contains("  partial check: " + notice + "\n");
      assertThat(Run.of(option, "--format=html", SOUND).out()).contains(notice);
    }
  }

  private void copy(Path file, String name, int times) throws IOException {
    for (int i = 0; i < times; i++) {
      Files.copy(file, path(name, i));
    }
  }

  private Path path(String name, int number) {
    return folder.resolve(name + number + ".stp");
  }
}
