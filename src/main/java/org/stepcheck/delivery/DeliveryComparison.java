package org.stepcheck.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.check.FailureMessages;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.compare.Comparison;
import org.stepcheck.compare.areas.Changes;
import org.stepcheck.compare.areas.DesignComparer;
import org.stepcheck.compare.areas.ShapeChanges;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Extents;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.Part21File;
import org.stepcheck.policy.Policy;

/** Pairs the top files of two sides, which may be archives or folders, and compares each pair. */
final class DeliveryComparison {
  private final CompareOptions options;
  private final Effort effort;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> notCompared = new LinkedHashSet<>();
  private final List<PlacedBody> oldBodies = new ArrayList<>();
  private final List<PlacedBody> newBodies = new ArrayList<>();
  private boolean hasSeveral;

  DeliveryComparison(CompareOptions options, int jobs) {
    this.options = options;
    effort = new Effort(options.tolerance(), jobs, new Extents(), false);
  }

  Comparison of(ComparedFiles.Side before, ComparedFiles.Side after) {
    Map<CheckedFile, String> names = new HashMap<>();
    for (ComparedFiles.Side side : List.of(before, after)) {
      for (CheckedFile file : side.files()) {
        names.put(file, nameWithin(side, file));
        whyUnread(file).ifPresent(reason -> notCompared.add(file.path() + ": " + reason));
      }
    }
    Pairing<CheckedFile> files = new Pairing<>(tops(before), tops(after));
    hasSeveral = files.olds().size() > 1 || files.news().size() > 1;
    BiPredicate<CheckedFile, CheckedFile> compare =
        (old, current) -> compare(old, current, names.getOrDefault(current, ""));
    files.byKey(names::get, compare);
    files.byKey(file -> file.path().replaceAll(".*[/\\\\!]", ""), compare);
    if (files.olds().size() == 1 && files.news().size() == 1) {
      files.byKey(file -> "the last", compare);
    }
    files.olds().forEach(file -> compare(file, null, names.getOrDefault(file, "")));
    files.news().forEach(file -> compare(null, file, names.getOrDefault(file, "")));
    changes.sort(Comparator.comparing(Change::area));
    return new Comparison(
        version(before, oldBodies),
        version(after, newBodies),
        options,
        changes,
        List.copyOf(notCompared));
  }

  private Comparison.Version version(ComparedFiles.Side side, List<PlacedBody> bodies) {
    if (side.files().isEmpty() || changes.isEmpty() || changes.get(0).area() != ChangeArea.SHAPE) {
      return new Comparison.Version(side.name(), !side.files().isEmpty(), null, null);
    }
    Comparison.Version totals = ShapeChanges.totals(side.name(), bodies, effort);
    // Several models have no frame in common, so no box means anything.
    return hasSeveral ? new Comparison.Version(side.name(), true, totals.volume(), null) : totals;
  }

  private boolean compare(@Nullable CheckedFile old, @Nullable CheckedFile current, String name) {
    if (!hasModel(old) || !hasModel(current)) {
      return true;
    }
    try {
      Design before = design(old);
      Design after = design(current);
      Changes found = DesignComparer.compare(before, after, options.areas(), effort);
      for (Change change : found.list()) {
        String text = (hasSeveral ? name + ": " : "") + change.text();
        changes.add(
            new Change(change.area(), change.kind(), text, change.before(), change.after()));
      }
      notCompared.addAll(found.notCompared());
      oldBodies.addAll(before.bodies());
      newBodies.addAll(after.bodies());
    } catch (Design.TooLargeException e) {
      notCompared.add(name + ": " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      notCompared.add(name + ": " + FailureMessages.asFinding(e).message());
    }
    return true;
  }

  private static Design design(@Nullable CheckedFile file) {
    return file == null
        ? Design.of("", List.of())
        : Design.of(file.path(), file.model().populations());
  }

  /** A file that is absent has the empty model. One that was not read has none to compare. */
  private static boolean hasModel(@Nullable CheckedFile file) {
    return file == null || !file.model().populations().isEmpty();
  }

  private static Optional<String> whyUnread(CheckedFile file) {
    boolean isGarbled = file.content().map(Part21File::hasLostText).orElse(true);
    Optional<Finding> hindrance =
        file.findings().stream()
            .filter(one -> Policy.meansUnread(one) || Policy.meansNotChecked(one))
            .findFirst();
    if (hindrance.isEmpty() && hasModel(file) && !isGarbled) {
      return Optional.empty();
    }
    return Optional.of(
        hindrance
            .or(
                () ->
                    file.findings().stream()
                        .filter(one -> one.severity() == Severity.ERROR)
                        .findFirst())
            .map(finding -> finding.message() + InfoSource.help(finding))
            .orElse("it has no instance that can be read"));
  }

  /** The files that no other leads to. */
  private static List<CheckedFile> tops(ComparedFiles.Side side) {
    Set<CheckedFile> tops = new LinkedHashSet<>(side.files());
    side.files().forEach(file -> file.followed().forEach(tops::remove));
    return List.copyOf(tops);
  }

  /** The path below the folder or archive that was given. */
  private static String nameWithin(ComparedFiles.Side side, CheckedFile file) {
    String path = file.path();
    boolean isInside = path.startsWith(side.name()) && path.length() > side.name().length();
    return isInside ? path.substring(side.name().length()).replaceFirst("^[/\\\\!]+", "") : path;
  }
}
