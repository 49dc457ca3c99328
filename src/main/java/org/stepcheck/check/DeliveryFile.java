package org.stepcheck.check;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a file to check comes from: the disk, a stream or an archive.
 *
 * @param name for reports
 * @param path the path for the configuration and the baseline, which treat an archive as a folder;
 *     null for a stream
 * @param archive the name of the outermost archive, unless the file is reported as that archive
 * @param standsFor the archive's path if this is its main file; otherwise null
 */
public record DeliveryFile(
    String name, @Nullable Path path, @Nullable String archive, @Nullable Path standsFor) {

  public static DeliveryFile plain(String name, @Nullable Path path) {
    return new DeliveryFile(name, path, null, null);
  }

  /** A member of this file, which is an archive. */
  public DeliveryFile member(String member, boolean isMain) {
    return new DeliveryFile(
        name + "/" + member,
        below(path != null ? path : Path.of("-"), member),
        archive != null ? archive : name,
        isMain ? path : null);
  }

  private static Path below(Path archive, String member) {
    try {
      // The leading dot keeps Windows from reading a drive into the name.
      return archive.resolve("./" + member).normalize();
    } catch (InvalidPathException e) {
      return archive.resolve(URLEncoder.encode(member, StandardCharsets.UTF_8).replace("*", "%2A"));
    }
  }
}
