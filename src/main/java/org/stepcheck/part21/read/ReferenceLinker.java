package org.stepcheck.part21.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.IdIndex;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Shape;
import org.stepcheck.part21.Source;
import org.stepcheck.part21.text.CellPages;
import org.stepcheck.part21.text.NumberTokens;
import org.stepcheck.part21.text.ReadAbortedException;
import org.stepcheck.part21.text.ValueCell;
import org.stepcheck.support.IntList;
import org.stepcheck.support.WorkerThreads;

/** Joins the parsed segments of a file into one graph, and turns #ids into indexes. */
final class ReferenceLinker {
  private final List<ParsedSegment> parsedSegments;
  private final ReadOptions options;
  private final int[] firstInstances;
  private final int[] firstCells;
  private final long[][] pages;
  private final InstanceGraph.Columns columns;
  private final SignatureTable shapes = new SignatureTable();
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, Integer> symbolNumbers = new HashMap<>();

  /** For each segment, the offsets of the references that lead to no instance. */
  private final IntList[] unresolved;

  private final IdIndex index;
  private final InstanceGraph graph;

  ReferenceLinker(List<ParsedSegment> parsedSegments, Source source, ReadOptions options) {
    this.parsedSegments = parsedSegments;
    this.options = options;
    firstInstances = new int[parsedSegments.size() + 1];
    firstCells = new int[parsedSegments.size()];
    unresolved = new IntList[parsedSegments.size()];
    List<long[]> allPages = new ArrayList<>();
    for (int i = 0; i < parsedSegments.size(); i++) {
      firstInstances[i + 1] = firstInstances[i] + parsedSegments.get(i).size();
      firstCells[i] = allPages.size() << CellPages.PAGE_BITS;
      allPages.addAll(parsedSegments.get(i).cells.pages);
    }
    if (allPages.size() >= 1 << (31 - CellPages.PAGE_BITS)) {
      throw new ReadAbortedException(
          Finding.of(
              Category.COVERAGE,
              "limit-exceeded",
              "the file holds more than two billion values, which is the most that step-check reads"));
    }
    pages = allPages.toArray(new long[0][]);
    int size = firstInstances[parsedSegments.size()];
    columns =
        new InstanceGraph.Columns(new long[size], new int[size], new int[size], new int[size]);
    int[][] shapeMaps = new int[parsedSegments.size()][];
    int[][] symbolMaps = new int[parsedSegments.size()][];
    for (int i = 0; i < parsedSegments.size(); i++) {
      shapeMaps[i] = renumberShapes(parsedSegments.get(i));
      symbolMaps[i] = renumberSymbols(parsedSegments.get(i));
    }
    WorkerThreads.run(
        options.jobs(),
        parsedSegments.size(),
        (worker, segmentNumber) -> copyInstances(segmentNumber, shapeMaps[segmentNumber]));
    index = new IdIndex(columns.ids());
    WorkerThreads.run(
        options.jobs(),
        parsedSegments.size(),
        (worker, segmentNumber) -> link(segmentNumber, symbolMaps[segmentNumber]));
    graph = new InstanceGraph(source, pages, columns, firstInstances, shapes.all(), symbols, index);
  }

  InstanceGraph graph() {
    return graph;
  }

  IntList duplicates() {
    return index.duplicates;
  }

  IntList unresolved(int segmentNumber) {
    return unresolved[segmentNumber];
  }

  int firstCell(int segmentNumber) {
    return firstCells[segmentNumber];
  }

  int firstInstance(int segmentNumber) {
    return firstInstances[segmentNumber];
  }

  /** The instance in whose text an offset lies, or -1. */
  int instanceAt(int segmentNumber, int offset) {
    int found =
        Arrays.binarySearch(
            columns.offsets(),
            firstInstances[segmentNumber],
            firstInstances[segmentNumber + 1],
            offset);
    int instance = found >= 0 ? found : -found - 2;
    return instance < firstInstances[segmentNumber] ? -1 : instance;
  }

