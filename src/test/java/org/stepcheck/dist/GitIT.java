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

/** {@code git-setup}, {@code git-diff} and {@code diff --against}, in real repositories. */
@DisabledOnOs(OS.WINDOWS)
class GitIT {
  private static final String WIDEN = "cp ../tools/examples/block-revised.stp ";
  private static final String WIDER_HOLE = "⌀8.2, was ⌀8";

  private Sandbox sandbox;

  @BeforeEach
  void commitTheBlock(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    assumeTrue(Sandbox.has("git"));
    sandbox.install();
    sandbox.isolateGit();
    sandbox.expect(
        0,
        """
        git init -q
        mkdir parts
        cp ../tools/examples/block.stp 'parts/blöck 1.STEP'
        echo old >notes.txt
        git add -A && git commit -qm first
        """);
  }

  @AfterEach
  void clean() throws Exception {
    sandbox.clean();
  }

  @Test
  void gitDiffGoesOnAfterAChangedAnAddedAndADeletedFile() throws Exception {
    sandbox.expect(0, Sandbox.codeIn("docs/git.md", "sh"));
    sandbox.expect(0, WIDEN + "parts/b*; echo new >notes.txt; echo junk >broken.stp; rm sound.stp");
    sandbox.expect(0, "gzip <../tools/examples/pulley-unit.stp >./-new.stp.gz; git add -A");

    assertThat(sandbox.expect(0, "cd parts; git diff --cached"))
        .contains("parts/blöck 1.STEP\n", WIDER_HOLE, "-new.stp.gz (added)", "sound.stp (deleted)")
        .contains("not wholly compared", "-old\n+new")
        .doesNotContain("CARTESIAN_POINT", "died");
  }

  @Test
  void aRenamedFileIsComparedWithItsOldSelf() throws Exception {
    sandbox.expect(0, "step-check git-setup; git mv parts/b* plate.stp; " + WIDEN + "plate.stp");

    assertThat(sandbox.expect(0, "git diff HEAD"))
        .contains("parts/blöck 1.STEP → plate.stp", WIDER_HOLE);
    assertThat(sandbox.expect(1, "step-check diff --against HEAD plate.stp"))
        .contains("HEAD:parts/blöck 1.STEP → plate.stp", WIDER_HOLE);
  }

  @Test
  void gitDifftoolOpensThePage() throws Exception {
    sandbox.mockBrowser();
    sandbox.expect(0, "step-check git-setup; " + WIDEN + "parts/b*");

    sandbox.expect(0, "git diff; test ! -e opened.html");
    assertThat(sandbox.expect(0, "git difftool; cat opened.html")).contains("<html", "8.2");
  }

  @Test
  void theGlobalSetUpKeepsOtherAttributesAndNeedsNoPath() throws Exception {
    String script =
        """
        mkdir -p ~/.config/git
        printf '*.png binary' >~/.config/git/attributes
        PATH=${PATH#*:}
        cp -R ../tools "../Ann's tools"
        ../Ann*/bin/step-check git-setup --global
        ../Ann*/bin/step-check git-setup --global
        test -z "$(sort ~/.config/git/attributes | uniq -d)"
        git check-attr binary a.png
        git rm -q sound.stp
        git diff HEAD
        """;

    assertThat(sandbox.expect(0, script)).contains("a.png: binary: set", "sound.stp (deleted)");
  }

  @Test
  void aConflictALinkAndAClosedPagerDoNotStopGit() throws Exception {
    String script =
        """
        step-check git-setup
        git checkout -qb other; echo 1 >sound.stp; git commit -qam other
        git checkout -q -; echo 2 >sound.stp; git commit -qam own
        git merge other || true
        ln -s broken.stp link.stp; git add link.stp
        git diff --cached
        git rm -q broken.stp
        git diff --cached -- broken.stp | true
        """;

    assertThat(sandbox.expect(0, script))
        .contains("sound.stp is not compared: it has a merge conflict", "symbolic link")
        .doesNotContain("died");
  }

  @Test
  void aFileOrFolderIsComparedWithACommitWithoutAnySetUp() throws Exception {
    assertThat(sandbox.expect(0, "cd parts; step-check diff --against HEAD b*")).contains("same");
    sandbox.expect(0, WIDEN + "parts/b*; git commit -qam wider; mv sound.stp new.stp");

    assertThat(sandbox.expect(1, "cd /; step-check diff --against HEAD~1 \"$OLDPWD/parts\""))
        .contains(WIDER_HOLE);
    assertThat(sandbox.expect(1, "step-check diff --against HEAD new.stp")).contains("(added)");
    assertThat(sandbox.expect(1, "step-check diff --against HEAD sound.stp")).contains("(deleted)");
  }

  @Test
  void theOldAssemblyIsFollowedToTheOldParts() throws Exception {
    sandbox.expect(0, "cp -R \"$PROJECT/testdata/follow\" .; git add -A; git commit -qm assembly");
    String compare = "step-check diff --follow --against HEAD follow/manual-ok.stp";

    assertThat(sandbox.expect(0, compare)).contains("same");
    sandbox.expect(0, "cp ../tools/examples/block.stp follow/pin.stp");
    assertThat(sandbox.expect(1, compare)).contains("different");
  }

  @Test
  void filtersSuchAsLfsAreAppliedAndTheirAttributesGiveWay() throws Exception {
    String script =
        """
        git config filter.store.clean base64
        git config filter.store.smudge 'base64 -d'
        echo '*.STEP filter=store diff=store' >.gitattributes
        git add --renormalize . && git commit -qm stored
        step-check git-setup
        """;
    sandbox.expect(0, script + WIDEN + "parts/b*");

    assertThat(sandbox.expect(0, "git diff")).contains(WIDER_HOLE);
    assertThat(sandbox.expect(1, "step-check diff --against HEAD parts/b*")).contains(WIDER_HOLE);
  }

  @Test
  void anEmptyExportIsNeitherDeletedNorTheSame() throws Exception {
    sandbox.expect(0, "step-check git-setup; : >sound.stp; : >new.stp; git add new.stp");

    assertThat(sandbox.expect(0, "git diff HEAD"))
        .contains("new.stp", "not wholly compared")
        .doesNotContain("deleted", "same");
    sandbox.expect(2, "step-check diff --against HEAD sound.stp");
    sandbox.expect(2, "step-check diff new.stp sound.stp");
  }

  @Test
  void mistakesAreExplained() throws Exception {
    assertThat(sandbox.expect(2, "step-check diff --against=--all sound.stp"))
        .contains("'--all' is no commit");
    assertThat(sandbox.expect(2, "step-check diff --against HEAD nothing/a.stp"))
        .contains("does not exist, now or at HEAD");
    assertThat(sandbox.expect(2, "step-check git-diff a.stp b.stp")).contains("git-setup");
    assertThat(sandbox.expect(2, "rm -rf .git; step-check git-setup"))
        .contains("git says", "repository");
  }
}
