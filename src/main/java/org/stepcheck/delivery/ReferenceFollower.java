package org.stepcheck.delivery;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.check.CheckPipeline;
import org.stepcheck.check.CheckSettings;
import org.stepcheck.check.ReferencedFile;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.input.FileNames;
import org.stepcheck.part21.input.UnpackedContents;

/**
 * Checks a root and the files that it refers to, each once in a run. A file's rules run after those
 * of its parts, so that they see the whole. Chains may be long, so nothing here recurses.
 */
final class ReferenceFollower {
  /** A file that has been read, and is waiting for the files that it refers to. */
  private static final class Visit {
    final DeliveryFolder.File source;
    final CheckPipeline pipeline;
    final Iterator<ReferencedFile> references;
    final Set<CheckedFile> followed = new LinkedHashSet<>();

    /** The reference that led here; null for the root. */
    final @Nullable ReferencedFile reachedBy;

    /** Its index in the results; negative if it was already reported under an earlier root. */
    final int resultIndex;

    Visit(
        DeliveryFolder.File source,
        CheckPipeline pipeline,
        @Nullable ReferencedFile reachedBy,
        int resultIndex) {
      this.source = source;
      this.pipeline = pipeline;
      this.references = pipeline.referencedFiles().iterator();
      this.reachedBy = reachedBy;
      this.resultIndex = resultIndex;
    }

    void link(ReferencedFile reference, CheckedFile target) {
      followed.add(target);
      pipeline.link(() -> new ReferenceLinks(reference, pipeline::report).linkTo(target));
    }

    CheckedFile finish() {
      CheckPipeline.Outcome done = pipeline.finish();
      return new CheckedFile(
          done.path(), done.results(), done.rated(), done.timings(), List.copyOf(followed));
    }
  }

  private final CheckSettings settings;
  private final int jobs;

  /** A later root may need a file again. If memory ran short meanwhile, it is read anew. */
  private final Map<Object, SoftReference<CheckedFile>> finished = new HashMap<>();

  private final List<Visit> stack = new ArrayList<>();
  private final Map<Object, Integer> depths = new HashMap<>();

  ReferenceFollower(CheckSettings settings, int jobs) {
    this.settings = settings;
    this.jobs = jobs;
  }

  boolean hasChecked(DeliveryFolder.File file) {
    return finished.containsKey(file.identity());
  }

  /**
   * Returns the root and then the files that it refers to, in order of first mention. Files that an
   * earlier call returned are left out.
   */
  List<CheckedFile> check(DeliveryFolder.File root, UnpackedContents contents) {
    if (hasChecked(root)) {
      return List.of();
    }
    List<@Nullable CheckedFile> results = new ArrayList<>();
    enter(root, contents, null, results);
    while (!stack.isEmpty()) {
      Visit visit = stack.get(stack.size() - 1);
      if (visit.references.hasNext()) {
        follow(visit, visit.references.next(), results);
      } else {
        leave(visit, results);
      }
    }
    return results.stream().map(Objects::requireNonNull).toList();
  }

  private void enter(
      DeliveryFolder.File file,
      UnpackedContents contents,
      @Nullable ReferencedFile reachedBy,
      List<@Nullable CheckedFile> results) {
    CheckPipeline pipeline = new CheckPipeline(settings, file.file(), jobs).read(contents);
    int resultIndex = -1;
    if (!hasChecked(file)) {
      resultIndex = results.size();
      results.add(null);
    }
    depths.put(file.identity(), stack.size());
    stack.add(new Visit(file, pipeline, reachedBy, resultIndex));
  }

  private void leave(Visit visit, List<@Nullable CheckedFile> results) {
    stack.remove(stack.size() - 1);
    depths.remove(visit.source.identity());
    CheckedFile file = visit.finish();
    finished.put(visit.source.identity(), new SoftReference<>(file));
    if (visit.resultIndex >= 0) {
      results.set(visit.resultIndex, file);
    }
    if (visit.reachedBy != null) {
      stack.get(stack.size() - 1).link(visit.reachedBy, file);
    }
  }

  private void follow(Visit from, ReferencedFile reference, List<@Nullable CheckedFile> results) {
    DeliveryFolder.File target = resolve(from, reference);
    if (target == null) {
      return;
    }
    Integer depth = depths.get(target.identity());
    SoftReference<CheckedFile> kept = finished.get(target.identity());
    CheckedFile earlier = kept == null ? null : kept.get();
    if (depth != null) {
      closeCycle(from, reference, depth);
    } else if (earlier != null) {
      from.link(reference, earlier);
    } else {
      try (UnpackedContents contents = target.contents().get()) {
        enter(target, contents, reference, results);
      }
    }
  }

  /** Null once a finding says why there is no file to open. */
  private static DeliveryFolder.@Nullable File resolve(Visit from, ReferencedFile reference) {
    String name = reference.name();
    DeliveryFolder folder = from.source.folder();
    if (folder == null) {
      from.pipeline.report(reference.place().apply(ReferenceFindings.noFolder(name)));
      return null;
    }
    ReferenceResolver.Outcome outcome = ReferenceResolver.resolve(folder, reference.folder(), name);
    Finding finding = null;
    if (outcome instanceof ReferenceResolver.Missing missing) {
      finding = ReferenceFindings.missing(name, missing.reason());
    } else if (outcome instanceof ReferenceResolver.Refused refused) {
      finding = ReferenceFindings.refused(name, refused.reason());
    } else if (outcome instanceof ReferenceResolver.Found found && !found.difference().isEmpty()) {
      finding = ReferenceFindings.nameDiffers(name, found.file().file().name(), found.difference());
    }
    if (finding != null) {
      from.pipeline.report(reference.place().apply(finding));
    }
    return outcome instanceof ReferenceResolver.Found found ? found.file() : null;
  }

  /**
   * Handles a reference back to a file that is still being checked. Files of edition 3 may use each
   * other's anchors, so it is a fault only if a part contains its own assembly.
   */
  private void closeCycle(Visit from, ReferencedFile reference, int depth) {
    Visit target = stack.get(depth);
    new ReferenceLinks(reference, from.pipeline::report)
        .checkAnchors(target.source.file().name(), target.pipeline.content());
    if (!reference.parts().isEmpty()) {
      List<String> names = new ArrayList<>();
      for (Visit visit : stack.subList(depth, stack.size())) {
        names.add(FileNames.lastPart(visit.source.file().name()));
      }
      from.pipeline.report(reference.place().apply(ReferenceFindings.cycle(names)));
    }
  }
}
