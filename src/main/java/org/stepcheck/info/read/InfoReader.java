package org.stepcheck.info.read;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.FileInfo;
import org.stepcheck.info.ShapeInfo;
import org.stepcheck.model.Model;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Part21File;
import org.stepcheck.shape.property.PropertySummary;
import org.stepcheck.shape.property.ValidationProperties;
import org.stepcheck.typing.Population;

/** Describes a file that has been read and, as far as its schema is known, typed. */
public final class InfoReader {
  private final String path;
  private final FileInfo.@Nullable SchemaName schema;
  private final List<String> notes;

  /**
   * Makes a reader for one file.
   *
   * @param notes the problems met in reading the file and in choosing its schema
   */
  public InfoReader(String path, FileInfo.@Nullable SchemaName schema, List<String> notes) {
    this.path = path;
    this.schema = schema;
    this.notes = notes;
  }

  /**
   * Describes the file, measuring its shapes on {@code jobs} threads.
   *
   * @param file null if it could not be read
   */
  public FileInfo describe(@Nullable Part21File file, Model model, int jobs) {
    List<ShapeInfo> shapes = new ArrayList<>();
    // The shapes come first, since the products and the validation properties reuse their measures.
    model.populations().forEach(population -> shapes.addAll(ShapeEntries.of(population, jobs)));
    UsedUnits units = UsedUnits.of(model);
    return new FileInfo(
        path,
        file != null,
        schema,
        file == null ? "" : file.header().exporter(),
        units.lengths(),
        units.angles(),
        file == null ? new TreeMap<>() : entities(file.graph()),
        PlacementEntries.addedTo(ProductEntries.of(model), model),
        shapes,
        PmiEntries.of(model),
        validation(model),
        notes);
  }

  private static SortedMap<String, Integer> entities(InstanceGraph graph) {
    int[] counts = new int[graph.shapes().size()];
    for (int instance = 0; instance < graph.size(); instance++) {
      counts[graph.shapeNumber(instance)]++;
    }
    SortedMap<String, Integer> entities = new TreeMap<>();
    for (int shape = 0; shape < counts.length; shape++) {
      if (counts[shape] > 0) {
        entities.merge(graph.shapes().get(shape).typeName(), counts[shape], Integer::sum);
      }
    }
    return entities;
  }

  private static FileInfo.Validation validation(Model model) {
    int stated = 0;
    int confirmed = 0;
    int contradicted = 0;
    for (Population population : model.populations()) {
      PropertySummary summary = ValidationProperties.of(population).summary();
      stated += summary.stated();
      confirmed += summary.confirmed();
      contradicted += summary.differing();
    }
    return new FileInfo.Validation(stated, confirmed, contradicted);
  }
}
