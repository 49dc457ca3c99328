package org.stepcheck.compare.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.support.Hashes;

/** Which occurrence of the old side is which of the new. */
public final class OccurrencePairs {
  /** The keys that tell siblings apart, from the surest to the weakest. */
  private static final List<Function<Occurrence, @Nullable Object>> AMONG_SIBLINGS =
      List.of(
          at -> at.label().isEmpty() ? null : List.of(nameOf(at), at.label()),
          at -> List.of(nameOf(at), Digests.of(at.local())),
          at -> shapeOf(at) == null ? null : List.of(shapeOf(at), Digests.of(at.local())),
          at -> shapeOf(at) == null ? null : List.of(shapeOf(at), nameOf(at)),
          OccurrencePairs::nameOf,
          OccurrencePairs::shapeOf,
          at -> at.label().isEmpty() ? null : List.of(at.label(), at.bodies().isEmpty()),
          at -> at.part().id().isEmpty() ? null : List.of(at.part().id(), at.bodies().isEmpty()));

  private final Design before;
  private final Design after;
  private final Pairing<Occurrence> single;
  private final Map<Occurrence, Occurrence> partners = new HashMap<>();
  private final Map<Part, Part> partPartners = new HashMap<>();
  private final Set<Part> namesakes = new HashSet<>();
  private final Deque<Occurrence> unopened = new ArrayDeque<>();

  /** Pairs by all that can be told without measuring, and by the bodies that did not change. */
  OccurrencePairs(Design before, Design after, List<BodyMatch> unchanged) {
    this.before = before;
    this.after = after;
    single = new Pairing<>(before.occurrences(), after.occurrences());
    pairUntouched();
    for (boolean needsName : new boolean[] {true, false}) {
      for (BodyMatch match : unchanged) {
        for (int i = 0; i < Math.min(match.before().size(), match.after().size()); i++) {
          Occurrence old = match.before().get(i).occurrence();
          Occurrence current = match.after().get(i).occurrence();
          if (!needsName || nameOf(old).equals(nameOf(current))) {
            pair(old, current);
          }
        }
      }
    }
    pairSiblings(before.roots(), after.roots());
    spread();
    single.byKey(OccurrencePairs::nameOf, at -> at.world().origin(), this::pair);
    single.byKey(OccurrencePairs::shapeOf, at -> at.world().origin(), this::pair);
    spread();
  }

  /** Null for an occurrence that was added or removed. */
  public @Nullable Occurrence partnerOf(Occurrence occurrence) {
    return partners.get(occurrence);
  }

  /**
   * The part of the new side that an occurrence of either side stands for; its own part if there is
   * none. What a wrapper has counts as had by what it wraps.
   */
  public Part commonPart(Occurrence occurrence) {
    Occurrence inner = occurrence;
    while (isWrapper(inner)) {
      inner = inner.children().get(0);
    }
    return partPartners.getOrDefault(inner.part(), inner.part());
  }

  /** Whether it is an assembly that one exporter puts round a single product, and the other not. */
  public boolean isWrapper(Occurrence at) {
    if (partners.containsKey(at) || !at.bodies().isEmpty() || at.children().size() != 1) {
      return false;
    }
    Occurrence child = at.children().get(0);
    Occurrence partner = partners.get(child);
    return partner == null
        ? isWrapper(child)
        : partner.parent() == null || partner.part().title().equals(at.part().title());
  }

  /**
   * Whether two occurrences are of different products, one of which is on both sides under its own
   * name. One was then put in place of the other, and is not that other under a new name.
   */
  public boolean isReplacement(Occurrence old, Occurrence current) {
    return !old.part().title().equals(current.part().title())
        && (namesakes.contains(old.part()) || namesakes.contains(current.part()));
  }

  /** Pairs two occurrences if both are still single. */
  boolean pair(Occurrence old, Occurrence current) {
    if (single.take(old, current)) {
      partners.put(old, current);
      partners.put(current, old);
      partPartners.putIfAbsent(old.part(), current.part());
      unopened.add(old);
      if (old.part().title().equals(current.part().title())) {
        namesakes.addAll(List.of(old.part(), current.part()));
      }
    }
    return current.equals(partners.get(old));
  }

  /** Pairs the last top products, though nothing but their rank says that they belong together. */
  void finish() {
    spread();
    List<Occurrence> olds = singles(before.roots());
    List<Occurrence> news = singles(after.roots());
    if (olds.size() == 1 && news.size() == 1) {
      pair(olds.get(0), news.get(0));
      spread();
    }
  }

  /** Those with the same names all the way up, the same shape and the same place. */
  private void pairUntouched() {
    Map<Occurrence, Long> paths = new HashMap<>();
    for (Design design : List.of(before, after)) {
      for (Occurrence at : design.occurrences()) {
        long own = Hashes.of(at.part().id() + "\n" + at.title());
        paths.put(at, Hashes.mix(paths.getOrDefault(at.parent(), 0L), own));
      }
    }
    single.byKey(
        at -> List.of(paths.getOrDefault(at, 0L), at.part().deepDigest(), Digests.of(at.world())),
        this::pair);
  }

  /** From each pair down to its components, and up to the assemblies that hold it. */
  private void spread() {
    List<Occurrence> opened = new ArrayList<>();
    while (!unopened.isEmpty()) {
      while (!unopened.isEmpty()) {
        Occurrence old = unopened.remove();
        pairSiblings(old.children(), Objects.requireNonNull(partners.get(old)).children());
        opened.add(old);
      }
      for (boolean needsName : new boolean[] {true, false}) {
        opened.forEach(old -> pairParents(old, needsName));
      }
      opened.clear();
    }
  }

  /** A top assembly is not taken for an inner one of another name, which is rather a new level. */
  private void pairParents(Occurrence child, boolean needsName) {
    Occurrence old = child.parent();
    Occurrence current = Objects.requireNonNull(partners.get(child)).parent();
    if (old != null && current != null) {
      boolean sameRank = (old.parent() == null) == (current.parent() == null);
      if (needsName ? nameOf(old).equals(nameOf(current)) : sameRank) {
        pair(old, current);
      }
    }
  }

  private void pairSiblings(List<Occurrence> olds, List<Occurrence> news) {
    Pairing<Occurrence> siblings = new Pairing<>(singles(olds), singles(news));
    for (Function<Occurrence, @Nullable Object> key : AMONG_SIBLINGS) {
      siblings.byKey(
          key,
          at -> at.local().origin(),
          (old, current) ->
              (!isReplacement(old, current) || Objects.equals(shapeOf(old), shapeOf(current)))
                  && pair(old, current));
    }
  }

  private List<Occurrence> singles(List<Occurrence> some) {
    return some.stream().filter(at -> !partners.containsKey(at)).toList();
  }

  /** A wrapper may have the name of the part in it, so a part is never taken for an assembly. */
  private static Object nameOf(Occurrence at) {
    return List.of(at.part().title(), at.bodies().isEmpty());
  }

  private static @Nullable Object shapeOf(Occurrence at) {
    long digest = at.part().deepDigest();
    return digest == 0 ? null : List.of(digest, at.children().size());
  }
}
