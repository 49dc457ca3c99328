package org.stepcheck.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnglesTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithTheJdk(@ForAll Random random) {
    double y = random.nextGaussian() * Math.pow(10, random.nextInt(7) - 3);
    double x = random.nextGaussian() * Math.pow(10, random.nextInt(7) - 3);
    double expected = Math.atan2(y, x);
    assertThat(Angles.atan2(y, x)).isCloseTo(expected, within(2 * Math.ulp(expected)));
  }

  @Test
  void isExactOnTheAxesAndForWhatIsNotFinite() {
    double[] values = {0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NaN};
    for (double y : values) {
      for (double x : values) {
        assertThat((Double) Angles.atan2(y, x)).isEqualTo((Double) Math.atan2(y, x));
      }
    }
  }
}
