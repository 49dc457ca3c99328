package org.stepcheck.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.part21.Samples.codes;
import static org.stepcheck.part21.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ArchivesTest {
  @Test
  void readsGzip() throws IOException {
    Part21File file = read(gzip(Samples.file("#1=A();")));

    assertThat(file.findings()).isEmpty();
    assertThat(Meaning.of(file.graph())).containsExactly("#1=A()");
  }

  @Test
  void findsTheStepFileAmongOtherMembers() throws IOException {
    Part21File file = read(zip("readme.txt", "__MACOSX/._pin.stp", "parts/PIN.STP"));

    assertThat(file.findings()).isEmpty();
    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(<parts/PIN.STP>)");
  }

  @Test
  void prefersTheRootOfAnEdition3ArchiveAndSaysWhatItLeftOut() throws IOException {
    Part21File file = read(zip("a.stp", "ISO-10303.p21"));

    assertThat(codes(file)).containsExactly("archive-members");
    assertThat(Meaning.of(file.graph())).containsExactly("#1=A(<ISO-10303.p21>)");
  }

  @Test
  void anArchiveWithoutAStepFileIsAnotherFormat() throws IOException {
    assertThat(codes(read(zip("a.txt", "b.xml")))).containsExactly("other-format");
  }

  @Test
  void anArchiveThatIsCutShortIsDamaged() throws IOException {
    for (byte[] archive : new byte[][] {gzip(Samples.file("#1=A();")), zip("a.stp")}) {
      assertThat(codes(read(Arrays.copyOf(archive, archive.length - 30))))
          .containsExactly("damaged-archive");
    }
  }

  @Test
  void aZipMemberThatFailsItsChecksumIsDamaged() throws IOException {
    String changed = new String(zip("a.stp"), StandardCharsets.ISO_8859_1).replace("#1=A", "#1=B");

    assertThat(codes(read(changed.getBytes(StandardCharsets.ISO_8859_1))))
        .containsExactly("damaged-archive");
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(Samples.bytes(text));
    }
    return packed.toByteArray();
  }

  /** Each member holds its own name, uncompressed. */
  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(Samples.bytes(Samples.file("#1=A('" + name + "');")));
      }
    }
    return packed.toByteArray();
  }
}
