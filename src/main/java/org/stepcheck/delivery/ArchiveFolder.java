package org.stepcheck.delivery;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.check.DeliveryFile;
import org.stepcheck.part21.input.ArchiveMember;
import org.stepcheck.part21.input.UnpackedContents;

/** A folder inside an archive. */
final class ArchiveFolder implements DeliveryFolder {
  private final @Nullable ArchiveFolder parent;
  private final FolderNames names = new FolderNames();
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, ArchiveFolder> subfolders = new HashMap<>();

  private ArchiveFolder(@Nullable ArchiveFolder parent) {
    this.parent = parent;
  }

  /** Each member of the archive as a file in its folder. */
  @SuppressWarnings("ReferenceEquality") // The very same object is meant.
  static Map<ArchiveMember, File> filesOf(DeliveryFile archive, UnpackedContents contents) {
    ArchiveFolder top = new ArchiveFolder(null);
    ArchiveMember main = contents.mainFile();
    IdentityHashMap<ArchiveMember, File> files = new IdentityHashMap<>();
    for (ArchiveMember member : contents.members()) {
      String[] parts = member.name().split("/", -1);
      ArchiveFolder folder = top;
      for (int i = 0; i < parts.length - 1; i++) {
        folder = folder.subfolder(parts[i]);
      }
      DeliveryFile origin = archive.member(member.name(), member == main);
      File file = new File(origin, origin.name(), folder, () -> contents.open(member));
      folder.add(parts[parts.length - 1], file);
      files.put(member, file);
    }
    return files;
  }

  @Override
  public @Nullable DeliveryFolder parent() {
    return parent;
  }

  @Override
  public FolderNames names() {
    return names;
  }

  @Override
  public Entry entry(String name) {
    return Objects.requireNonNull(entries.get(name));
  }

  private ArchiveFolder subfolder(String name) {
    ArchiveFolder folder = subfolders.get(name);
    if (folder == null) {
      folder = new ArchiveFolder(this);
      subfolders.put(name, folder);
      add(name, new Subfolder(folder));
    }
    return folder;
  }

  private void add(String name, Entry entry) {
    names.add(name);
    entries.put(name, entry);
  }
}
