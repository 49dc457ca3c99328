package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked read-only into a path with spaces and started through a chain of links. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String ARCHIVES = "\"$STEP_CHECK_HOME\"/cache/class-data/*";
  private static final String LOADS_FROM_ARCHIVE =
      """
      ./step-check sound.stp
      grep 'org.stepcheck.cli.Main source: shared objects file' classes.log
      """;

  private Sandbox sandbox;

  @BeforeEach
  void unpack(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.expect(
        0,
        """
        tar -xzf "$DISTRIBUTION.tar.gz"
        mv step-check-* 'my tools é'
        chmod -R a-w 'my tools é'
        ln -s 'my tools é/bin' linked-bin
        ln -s linked-bin/step-check step-check
        """);
  }

  @AfterEach
  void clean() throws Exception {
    sandbox.clean();
  }

  /** The Java that runs the tests, and a Java 25 where one is installed beside it. */
  static Stream<File> javaHomes() {
    File own = new File(System.getProperty("java.home"));
    File[] newer = own.getParentFile().listFiles((folder, name) -> name.contains("-25-"));
    return Stream.concat(Stream.of(own), Stream.of(newer).limit(1));
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void checksFilesWithTheClassArchive(File javaHome) throws Exception {
    sandbox.set("JAVA_HOME", javaHome.toString());
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    sandbox.expect(0, LOADS_FROM_ARCHIVE);

    Sandbox.Outcome outcome =
        sandbox.run("mv broken.stp 'pièce 1.stp'; ./step-check --format json 'pièce 1.stp'");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .startsWith("{")
        .contains("pièce 1.stp", "positive_length_measure.wr1");
    assertThat(outcome.err()).doesNotContainIgnoringCase("warning");
  }

  @Test
  void aCheckMakesNoClassForALambdaOfItsOwn() throws Exception {
    sandbox.set("STEP_CHECK_NO_CDS", "1");
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    String lambdas =
        sandbox.expect(0, "./step-check -q sound.stp; grep 'stepcheck.*Lambda' classes.log");

    assertThat(lambdas.lines()).isNotEmpty().allMatch(line -> line.endsWith("step-check.jar"));
  }

  @Test
  void concurrentRunsMakeOneArchiveAndADamagedOneIsReplaced() throws Exception {
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    String runs = "for i in 1 2 3; do ./step-check sound.stp && echo ok$i & done; wait";

    assertThat(sandbox.expect(0, runs)).contains("ok1", "ok2", "ok3");
    sandbox.expect(
        0, "for f in " + ARCHIVES + "/*.jsa; do chmod u+w \"$f\"; echo damage >\"$f\"; done");
    sandbox.expect(0, LOADS_FROM_ARCHIVE);
    assertThat(sandbox.expect(0, "ls -d " + ARCHIVES)).hasLineCount(1);
  }

  @Test
  void anArchiveThatIsCutShortButLooksFreshIsNotUsed() throws Exception {
    sandbox.expect(
        0,
        """
        ./step-check sound.stp
        for archive in %s/classes.jsa; do
          head -c 3000000 "$archive" >short
          touch -r "$archive" short
          mv -f short "$archive"
        done
        ./step-check sound.stp
        """
            .formatted(ARCHIVES));
  }

  @Test
  void worksWithoutACacheAndWithAnotherCollector() throws Exception {
    sandbox.expect(0, "STEP_CHECK_HOME=$PWD/sound.stp/no-folder ./step-check sound.stp");
    sandbox.expect(
        0, "STEP_CHECK_NO_CDS=1 STEP_CHECK_JAVA_OPTS=-XX:+UseG1GC ./step-check sound.stp");
    sandbox.expect(0, "test ! -e \"$STEP_CHECK_HOME/cache/class-data\"");
  }

  @Test
  void aJavaThatCannotRunItIsNoVerdict() throws Exception {
    String oldJava =
        """
        mkdir -p old/bin
        printf '#!/bin/sh\\necho %s >&2\\n' "'java version \\"1.8.0_402\\"'" >old/bin/java
        chmod +x old/bin/java
        JAVA_HOME=old ./step-check sound.stp
        """;

    assertThat(sandbox.expect(2, oldJava)).contains("is Java 8; install Java 17");
    assertThat(sandbox.expect(2, "JAVA_HOME=none ./step-check sound.stp")).contains("JAVA_HOME");
    assertThat(sandbox.expect(2, "JAVA_HOME= PATH=/none /bin/sh my*/bin/step-check"))
        .contains("no Java");
    assertThat(sandbox.expect(2, "STEP_CHECK_JAVA_OPTS=-Xmx1x ./step-check sound.stp"))
        .contains("does not start with STEP_CHECK_JAVA_OPTS");
  }

  @Test
  void theZipHoldsTheSameAndItsJarRuns() throws Exception {
    assumeTrue(Sandbox.has("unzip"));
    sandbox.expect(
        0,
        """
        unzip -q "$DISTRIBUTION.zip"
        diff -r step-check-* my*
        cd step-check-*
        test -x bin/step-check
        ls bin/step-check.cmd man/man1/step-check.1 completions/_step-check
        "$JAVA_HOME/bin/java" -jar lib/step-check.jar ../sound.stp
        """);
  }

  @Test
  void theJarCarriesItsLibrariesAndTheirNotices() throws Exception {
    assumeTrue(Sandbox.has("unzip"));
    sandbox.set("STEP_CHECK_NO_CDS", "1");
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xlog:class+load:file=classes.log");

    assertThat(sandbox.expect(0, "unzip -p my*/lib/step-check.jar 'META-INF/NOTICE*'"))
        .contains("Jackson", "Commons Compress", "Commons IO", "Commons Lang", "Commons Codec");
    sandbox.expect(0, "./step-check \"$PROJECT\"/testdata/archives/zip-*.stpZ");
    assertThat(sandbox.expect(0, "./step-check sound.stp; cat classes.log"))
        .doesNotContain("org.apache.commons", "org.tukaani");
  }

  @Test
  void theInstallationPageWorksOnAFreshHome() throws Exception {
    sandbox.expect(
        0,
        "mkdir home; export HOME=$PWD/home; cd my*\n"
            + Sandbox.codeIn("docs/installation.md", "sh")
            + "cd ..; STEP_CHECK_NO_CDS=1 ~/.local/bin/step-check sound.stp");
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    String script =
        """
        exec bash <<'END'
        . my*/completions/step-check.bash
        offer() { COMP_WORDS=(step-check "$@") COMP_CWORD=$#; _step_check step-check; echo "${COMPREPLY[*]}"; }
        offer schemas f
        offer --stri
        offer --format sa
        offer sou
        END
        """;

    assertThat(sandbox.expect(0, script).lines())
        .containsExactly("fetch", "--strict", "sarif", "sound.stp");
  }
}
