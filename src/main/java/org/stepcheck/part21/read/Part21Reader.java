package org.stepcheck.part21.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.input.FormatDetector;
import org.stepcheck.part21.input.Segmenter;
import org.stepcheck.part21.input.UnpackedContents;
import org.stepcheck.part21.input.Utf8Stream;
import org.stepcheck.part21.text.ReadAbortedException;
import org.stepcheck.part21.text.Segment;
import org.stepcheck.part21.text.ToleratedSyntax;
import org.stepcheck.part21.text.ToleratedSyntaxCounts;
import org.stepcheck.support.IntList;
import org.stepcheck.support.WorkerThreads;

/**
 * Reads a Part 21 file, plain or packed. Bad content gives findings; only I/O faults are thrown.
 */
public final class Part21Reader {
  private final ReadOptions options;
  private final int blockBytes;
  private final ToleratedSyntaxCounts tolerated = new ToleratedSyntaxCounts();
  private final List<@Nullable ParsedSegment> unsettled = new ArrayList<>();

  public Part21Reader(ReadOptions options, int blockBytes) {
    this.options = options;
    this.blockBytes = blockBytes;
  }

  /** Reads the stream to its end, and leaves it open. */
  public static Part21File read(InputStream in, ReadOptions options) throws IOException {
    return new Part21Reader(options, Segmenter.BLOCK_BYTES).read(in);
  }

  public static Part21File read(UnpackedContents contents, ReadOptions options) throws IOException {
    return new Part21Reader(options, Segmenter.BLOCK_BYTES).read(contents);
  }

  public Part21File read(InputStream in) throws IOException {
    try (UnpackedContents contents = UnpackedContents.of(in, options.maxExpansion())) {
      return read(contents);
    }
  }

  private Part21File read(UnpackedContents contents) throws IOException {
    List<ParsedSegment> parsedSegments = new ArrayList<>();
    try {
      parseAll(new Segmenter(text(contents.text()), blockBytes));
      WorkerThreads.run(1, 1, (worker, task) -> settle(parsedSegments));
      return new SegmentMerger(parsedSegments, tolerated, options).assemble(contents.findings());
    } catch (ReadAbortedException aborted) {
      return new SegmentMerger(
              aborted.finding.position().isKnown() ? parsedSegments : List.of(), tolerated, options)
          .aborted(aborted.finding);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** The content as ASCII or UTF-8, once it is seen to be Part 21. */
  private InputStream text(InputStream content) throws IOException {
    PushbackInputStream in = new PushbackInputStream(content, FormatDetector.HEAD_BYTES);
    byte[] head = FormatDetector.peek(in);
    FormatDetector.requireText(head);
    Charset wide = Utf8Stream.wideCharset(head);
    if (wide != null) {
      tolerated.note(ToleratedSyntax.WIDE_ENCODING, 0, 1);
      in = new PushbackInputStream(new Utf8Stream(in, wide), FormatDetector.HEAD_BYTES);
    } else if (head.length >= 3
        && head[0] == (byte) 0xEF
        && head[1] == (byte) 0xBB
        && head[2] == (byte) 0xBF) {
      tolerated.note(ToleratedSyntax.BYTE_ORDER_MARK, 0, 1);
      in.skipNBytes(3);
    }
    FormatDetector.requirePart21(FormatDetector.peek(in));
    return in;
  }

  /** Each thread takes the next block of the stream in turn, and parses it while others read on. */
  private void parseAll(Segmenter segmenter) {
    WorkerThreads.run(
        options.jobs(),
        options.jobs(),
        (worker, task) -> {
          IntList room = new IntList();
          boolean more = true;
          while (more) {
            more = parseNext(segmenter, room);
          }
        });
  }

  private boolean parseNext(Segmenter segmenter, IntList room) {
    Segmenter.Block block;
    int number;
    synchronized (this) {
      block = next(segmenter);
      if (block == null) {
        return false;
      }
      number = unsettled.size();
      unsettled.add(null);
    }
    ParsedSegment parsed =
        SegmentParser.parse(
            Segment.strip(block.bytes(), block.length(), room), options, number == 0);
    synchronized (this) {
      unsettled.set(number, parsed);
    }
    return true;
  }

  private static Segmenter.@Nullable Block next(Segmenter segmenter) {
    try {
      return segmenter.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Undoes each cut that fell inside a string, a comment or the like, by parsing across it. */
  private void settle(List<ParsedSegment> parsedSegments) {
    int next = 0;
    while (next < unsettled.size()) {
      ParsedSegment parsed = Objects.requireNonNull(unsettled.set(next++, null));
      for (int more = 1;
          !parsed.endsBetweenInstances && parsed.aborted == null && next < unsettled.size();
          more *= 2) {
        List<Segment> parts = new ArrayList<>(List.of(parsed.segment));
        for (int end = Math.min(unsettled.size(), next + more); next < end; next++) {
          parts.add(Objects.requireNonNull(unsettled.set(next, null)).segment);
        }
        parsed = SegmentParser.parse(Segment.join(parts), options, parsedSegments.isEmpty());
      }
      parsedSegments.add(parsed);
      if (parsed.aborted != null) {
        throw parsed.aborted;
      }
    }
    SegmentParser.finish(parsedSegments.get(parsedSegments.size() - 1));
  }
}
