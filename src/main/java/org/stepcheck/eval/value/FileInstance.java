package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.typing.Population;

/** An instance of the population, by its index in the graph. */
public final class FileInstance extends EntityValue {
  private final int index;

  public FileInstance(Population population, int index) {
    super(population.typeOf(index));
    this.index = index;
  }

  public int index() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileInstance instance && instance.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
