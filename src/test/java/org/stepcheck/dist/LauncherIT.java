package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What passes between the shell and the JVM: statuses, signals, input and awkward names. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  /** Leaves a run waiting for its input, and the ids of its two processes in variables. */
  private static final String START_A_RUN =
      """
      mkfifo pipe.stp
      ./step-check pipe.stp &
      launcher=$!
      exec 3>pipe.stp
      java=$(cat /proc/$launcher/task/$launcher/children)
      java=${java% }
      is_running() { grep -qs '^State:.[^Z]' "/proc/$1/status"; }
      """;

  private Sandbox sandbox;

  @BeforeEach
  void unpack(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.set("STEP_CHECK_NO_CDS", "1");
    sandbox.expect(0, "tar -xzf \"$DISTRIBUTION.tar.gz\"; ln -s step-check-*/bin/step-check .");
  }

  @AfterEach
  void clean() throws Exception {
    sandbox.clean();
  }

  @Test
  void aJvmThatFailsOnceTheClassArchiveExistsIsNoVerdict() throws Exception {
    sandbox.set("STEP_CHECK_NO_CDS", "0");
    sandbox.expect(0, "./step-check sound.stp");

    assertThat(sandbox.expect(2, "JAVA_TOOL_OPTIONS=-Xwrong ./step-check sound.stp"))
        .contains("does not start with JAVA_TOOL_OPTIONS, so nothing was checked");
    assertThat(sandbox.expect(2, "JAVA_TOOL_OPTIONS=-Xss1k ./step-check sound.stp"))
        .contains("step-check: ");
  }

  @Test
  void tooLittleAddressSpaceIsNoVerdictAndLeavesNoFile() throws Exception {
    String before = sandbox.expect(0, "ls -A");
    for (int kib : new int[] {100_000, 400_000, 2_000_000, 2_500_000, 3_000_000}) {
      Sandbox.Outcome outcome = sandbox.run("ulimit -v " + kib + "; ./step-check sound.stp");

      assertThat(outcome.status()).as("%s", outcome).isEqualTo(2);
      assertThat(outcome.out() + outcome.err()).contains("ulimit -v").doesNotContain("\tat ");
    }
    assertThat(sandbox.expect(0, "ls -A")).isEqualTo(before);
  }

  @Test
  void aDamagedJarIsNoVerdict() throws Exception {
    String script =
        "for jar in step-check-*/lib/*.jar; do echo >$jar; done; ./step-check sound.stp";

    assertThat(sandbox.expect(2, script)).contains("there is no verdict");
  }

  @Test
  void standardInputReachesTheCheckAndMayBeClosed() throws Exception {
    sandbox.expect(0, "./step-check - <sound.stp");
    sandbox.expect(1, "gzip <broken.stp | ./step-check -");
    sandbox.expect(0, "./step-check sound.stp <&-");
  }

  @Test
  void aSignalToTheLauncherEndsJavaToo() throws Exception {
    sandbox.expect(
        0,
        START_A_RUN
            + """
            is_running $java
            kill $launcher
            wait $launcher || test $? = 143
            if is_running $java; then exit 1; fi
            """);
  }

  @Test
  void javaDoesNotOutliveALauncherThatIsKilled() throws Exception {
    sandbox.expect(
        0,
        START_A_RUN
            + """
            sleep 3
            kill -KILL $launcher
            for round in $(seq 600); do is_running $java || exit 0; sleep 0.1; done
            exit 1
            """);
  }

  @Test
  void aJvmThatIsKilledIsNoVerdict() throws Exception {
    assertThat(sandbox.expect(2, START_A_RUN + "kill -KILL $java; wait $launcher"))
        .contains("Java was killed");
  }

  @Test
  void aNameInAnotherEncodingIsFound() throws Exception {
    String script =
        """
        name=$(printf 'pi\\350ces/caf\\351.stp')
        mkdir "${name%/*}" && cp broken.stp "$name"
        ./step-check show "$name" 35
        ./step-check "$PWD/$name"
        """;

    assertThat(sandbox.expect(1, script)).contains("#35 CIRCLE on line", "failed, 1 error");
  }

  @Test
  void aFileThatIsNamedLikeAnOptionIsChecked() throws Exception {
    String script =
        """
        cp sound.stp ./-left.stp
        cp broken.stp ./--output=right.stp
        ./step-check -left.stp --output=right.stp
        """;

    assertThat(sandbox.expect(1, script))
        .contains("./-left.stp: passed", "./--output=right.stp: failed");
  }
}
