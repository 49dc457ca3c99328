package org.stepcheck.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.check.CheckPipeline;
import org.stepcheck.check.CheckSettings;
import org.stepcheck.check.DeliveryFile;
import org.stepcheck.part21.input.ArchiveMember;
import org.stepcheck.part21.input.FileNames;
import org.stepcheck.part21.input.UnpackedContents;
import org.stepcheck.support.Internal;

/**
 * Checks all that an input holds: the file itself or each STEP file of an archive, and what they
 * refer to if the settings say so. For one run on one thread.
 */
@Internal
public final class DeliveryCheck {
  private final CheckSettings settings;
  private final int jobs;
  private @Nullable ReferenceFollower follower;
  private @Nullable DiskFolders disk;

  public DeliveryCheck(CheckSettings settings, int jobs) {
    this.settings = settings;
    this.jobs = jobs;
  }

  /** One result, whatever the input holds. An archive of several STEP files is not checked. */
  public CheckedFile checkAsOne(Input input) {
    try (UnpackedContents contents = open(input)) {
      return checkFile(input, contents).get(0);
    }
  }

  /** Empty for an archive of several STEP files. References must not be followed. */
  Optional<CheckedFile> checkUnlessSeveral(Input input) {
    try (UnpackedContents contents = open(input)) {
      return contents.holdsSeveral()
          ? Optional.empty()
          : Optional.of(checkFile(input, contents).get(0));
    }
  }

  void checkAll(Input input, Consumer<CheckedFile> results) {
    try (UnpackedContents contents = open(input)) {
      if (contents.holdsSeveral()) {
        checkMembers(input, originOf(input), contents, results);
      } else {
        checkFile(input, contents).forEach(results);
      }
    }
  }

  private UnpackedContents open(Input input) {
    return input.open(settings.reading().maxExpansion());
  }

  private static DeliveryFile originOf(Input input) {
    return DeliveryFile.plain(input.name(), input.path().orElse(null));
  }

  /** The members share one limit on expansion, so they are unpacked one after another. */
  private void checkMembers(
      Input input, DeliveryFile archive, UnpackedContents contents, Consumer<CheckedFile> results) {
    Map<ArchiveMember, DeliveryFolder.File> files = ArchiveFolder.filesOf(archive, contents);
    ReferenceFollower inside = new ReferenceFollower(settings, jobs);
    for (ArchiveMember member : contents.stepFiles()) {
      DeliveryFolder.File file = Objects.requireNonNull(files.get(member));
      if (input.excludes(file.file().path()) || inside.hasChecked(file)) {
        continue;
      }
      try (UnpackedContents inner = file.contents().get()) {
        if (inner.holdsSeveral()) {
          checkMembers(input, file.file(), inner, results);
        } else if (settings.follow()) {
          inside.check(file, inner).forEach(results);
        } else {
          results.accept(checkAlone(file.file(), inner));
        }
      }
    }
  }

  private CheckedFile checkAlone(DeliveryFile file, UnpackedContents contents) {
    CheckPipeline.Outcome done = new CheckPipeline(settings, file, jobs).read(contents).finish();
    return new CheckedFile(done.path(), done.results(), done.rated(), done.timings());
  }

  private List<CheckedFile> checkFile(Input input, UnpackedContents contents) {
    if (!settings.follow() || contents.holdsSeveral()) {
      return List.of(checkAlone(originOf(input), contents));
    }
    if (follower == null) {
      follower = new ReferenceFollower(settings, jobs);
    }
    return follower.check(rootOf(input, contents), contents);
  }

  /** A packed {@code a.stpZ} has its parts beside it, and {@code delivery.zip} has them inside. */
  private DeliveryFolder.File rootOf(Input input, UnpackedContents contents) {
    DeliveryFile origin = originOf(input);
    Path path = origin.path();
    if (!contents.stepFiles().isEmpty() && !FileNames.isStep(input.name())) {
      DeliveryFolder.File member =
          Objects.requireNonNull(ArchiveFolder.filesOf(origin, contents).get(contents.mainFile()));
      return new DeliveryFolder.File(origin, member.identity(), member.folder(), member.contents());
    }
    if (disk == null) {
      disk = new DiskFolders(settings.reading().maxExpansion());
    }
    try {
      if (path != null && Files.isRegularFile(path)) {
        return new DeliveryFolder.File(
            origin, path.toRealPath(), disk.folderOf(input, path), () -> open(input));
      }
    } catch (IOException e) {
      // The file has no folder to look in, as a stream has none.
    }
    return new DeliveryFolder.File(origin, input, null, () -> open(input));
  }
}
