package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The GitHub action's summary of a pull request, in clones like those of actions/checkout. */
@DisabledOnOs(OS.WINDOWS)
class ActionSummaryIT {
  private static final String PULL_REQUEST =
      """
      git init -q origin && cd origin && git checkout -qb main
      git config uploadpack.allowAnySHA1InWant true
      mkdir models other
      cp ../../tools/examples/block.stp models/block.STP
      cp ../sound.stp other/pin.stp
      git add -A && git commit -qm first
      git checkout -qb request
      cp ../../tools/examples/block-revised.stp models/block.STP
      echo text >models/notes.txt
      git rm -q other/pin.stp
      git add -A && git commit -qm wider
      git checkout -q main
      cp ../sound.stp models/meanwhile.stp
      git add -A && git commit -qm meanwhile
      git checkout -qb merged && git merge -q --no-ff -m merge request
      """;
  private static final String SUMMARISE =
      """
      export CHECK_BASE=$(git -C origin rev-parse main) CHECK_HEAD=$(git -C origin rev-parse request)
      export GITHUB_ACTION_PATH=$PWD/../tools GITHUB_STEP_SUMMARY=$PWD/summary.md
      rm -rf clone summary.md
      git clone -q %s "file://$PWD/origin" clone
      (cd clone && CHECK_PATHS='%s' bash "$PROJECT/src/action/summarise-changes")
      cat summary.md
      """;

  private Sandbox sandbox;

  @BeforeEach
  void openAPullRequest(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    assumeTrue(Sandbox.has("git"));
    sandbox.install();
    sandbox.isolateGit();
    sandbox.expect(0, PULL_REQUEST);
  }

  @Test
  void aShallowCloneOfTheMergeGivesTheChangesOfTheRequestAlone() throws Exception {
    assertThat(sandbox.expect(0, SUMMARISE.formatted("--depth 1 -b merged", ".")))
        .contains("### models/block.STP", "⌀8.2, was ⌀8", "### other/pin.stp (deleted)")
        .doesNotContain("meanwhile", "notes");
  }

  @Test
  void aCloneOfTheBranchNeedsItsHistory() throws Exception {
    assertThat(sandbox.expect(0, SUMMARISE.formatted("-b request", "models/\r\n")))
        .contains("⌀8.2, was ⌀8")
        .doesNotContain("meanwhile", "pin.stp");
    assertThat(sandbox.expect(2, SUMMARISE.formatted("--depth 1 -b request", ".")))
        .contains("fetch-depth: 0");
  }

  @Test
  void aRequestThatChangesNoModelSaysSo() throws Exception {
    assertThat(sandbox.expect(0, SUMMARISE.formatted("-b merged", "models/meanwhile.stp")))
        .contains("No STEP file changed.");
  }
}
