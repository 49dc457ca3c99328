package org.stepcheck.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.part21.Samples.readData;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A finding on an instance marks it from the {@code #} to the last parenthesis. */
class InstanceSpanTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1=A()",
        "#1=A(1,')')",
        "#1=A(((1,2),(3,4)))",
        "#1=A((1),(()) /* ; */ )",
        "#1=A(1,B((2,'x;')))",
        "#1=(A(1,(2))B())",
        "#1=(A()B(#2,(#2)))"
      })
  void endsAtTheLastParenthesis(String instance) {
    InstanceGraph graph = readData(instance + " ;#2=A(5);").graph();
    assertThat(graph.position(0).length()).isEqualTo(instance.length());
  }

  @Test
  void isCutWhereNoReportWouldShowMore() {
    InstanceGraph graph = readData("#1=A((" + "1,".repeat(9000) + "1));").graph();
    assertThat(graph.position(0).length()).isEqualTo(4096);
  }
}
