package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stepcheck.pmi.NamedViews;
import org.stepcheck.pmi.Pmi;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.pmi.ToleranceRelation;

/** What a person sees and what software reads are linked, so that neither misses a requirement. */
final class AnnotationLinkCheck {
  private static final String DEFINITION = "item_identified_representation_usage.definition";
  private static final String MODEL = "item_identified_representation_usage.used_representation";
  private static final String SHOWN = "item_identified_representation_usage.identified_item";
  private static final String SEMANTIC_LINK = "pmi representation to presentation link";

  private static final List<String> TOLERANCING =
      List.of("dimensional_size", "dimensional_location", "geometric_tolerance");
  private static final List<String> OTHER_SEMANTICS =
      List.of("datum", "datum_feature", "datum_target", "datum_system");

  private final PmiContext file;
  private final NamedViews views;
  private final Annotations annotations;

  /** The dimensions and tolerances that have an annotation, and those annotations. */
  private final BitSet linked = new BitSet();

  AnnotationLinkCheck(PmiContext file, Annotations annotations) {
    this.file = file;
    this.annotations = annotations;
    views = file.views();
  }

  void run() {
    boolean allRead = true;
    for (int link : views.all("draughting_model_item_association")) {
      checkLink(link);
      allRead &= !views.isFaulty(DEFINITION, link) && !views.isFaulty(SHOWN, link);
    }
    // Before AP242 nothing linked semantic PMI to its annotation.
    if (file.protocol() != ApplicationProtocol.AP242 || annotations.occurrences().length == 0) {
      return;
    }
    Pmi pmi = file.pmi();
    if (pmi.dimensions().isEmpty() && pmi.tolerances().isEmpty()) {
      return;
    }
    if (allRead && !file.population().hasLostText()) {
      checkDrawnHasMeaning();
      checkMeaningIsDrawn(pmi);
    } else {
      file.notChecked(NotCheckedReason.FAULTY, annotations.occurrences()[0]);
    }
  }

  private void checkLink(int link) {
    int definition = views.of(DEFINITION).target(link);
    if (views.isLeftEmpty(DEFINITION, link) || views.isLeftEmpty(MODEL, link)) {
      String missing = views.isLeftEmpty(DEFINITION, link) ? "what it stands for" : "its model";
      file.warning(
          PmiRule.ANNOTATION_LINK, link, "the link of an annotation does not name " + missing);
    } else if (isAny(TOLERANCING, definition)) {
      linked.set(definition);
      for (int shown : views.references(SHOWN, link)) {
        linked.set(shown);
      }
    } else if (views.is("shape_aspect", definition)
        && !isAny(OTHER_SEMANTICS, definition)
        && views.keyword("item_identified_representation_usage.name", link).equals(SEMANTIC_LINK)) {
      file.warning(
          PmiRule.ANNOTATION_LINK,
          link,
          "a link from an annotation to its semantic PMI leads to a plain shape aspect");
    }
  }

  private void checkDrawnHasMeaning() {
    // A frame and the dimension above it are often two callouts that a relationship joins.
    BitSet joined = new BitSet();
    for (int relationship : views.all("draughting_callout_relationship")) {
      int one =
          views
              .of("draughting_callout_relationship.relating_draughting_callout")
              .target(relationship);
      int other =
          views
              .of("draughting_callout_relationship.related_draughting_callout")
              .target(relationship);
      if (one != NONE && other != NONE && linked.get(one) != linked.get(other)) {
        joined.set(linked.get(one) ? other : one);
      }
    }
    for (int occurrence : annotations.occurrences()) {
      String type = views.keyword("representation_item.name", annotations.drawnSet(occurrence));
      int[] callouts = annotations.calloutsOf(occurrence);
      boolean meant = linked.get(occurrence);
      for (int callout : callouts) {
        meant |= linked.get(callout) || joined.get(callout);
      }
      if (!meant && Vocabulary.TOLERANCING_ANNOTATION.has(type)) {
        int shown = callouts.length == 0 ? occurrence : callouts[0];
        linked.set(shown);
        String name = PmiContext.quoted(views.text("representation_item.name", shown));
        file.warning(
            PmiRule.ANNOTATION_GRAPHIC_ONLY,
            shown,
            "the annotation " + name + " (" + type + ") is only drawn, so software will miss it");
      }
    }
  }

  private void checkMeaningIsDrawn(Pmi pmi) {
    // One annotation shows all the rows of a composite frame.
    for (ToleranceRelation relation : pmi.relations()) {
      linked.set(relation.lower().instance());
    }
    List<PmiElement> elements = new ArrayList<>(pmi.dimensions());
    elements.addAll(pmi.tolerances());
    for (PmiElement element : elements) {
      if (!linked.get(element.instance())) {
        file.warning(
            PmiRule.ANNOTATION_MISSING, element, "has no annotation, so a person will miss it");
      }
    }
  }

  private boolean isAny(List<String> entities, int instance) {
    for (String entity : entities) {
      if (views.is(entity, instance)) {
        return true;
      }
    }
    return false;
  }
}
