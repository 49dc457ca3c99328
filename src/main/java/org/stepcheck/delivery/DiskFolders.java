package org.stepcheck.delivery;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.Input;
import org.stepcheck.check.DeliveryFile;
import org.stepcheck.part21.input.UnpackedContents;

/** The folders on disk in which references are looked up. Each is listed once for a run. */
final class DiskFolders {
  /** A path keeps the bytes of a name that the locale cannot spell; its string does not. */
  private record Listing(FolderNames names, Map<String, Path> paths) {}

  /**
   * The folder that references may not leave.
   *
   * @param prefix how the user wrote it, up to the separator before a name in it
   */
  private record Top(String prefix, Path given, Path real) {}

  private final int maxExpansion;
  private final Map<Path, Listing> listings = new HashMap<>();

  DiskFolders(int maxExpansion) {
    this.maxExpansion = maxExpansion;
  }

  /** The file's folder, inside the folder that was searched for it or else on its own. */
  DeliveryFolder folderOf(Input input, Path file) throws IOException {
    Path parent = file.resolveSibling("");
    Path real = parent.toRealPath();
    Input.Search search = input.search();
    if (search != null && real.startsWith(search.folder().toRealPath())) {
      return new Folder(
          new Top(search.prefix(), search.folder(), search.folder().toRealPath()), real);
    }
    String name = input.name();
    int cut = Math.max(name.lastIndexOf('/'), name.lastIndexOf(java.io.File.separatorChar));
    return new Folder(new Top(name.substring(0, cut + 1), parent, real), real);
  }

  private Listing listingOf(Path folder) throws IOException {
    Listing listing = listings.get(folder);
    if (listing == null) {
      listing = new Listing(new FolderNames(), new HashMap<>());
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          String name = String.valueOf(entry.getFileName());
          listing.names.add(name);
          listing.paths.put(name, entry);
        }
      } catch (DirectoryIteratorException e) {
        throw new IOException(e.getMessage(), e);
      }
      listings.put(folder, listing);
    }
    return listing;
  }

  private final class Folder implements DeliveryFolder {
    private final Top top;
    private final Path real;

    Folder(Top top, Path real) {
      this.top = top;
      this.real = real;
    }

    @Override
    public @Nullable DeliveryFolder parent() {
      Path parent = real.getParent();
      return parent == null || real.equals(top.real) ? null : new Folder(top, parent);
    }

    @Override
    public FolderNames names() throws IOException {
      return listingOf(real).names;
    }

    @Override
    public Entry entry(String name) throws IOException {
      Path path = listingOf(real).paths.getOrDefault(name, real);
      Path target = path.toRealPath();
      if (!target.startsWith(top.real)) {
        return new Barred("a link leads out of the root's folder");
      }
      if (Files.isDirectory(target)) {
        return new Subfolder(new Folder(top, target));
      }
      if (!Files.isRegularFile(target)) {
        return new Barred("it is a pipe or a device");
      }
      Path relative = top.real.relativize(path);
      return new File(
          DeliveryFile.plain(top.prefix + relative, top.given.resolve(relative)),
          target,
          this,
          () -> UnpackedContents.of(target, maxExpansion));
    }
  }
}
