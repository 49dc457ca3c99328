package org.stepcheck.part21.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.text.CellPages;
import org.stepcheck.part21.text.ReadAbortedException;
import org.stepcheck.part21.text.Scanner;
import org.stepcheck.part21.text.Segment;
import org.stepcheck.support.IntList;

/**
 * The result of parsing one segment. Its offsets, cells, symbols and signatures are numbered
 * locally until it is linked.
 */
final class ParsedSegment {
  /**
   * A header entity, or the opening of a DATA section, before the instance numbered {@code before}.
   */
  record Frame(String keyword, int offset, int firstCell, int count, int before, boolean broken) {}

  /** A name that the REFERENCE section gives to something in another file. */
  record External(long id, boolean isValue, int offset) {}

  final Segment segment;
  final CellPages cells = new CellPages();
  final SignatureTable shapes = new SignatureTable();
  final CappedFindings findings = new CappedFindings();
  final List<Frame> headerEntities = new ArrayList<>();
  final List<Frame> sections = new ArrayList<>();
  final List<External> externals = new ArrayList<>();
  final Set<String> anchors = new HashSet<>();

  /** The addresses of the REFERENCE section, by their offsets. */
  final Map<Integer, String> addresses = new LinkedHashMap<>();

  /** Where each feature of edition 3 is first used, by its name. */
  final Map<String, Integer> edition3Features = new LinkedHashMap<>();

  final Scanner scanner;

  long[] ids;
  final IntList shapeNumbers;
  final IntList firstCells;
  final IntList offsets;

  /**
   * Whether the text ends between two instances of a DATA section, which shows that the cut was
   * right.
   */
  boolean endsBetweenInstances;

  /** Whether the text ends where the file must go on. */
  boolean endsInSection;

  boolean cutShort;

  /** Whether text was passed over in which instances may have stood. */
  boolean lostText;

  /** Whether text was passed over in which header entities may have stood. */
  boolean lostHeaderText;

  /**
   * The limit that ended the parse, if any. It counts only if the segment was cut at the right
   * place.
   */
  @Nullable ReadAbortedException aborted;

  ParsedSegment(Segment segment, Scanner scanner) {
    this.segment = segment;
    this.scanner = scanner;
    // Most instances start a line. A good guess saves the memory that growing would leave behind.
    int likely = 16;
    for (int start : segment.lineStarts) {
      likely += segment.bytes[start] == '#' ? 1 : 0;
    }
    ids = new long[likely];
    shapeNumbers = new IntList(likely);
    firstCells = new IntList(likely);
    offsets = new IntList(likely);
  }

  int size() {
    return offsets.size();
  }

  void addInstance(long id, int shape, int firstCell, int offset) {
    if (size() == ids.length) {
      ids = Arrays.copyOf(ids, ids.length * 2);
    }
    ids[size()] = id;
    shapeNumbers.add(shape);
    firstCells.add(firstCell);
    offsets.add(offset);
  }
}
