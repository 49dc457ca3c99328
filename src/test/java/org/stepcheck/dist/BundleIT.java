package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpsServer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.catalog.SelfSignedServer;
import org.stepcheck.cli.io.ReportFormat;

/**
 * The download that {@code -Pbundle} makes, unpacked where no other Java can be found. Each test
 * uses something that a trimmed runtime could lack.
 */
@DisabledOnOs(OS.WINDOWS)
class BundleIT {
  private static final Path BUNDLE = Path.of(System.getProperty("bundle", "none"));
  private static final String UNPACK =
      """
      tar -xzf "$BUNDLE"
      mv step-check-* 'my tools é'
      ln -s 'my tools é' tools
      mkdir ../path
      ln -s "$PWD/tools/bin/step-check" ../path
      for tool in bash cat chmod cksum cmp cp grep gzip ls mkdir mktemp mv readlink rm sed sh tail tar wc; do
        ln -s "$(command -v $tool)" ../path
      done
      """;

  @TempDir static Path temporary;
  private static Sandbox sandbox;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(Files.exists(BUNDLE), "built with -Pbundle");
    sandbox = new Sandbox(temporary);
    sandbox.set("BUNDLE", BUNDLE.toString());
    sandbox.expect(0, UNPACK);
    sandbox.set("PATH", temporary.resolve("path").toString());
    sandbox.set("JAVA_HOME", "/no-java");
    sandbox.set("JDK", System.getProperty("java.home"));
    sandbox.set("STEP_CHECK_NO_CDS", "1");
  }

  @AfterAll
  static void clean() throws Exception {
    if (sandbox != null) {
      sandbox.set("PATH", System.getenv("PATH"));
      sandbox.expect(0, "rm -r ../path");
      sandbox.clean();
    }
  }

  @Test
  void itPassesTheSmokeTestOfARelease() throws Exception {
    assertThat(sandbox.expect(0, "\"$PROJECT/src/assembly/smoke-test\" \"$BUNDLE\""))
        .endsWith(" works\n");
  }

  @Test
  void itsReadmeIsTrue() throws Exception {
    ReadmeExamples.run(sandbox, "tools");
  }

  @Test
  void checksAndComparisonsStartFromTheCache() throws Exception {
    String script =
        """
        export STEP_CHECK_NO_CDS=0 STEP_CHECK_JAVA_OPTS=-Xlog:class+load:file=classes.log
        step-check tools/examples/block.stp
        cat classes.log
        step-check diff tools/examples/block*.stp || cat classes.log
        """;

    assertThat(sandbox.expect(0, script))
        .contains("org.stepcheck.cli.Main source: shared objects file", "different")
        .doesNotContain("source: file:");
  }

  @Test
  void itWritesEveryFormat() throws Exception {
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(sandbox.expect(1, "step-check --format " + format + " broken.stp"))
          .contains("positive_length_measure.wr1");
    }
    for (String format : new String[] {"json", "markdown", "html"}) {
      assertThat(sandbox.expect(1, "step-check diff --format " + format + " tools/examples/block*"))
          .contains("8.2");
    }
  }

  @Test
  void itReadsArchivesAndAConfiguration() throws Exception {
    String script =
        """
        gzip <sound.stp >sound.stpZ
        step-check --config tools/lib/warm-up/settings.toml sound.stpZ
        cd "$PROJECT/testdata/archives"
        step-check zip-*.stpZ xz.stp bzip2.stp
        """;

    assertThat(sandbox.expect(0, script)).contains("sound.stpZ: passed", "4 passed");
  }

  @Test
  void itReadsCodePages() throws Exception {
    Map<String, String> names =
        Map.of("windows-1251", "Вырез-Вытянуть", "GBK", "切除-拉伸", "windows-31j", "標準品の表");
    String sound = Files.readString(temporary.resolve("work/sound.stp"));
    for (Map.Entry<String, String> name : names.entrySet()) {
      Files.writeString(
          temporary.resolve("work/page-" + name.getKey() + ".stp"),
          sound.replace("dowel pin", name.getValue()),
          Charset.forName(name.getKey()));
    }
    Files.writeString(
        temporary.resolve("work/page-escaped.stp"), sound.replace("dowel pin", "\\PF\\\\S\\G"));

    assertThat(sandbox.expect(0, "step-check info page-*.stp"))
        .contains(names.values())
        .contains("ا");
  }

  @Test
  void itLoadsAPlugin() throws Exception {
    Files.writeString(
        temporary.resolve("work/DescribedProducts.java"),
        Sandbox.codeIn("docs/plugins.md", "java"));
    String script =
        """
        cp tools/lib/step-check.jar .
        "$JDK/bin/javac" -cp step-check.jar -d classes DescribedProducts.java
        mkdir -p classes/META-INF/services
        echo DescribedProducts >classes/META-INF/services/org.stepcheck.rule.Rule
        "$JDK/bin/jar" --create --file acme.jar -C classes .
        step-check --plugin acme.jar "$PROJECT/testdata/check/pin.stp"
        """;

    assertThat(sandbox.expect(1, script)).contains("[acme.described]");
  }

  /** The project holds no published schema, so the text arrives and is then refused. */
  @Test
  void itDownloadsOverTls() throws Exception {
    HttpsServer server = SelfSignedServer.start(temporary.resolve("work/server.p12"));
    byte[] text = "SCHEMA other; END_SCHEMA;".getBytes(StandardCharsets.US_ASCII);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, text.length);
          exchange.getResponseBody().write(text);
          exchange.close();
        });
    String fetch =
        "no_proxy=127.0.0.1 step-check schemas fetch ap203e1 --mirror https://127.0.0.1:"
            + server.getAddress().getPort();
    String trust =
        "STEP_CHECK_JAVA_OPTS='-Djavax.net.ssl.trustStore=server.p12"
            + " -Djavax.net.ssl.trustStorePassword=%s' ".formatted(SelfSignedServer.PASSWORD);
    try {
      assertThat(sandbox.expect(2, fetch)).contains("certificate is not trusted");
      assertThat(sandbox.expect(2, trust + fetch)).contains("SHA-256");
    } finally {
      server.stop(0);
    }
    String authorities = "-keystore tools/runtime/lib/security/cacerts -storepass changeit";
    assertThat(sandbox.expect(0, "\"$JDK/bin/keytool\" -list " + authorities))
        .contains("trustedCertEntry");
  }
}
