package org.stepcheck.part21.read;

import java.util.Arrays;
import org.stepcheck.finding.Position;
import org.stepcheck.part21.text.CellPages;
import org.stepcheck.part21.text.NumberTokens;
import org.stepcheck.part21.text.ReadAbortedException;
import org.stepcheck.part21.text.Scanner;
import org.stepcheck.part21.text.SyntaxErrorDiagnoser;
import org.stepcheck.part21.text.SyntaxFault;
import org.stepcheck.part21.text.SyntaxHints;
import org.stepcheck.part21.text.ToleratedSyntax;
import org.stepcheck.part21.text.ValueCell;

/**
 * Parses parameter lists into cells. A list's members are stored side by side, after its inner
 * lists.
 */
final class ParameterParser {
  /** A payload holds every number of so many digits. */
  private static final int SMALL_DIGITS = 9;

  private final Scanner scanner;
  private final CellPages cells;
  private final int maxNesting;
  private final int longestPlain;
  private long[] pending = new long[64];
  private int pendingCount;

  /** The {@code HOLDS} bits of {@link ValueCell} for the values so far of the list being parsed. */
  private int contents;

  /** In the ANCHOR section an address is a value. */
  boolean allowsResources;

  /** The offset of the first {@code #NAME} or {@code @NAME}, or -1. */
  int firstConstant = -1;

  ParameterParser(Scanner scanner, CellPages cells, int maxNesting) {
    this.scanner = scanner;
    this.cells = cells;
    this.maxNesting = maxNesting;
    longestPlain = Math.min(scanner.maxTokenLength, NumberTokens.MODEST_LENGTH - 1);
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
    while (!holdPlainValues()) {
      hold(value(depth));
      if (!scanner.accept(',')) {
        if (!scanner.accept(')')) {
          throw SyntaxErrorDiagnoser.unexpected(scanner, SyntaxHints.SEPARATOR);
        }
        break;
      }
    }
    return pendingCount - before;
  }

  /**
   * Most of a file is references and numbers in their usual form, each with a comma or parenthesis
   * straight after it. This takes a run of them, and returns whether that closed the list. It
   * leaves all else, and so every fault, to {@link #value}.
   */
  private boolean holdPlainValues() {
    byte[] text = scanner.bytes;
    int start = scanner.at;
    int next = ',';
    while (next == ',') {
      int lead = text[start];
      int first = lead == '#' || lead == '-' ? start + 1 : start;
      int end = first;
      int whole = 0;
      int b = text[end];
      for (; b >= '0' && b <= '9'; b = text[++end]) {
        whole = whole * 10 + b - '0';
      }
      if (end == first || end > first + SMALL_DIGITS) {
        break;
      }
      long cell;
      if (lead == '#') {
        contents |= ValueCell.HOLDS_REFERENCE;
        cell = ValueCell.of(ValueCell.REFERENCE, whole, start);
      } else if (b == '.') {
        end = scanner.digits(end + 1);
        b = text[end];
        cell = ValueCell.of(ValueCell.REAL, 0, start);
      } else {
        cell =
            ValueCell.of(lead == '-' ? ValueCell.INTEGER : ValueCell.SMALL_INTEGER, whole, start);
      }
      if ((b != ',' && b != ')') || end - start > longestPlain) {
        break;
      }
      hold(cell);
      next = b;
      start = end + 1;
    }
    scanner.at = start;
    return next == ')';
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
    cells.addAll(pending, pendingCount, count);
    return first;
  }

  long value(int depth) {
    int first = scanner.peek();
    int start = scanner.at;
    if (first == '#') {
      return name(ValueCell.REFERENCE, start);
    }
    if (Scanner.isDigit(first) || first == '-') {
      return number(start);
    }
    if (first == '\'') {
      scanner.string();
      return ValueCell.of(
          scanner.at == start + 2 ? ValueCell.EMPTY_STRING : ValueCell.STRING, 0, start);
    }
    return first == '(' ? list(depth + 1, start) : rarerValue(first, depth, start);
  }

