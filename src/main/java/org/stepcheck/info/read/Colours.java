package org.stepcheck.info.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.typing.Population;

/** The surface colours of bodies, shells and faces, each as {@code 0xRRGGBB}. Immutable. */
public final class Colours {
  /** Stands for no colour. */
  public static final int NONE = -1;

  private static final int RGB = 0xffffff;
  private static final int OVERRIDES = RGB + 1;
  private static final int FULL = 255;

  private static final Map<String, Integer> PREDEFINED =
      Map.of(
          "black", 0x000000,
          "white", 0xffffff,
          "red", 0xff0000,
          "green", 0x00ff00,
          "blue", 0x0000ff,
          "cyan", 0x00ffff,
          "magenta", 0xff00ff,
          "yellow", 0xffff00);

  /** The attributes that lead from a style assignment to a colour, filled or rendered. */
  private static final List<List<String>> PATHS =
      List.of(
          List.of("styles", "style", "styles", "fill_area", "fill_styles", "fill_colour"),
          List.of("styles", "style", "styles", "surface_colour"));

  private final Map<Integer, Integer> byItem = new HashMap<>();

  private Colours(Population population) {
    Map<Instance, Integer> byAssignment = new HashMap<>();
    for (Instance styled : Model.of(population).instancesOf("styled_item")) {
      // Such a style colours one occurrence of a part, not the part.
      if (styled.isA("context_dependent_over_riding_styled_item")) {
        continue;
      }
      int rank = styled.isA("over_riding_styled_item") ? OVERRIDES : 0;
      for (Instance assignment : OptionalAttributes.targets(styled, "styles")) {
        int colour = byAssignment.computeIfAbsent(assignment, Colours::assigned);
        for (Instance item :
            colour == NONE ? List.<Instance>of() : OptionalAttributes.targets(styled, "item")) {
          // Of two colours for one item the greater number wins, so that file order does not
          // matter.
          byItem.merge(item.index(), rank + colour, Math::max);
        }
      }
    }
  }

  public static Colours of(Population population) {
    return population.index(Colours.class, Colours::new);
  }

  /** The item's own colour, or else the one that it inherits. */
  public int of(int item, int inherited) {
    Integer colour = byItem.get(item);
    return colour == null ? inherited : colour & RGB;
  }

  /** The surface colour of a style assignment, or {@link #NONE}. */
  public static int assigned(Instance assignment) {
    int colour = NONE;
    for (int path = 0; path < PATHS.size() && colour == NONE; path++) {
      List<Instance> reached = OptionalAttributes.along(assignment, PATHS.get(path));
      colour = reached.stream().mapToInt(Colours::rgb).max().orElse(NONE);
    }
    return colour;
  }

  /** A colour by its channels or its name, or {@link #NONE}. */
  public static int rgb(Instance colour) {
    if (!colour.isA("colour_rgb")) {
      return PREDEFINED.getOrDefault(
          OptionalAttributes.text(colour, "name").toLowerCase(Locale.ROOT), NONE);
    }
    int rgb = 0;
    for (String channel : List.of("red", "green", "blue")) {
      double share = colour.has(channel) ? colour.get(channel).number().orElse(-1) : -1;
      if (!(share >= 0 && share <= 1)) {
        return NONE;
      }
      rgb = rgb * (FULL + 1) + (int) Math.round(share * FULL);
    }
    return rgb;
  }
}
