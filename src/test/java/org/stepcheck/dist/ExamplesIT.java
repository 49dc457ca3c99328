package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the archive's README, and compiles and runs those of the docs. */
@DisabledOnOs(OS.WINDOWS)
class ExamplesIT {
  private Sandbox sandbox;

  /** Lays the unpacked archive out as the docs' commands expect a checkout to be. */
  @BeforeEach
  void unpack(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.set("STEP_CHECK_NO_CDS", "1");
    sandbox.set("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
    sandbox.expect(
        0,
        """
        tar -xzf "$DISTRIBUTION.tar.gz" --strip-components 1
        cp -R lib target
        mkdir -p testdata/check
        cp "$PROJECT/testdata/check/pin.stp" testdata/check
        """);
  }

  @Test
  void theReadmeOfTheArchiveIsTrue() throws Exception {
    ReadmeExamples.run(sandbox, ".");
  }

  @Test
  void theLibraryExampleRuns() throws Exception {
    save("ListProducts.java", Sandbox.codeIn("docs/library.md", "java"));
    assertThat(sandbox.expect(0, Sandbox.codeIn("docs/library.md", "sh")))
        .contains("failed", "line 38: positive_length_measure.wr1", "PIN-4 version A");
  }

  @Test
  void thePluginExampleRunsAlsoBesideRulesThatThrow() throws Exception {
    save("DescribedProducts.java", Sandbox.codeIn("docs/plugins.md", "java"));
    assertThat(sandbox.expect(1, Sandbox.codeIn("docs/plugins.md", "sh")))
        .contains("#4 PRODUCT: the product has no description [acme.described]");

    save(
        "Bad.java",
        """
        import org.stepcheck.rule.*;
        public class Bad implements Rule {
          public void check(RuleContext context) { throw new IllegalStateException("late"); }
          public static class Unborn extends Bad {
            public Unborn() { throw new IllegalStateException("early"); }
          }
        }
        """);
    String report =
        sandbox.expect(
            2,
            """
            javac -cp target/step-check.jar -d bad Bad.java
            mkdir -p bad/META-INF/services
            printf 'Bad\\nBad$Unborn\\n' > bad/META-INF/services/org.stepcheck.rule.Rule
            jar --create --file bad.jar -C bad .
            bin/step-check --plugin bad.jar --plugin acme.jar testdata/check/pin.stp
            """);
    assertThat(report)
        .contains(
            "late", "early", "[acme.described]", "[positive_length_measure.wr1]", "not checked")
        .doesNotContain("\tat ");
  }

  private void save(String name, String text) throws Exception {
    sandbox.expect(0, "cat > " + name + " <<'END'\n" + text + "END\n");
  }
}
