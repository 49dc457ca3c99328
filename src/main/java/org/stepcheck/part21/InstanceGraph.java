package org.stepcheck.part21;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Related;
import org.stepcheck.part21.text.CellPages;
import org.stepcheck.part21.text.NumberTokens;
import org.stepcheck.part21.text.Scanner;
import org.stepcheck.part21.text.Segment;
import org.stepcheck.part21.text.StringDecoder;
import org.stepcheck.part21.text.StringTokens;
import org.stepcheck.part21.text.ValueCell;
import org.stepcheck.support.Internal;

/**
 * The instances of a file, in primitive arrays. An instance is its index in file order; a value is
 * a long that only this class can read. Immutable and thread-safe.
 */
@Internal
public final class InstanceGraph {
  /** An UNAVAILABLE value that stands nowhere in the file. */
  public static final long NO_VALUE = ValueCell.of(ValueCell.UNAVAILABLE, 0, 0);

  private static final ValueKind[] KINDS = kindsByCode();
  private static final int SHORT_NAME_LENGTH = 6;
  private static final int MANY_NAMES = 10;

  /** The arrays that have one entry for each instance. */
  public record Columns(long[] ids, int[] shapes, int[] firstCells, int[] offsets) {}

  private final Source source;
  private final long[][] pages;
  private final long[] ids;
  private final int[] shapeNumbers;
  private final int[] firstCells;
  private final int[] offsets;
  private final int[] segmentStarts;
  private final List<Shape> shapes;
  private final List<String> symbols;
  private final IdIndex index;

  public InstanceGraph(
      Source source,
      long[][] pages,
      Columns columns,
      int[] segmentStarts,
      List<Shape> shapes,
      List<String> symbols,
      IdIndex index) {
    this.source = source;
    this.pages = pages;
    this.ids = columns.ids();
    this.shapeNumbers = columns.shapes();
    this.firstCells = columns.firstCells();
    this.offsets = columns.offsets();
    this.segmentStarts = segmentStarts;
    this.shapes = shapes;
    this.symbols = symbols;
    this.index = index;
  }

  private static ValueKind[] kindsByCode() {
    ValueKind[] kinds = Arrays.copyOf(ValueKind.values(), ValueCell.SMALL_INTEGER + 1);
    kinds[ValueCell.SMALL_INTEGER] = ValueKind.INTEGER;
    kinds[ValueCell.EMPTY_STRING] = ValueKind.STRING;
    return kinds;
  }

  public Source source() {
    return source;
  }

  public int size() {
    return ids.length;
  }

  public long id(int instance) {
    return ids[instance];
  }

  /** The instance with this #id, or -1. */
  public int indexOf(long id) {
    return index.indexOf(id);
  }

  public List<Shape> shapes() {
    return shapes;
  }

  /** Whether the entity names look like short names: many, and none longer than six characters. */
  public boolean seemsToUseShortNames() {
    Set<String> names = new HashSet<>();
    for (Shape shape : shapes) {
      for (String keyword : shape.keywords()) {
        if (keyword.length() > SHORT_NAME_LENGTH && !keyword.startsWith("!")) {
          return false;
        }
        names.add(keyword);
      }
    }
    return names.size() >= MANY_NAMES;
  }

  /** The instance's place in {@link #shapes}. */
  public int shapeNumber(int instance) {
    return shapeNumbers[instance];
  }

  public Shape shape(int instance) {
    return shapes.get(shapeNumbers[instance]);
  }

  /** One of an instance's parameters, counted from 0 through all its parts. */
  public long parameter(int instance, int position) {
    return cell(firstCells[instance] + position);
  }

