package org.stepcheck.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stepcheck.Input;
import org.stepcheck.StepCheck;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/** A motion that an exporter has worked into every coordinate is found, and said as one change. */
class MotionTest {
  private static final StepCheck CHECK = StepCheck.builder().home(null).build();
  private static final Pattern TRIPLE =
      Pattern.compile("(CARTESIAN_POINT|DIRECTION)\\('',\\(([^,]+),([^,]+),([^)]+)\\)");

  @Property(tries = 20, seed = "1")
  void anyTurnIsFound(
      @ForAll @IntRange(min = 1, max = 179) int degrees, @ForAll @IntRange(max = 50) int lean)
      throws IOException {
    Transform tilt = Transform.of(Frame.of(Vector.ZERO, new Vector(lean, 2, 9), null));
    Transform turn = tilt.inverse().then(aboutZ(degrees)).then(tilt);
    List<Change> changes = changes("bracket", "bracket", turn.then(shift(3, -4, 5)));
    assertThat(changes).extracting(Change::kind).containsExactly("turned");
    assertThat(changes.get(0).text()).startsWith("the whole part turned by " + degrees + "° about");
  }

  @Test
  void aShiftIsFoundThoughTheFacesAreCutOtherwise() throws IOException {
    assertThat(changes("bracket-rewritten", "bracket", shift(0, 0.1, 0)))
        .extracting(Change::text)
        .containsExactly("the whole part moved by 0.1 mm along y");
  }

  @Test
  void aPartThatWasTurnedAndChangedIsNotAllNew() throws IOException {
    assertThat(changes("bracket", "bracket-pocket", aboutZ(90)))
        .extracting(Change::text)
        .containsExactly(
            "the whole part turned by 90° about z",
            "'bracket': 5 faces were added at (-15, 20, 4.25), up to 1.5 mm from the old shape");
  }

  @Test
  void aShiftWithinTheToleranceIsNoChange() throws IOException {
    assertThat(changes("bracket", "bracket", shift(0.005, 0.005, 0.005))).isEmpty();
  }

  private static Transform aboutZ(int degrees) {
    double angle = Math.toRadians(degrees);
    return Transform.of(
        Frame.of(Vector.ZERO, null, new Vector(Math.cos(angle), Math.sin(angle), 0)));
  }

  private static Transform shift(double x, double y, double z) {
    return Transform.translation(new Vector(x, y, z));
  }

  private static List<Change> changes(String old, String current, Transform motion)
      throws IOException {
    String text = Files.readString(Path.of("testdata/diff", current + ".stp"));
    String moved = TRIPLE.matcher(text).replaceAll(triple -> moved(triple, motion));
    Comparison comparison =
        CHECK.compare(
            Input.of("old", Path.of("testdata/diff", old + ".stp")),
            Input.of("new", new ByteArrayInputStream(moved.getBytes(StandardCharsets.UTF_8))),
            CompareOptions.DEFAULT);
    assertThat(comparison.notCompared()).isEmpty();
    return comparison.changes();
  }

  private static String moved(MatchResult triple, Transform motion) {
    Vector was =
        new Vector(
            Double.parseDouble(triple.group(2)),
            Double.parseDouble(triple.group(3)),
            Double.parseDouble(triple.group(4)));
    Vector is = triple.group(1).equals("DIRECTION") ? motion.direction(was) : motion.point(was);
    return triple.group(1) + "('',(" + is.x() + "," + is.y() + "," + is.z() + ")";
  }
}
