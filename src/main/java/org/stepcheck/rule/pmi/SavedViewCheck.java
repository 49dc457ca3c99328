package org.stepcheck.rule.pmi;

import java.util.Arrays;
import java.util.Locale;
import org.stepcheck.pmi.NamedViews;

/** A saved view has a name, shows the shape, and is tied to the model of all annotations. */
final class SavedViewCheck {
  private static final String FIRST = "representation_relationship.rep_1";
  private static final String SECOND = "representation_relationship.rep_2";
  private static final String RELATIONSHIP = "mechanical_design_and_draughting_relationship";

  private final PmiContext file;
  private final NamedViews views;
  private final int[] savedViews;

  SavedViewCheck(PmiContext file, Annotations annotations) {
    this.file = file;
    views = file.views();
    savedViews = annotations.savedViews();
  }

  void run() {
    boolean hasOverallModel = views.all("draughting_model").length > savedViews.length;
    for (int view : savedViews) {
      checkItems(view);
      if (hasOverallModel && !file.population().mayLackUsers(view)) {
        checkRelation(view);
      }
    }
  }

  private void checkItems(int view) {
    if (views.text("representation.name", view).isEmpty()) {
      file.warning(PmiRule.VIEW_NAME, view, "a saved view has no name");
    }
    boolean showsShape = false;
    for (int item : views.references(Annotations.ITEMS, view)) {
      showsShape |= views.is("mapped_item", item) || views.isUnreadable(item);
      if (views.is("camera_model", item)
          && views.text("representation_item.name", item).isEmpty()) {
        file.warning(PmiRule.VIEW_NAME, item, "the camera of a saved view has no name");
      }
    }
    if (!showsShape && !views.isFaulty(Annotations.ITEMS, view)) {
      file.warning(
          PmiRule.VIEW_NO_SHAPE, view, "a saved view has no MAPPED_ITEM that shows the shape");
    }
  }

  private void checkRelation(int view) {
    String problem = "is not related to the draughting model of all annotations";
    for (int relationship : views.of(SECOND).users(view)) {
      int other = views.of(FIRST).target(relationship);
      if (Arrays.binarySearch(savedViews, other) >= 0) {
        // Other views are related to it, so it is the model of all annotations, with a camera.
        return;
      }
      if (views.is("draughting_model", other)) {
        problem = "is rep_2 of its relationship, where the model of all annotations belongs";
      }
    }
    for (int relationship : views.of(FIRST).users(view)) {
      if (views.is("draughting_model", views.of(SECOND).target(relationship))) {
        // AP214 has no entity for this but the plain relationship.
        if (views.is(RELATIONSHIP, relationship) || file.protocol() != ApplicationProtocol.AP242) {
          return;
        }
        problem = "is not related by a " + RELATIONSHIP.toUpperCase(Locale.ROOT);
      }
    }
    file.warning(PmiRule.VIEW_RELATION, view, "a saved view " + problem);
  }
}
