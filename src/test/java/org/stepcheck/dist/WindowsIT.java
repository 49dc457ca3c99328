package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher among stand-ins for the tools of Git for Windows. The folder {@code d} is drive D:,
 * {@code ln} makes no links, and {@code java.exe} takes only a class path with a drive.
 */
@DisabledOnOs(OS.WINDOWS)
class WindowsIT {
  private static final String STAND_INS =
      """
      tool() { mkdir -p "${1%/*}" && cat >"$1" && chmod +x "$1"; }
      tool git/usr/bin/cygpath <<'END'
      #!/bin/sh
      path=$(printf %s "$3" | tr '\\\\' /)
      case $1$path in
        -uD:*) echo "$DRIVE${path#D:}" ;;
        -m*) echo "D:${path#"$DRIVE"}" ;;
        *) echo "$path" ;;
      esac
      END
      tool git/usr/bin/ln <<'END'
      #!/bin/sh
      exit 1
      END
      tool 'd/Program Files/jdk/bin/java.exe' <<'END'
      #!/bin/sh
      for word; do
        shift
        case $word in /*.jar) exit 1 ;; D:/*) word=$DRIVE${word#D:} ;; esac
        set -- "$@" "$word"
      done
      exec "$REAL_JAVA/bin/java" "$@"
      END
      tool maven/mvn <<'END'
      #!/bin/sh
      cp "$DRIVE"/../step-check-*/lib/step-check.jar target/launcher/
      END
      tar -xzf "$DISTRIBUTION.tar.gz"
      mkdir -p 'd/a b/repo/src/main' 'd/a b/repo/src/build'
      cp -R "$PROJECT/bin" "$PROJECT/pom.xml" 'd/a b/repo'
      """;

  /** Only Windows can open a script by a name with a drive, so the shell is told that name. */
  private static final String SESSION =
      """
      export DRIVE=$(cd -P d && pwd) REAL_JAVA=$JAVA_HOME JAVA_HOME='D:\\Program Files\\jdk'
      PATH=$PWD/git/usr/bin:$PWD/maven:$PATH
      launch() { bash --posix -c "$(cat "$DRIVE/a b/repo/bin/step-check")" "$@"; }
      """;

  private Sandbox sandbox;

  @BeforeEach
  void install(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.expect(0, STAND_INS);
  }

  @AfterEach
  void clean() throws Exception {
    sandbox.clean();
  }

  @Test
  void theLauncherBuildsAndRunsFromThePathThatPreCommitGivesIt() throws Exception {
    String launch = SESSION + "launch 'D:\\a b\\repo\\bin/step-check' ";

    assertThat(sandbox.expect(0, launch + "sound.stp")).contains("sound.stp: passed");
    sandbox.expect(1, launch + "broken.stp");
  }

  @Test
  void preCommitLooksForTheShellOnThePath() throws Exception {
    assumeTrue(Sandbox.has("pre-commit"));
    String script =
        """
        python=$(sed -n '1s/^#! *//p' "$(command -v pre-commit)")
        $python - "$PROJECT/bin/step-check" <<'END'
        import sys
        from pre_commit.parse_shebang import parse_filename
        print(*parse_filename(sys.argv[1]))
        END
        """;

    assertThat(sandbox.expect(0, script)).isEqualTo("sh\n");
  }

  @Test
  void theActionRunsWithAWindowsPathAndWindowsLineEnds() throws Exception {
    String action = Files.readString(Path.of("action.yml"));
    String step = action.substring(action.lastIndexOf("run: |") + "run: |".length());
    String script =
        """
        exec bash -e <<'STEP'
        %s
        sh() { launch "$@"; }
        GITHUB_ACTION_PATH='D:\\a b\\repo' CHECK_OPTIONS= CHECK_SARIF=out.sarif
        CHECK_PATHS=$'sound.stp\\r\\nbroken.stp\\r\\n'
        %s
        STEP
        """
            .formatted(SESSION, step);

    assertThat(sandbox.expect(1, script)).contains("sound.stp: passed", "::error file=broken.stp");
    sandbox.expect(0, "test -s out.sarif");
  }
}
