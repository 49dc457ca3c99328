package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.info.ReExport;

/** {@code info --stable} as git's diff driver, set up by the very commands of the manual. */
@DisabledOnOs(OS.WINDOWS)
class TextconvIT {
  private Sandbox sandbox;
  private Path model;
  private String block;

  @BeforeEach
  void commitTheBlock(@TempDir Path temporary) throws Exception {
    assumeTrue(Sandbox.has("git"));
    sandbox = new Sandbox(temporary);
    sandbox.install();
    sandbox.isolateGit();
    block = Files.readString(Path.of("testdata/info/block.stp"));
    model = Files.writeString(temporary.resolve("work/block.stp"), block);
    String manual = Files.readString(Path.of("docs/git.md"));
    int start = manual.indexOf("echo '*.stp diff=step'");
    sandbox.expect(
        0,
        "git init -q\n"
            + manual.substring(start, manual.indexOf("```", start))
            + "git add block.stp\ngit commit -qm first");
  }

  @Test
  void aReExportThatOnlyRenumbersShowsNoDiff() throws Exception {
    Files.writeString(model, ReExport.of(block, 1));
    assertThat(sandbox.expect(0, "git diff --no-textconv")).contains("-#20=MANIFOLD_SOLID_BREP");
    assertThat(sandbox.expect(0, "git diff")).isEmpty();
  }

  @Test
  void aWiderHoleShowsThePartWhoseVolumeChanged() throws Exception {
    Files.writeString(model, ReExport.of(ReExport.withWiderHole(block), 2));
    assertThat(sandbox.expect(0, "git diff"))
        .contains(
            "\n-  BLOCK-40 'drilled block', 11497.35 mm³",
            "\n+  BLOCK-40 'drilled block', 11471.9 mm³");
  }

  @Test
  void aVersionThatIsNoStepFileDoesNotStopTheDiff() throws Exception {
    Files.writeString(model, "");
    assertThat(sandbox.expect(0, "git diff")).contains("\n+  not read ");
  }
}
