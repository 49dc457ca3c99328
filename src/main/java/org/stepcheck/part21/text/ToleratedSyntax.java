package org.stepcheck.part21.text;

import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;

/** A departure from the standard that is read as meant, and reported once for a file. */
public enum ToleratedSyntax {
  BYTE_ORDER_MARK(
      "byte-order-mark", "the file starts with a byte-order mark", "save it without the mark"),
  WIDE_ENCODING(
      "wide-encoding",
      "the file is in UTF-16 or UTF-32, which most importers cannot read",
      "save it as ASCII, or export it again"),
  RAW_UTF8(
      "raw-utf8",
      "a string holds raw UTF-8, which only edition 3 (implementation level '4;1') allows",
      "write other characters than ASCII as \\X2\\00E9\\X0\\"),
  LEGACY_ENCODING(
      "legacy-encoding",
      "a string holds bytes outside ASCII that are not UTF-8",
      "write other characters than ASCII as \\X2\\00E9\\X0\\"),
  BARE_BACKSLASH(
      "bare-backslash",
      "a string holds a backslash that starts no directive",
      "write a backslash twice: \\\\"),
  LOWER_CASE_HEX("lower-case-hex", "hex digits are in lower case", "write A to F"),
  SURROGATE_PAIR(
      "surrogate-pair",
      "\\X2\\ holds a UTF-16 surrogate",
      "write a character beyond U+FFFF with \\X4\\"),
  LONG_STRING(
      "long-string",
      "a string is longer than the 32,769 bytes that the standard allows",
      "shorten it; an importer may cut it off"),
  LOWER_CASE_KEYWORD(
      "lower-case-keyword",
      "a keyword or an enumeration item is not in upper case",
      "write names in upper case"),
  LOWER_CASE_EXPONENT(
      "lower-case-exponent", "an exponent is written with a small e", "write 1.E-3"),
  REAL_WITHOUT_POINT(
      "real-without-point", "a number has an exponent but no decimal point", "write 1.E3 for 1E3"),
  REAL_WITHOUT_DIGIT(
      "real-without-digit", "a number has no digit before its decimal point", "write 0.5 for .5"),
  UNSORTED_PARTS(
      "unsorted-parts",
      "the parts of a complex instance are not in alphabetical order",
      "sort them by character code, so that '_' comes after 'Z'"),
  INSTANCE_ZERO("instance-zero", "an instance is named #0", "number instances from #1"),
  STRAY_SEMICOLON("stray-semicolon", "a semicolon ends nothing", "remove it"),
  BARE_LIST(
      "bare-list", "a list inside a type's name lacks its own parentheses", "write NAME((#1,#2))"),
  TRAILING_CONTENT("trailing-content", "there is text after END-ISO-10303-21;", "remove it");

  private final String code;
  private final String message;
  private final String help;

  ToleratedSyntax(String code, String message, String help) {
    this.code = code;
    this.message = message;
    this.help = help;
  }

  Finding finding(String detail, long count) {
    return Finding.of(Category.SYNTAX, code, message + detail + Finding.timesInFile(count))
        .withNote("help", help);
  }
}
