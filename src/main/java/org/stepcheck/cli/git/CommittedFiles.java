package org.stepcheck.cli.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stepcheck.Input;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.part21.input.FileNames;
import org.stepcheck.support.IoErrors;

/** Copies of files as they were at a commit, in a temporary folder that closing removes. */
public final class CommittedFiles implements AutoCloseable {
  private final Git git;
  private final String revision;
  private final String commit;
  private final String path;
  private final Path copies;

  /**
   * Finds the commit in the repository that holds a file or folder, which may have been deleted.
   *
   * @param revision anything that git takes for a commit, such as {@code HEAD~2} or a tag
   */
  public CommittedFiles(Git anywhere, Path given, String revision) throws IOException {
    Path wanted = given.toAbsolutePath().normalize();
    Path folder = wanted;
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    Git beside = anywhere.in(folder);
    Path top = Path.of(beside.text("rev-parse", "--show-toplevel"));
    Path inside = Path.of(beside.text("rev-parse", "--show-prefix"));
    this.git = anywhere.in(top);
    this.revision = revision;
    this.commit = commitOf(git, revision);
    this.path = slashed(inside.resolve(folder.relativize(wanted)));
    this.copies = Files.createTempDirectory("step-check-commit").toRealPath();
  }

  private static String commitOf(Git git, String revision) {
    try {
      return git.text("rev-parse", "--verify", "--end-of-options", revision + "^{commit}");
    } catch (UsageException e) {
      throw new UsageException("'" + revision + "' is no commit of " + git.folder(), e);
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The path at the commit, as git writes it: {@code HEAD:parts/pin.stp}. */
  public String name() {
    return revision + ":" + path;
  }

  /**
   * Copies the file, or the folder's STEP files. A file is also found under the name that it had
   * before git saw it renamed.
   *
   * @param withNeighbours also copy the STEP files that they may refer to
   * @return none if the commit does not have it
   */
  public List<Input> checkOut(boolean withNeighbours) {
    String wanted = path;
    List<String> files = filesAt(wanted);
    if (files.isEmpty()) {
      wanted = formerName();
      files = filesAt(wanted);
    }
    List<Input> inputs = new ArrayList<>();
    for (String file : files) {
      if (file.equals(wanted) || isModel(file)) {
        inputs.add(Input.of(revision + ":" + file, copy(file)));
      }
    }
    if (withNeighbours && files.contains(wanted)) {
      for (String file : filesAt(wanted.substring(0, wanted.lastIndexOf('/') + 1))) {
        if (isModel(file) && !file.equals(wanted)) {
          copy(file);
        }
      }
    }
    return inputs;
  }

  private static boolean isModel(String file) {
    return FileNames.isStep(file) && !FileNames.isMacCompanion(file);
  }

  private List<String> filesAt(String place) {
    return git.words(
        "ls-tree", "-r", "-z", "--name-only", commit, "--", place.isEmpty() ? "." : place);
  }

  private String formerName() {
    // Each rename is three words: its score, the old name and the new.
    List<String> renames =
        git.words("diff", "-z", "--name-status", "--find-renames", "--diff-filter=R", commit, "--");
    for (int i = 0; i + 2 < renames.size(); i += 3) {
      if (renames.get(i + 2).equals(path)) {
        return renames.get(i + 1);
      }
    }
    return path;
  }

  private Path copy(String file) {
    Path copy = copies.resolve(file).normalize();
    if (!copy.startsWith(copies)) {
      throw new UsageException(revision + " has a path that leaves the repository: " + file);
    }
    try {
      Files.createDirectories(Objects.requireNonNull(copy.getParent()));
    } catch (IOException e) {
      throw new UsageException("cannot write " + copy + ": " + IoErrors.reason(e), e);
    }
    // The filters turn a Git LFS pointer into the file.
    git.save(copy, "cat-file", "--filters", commit + ":" + file);
    return copy;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(copies)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }
}
