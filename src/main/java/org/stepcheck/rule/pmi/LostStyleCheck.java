package org.stepcheck.rule.pmi;

import org.stepcheck.pmi.NamedViews;
import org.stepcheck.typing.Users;

/** A style lies where importers look for it, and a mesh in a coloured file has one. */
final class LostStyleCheck {
  private static final String ITEM = "styled_item.item";

  private final PmiContext file;
  private final NamedViews views;

  LostStyleCheck(PmiContext file) {
    this.file = file;
    views = file.views();
  }

  void run() {
    boolean stylesShape = false;
    for (int style : views.all("styled_item")) {
      if (!views.is("annotation_occurrence", style)) {
        stylesShape = true;
        checkStyle(style);
      }
    }
    if (stylesShape) {
      checkMeshes("tessellated_solid", ".geometric_link");
      checkMeshes("tessellated_shell", ".topological_link");
    }
  }

  private void checkStyle(int style) {
    if (views.isLeftEmpty("styled_item.styles", style)
        && !views.is("styled_tessellated_item_with_colours", style)) {
      file.warning(PmiRule.STYLE_LOST, style, "a styled item has no style");
    } else if (!isHeld(style)) {
      file.warning(
          PmiRule.STYLE_LOST, style, "a style is in no representation, so importers may miss it");
    }
  }

  private boolean isHeld(int style) {
    Users users = file.population().users();
    for (int use = users.start(style); use < users.end(style); use++) {
      int user = users.user(use);
      if (views.is("representation", user) || views.is("representation_item", user)) {
        return true;
      }
    }
    return file.population().mayLackUsers(style);
  }

  private void checkMeshes(String entity, String exactLink) {
    for (int mesh : views.all(entity)) {
      int[] representations = views.of("representation.items").users(mesh);
      // A mesh that copies an exact shape takes its colour, and construction geometry needs none.
      boolean needsStyle =
          views.isLeftEmpty(entity + exactLink, mesh) && !views.isFaulty(entity + ".items", mesh);
      for (int representation : representations) {
        needsStyle &= !views.is("constructive_geometry_representation", representation);
      }
      if (needsStyle
          && !anyStyled(new int[] {mesh})
          && !anyStyled(views.references(entity + ".items", mesh))
          && !anyStyled(representations)) {
        file.warning(
            PmiRule.STYLE_LOST, mesh, "a mesh has no style, though other shapes in the file have");
      }
    }
  }

  private boolean anyStyled(int[] items) {
    for (int item : items) {
      if (views.of(ITEM).users(item).length > 0 || views.of(ITEM).mayLackUsers(item)) {
        return true;
      }
    }
    return false;
  }
}