  /**
   * Brings the values of some instances into the processor's cache. In this tight loop the reads
   * overlap, where longer work on each instance would wait for them one by one.
   *
   * @return a number of no meaning, which keeps a compiler from dropping the reads
   */
  public long prefetch(int[] instances, int from, int to) {
    long[][] all = pages;
    int[] firsts = firstCells;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int place = firsts[instances[i]];
      int page = place >>> CellPages.PAGE_BITS;
      if (page < all.length) {
        sum += all[page][place & CellPages.PAGE_MASK];
      }
    }
    return sum;
  }

  public static ValueKind kind(long value) {
    return KINDS[ValueCell.kind(value)];
  }

  public static boolean isReference(long value) {
    return ValueCell.kind(value) == ValueCell.REFERENCE;
  }

  /** The instance that a reference leads to. */
  public static int target(long reference) {
    return ValueCell.payload(reference);
  }

  public int size(long list) {
    return ValueCell.payload(cell(ValueCell.payload(list)));
  }

  public long item(long list, int position) {
    return cell(ValueCell.payload(list) + 1 + position);
  }

  /** False only if no reference lies in the list, at any depth. */
  public boolean mayHoldReference(long list) {
    return (summary(list) & ValueCell.HOLDS_REFERENCE) != 0;
  }

  /** False only if every number in the list, at any depth, is below 1E50. */
  public boolean mayHoldHugeNumber(long list) {
    return (summary(list) & ValueCell.HOLDS_HUGE_NUMBER) != 0;
  }

  public boolean holdsOnlyNumbers(long list) {
    return (memberKinds(list) & ~(1 << ValueCell.INTEGER | 1 << ValueCell.REAL)) == 0;
  }

  /** Whether every member is an INTEGER, or every one a REAL, as {@code kind} says. */
  public boolean holdsOnly(long list, ValueKind kind) {
    return memberKinds(list) == 1 << kind.ordinal();
  }

  private int memberKinds(long list) {
    return summary(list) & (ValueCell.HOLDS_REFERENCE - 1);
  }

  private int summary(long list) {
    return ValueCell.offset(cell(ValueCell.payload(list)));
  }

  /** The value inside a typed parameter. */
  public long wrapped(long typed) {
    return item(typed, 0);
  }

  /** The number of the name of an enumeration item, a typed parameter or a constant. */
  public int symbol(long value) {
    return ValueCell.payload(
        ValueCell.kind(value) == ValueCell.TYPED ? cell(ValueCell.payload(value)) : value);
  }

  /** The names that {@link #symbol} numbers, in upper case. */
  public List<String> symbols() {
    return symbols;
  }

  public String name(long value) {
    return symbols.get(symbol(value));
  }

  public long integer(long value) {
    return ValueCell.kind(value) == ValueCell.SMALL_INTEGER
        ? ValueCell.payload(value)
        : NumberTokens.integer(segmentOf(value).bytes, ValueCell.offset(value));
  }

  /** The value of a REAL or an INTEGER. */
  public double real(long value) {
    return ValueCell.kind(value) == ValueCell.SMALL_INTEGER
        ? ValueCell.payload(value)
        : NumberTokens.real(segmentOf(value).bytes, ValueCell.offset(value));
  }

  public String string(long value) {
    if (ValueCell.kind(value) == ValueCell.EMPTY_STRING) {
      return "";
    }
    Segment segment = segmentOf(value);
    int start = ValueCell.offset(value) + 1;
    int plain = StringTokens.endOfPlain(segment.bytes, start, segment.length);
    if (segment.bytes[plain] == '\'' && segment.bytes[plain + 1] != '\'') {
      return plain == start
          ? ""
          : new String(segment.bytes, start, plain - start, StandardCharsets.ISO_8859_1);
    }
    return new StringDecoder(
            source.text(segment, start, Math.max(start, StringTokens.end(segment, start - 1) - 1)))
        .value();
  }

  /** A binary as zeros and ones. */
  public String bits(long value) {
    Scanner scanner = new Scanner(segmentOf(value), Integer.MAX_VALUE);
    scanner.at = ValueCell.offset(value) + 2;
    int unused = scanner.bytes[scanner.at - 1] - '0';
    StringBuilder bits = new StringBuilder();
    for (int digit = Character.digit(scanner.peek(), 16);
        digit >= 0;
        digit = Character.digit(scanner.peek(), 16)) {
      bits.append(Integer.toBinaryString(digit | 16), 1, 5);
      scanner.at++;
    }
    return bits.substring(Math.min(unused, bits.length()));
  }

  /** From the {@code #} to the last parenthesis. */
  public Position position(int instance) {
    int segment = segmentNumber(instance);
    Shape shape = shape(instance);
    int count = shape.broken() ? 0 : shape.parameterCount();
    if (count == 0) {
      return position(segment, offsets[instance], true);
    }
    // The end is soonest found from the last value.
    long last = parameter(instance, count - 1);
    int open = shape.external() ? 2 : 1;
    for (; kind(last) == ValueKind.LIST && size(last) > 0; open++) {
      last = item(last, size(last) - 1);
    }
    return Position.ofBytes(
        source.base(segment) + offsets[instance],
        TokenSpans.length(
            source.segments[segment], offsets[instance], ValueCell.offset(last), open));
  }

  /** Where one of an instance's values stands, at any depth. */
  public Position position(int instance, long value) {
    return position(segmentNumber(instance), ValueCell.offset(value), true);
  }

  public Position position(int segment, int offset, boolean whole) {
    return Position.ofBytes(
        source.base(segment) + offset,
        whole ? TokenSpans.length(source.segments[segment], offset) : 1);
  }

  /** One of an instance's values as the file writes it, cut to a length. */
  public String text(int instance, long value, int maxLength) {
    Segment segment = source.segments[segmentNumber(instance)];
    int start = ValueCell.offset(value);
    String text = source.text(segment, start, start + TokenSpans.length(segment, start));
    return text.length() <= maxLength ? text : text.substring(0, maxLength) + "...";
  }

  /** {@code #35 CIRCLE}, as messages name an instance. */
  public String label(int instance) {
    return ("#" + ids[instance] + " " + shape(instance).shortName()).strip();
  }

  /** The finding, placed on an instance. */
  public Finding at(Finding finding, int instance) {
    Shape shape = shape(instance);
    return finding
        .withInstance(ids[instance], shape.keywords().isEmpty() ? null : shape.typeName())
        .withPosition(position(instance));
  }

  public Related related(int instance, String message) {
    return new Related(ids[instance], position(instance), message);
  }

  public long cell(int place) {
    return pages[place >>> CellPages.PAGE_BITS][place & CellPages.PAGE_MASK];
  }

  private Segment segmentOf(long value) {
    return source.segments[ValueCell.payload(value)];
  }

  private int segmentNumber(int instance) {
    int low = 0;
    int high = source.segments.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (segmentStarts[middle] <= instance) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
