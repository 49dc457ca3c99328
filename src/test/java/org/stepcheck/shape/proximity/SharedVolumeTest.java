package org.stepcheck.shape.proximity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.product.ModelText;
import org.stepcheck.typing.Population;

/** Compares with volumes that are known in closed form. */
class SharedVolumeTest {
  private static final Population FILE =
      ModelText.read(Path.of("testdata/overlap/ok-touching.stp"));

  /** 20 by 20 by 10, standing on the origin, with a hole of radius 3 along z. */
  private static final SolidMesh PLATE = solid(0);

  /** Radius 3 and length 14, standing on the origin. */
  private static final SolidMesh PIN = solid(1);

  /** Radius 5, round the origin. */
  private static final SolidMesh BALL = solid(2);

  @Property(tries = 25, seed = "1")
  void aPinInItsHoleSharesNothing(
      @ForAll @DoubleRange(max = 6.28) double turn,
      @ForAll @DoubleRange(min = -14, max = 10) double lift) {
    SharedVolume.Result shared = shared(PLATE, PIN, turned(turn, 1, new Vector(0, 0, lift)));

    assertThat(shared).isEqualTo(new SharedVolume.Result(0, null, true));
  }

  @Property(tries = 25, seed = "1")
  void twoBallsShareALens(
      @ForAll @DoubleRange(max = 6.28) double turn, @ForAll @DoubleRange(max = 9.9) double apart) {
    Vector place = new Vector(Math.sin(turn), 0, Math.cos(turn)).times(apart);
    double lens = Math.PI * (20 + apart) * (10 - apart) * (10 - apart) / 12;

    assertThat(shared(BALL, BALL, turned(turn, 1, place)).volume())
        .isCloseTo(lens, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.03, 0.3})
  void aPressFitSharesAThinSkin(double excess) {
    Transform thicker = turned(1, 1 + excess / 3, new Vector(0, 0, -2));
    double skin = Math.PI * excess * (6 + excess) * 10;

    assertThat(shared(PLATE, PIN, thicker).volume()).isCloseTo(skin, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 5})
  void platesShareTheCornersThatTheyClip(double reach) {
    Transform askew = Transform.translation(new Vector(20 - reach, reach - 20, 0));

    assertThat(shared(PLATE, PLATE, askew).volume())
        .isCloseTo(reach * reach * 10, withinPercentage(4));
  }

  @Test
  void aBallThatBarelyDipsInIsFound() {
    double cap = Math.PI * 0.02 * 0.02 * (5 - 0.02 / 3);

    assertThat(shared(PLATE, BALL, turned(1, 1, new Vector(6, 6, 14.98))).volume())
        .isCloseTo(cap, withinPercentage(5));
  }

  @Test
  void aMirrorImageSharesAsMuch() {
    Transform mirror = new Transform(Vector.X, Vector.Y, Vector.Z.times(-1), new Vector(0, 0, 4));

    assertThat(shared(PIN, PIN, mirror).volume()).isCloseTo(Math.PI * 9 * 4, withinPercentage(2));
  }

  private static SharedVolume.Result shared(SolidMesh first, SolidMesh second, Transform place) {
    return new SharedVolume(first, second, place, 0.001).measure();
  }

  private static Transform turned(double angle, double scale, Vector origin) {
    Vector x = new Vector(Math.cos(angle), Math.sin(angle), 0).times(scale);
    return new Transform(x, Vector.Z.cross(x), Vector.Z.times(scale), origin);
  }

  private static SolidMesh solid(int number) {
    Body body = Bodies.of(FILE).body(Bodies.of(FILE).instances()[number]);
    return new SolidMesh(
        body, ShapeMeasures.of(FILE).box(body, Transform.IDENTITY), SolidMesh.Detail.FINE);
  }
}
