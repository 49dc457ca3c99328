package org.stepcheck.express;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The words that cannot be names. Built-in functions are not among them: they parse as calls. */
final class Keywords {
  private static final Set<String> RESERVED =
      new HashSet<>(
          Arrays.asList(
              """
      abstract aggregate alias and andor array as bag begin binary boolean by case constant derive \
      div else end end_alias end_case end_constant end_entity end_function end_if end_local \
      end_procedure end_repeat end_rule end_schema end_subtype_constraint end_type entity \
      enumeration escape false fixed for from function generic if in integer inverse like list \
      local logical mod not number of optional or otherwise procedure query real reference repeat \
      return rule schema select self set skip string subtype subtype_constraint supertype then to \
      true type unique unknown until use var where while xor\
      """
                  .split(" ")));

  private Keywords() {}

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }
}