  private long rarerValue(int first, int depth, int start) {
    if (first == '$' || first == '*') {
      scanner.at++;
      return ValueCell.of(first == '$' ? ValueCell.UNSET : ValueCell.DERIVED, 0, start);
    }
    if (first == '.' && Scanner.startsName(scanner.bytes[start + 1])) {
      return enumeration(start);
    }
    if (first == '.' || first == '+') {
      return number(start);
    }
    if (first == '"') {
      scanner.binary();
      return ValueCell.of(ValueCell.BINARY, 0, start);
    }
    if (first == '@') {
      return name(ValueCell.VALUE_NAME, start);
    }
    if (first == '<' && allowsResources) {
      scanner.resource();
      return ValueCell.of(ValueCell.UNAVAILABLE, 0, start);
    }
    if (first == '!' || Scanner.startsName(first)) {
      return typed(depth + 1, start);
    }
    throw SyntaxErrorDiagnoser.unexpected(scanner, "a value");
  }

  private long number(int start) {
    long cell = ValueCell.of(scanner.number(), 0, start);
    contents |= NumberTokens.isModest(scanner.bytes, start) ? 0 : ValueCell.HOLDS_HUGE_NUMBER;
    return cell;
  }

  private long name(int kind, int start) {
    if (Scanner.startsName(scanner.bytes[start + 1])) {
      scanner.at++;
      firstConstant = firstConstant < 0 ? start : firstConstant;
      return ValueCell.of(ValueCell.CONSTANT, scanner.symbol(), start);
    }
    contents |= ValueCell.HOLDS_REFERENCE;
    int end = scanner.digits(start + 1);
    if (end - start > SMALL_DIGITS
        && NumberTokens.integer(scanner.bytes, start + 1) == Long.MAX_VALUE) {
      // No instance can have a larger name, so the linker will find that this leads nowhere.
      scanner.at = end;
      return ValueCell.of(kind, ValueCell.LARGE_ID, start);
    }
    return ValueCell.of(kind, (int) Math.min(scanner.id(), ValueCell.LARGE_ID), start);
  }

  private long enumeration(int start) {
    scanner.at++;
    int symbol = scanner.symbol();
    if (scanner.bytes[scanner.at] != '.') {
      throw SyntaxErrorDiagnoser.unexpected(scanner, "the '.' that closes an enumeration item");
    }
    scanner.at++;
    return ValueCell.of(ValueCell.ENUMERATION, symbol, start);
  }

  private long list(int depth, int start) {
    requireDepth(depth);
    int around = contents;
    contents = 0;
    int size = parameters(depth);
    int kinds = contents;
    contents |= around;
    for (int i = pendingCount - size; i < pendingCount; i++) {
      int kind = ValueCell.kind(pending[i]);
      kinds |= 1 << (kind == ValueCell.SMALL_INTEGER ? ValueCell.INTEGER : kind);
    }
    int head = cells.size();
    cells.add(ValueCell.of(ValueCell.UNSET, size, kinds));
    store(size);
    return ValueCell.of(ValueCell.LIST, head, start);
  }

  private long typed(int depth, int start) {
    requireDepth(depth);
    SyntaxFault notANumber =
        (scanner.bytes[start] | 0x20) == 'n'
                || ((scanner.bytes[start] | 0x20) == 'i'
                    && (scanner.bytes[start + 1] | 0x20) == 'n')
            ? SyntaxErrorDiagnoser.notANumber(scanner.segment, start)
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
    int open = scanner.at - 1;
    long wrapped = value(depth);
    if (ValueCell.kind(wrapped) == ValueCell.REFERENCE && scanner.peek() == ',') {
      // Several references can only be a list, so the name's parentheses serve for it too.
      scanner.tolerated.note(ToleratedSyntax.BARE_LIST, start, open - start);
      scanner.at = open;
      wrapped = list(depth, open);
    } else if (!scanner.accept(')')) {
      throw SyntaxErrorDiagnoser.unexpected(
          scanner, "')' after the one value of a typed parameter");
    }
    int head = cells.size();
    cells.add(ValueCell.of(ValueCell.ENUMERATION, symbol, start));
    cells.add(wrapped);
    return ValueCell.of(ValueCell.TYPED, head, start);
  }

  void requireDepth(int depth) {
    if (depth > maxNesting) {
      throw ReadAbortedException.limit(
          "values or scopes are nested more than " + maxNesting + " deep",
          "--max-nesting",
          Position.ofBytes(scanner.at, 1));
    }
  }
}
