package org.stepcheck.area;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Area;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * Gives every instance its area, by passing areas down the references from the instances that have
 * one of their own. An instance is visited again only when its area gets graver, so the time is
 * linear in the file.
 *
 * <p>It reads references as they are written, so that what a faulty instance uses does not count as
 * unused.
 */
final class AreaSpreader {
  private static final Area[] AREAS = Area.values();

  private final Population population;
  private final InstanceGraph graph;
  private final InstanceRoles roles;
  private final byte[] areas;
  private final IntList pending = new IntList();

  /** For an instance, those that are attached to it and so follow its area. */
  private final Map<Integer, IntList> followers = new HashMap<>();

  private final boolean[] hasFollowers;

  private AreaSpreader(Population population, InstanceRoles roles) {
    this.population = population;
    this.graph = population.graph();
    this.roles = roles;
    this.areas = new byte[graph.size()];
    this.hasFollowers = new boolean[graph.size()];
    Arrays.fill(areas, (byte) Area.UNUSED.ordinal());
  }

  /** The ordinal of each instance's area. */
  static byte[] spread(Population population, InstanceRoles roles) {
    AreaSpreader spreader = new AreaSpreader(population, roles);
    spreader.spreadOwnAreas();
    spreader.spreadData();
    return spreader.areas;
  }

  private void spreadOwnAreas() {
    PropertyLinks links = new PropertyLinks(population, roles);
    IntList sources = new IntList();
    for (int instance = 0; instance < areas.length; instance++) {
      AreaRole role = roles.of(instance);
      Area own = role.kind() == AreaRole.Kind.LINK ? links.areaOf(instance) : role.area();
      if (own != null) {
        areas[instance] = (byte) own.ordinal();
        sources.add(instance);
      } else if (!role.follows().isEmpty()) {
        noteFollower(instance, role);
      }
    }
    // With the gravest first, most instances get their final area at once.
    for (Area area : AREAS) {
      for (int i = 0; i < sources.size(); i++) {
        if (areas[sources.get(i)] == area.ordinal()) {
          pending.add(sources.get(i));
        }
      }
      drain();
    }
  }

  /**
   * Puts unreached instances of unknown entities into {@code data}, since they may not be meant to
   * have a user.
   */
  private void spreadData() {
    for (int instance = 0; instance < areas.length; instance++) {
      if (areas[instance] == Area.UNUSED.ordinal()
          && roles.of(instance).kind() == AreaRole.Kind.UNKNOWN) {
        raise(instance, Area.DATA);
      }
    }
    drain();
  }

  private void noteFollower(int instance, AreaRole role) {
    EntityView entity = new EntityView(population, role.entity());
    for (String attribute : role.follows()) {
      int leader = entity.attribute(attribute).target(instance);
      if (leader != EntityView.NONE) {
        follow(instance, leader);
      } else {
        followAllReferences(instance);
      }
    }
  }

  /** Where the attribute is faulty, any reference may be the one that was meant. */
  private void followAllReferences(int instance) {
    for (int i = graph.shape(instance).parameterCount() - 1; i >= 0; i--) {
      long value = graph.parameter(instance, i);
      if (InstanceGraph.isReference(value)) {
        follow(instance, InstanceGraph.target(value));
      }
    }
  }

  private void follow(int follower, int leader) {
    hasFollowers[leader] = true;
    followers.computeIfAbsent(leader, key -> new IntList()).add(follower);
  }

  private void drain() {
    int[] parameterCounts = new int[graph.shapes().size()];
    for (int shape = 0; shape < parameterCounts.length; shape++) {
      parameterCounts[shape] = graph.shapes().get(shape).parameterCount();
    }
    while (pending.size() > 0) {
      int instance = pending.removeLast();
      AreaRole role = roles.of(instance);
      Area area = AREAS[areas[instance]];
      for (int i = parameterCounts[graph.shapeNumber(instance)] - 1; i >= 0; i--) {
        passDown(graph.parameter(instance, i), role, area);
      }
      IntList attached = hasFollowers[instance] ? followers.get(instance) : null;
      for (int i = 0; attached != null && i < attached.size(); i++) {
        raise(attached.get(i), area);
      }
    }
  }

  private void passDown(long value, AreaRole user, Area area) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.REFERENCE) {
      int target = InstanceGraph.target(value);
      raise(target, roles.of(target).areaFrom(user, area));
    } else if (kind == ValueKind.LIST && graph.mayHoldReference(value)) {
      for (int i = graph.size(value) - 1; i >= 0; i--) {
        passDown(graph.item(value, i), user, area);
      }
    } else if (kind == ValueKind.TYPED) {
      passDown(graph.wrapped(value), user, area);
    }
  }

  private void raise(int instance, @Nullable Area area) {
    if (area != null && area.ordinal() < areas[instance]) {
      areas[instance] = (byte) area.ordinal();
      pending.add(instance);
    }
  }
}
