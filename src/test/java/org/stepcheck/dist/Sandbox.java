package org.stepcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A scratch folder in which shell scripts run as a user's would. It starts with sound.stp and
 * broken.stp, and has caches of its own.
 */
final class Sandbox {
  private static final Path BROKEN = Path.of("src/dist/warm-up/pin.stp");

  record Outcome(int status, String out, String err) {}

  private final Path folder;
  private final Path logs;
  private final Map<String, String> environment = new HashMap<>();

  Sandbox(Path temporary) throws IOException {
    logs = temporary;
    folder = Files.createDirectory(temporary.resolve("work"));
    String broken = Files.readString(BROKEN);
    Files.writeString(folder.resolve("broken.stp"), broken);
    Files.writeString(folder.resolve("sound.stp"), broken.replace(",-2.);", ",2.);"));
    environment.put("STEP_CHECK_HOME", temporary.resolve("home").toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PROJECT", Path.of("").toAbsolutePath().toString());
    environment.put("DISTRIBUTION", System.getProperty("distribution"));
    environment.put("LC_ALL", "C");
  }

  static boolean has(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }

  /** Unpacks the archive, and puts its launcher on the path. */
  void install() throws IOException, InterruptedException {
    expect(0, "mkdir ../tools; tar -xzf \"$DISTRIBUTION.tar.gz\" -C ../tools --strip-components 1");
    set("PATH", logs.resolve("tools/bin") + File.pathSeparator + System.getenv("PATH"));
    set("STEP_CHECK_NO_CDS", "1");
  }

  /** Gives git a name to commit under, and none of the user's settings. */
  void isolateGit() {
    set("HOME", logs.toString());
    set("XDG_CONFIG_HOME", "");
    set("GIT_CONFIG_NOSYSTEM", "1");
    for (String role : List.of("AUTHOR", "COMMITTER")) {
      set("GIT_" + role + "_NAME", "test");
      set("GIT_" + role + "_EMAIL", "test@example.com");
    }
  }

  /** Writes a script that stands in for the browser: it copies the page to opened.html. */
  void mockBrowser() throws IOException, InterruptedException {
    expect(
        0, "printf '#!/bin/sh\\nexec /bin/cp \"$1\" \"%s/opened.html\"\\n' \"$PWD\" >../browser");
    expect(0, "chmod +x ../browser");
    set("BROWSER", logs.resolve("browser").toString());
    set("TMPDIR", logs.toString());
  }

  /** The first block of code in this language on a page of the project. */
  static String codeIn(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of(page)));
    assertThat(block.find()).as("%s has a %s block", page, language).isTrue();
    return block.group(1);
  }

  void set(String variable, String value) {
    environment.put(variable, value);
  }

  /** The script goes through a file, so its accents do not depend on the locale of this JVM. */
  Outcome run(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(logs.resolve("script"), script);
    Path out = logs.resolve("out");
    Path err = logs.resolve("err");
    ProcessBuilder shell = new ProcessBuilder("sh", "-e", file.toString());
    shell.environment().keySet().removeIf(name -> name.matches("(STEP_CHECK|GIT)_.*"));
    shell.environment().putAll(environment);
    Process process =
        shell
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Runs a script that must end with the status, and gives all that it printed. */
  String expect(int status, String script) throws IOException, InterruptedException {
    Outcome outcome = run(script);
    assertThat(outcome.status()).as("%s%n%s", script, outcome).isEqualTo(status);
    return outcome.out() + outcome.err();
  }

  /** JUnit cannot delete a name that its locale cannot spell, and warns of the links in a cache. */
  void clean() throws IOException, InterruptedException {
    expect(0, "chmod -R u+w . && rm -rf ./* ../home");
  }
}