  /** Takes an instance out of checking, since it is unclear what it is. */
  void distrust(int instance) {
    Shape shape = graph.shape(instance);
    columns.shapes()[instance] = shapes.broken(shape.keywords(), shape.parameterCount());
  }

  private int[] renumberShapes(ParsedSegment parsed) {
    int[] shapeMap = new int[parsed.shapes.all().size()];
    for (int i = 0; i < shapeMap.length; i++) {
      Shape shape = parsed.shapes.all().get(i);
      List<String> keywords = new ArrayList<>();
      for (String keyword : shape.keywords()) {
        keywords.add(fullName(keyword));
      }
      shapeMap[i] =
          shapes.intern(
              new Shape(
                  List.copyOf(keywords),
                  List.copyOf(shape.counts()),
                  shape.external(),
                  shape.broken()));
    }
    return shapeMap;
  }

  private void copyInstances(int number, int[] shapeMap) {
    ParsedSegment parsed = parsedSegments.get(number);
    int first = firstInstances[number];
    System.arraycopy(parsed.ids, 0, columns.ids(), first, parsed.size());
    for (int i = 0; i < parsed.size(); i++) {
      columns.shapes()[first + i] = shapeMap[parsed.shapeNumbers.get(i)];
      columns.firstCells()[first + i] = firstCells[number] + parsed.firstCells.get(i);
      columns.offsets()[first + i] = parsed.offsets.get(i);
    }
  }

  private String fullName(String name) {
    return options.shortNames().getOrDefault(name, name);
  }

  private int[] renumberSymbols(ParsedSegment parsed) {
    List<String> names = parsed.scanner.symbols.names();
    int[] numbers = new int[names.size()];
    for (int i = 0; i < numbers.length; i++) {
      String name = fullName(names.get(i));
      Integer known = symbolNumbers.putIfAbsent(name, symbols.size());
      numbers[i] = known != null ? known : symbols.size();
      if (known == null) {
        symbols.add(name);
      }
    }
    return numbers;
  }

  private void link(int segmentNumber, int[] symbolMap) {
    unresolved[segmentNumber] = new IntList();
    for (long[] page : parsedSegments.get(segmentNumber).cells.pages) {
      linkPage(page, segmentNumber, symbolMap);
    }
  }

  private void linkPage(long[] page, int segmentNumber, int[] symbolMap) {
    for (int i = 0; i < page.length; i++) {
      long cell = page[i];
      page[i] =
          switch (ValueCell.kind(cell)) {
            case ValueCell.INTEGER,
                ValueCell.REAL,
                ValueCell.STRING,
                ValueCell.EMPTY_STRING,
                ValueCell.BINARY ->
                ValueCell.withPayload(cell, segmentNumber);
            case ValueCell.ENUMERATION, ValueCell.CONSTANT ->
                ValueCell.withPayload(cell, symbolMap[ValueCell.payload(cell)]);
            case ValueCell.LIST, ValueCell.TYPED ->
                ValueCell.withPayload(cell, firstCells[segmentNumber] + ValueCell.payload(cell));
            case ValueCell.REFERENCE, ValueCell.VALUE_NAME -> resolve(cell, segmentNumber);
            default -> cell;
          };
    }
  }

  private long resolve(long cell, int segmentNumber) {
    int offset = ValueCell.offset(cell);
    long id =
        ValueCell.payload(cell) == ValueCell.LARGE_ID
            ? NumberTokens.integer(parsedSegments.get(segmentNumber).segment.bytes, offset + 1)
            : ValueCell.payload(cell);
    int target = ValueCell.kind(cell) == ValueCell.REFERENCE ? index.indexOf(id) : -1;
    if (target >= 0) {
      return ValueCell.withPayload(cell, target);
    }
    unresolved[segmentNumber].add(offset);
    return ValueCell.of(ValueCell.UNAVAILABLE, 0, offset);
  }
}
