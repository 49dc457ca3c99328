package org.stepcheck.report.html;

import com.fasterxml.jackson.databind.JsonNode;

/** Lets a test look at the pixels on a canvas. */
abstract class CanvasFixture extends BrowserFixture {
  static final String MODEL = "a > 250";
  static final String RED = "a > 250 && r > 180 && r > g + 70 && r > b + 70 && g < b + 30";
  static final String GREEN = "a > 250 && g > r + 50 && g > b + 25";
  static final String ORANGE = "a > 250 && r > b + 80 && g > b + 40";
  static final String BLUE = "a > 250 && b > r + 70 && b > 150";

  /** Leaves out the bottom, where the axes and the scale are. */
  private static final String SURVEY =
      """
      new Promise(done => requestAnimationFrame(() => setTimeout(() => {
        const { width, height } = byId('%1$s');
        const { data } = byId('%1$s').getContext('2d').getImageData(0, 0, width, height);
        const found = { count: 0, x: 0, y: 0, left: 1, right: 0 };
        for (let at = 0; at < width * height; at++) {
          const [r, g, b, a] = [data[4 * at], data[4 * at + 1], data[4 * at + 2], data[4 * at + 3]];
          const [x, y] = [(at %% width) / width, at / width / height];
          if ((y < 0.8 || (x > 0.15 && x < 0.75)) && %2$s) {
            found.count++; found.x += x; found.y += y;
            found.left = Math.min(found.left, x); found.right = Math.max(found.right, x);
          }
        }
        done([found.count / width / height, found.x / found.count, found.y / found.count,
          (found.right - found.left) * width / height]);
      }, 200)))
      """;

  /**
   * The pixels of some colour: their share of the canvas, their middle, and their width in heights.
   */
  record Pixels(double share, double x, double y, double width) {}

  static Pixels pixels(String condition) {
    return pixels("canvas", condition);
  }

  static Pixels pixels(String canvas, String condition) {
    JsonNode found = browser.evaluate(SURVEY.formatted(canvas, condition));
    return new Pixels(
        found.get(0).asDouble(),
        found.get(1).asDouble(),
        found.get(2).asDouble(),
        found.get(3).asDouble());
  }
}
