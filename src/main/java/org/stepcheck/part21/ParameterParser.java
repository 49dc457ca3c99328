package org.stepcheck.part21;

import java.util.Arrays;
import org.stepcheck.finding.Position;

/**
 * Parses parameter lists into cells. A list's members are stored side by side, after its inner
 * lists.
 */
final class ParameterParser {
  private final Scanner scanner;
  private final CellPages cells;
  private final int maxNesting;
  private long[] pending = new long[64];
  private int pendingCount;

  /** In the ANCHOR section an address is a value. */
  boolean allowsResources;

  /** The offset of the first {@code #NAME} or {@code @NAME}, or -1. */
  int firstConstant = -1;

  ParameterParser(Scanner scanner, CellPages cells, int maxNesting) {
    this.scanner = scanner;
    this.cells = cells;
    this.maxNesting = maxNesting;
  }

  /** Forgets what an earlier statement left half done. */
  void reset() {
    pendingCount = 0;
  }

  /** Parses {@code (a, b)}, holds the values back for {@link #store}, and returns their number. */
  int parameters(int depth) {
    int before = pendingCount;
    scanner.expect('(');
    if (scanner.accept(')')) {
      return 0;
    }
    do {
      hold(value(depth));
    } while (scanner.accept(','));
    if (!scanner.accept(')')) {
      throw Diagnosis.unexpected(scanner, Slips.SEPARATOR);
    }
    return pendingCount - before;
  }

  void hold(long value) {
    if (pendingCount == pending.length) {
      pending = Arrays.copyOf(pending, pendingCount * 2);
    }
    pending[pendingCount++] = value;
  }

  /** Stores the last values held back, and returns the place of the first. */
  int store(int count) {
    int first = cells.size();
    pendingCount -= count;
    for (int i = 0; i < count; i++) {
      cells.add(pending[pendingCount + i]);
    }
    return first;
  }

  long value(int depth) {
    int first = scanner.peek();
    int start = scanner.at;
    if (first == '#') {
      return name(Cell.REFERENCE, start);
    }
    if (Scanner.isDigit(first) || first == '-') {
      return Cell.of(scanner.number(), 0, start);
    }
    if (first == '\'') {
      scanner.string();
      return Cell.of(Cell.STRING, 0, start);
    }
    return first == '(' ? list(depth + 1, start) : rarerValue(first, depth, start);
  }

  private long rarerValue(int first, int depth, int start) {
    if (first == '$' || first == '*') {
      scanner.at++;
      return Cell.of(first == '$' ? Cell.UNSET : Cell.DERIVED, 0, start);
    }
    if (first == '.' && Scanner.startsName(scanner.bytes[start + 1])) {
      return enumeration(start);
    }
    if (first == '.' || first == '+') {
      return Cell.of(scanner.number(), 0, start);
    }
    if (first == '"') {
      scanner.binary();
      return Cell.of(Cell.BINARY, 0, start);
    }
    if (first == '@') {
      return name(Cell.VALUE_NAME, start);
    }
    if (first == '<' && allowsResources) {
      scanner.resource();
      return Cell.of(Cell.UNAVAILABLE, 0, start);
    }
    if (first == '!' || Scanner.startsName(first)) {
      return typed(depth + 1, start);
    }
    throw Diagnosis.unexpected(scanner, "a value");
  }

  private long name(int kind, int start) {
    if (Scanner.startsName(scanner.bytes[start + 1])) {
      scanner.at++;
      firstConstant = firstConstant < 0 ? start : firstConstant;
      return Cell.of(Cell.CONSTANT, scanner.symbol(), start);
    }
    return Cell.of(kind, (int) Math.min(scanner.id(), Cell.LARGE_ID), start);
  }

  private long enumeration(int start) {
    scanner.at++;
    int symbol = scanner.symbol();
    if (scanner.bytes[scanner.at] != '.') {
      throw Diagnosis.unexpected(scanner, "the '.' that closes an enumeration item");
    }
    scanner.at++;
    return Cell.of(Cell.ENUMERATION, symbol, start);
  }

  private long list(int depth, int start) {
    requireDepth(depth);
    int size = parameters(depth);
    int head = cells.size();
    cells.add(Cell.of(Cell.UNSET, size, start));
    store(size);
    return Cell.of(Cell.LIST, head, start);
  }

  private long typed(int depth, int start) {
    requireDepth(depth);
    SyntaxFault notANumber =
        (scanner.bytes[start] | 0x20) == 'n'
                || ((scanner.bytes[start] | 0x20) == 'i'
                    && (scanner.bytes[start + 1] | 0x20) == 'n')
            ? Diagnosis.notANumber(scanner.segment, start)
            : null;
    if (notANumber != null) {
      throw notANumber;
    }
    int symbol = scanner.symbol();
    int next = scanner.peek();
    if (next == ',' || next == ')') {
      throw new SyntaxFault(
          "syntax-error",
          "a bare name is no value",
          start,
          scanner.at - start,
          "write a string as 'text', an enumeration item as .NAME. and a typed value as NAME(1.)");
    }
    scanner.expect('(');
    long wrapped = value(depth);
    if (!scanner.accept(')')) {
      throw Diagnosis.unexpected(scanner, "')' after the one value of a typed parameter");
    }
    int head = cells.size();
    cells.add(Cell.of(Cell.ENUMERATION, symbol, start));
    cells.add(wrapped);
    return Cell.of(Cell.TYPED, head, start);
  }

  void requireDepth(int depth) {
    if (depth > maxNesting) {
      throw Abandoned.limit(
          "values or scopes are nested more than " + maxNesting + " deep",
          "--max-nesting",
          Position.ofBytes(scanner.at, 1));
    }
  }
}
