package org.stepcheck.eval.attribute;

import org.stepcheck.eval.Evaluation;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;

/** A list in the file, whose members are decoded as they are read. */
final class FileMembers extends Members {
  private final Evaluation evaluation;
  private final long list;
  private final ValueDecoder decoder;
  private final boolean mayHaveGaps;

  FileMembers(Evaluation evaluation, long list, ValueDecoder decoder, boolean mayHaveGaps) {
    super(evaluation.graph.size(list));
    this.evaluation = evaluation;
    this.list = list;
    this.decoder = decoder;
    this.mayHaveGaps = mayHaveGaps;
  }

  @Override
  public Value get(int position) {
    return decoder.decode(evaluation, evaluation.graph.item(list, position));
  }

  @Override
  public boolean holdsIndeterminate() {
    return mayHaveGaps && super.holdsIndeterminate();
  }
}
