package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;

/** The commands in the README that the archives hold. */
final class ReadmeExamples {
  private ReadmeExamples() {}

  /** Runs each in the unpacked folder, and holds it to what its comment promises. */
  static void run(Sandbox sandbox, String folder) throws IOException, InterruptedException {
    sandbox.mockBrowser();
    sandbox.expect(0, "cmp " + folder + "/README.md \"$PROJECT/src/dist/README.md\"");
    List<String> commands = Sandbox.codeIn("src/dist/README.md", "sh").lines().toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      int status = command.matches(".*# (fails|shows that|differs).*") ? 1 : 0;
      sandbox.expect(status, "cd " + folder + "; " + command);
    }
    sandbox.expect(0, "grep -q PULLEY-4 opened.html");
  }
}
