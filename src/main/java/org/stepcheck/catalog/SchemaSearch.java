package org.stepcheck.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.ExpressText;
import org.stepcheck.express.SchemaException;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.SchemaLoader;

/** The folders that schemas are looked for in, and the schemas loaded from them so far. */
final class SchemaSearch {
  private final List<SchemaFolder> path = new ArrayList<>();
  private final List<SchemaFolder> installed = new ArrayList<>();
  private final Map<String, Schema> loaded = new HashMap<>();
  private final Map<String, SchemaException> refused = new HashMap<>();

  SchemaSearch(CatalogOptions options) {
    if (options.builtInOnly()) {
      return;
    }
    for (Path folder : options.paths()) {
      if (!folder.toFile().exists()) {
        throw new CatalogException("the schema path " + folder + " does not exist");
      }
      path.add(SchemaFolder.recursive(folder));
    }
    if (options.home() != null) {
      installed.add(SchemaFolder.recursive(SchemaStore.folderIn(options.home())));
    }
  }

  /** In order of precedence. */
  List<SchemaFolder> folders() {
    List<SchemaFolder> folders = new ArrayList<>(path);
    folders.addAll(installed);
    return folders;
  }

  /** Loads a schema once; a fault, too, is found once. */
  Schema load(SchemaFile file, String schemaName, boolean partial) {
    String key = partial + " " + schemaName + " " + file.file();
    SchemaException fault = refused.get(key);
    if (fault != null) {
      throw fault;
    }
    Schema schema = loaded.get(key);
    if (schema == null) {
      try {
        schema = SchemaLoader.load(file.text(), schemaName, importsFor(file), partial);
      } catch (SchemaException e) {
        refused.put(key, e);
        throw e;
      }
      loaded.put(key, schema);
    }
    return schema;
  }

  /** Looks on the path, beside the file, among the installed, then in the sibling folders. */
  SchemaLoader.Resolver importsFor(SchemaFile importer) {
    List<SchemaFolder> folders = new ArrayList<>(path);
    Path beside = importer.file().toPath().toAbsolutePath().normalize().getParent();
    if (beside != null) {
      folders.add(new SchemaFolder(beside.toFile(), 0));
    }
    folders.addAll(installed);
    if (beside != null && beside.getParent() != null) {
      folders.add(new SchemaFolder(beside.getParent().toFile(), 1));
    }
    return new Imports(folders);
  }

  static @Nullable SchemaFile find(List<SchemaFolder> folders, String schemaName) {
    for (SchemaFolder folder : folders) {
      SchemaFile file = folder.startingWith(schemaName);
      if (file != null) {
        return file;
      }
    }
    for (SchemaFolder folder : folders) {
      SchemaFile file = folder.holding(schemaName);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private record Imports(List<SchemaFolder> folders) implements SchemaLoader.Resolver {
    @Override
    public @Nullable ExpressText find(String schemaName) {
      SchemaFile file = SchemaSearch.find(folders, schemaName);
      return file == null ? null : file.text();
    }
  }
}
