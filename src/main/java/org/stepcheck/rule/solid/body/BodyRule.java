package org.stepcheck.rule.solid.body;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.typing.Population;

/**
 * Spreads the bodies of a file over the threads, and runs a list of checks on each. A body is read,
 * traced, checked and let go in one piece of work, so only a few are in memory at a time. The faces
 * of a large body are traced in several pieces.
 */
public final class BodyRule implements Rule {
  private static final int FACES_PER_TASK = 64;

  /** A body with this share of the file's faces would keep one core busy long after the others. */
  private static final double LARGE_SHARE = 1.0 / 8;

  private final BodyChecks checks;

  /**
   * @param ofSoundness the checks that a body must pass to be {@linkplain ConfirmedShapes
   *     confirmed}. If there are none, no body is.
   * @param others run after those
   */
  public BodyRule(List<BodyCheck> ofSoundness, List<BodyCheck> others) {
    checks = new BodyChecks(ofSoundness, others);
  }

  /** For another rule's {@link Rule#check}: runs a task once every body has been checked. */
  public static void afterBodies(RuleContext context, Consumer<RuleContext> task) {
    // Bodies take one round of work, and the faces of a large body another.
    context.later(bodies -> bodies.later(faces -> faces.later(task)));
  }

  @Override
  public String name() {
    return "solid.bodies";
  }

  @Override
  public void check(RuleContext context) {
    int[] bodies = CheckedBodies.of(context.population());
    if (bodies.length > 0) {
      Run run = new Run(context.population(), bodies.length);
      for (int body : bodies) {
        context.later(task -> run.start(body, task));
      }
    }
  }

  private final class Run {
    private final Population population;
    private final int facesInFile;
    private final FileReport file;
    private final AtomicInteger unfinished;

    Run(Population population, int bodies) {
      this.population = population;
      facesInFile = new EntityView(population, "face").instances().length;
      file = new FileReport(population.graph());
      unfinished = new AtomicInteger(bodies);
    }

    void start(int instance, RuleContext context) {
      try {
        InspectedBody body = new InspectedBody(population, Bodies.of(population).body(instance));
        int faces = body.faces().size();
        if (faces > FACES_PER_TASK && faces > LARGE_SHARE * facesInFile) {
          shareOut(body, context);
        } else {
          body.trace(0, faces);
          checks.run(body, file);
        }
      } finally {
        finishOne(context);
      }
    }

    /** Whichever piece of work ends last runs the checks. */
    private void shareOut(InspectedBody body, RuleContext context) {
      int faces = body.faces().size();
      AtomicInteger untraced = new AtomicInteger(faces);
      for (int first = 0; first < faces; first += FACES_PER_TASK) {
        int from = first;
        int to = Math.min(faces, first + FACES_PER_TASK);
        unfinished.incrementAndGet();
        context.later(
            task -> {
              try {
                body.trace(from, to);
                if (untraced.addAndGet(from - to) == 0) {
                  checks.run(body, file);
                }
              } finally {
                finishOne(task);
              }
            });
      }
    }

    private void finishOne(RuleContext context) {
      if (unfinished.decrementAndGet() == 0) {
        file.reportTo(context);
      }
    }
  }
}
