package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A machine on which Java may use little memory. */
@DisabledOnOs(OS.WINDOWS)
class SmallMemoryIT {
  /** The sound sample with this many more points. */
  private static final String PADDED =
      """
      padded() {
        awk -v count="$1" '{ print } /^DATA;/ {
          for (i = 0; i < count; i++) printf "#%d=CARTESIAN_POINT(\\047\\047,(1.,2.,3.));\\n", 1000 + i
        }' sound.stp
      }
      """;

  private Sandbox sandbox;

  @BeforeEach
  void install(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.install();
  }

  @Test
  void aFolderOfFilesThatEachFitPasses() throws Exception {
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xmx64m");
    sandbox.expect(0, PADDED + "mkdir all; for i in $(seq 20); do padded 45000 >all/$i.stp; done");

    sandbox.expect(0, "step-check --jobs 16 all");
  }

  @Test
  void packedFilesThatAreLargerThanTheyLookPassToo() throws Exception {
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xmx128m");
    sandbox.expect(0, PADDED + "mkdir all; padded 150000 | gzip >all/0.stpZ");
    sandbox.expect(0, "for i in $(seq 7); do cp all/0.stpZ all/$i.stpZ; done");

    assertThat(sandbox.expect(0, "step-check --jobs 8 all")).contains("8 passed");
  }

  @Test
  void everyCommandSaysHowToAllowMore() throws Exception {
    sandbox.set("STEP_CHECK_JAVA_OPTS", "-Xmx32m");
    sandbox.expect(0, PADDED + "padded 1000000 >large.stp");

    for (String command : new String[] {"sound.stp", "info", "diff sound.stp"}) {
      assertThat(sandbox.expect(2, "step-check " + command + " large.stp"))
          .contains("out of memory", "STEP_CHECK_JAVA_OPTS=-Xmx1g");
    }
  }
}
