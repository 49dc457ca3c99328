package org.stepcheck.shape.property;

import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.property.FigureKind.Form;
import org.stepcheck.shape.unit.NumberFormatter;

/** How far a stated figure is from the measured one. Most agree, so the words come on demand. */
sealed interface Deviation {

  /** The difference as a share of the measured figure; for a point, of the shape's size. */
  double share();

  /** The share above which the figure is wrong. Above a tenth of it, the figure is doubtful. */
  double limit();

  default boolean agrees() {
    return share() <= limit() / 10;
  }

  /**
   * The CAx-IF allows a place 1% of the shape's size. Under 20 mm it goes over to a distance of 5
   * mm, which is too much for a very small part, so a tenth of the size is allowed there.
   */
  private static double limitOfPlace(double size) {
    return size < 20 ? 0.1 : 0.01;
  }

  /** The stated figure as a message gives it. */
  String statedText();

  /** The measured figure as a message gives it. */
  String measuredText();

  static Deviation of(StatedFigure stated, Measures ours) {
    return switch (stated.figure().form()) {
      case VOLUME -> new OfNumber(stated, ours.volume());
      case AREA -> new OfNumber(stated, ours.area());
      case CENTROID -> new OfPoint(stated.point(), ours.centroid(), ours.box().diagonal());
      case BOX -> new OfBox(stated.place(), ours.box());
      default -> new OfNumber(stated, ours.length());
    };
  }

  record OfNumber(StatedFigure stated, double measured) implements Deviation {
    private static final int DIGITS = 6;

    @Override
    public double limit() {
      return 0.1;
    }

    @Override
    public double share() {
      double gap = Math.abs(stated.number() - measured);
      return gap == 0 ? 0 : gap / (measured > 0 ? measured : Math.abs(stated.number()));
    }

    @Override
    public String statedText() {
      return NumberFormatter.of(stated.number(), DIGITS) + stated.figure().form().unit;
    }

    @Override
    public String measuredText() {
      return NumberFormatter.of(measured, DIGITS) + stated.figure().form().unit;
    }
  }

  record OfPoint(Vector stated, Vector measured, double size) implements Deviation {
    @Override
    public double limit() {
      return limitOfPlace(size);
    }

    @Override
    public double share() {
      double gap = stated.distance(measured);
      return gap == 0 ? 0 : gap / size;
    }

    @Override
    public String statedText() {
      return NumberFormatter.of(stated) + Form.CENTROID.unit;
    }

    @Override
    public String measuredText() {
      String gap = NumberFormatter.of(stated.distance(measured), 3);
      return NumberFormatter.of(measured) + ", " + gap + Form.CENTROID.unit + " away";
    }
  }

  record OfBox(Box stated, Box measured) implements Deviation {
    @Override
    public double limit() {
      return limitOfPlace(measured.diagonal());
    }

    @Override
    public double share() {
      double gap =
          Math.max(stated.min().distance(measured.min()), stated.max().distance(measured.max()));
      return gap == 0 ? 0 : gap / measured.diagonal();
    }

    @Override
    public String statedText() {
      return text(stated);
    }

    @Override
    public String measuredText() {
      return text(measured);
    }

    private static String text(Box box) {
      return NumberFormatter.of(box.min()) + " to " + NumberFormatter.of(box.max()) + Form.BOX.unit;
    }
  }
}
