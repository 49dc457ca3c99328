package org.stepcheck.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.arm.ArmView;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.EntityType;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/** Gives findings their areas. */
@Internal
public final class FindingAreas {
  /** Faults in the text of the file, whichever instance they stand in. */
  private static final Set<Category> FILE_CATEGORIES =
      Set.of(Category.INPUT, Category.SYNTAX, Category.HEADER);

  /** The code of a reference to an instance that the file lacks. */
  public static final String DANGLING = "dangling-reference";

  private FindingAreas() {}

  /** The findings in the same order, each with its area. */
  public static List<Finding> assign(List<Finding> findings, Population population) {
    List<Finding> placed = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Area area = areaOf(finding, population);
      placed.add(area == finding.area() ? finding : finding.withArea(area));
    }
    return placed;
  }

  private static Area areaOf(Finding finding, Population population) {
    if (FILE_CATEGORIES.contains(finding.category()) || finding.code().equals("duplicate-id")) {
      return Area.FILE;
    }
    // Such a finding names only some users of the lost instance, so all must be looked at.
    if (finding.code().equals(DANGLING) && InstanceAreas.of(population).lacksEssentialInstance()) {
      return Area.FILE;
    }
    if (finding.hasNote(ArmView.NOTE)) {
      return Area.DATA;
    }
    int instance = finding.hasInstance() ? population.graph().indexOf(finding.instance()) : -1;
    if (instance >= 0) {
      InstanceAreas areas = InstanceAreas.of(population);
      Area area = areas.areaOf(instance);
      // In a file without shapes, dates and documents are the content, so they count as data.
      // Bookkeeping that only a global rule asks for does not.
      boolean isPayload = areas.hasProductsWithoutShape() && finding.category() != Category.GLOBAL;
      return isPayload && !area.isEssential() ? Area.DATA : area;
    }
    if (finding.category() == Category.GLOBAL) {
      return ofGlobalRule(finding.key(), population);
    }
    Area ofPack = PackAreas.ofFinding(finding);
    return ofPack != null ? ofPack : Area.FILE;
  }

  /**
   * A finding of a global rule that names no instance gets the gravest area among the rule's
   * instances.
   */
  private static Area ofGlobalRule(String rule, Population population) {
    InstanceAreas areas = InstanceAreas.of(population);
    Area gravest = null;
    for (EntityType entity : areas.isCad() ? rangeOf(rule, population) : List.<EntityType>of()) {
      gravest = graver(gravest, AreaRoleTable.of(entity.typeSet()).area());
      for (int instance : population.extent(entity)) {
        gravest = graver(gravest, areas.areaOf(instance));
      }
    }
    // If the rule's instances are all unused or absent, it asks for something that is missing.
    return gravest == null || gravest == Area.UNUSED ? Area.DATA : gravest;
  }

  /** The entities that a global rule looks at. */
  public static List<EntityType> rangeOf(String rule, Population population) {
    for (Algorithm global : population.schema().globalRules()) {
      if (rule.startsWith(global.name() + ".")) {
        return global.extents();
      }
    }
    return List.of();
  }

  private static @Nullable Area graver(@Nullable Area one, @Nullable Area other) {
    return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
  }
}
