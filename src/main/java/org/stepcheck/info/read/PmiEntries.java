package org.stepcheck.info.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stepcheck.info.PmiInfo;
import org.stepcheck.info.PmiInfo.Kind;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.model.Whereabouts;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.Pmi;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.typing.Population;

/** Lists a file's datums, then its dimensions, then its tolerances. */
public final class PmiEntries {
  private final Model model;
  private final Map<Long, Optional<Long>> productOfShape = new HashMap<>();
  private final List<PmiInfo> entries = new ArrayList<>();

  private PmiEntries(Model model) {
    this.model = model;
  }

  public static List<PmiInfo> of(Model model) {
    PmiEntries list = new PmiEntries(model);
    for (Population population : model.populations()) {
      Pmi pmi = Pmi.of(population);
      InstanceGraph graph = population.graph();
      pmi.datums().forEach(one -> list.add(graph, one, Kind.DATUM, "", one.letter()));
      Set<Double> units = PmiUnits.ofModel(population);
      for (Dimension one : pmi.dimensions()) {
        list.add(graph, one, Kind.DIMENSION, "", PmiUnits.text(one, units));
      }
      for (GeometricTolerance one : pmi.tolerances()) {
        list.add(graph, one, Kind.TOLERANCE, one.type(), PmiUnits.text(one, units));
      }
    }
    return list.entries;
  }

  private void add(InstanceGraph graph, PmiElement element, Kind kind, String type, String text) {
    Optional<Long> product =
        element.part() == EntityView.NONE
            ? Optional.empty()
            : productOfShape.computeIfAbsent(graph.id(element.part()), this::ownerOf);
    List<Long> faces = Arrays.stream(element.faces()).mapToObj(graph::id).toList();
    entries.add(
        new PmiInfo(kind, graph.id(element.instance()), type, text, product.orElse(null), faces));
  }

  private Optional<Long> ownerOf(long shape) {
    return model.instance(shape).flatMap(Whereabouts::owner).map(Instance::id);
  }
}
