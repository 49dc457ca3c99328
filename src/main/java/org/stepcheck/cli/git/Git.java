package org.stepcheck.cli.git;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.support.IoErrors;

/**
 * The git program, run in one folder. A failure is a {@link UsageException} in git's own words.
 *
 * @param environment all the variables that git gets
 */
public record Git(Path folder, Map<String, String> environment) {

  Git in(Path other) {
    return new Git(other, environment);
  }

  /** What the command prints, without the last line end. */
  String text(String... arguments) {
    String text = new String(run(Redirect.PIPE, arguments), StandardCharsets.UTF_8);
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  /** What a command with {@code -z} prints. */
  List<String> words(String... arguments) {
    String text = text(arguments);
    return text.isEmpty() ? List.of() : List.of(text.split("\0", 0));
  }

  void save(Path file, String... arguments) {
    run(Redirect.to(file.toFile()), arguments);
  }

  private byte[] run(Redirect output, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(output);
    builder.directory(folder.toAbsolutePath().toFile());
    builder.environment().keySet().retainAll(environment.keySet());
    builder.environment().putAll(environment);
    try {
      // Git would wait for ever on a pipe of complaints that nobody reads yet.
      Path complaints = Files.createTempFile("step-check-git", ".txt");
      try {
        return finish(builder.redirectError(complaints.toFile()).start(), complaints);
      } finally {
        Files.delete(complaints);
      }
    } catch (IOException e) {
      throw new UsageException("cannot run git; is it installed? " + IoErrors.reason(e), e);
    }
  }

  private static byte[] finish(Process process, Path complaints) throws IOException {
    process.getOutputStream().close();
    byte[] printed = process.getInputStream().readAllBytes();
    if (process.onExit().join().exitValue() != 0) {
      String words = new String(Files.readAllBytes(complaints), StandardCharsets.UTF_8);
      throw new UsageException("git says: " + words.strip().replace("fatal: ", ""));
    }
    return printed;
  }
}
