package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.BitSet;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.pmi.NamedViews;
import org.stepcheck.support.IntList;

/** A drawn annotation has content, a type and a colour, and lies in a callout on a plane. */
final class AnnotationCheck {
  private final PmiContext file;
  private final NamedViews views;
  private final Annotations annotations;
  private final StyleColours colours;
  private int firstPolyline = NONE;
  private int firstTessellated = NONE;

  AnnotationCheck(PmiContext file, Annotations annotations) {
    this.file = file;
    this.annotations = annotations;
    views = file.views();
    colours = new StyleColours(views);
  }

  void run() {
    BitSet checkedSets = new BitSet();
    for (int occurrence : annotations.occurrences()) {
      checkPlace(occurrence);
      if (!annotations.isPlaceholder(occurrence) && colours.lacksColour(occurrence)) {
        file.warning(PmiRule.ANNOTATION_NO_COLOUR, occurrence, "an annotation has no colour");
      }
      int set = annotations.drawnSet(occurrence);
      if (set != NONE && !checkedSets.get(set)) {
        checkedSets.set(set);
        checkContent(set);
        checkTypeName(set);
      }
    }
    if (firstPolyline != NONE && firstTessellated != NONE) {
      file.warning(
              PmiRule.ANNOTATION_MIXED,
              firstPolyline,
              "some annotations are drawn as polylines and others are tessellated")
          .see(firstTessellated, "a tessellated one");
    }
  }

  private void checkPlace(int occurrence) {
    int[] callouts = annotations.calloutsOf(occurrence);
    if (callouts.length == 0 && !views.of(Annotations.CONTENTS).mayLackUsers(occurrence)) {
      file.warning(
          PmiRule.ANNOTATION_NO_CALLOUT, occurrence, "an annotation is in no DRAUGHTING_CALLOUT");
    }
    AttributeView elements = views.of(Annotations.ELEMENTS);
    for (int item : IntList.union(new int[] {occurrence}, callouts)) {
      if (elements.users(item).length > 0 || elements.mayLackUsers(item)) {
        return;
      }
    }
    file.warning(
        PmiRule.ANNOTATION_NO_PLANE, occurrence, "an annotation is on no ANNOTATION_PLANE");
  }

  private void checkContent(int set) {
    boolean tessellated = views.is("tessellated_geometric_set", set);
    if (tessellated && firstTessellated == NONE) {
      firstTessellated = set;
    } else if (!tessellated && firstPolyline == NONE) {
      firstPolyline = set;
    }
    String content = tessellated ? "tessellated_geometric_set.children" : "geometric_set.elements";
    if (views.isLeftEmpty(content, set)) {
      String name = PmiContext.quoted(views.text("representation_item.name", set));
      file.report(
          PmiRule.ANNOTATION_CONTENT,
          Severity.ERROR,
          set,
          "an annotation of the type " + name + " draws nothing");
    }
    for (int curve : views.references("geometric_set.elements", set)) {
      if (!views.isUnreadable(curve) && !isPlainCurve(curve)) {
        file.warning(
            PmiRule.ANNOTATION_CONTENT,
            curve,
            "an annotation is drawn with other curves than polylines and circular arcs");
        return;
      }
    }
  }

  private boolean isPlainCurve(int curve) {
    return views.is("polyline", curve)
        || views.is("circle", curve)
        || views.is("trimmed_curve", curve)
        || views.is("composite_curve", curve);
  }

  private void checkTypeName(int set) {
    String name = views.keyword("representation_item.name", set);
    if (!Vocabulary.TOLERANCING_ANNOTATION.has(name) && !Vocabulary.OTHER_ANNOTATION.has(name)) {
      String message = PmiContext.quoted(name) + " is no agreed type of annotation";
      file.warning(PmiRule.ANNOTATION_TYPE_NAME, set, message);
    }
  }
}
