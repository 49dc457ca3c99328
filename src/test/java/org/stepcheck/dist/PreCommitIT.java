package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real pre-commit tool, which clones the project and lets the launcher build it. */
@DisabledOnOs(OS.WINDOWS)
class PreCommitIT {
  private static final String SET_UP =
      """
      commit() { git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test; }
      mkdir -p hooks/src models
      (cd "$PROJECT" && cp -R .mvn .pre-commit-hooks.yaml bin pom.xml "$OLDPWD/hooks" &&
        cp -R src/build src/main src/dist "$OLDPWD/hooks/src")
      (cd hooks && git init -q && commit)
      tar -xzf "$DISTRIBUTION.tar.gz"
      cd models
      git init -q
      cp ../sound.stp 'sound pièce.STP'
      echo 'not a STEP file' >notes.txt
      git add -A
      """;
  private static final String ADD_FAULTY_FILES =
      """
      cp ../broken.stp 'broken pièce.Step'
      printf 'version https://git-lfs.github.com/spec/v1\\noid sha256:%064d\\nsize 12\\n' 0 >large.stpZ
      sed "s/^FILE_SCHEMA.*/FILE_SCHEMA(('IFC4'));/" ../sound.stp >house.ifc
      git add -A
      """;

  private Sandbox sandbox;

  @BeforeEach
  void makeRepositories(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    assumeTrue(Sandbox.has("pre-commit") && Sandbox.has("mvn"));
    sandbox.set("PRE_COMMIT_HOME", temporary.resolve("pre-commit").toString());
    sandbox.set("STEP_CHECK_NO_CDS", "1");
    sandbox.expect(0, SET_UP);
  }

  @AfterEach
  void clean() throws Exception {
    sandbox.clean();
  }

  @Test
  void theHookBuildsItselfAndNamesEveryFault() throws Exception {
    String output =
        sandbox.expect(
            1, "cd models\n" + ADD_FAULTY_FILES + "pre-commit try-repo ../hooks step-check");

    assertThat(output)
        .contains("broken pièce.Step:", "positive_length_measure.wr1", "Git LFS", "schemas fetch")
        .contains("the first run builds it", "building with Maven")
        .doesNotContain("notes.txt", "BUILD");
  }

  @Test
  void theHooksTakePackedFilesAndNamesWithADashButNoCompanions() throws Exception {
    String script =
        """
        PATH=$(echo "$PWD"/step-check-*/bin):$PATH
        cd models
        cp ../sound.stp ./-left.stp
        gzip <../sound.stp >a.STEP.gz
        gzip <../sound.stp >b.ifczip
        printf '\\0\\5\\26\\7' >._c.stp
        git add -A
        pre-commit try-repo --verbose ../hooks step-check-system
        test "$(grep -E '^  (files|exclude):' ../hooks/.pre-commit-hooks.yaml | sort -u | wc -l)" = 2
        """;

    assertThat(sandbox.expect(0, script))
        .contains("-left.stp: passed", "a.STEP.gz: passed", "b.ifczip: passed");
  }

  @Test
  void theSystemHookPassesASoundFile() throws Exception {
    String script =
        """
        PATH=$(echo "$PWD"/step-check-*/bin):$PATH
        cd models
        pre-commit try-repo --verbose ../hooks step-check-system
        """;

    assertThat(sandbox.expect(0, script)).contains("Passed", "sound pièce.STP: passed");
  }
}
