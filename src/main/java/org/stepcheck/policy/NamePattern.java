package org.stepcheck.policy;

import java.util.Locale;
import java.util.function.Predicate;
import org.stepcheck.support.Internal;

/** Matches the name of a part or solid in any letter case, with {@code *} and {@code ?}. */
@Internal
public record NamePattern(String pattern) implements Predicate<String> {
  @Override
  public boolean test(String name) {
    return Wildcard.matches(pattern.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
  }
}
