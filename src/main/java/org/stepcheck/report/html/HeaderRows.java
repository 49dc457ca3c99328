package org.stepcheck.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stepcheck.CheckedFile;
import org.stepcheck.SchemaInfo;
import org.stepcheck.area.AreaState;
import org.stepcheck.finding.CountText;
import org.stepcheck.info.read.UsedUnits;
import org.stepcheck.part21.Header;
import org.stepcheck.part21.Part21File;

/** Writes what a file says of itself, and what it was checked against, as labelled values. */
final class HeaderRows {
  private HeaderRows() {}

  static void write(CheckedFile file, PageData data) throws IOException {
    Header header = file.content().filter(Part21File::isRead).map(Part21File::header).orElse(null);
    data.startList("facts");
    if (header != null) {
      fact(data, "Exporter", header.exporter().isEmpty() ? "not stated" : header.exporter());
      fact(data, "Schema", schemas(file));
      fact(data, "Units", units(file));
      fact(data, "Areas", areas(file));
    }
    data.endList();
    data.startList("header");
    if (header != null) {
      fact(data, "Name", header.name());
      fact(data, "Description", joined(header.descriptions()));
      fact(data, "Written", header.timeStamp());
      fact(data, "Author", joined(header.authors()));
      fact(data, "Organization", joined(header.organizations()));
      fact(data, "Declared schema", joined(header.schemas()));
      fact(data, "Instances", CountText.grouped(file.instanceCount()));
      fact(data, "Rules evaluated", CountText.grouped(file.coverage().rulesEvaluated()));
    }
    data.endList();
  }

  private static String schemas(CheckedFile file) {
    List<String> schemas = new ArrayList<>();
    for (SchemaInfo schema : file.schemas()) {
      schemas.add(schema.title() + " (" + schema.source() + ")");
    }
    return schemas.isEmpty() ? "none applied" : joined(schemas);
  }

  private static String units(CheckedFile file) {
    if (file.schemas().isEmpty()) {
      return "not read";
    }
    UsedUnits used = UsedUnits.of(file.model());
    List<String> units = new ArrayList<>(used.lengths());
    units.addAll(used.angles());
    return units.isEmpty() ? "none found" : joined(units);
  }

  /** The areas of each state, worst first, such as "errors: shape; sound: units, pmi". */
  private static String areas(CheckedFile file) {
    Map<AreaState, List<String>> byState = new TreeMap<>(Comparator.reverseOrder());
    file.areas()
        .forEach(
            (area, state) ->
                byState.computeIfAbsent(state, key -> new ArrayList<>()).add(area.label()));
    List<String> states = new ArrayList<>();
    byState.forEach(
        (state, areas) -> states.add(state.label().replace('-', ' ') + ": " + joined(areas)));
    return String.join("; ", states);
  }

  private static String joined(List<String> values) {
    return String.join(", ", values.stream().filter(value -> !value.isBlank()).toList());
  }

  private static void fact(PageData data, String label, String value) throws IOException {
    if (!value.isBlank()) {
      data.texts(List.of(label, PageData.abridged(value)));
    }
  }
}
