package org.stepcheck.compare.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** The typed instances of one file that is compared. Files are compared by identity. */
public final class SourceFile {
  private final String path;
  private final Population population;
  private final Digests geometry;
  private @Nullable Digests content;

  public SourceFile(String path, Population population) {
    this.path = path;
    this.population = population;
    geometry = new Digests(population.graph(), List.of(population), false);
  }

  public String path() {
    return path;
  }

  public Population population() {
    return population;
  }

  /** Digests that leave names out. */
  public Digests geometry() {
    return geometry;
  }

  /** Digests in which every string counts. */
  public synchronized Digests content() {
    if (content == null) {
      content = new Digests(population.graph(), List.of(population), true);
    }
    return content;
  }

  public long id(int instance) {
    return population.graph().id(instance);
  }

  public EntityView view(String entity) {
    return new EntityView(population, entity);
  }

  /** A name or a description, without the words that exporters write for none. */
  public String text(String entity, String attribute, int instance) {
    String text = view(entity).attribute(attribute).string(instance).strip();
    return text.equalsIgnoreCase("none") ? "" : text;
  }
}
