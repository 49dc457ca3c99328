package org.stepcheck.rule.solid;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.typing.Population;

/**
 * Runs the checks on solids, surface models and wireframes. Each body is read, surveyed, checked
 * and let go in one piece of work, so only a few are in memory at a time.
 */
final class BodyRules implements Rule {
  /** Causes come before their consequences, because each check skips what is already blamed. */
  private static final List<BodyCheck> CHECKS =
      List.of(
          new ReadableGeometryCheck(),
          new ClosedLoopCheck(),
          new SharedEdgeCheck(),
          new EdgeUseCheck(),
          new ConnectedShellCheck(),
          new VertexOnCurveCheck(),
          new AngleUnitCheck(),
          new ArcDirectionCheck(),
          new EdgeOnFaceCheck(),
          new LoopLayoutCheck(),
          new FaceNormalCheck(),
          new KnifeEdgeCheck(),
          new VolumeCheck(),
          new VoidInsideCheck(),
          new EdgeSenseCheck(),
          new OpenShellCheck());

  /** How many faces one piece of work surveys, where a body is shared out. */
  private static final int FACES_PER_TASK = 64;

  /** A body with this share of the file's faces would keep one core busy long after the others. */
  private static final double LARGE_SHARE = 1.0 / 8;

  /** A body with more faces than this is shared out even if it must then be traced again. */
  private static final int MOST_FACES_MEASURED_ALONGSIDE = 4096;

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

  private static final class Run {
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
        BodySurvey survey = new BodySurvey(population, Bodies.of(population).body(instance));
        int faces = survey.faces().size();
        boolean large = faces > FACES_PER_TASK && faces > LARGE_SHARE * facesInFile;
        ShapeMeasures measures = ShapeMeasures.of(population);
        if (measures.isExpected(instance) && !(large && faces > MOST_FACES_MEASURED_ALONGSIDE)) {
          survey.measureAlongside(traces -> measures.body(survey.body(), traces));
          runChecks(survey);
        } else if (large) {
          shareOut(survey, context);
        } else {
          survey.measure(0, faces);
          runChecks(survey);
        }
      } finally {
        finishOne(context);
      }
    }

    /** Whichever piece of work ends last runs the checks. */
    private void shareOut(BodySurvey survey, RuleContext context) {
      int faces = survey.faces().size();
      AtomicInteger unmeasured = new AtomicInteger(faces);
      for (int first = 0; first < faces; first += FACES_PER_TASK) {
        int from = first;
        int to = Math.min(faces, first + FACES_PER_TASK);
        unfinished.incrementAndGet();
        context.later(
            task -> {
              try {
                survey.measure(from, to);
                if (unmeasured.addAndGet(from - to) == 0) {
                  runChecks(survey);
                }
              } finally {
                finishOne(task);
              }
            });
      }
    }

    private void runChecks(BodySurvey survey) {
      BodyReport report = new BodyReport(population.graph(), file);
      for (BodyCheck check : CHECKS) {
        check.check(survey, report);
      }
      report.finish(survey.body());
    }

    private void finishOne(RuleContext context) {
      if (unfinished.decrementAndGet() == 0) {
        file.reportTo(context);
      }
    }
  }
}
