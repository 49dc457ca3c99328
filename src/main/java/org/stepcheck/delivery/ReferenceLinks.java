package org.stepcheck.delivery;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.check.ReferencedFile;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.part21.ExternalLinks;
import org.stepcheck.part21.Part21File;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProduct;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.shape.external.StubTargets;
import org.stepcheck.shape.unit.Unit;

/**
 * Links the products and anchors that one file expects in another to those that are there, and
 * reports mismatches.
 */
final class ReferenceLinks {
  private static final double UNIT_TOLERANCE = 1e-4;

  private final ReferencedFile reference;
  private final Consumer<Finding> findings;

  ReferenceLinks(ReferencedFile reference, Consumer<Finding> findings) {
    this.reference = reference;
    this.findings = findings;
  }

  void linkTo(CheckedFile target) {
    if (target.status() != Status.PASSED) {
      findings.accept(reference.place().apply(ReferenceFindings.notPassed(target)));
    }
    checkAnchors(target.path(), target.content().orElse(null));
    if (reference.parts().isEmpty() || target.model().populations().isEmpty()) {
      return;
    }
    StubTargets targets = new StubTargets(target.model());
    for (ReferencedFile.Part part : reference.parts()) {
      if (!part.reference().otherName().isEmpty()) {
        findings.accept(part.place(ReferenceFindings.twoNames(part.reference())));
      }
      Model model = Model.of(part.population());
      for (int stub : part.reference().products()) {
        model
            .instance(part.population().graph().id(stub))
            .ifPresent(instance -> link(part, instance, target, targets));
      }
    }
  }

  /**
   * An anchor of digits alone is the number of an instance, in a file that need have no anchors.
   */
  void checkAnchors(String name, @Nullable Part21File target) {
    if (target == null || !target.isRead() || target.hasLostText()) {
      return;
    }
    for (Map.Entry<String, ExternalLinks.Address> wanted : reference.anchors().entrySet()) {
      String anchor = wanted.getKey();
      if (!target.links().anchors().contains(anchor)
          && !(anchor.matches("[0-9]{1,18}")
              && target.graph().indexOf(Long.parseLong(anchor)) >= 0)) {
        findings.accept(
            ReferenceFindings.missingAnchor(name, anchor)
                .withPosition(wanted.getValue().position()));
      }
    }
  }

  private void link(
      ReferencedFile.Part part, Instance stub, CheckedFile target, StubTargets targets) {
    String id = StubTargets.productId(stub);
    Instance product = targets.withId(id);
    if (product == null) {
      List<Instance> roots = targets.roots();
      product = roots.size() == 1 ? roots.get(0) : null;
      // In a file that failed, the product may be there but unreadable.
      if (target.status() == Status.PASSED) {
        // Taking the file's top product is a guess, which another name for the file contradicts.
        boolean contradicted =
            !part.reference().otherName().isEmpty()
                || ExternalReferences.of(stub.population()).hasSeveralFiles(stub.index());
        findings.accept(
            part.place(
                contradicted
                    ? ReferenceFindings.wrongFile(target.path(), id)
                    : ReferenceFindings.productNotInFile(target.path(), id, instead(roots))));
      }
    }
    if (product != null) {
      FollowedProducts.of(stub.population())
          .link(
              stub.index(),
              new FollowedProduct(target.path(), product.population(), product.index()));
      Unit here = StubTargets.lengthUnit(stub);
      Unit there = StubTargets.lengthUnit(product);
      if (Math.abs(here.size() / there.size() - 1) > UNIT_TOLERANCE) {
        findings.accept(
            part.place(ReferenceFindings.unitDiffers(target.path(), here.name(), there.name())));
      }
    }
  }

  private static String instead(List<Instance> roots) {
    return switch (roots.size()) {
      case 0 -> "it has no product with a shape at all";
      case 1 -> "its top product '" + StubTargets.productId(roots.get(0)) + "' is taken for it";
      default -> "none of its " + roots.size() + " top products is taken for it";
    };
  }
}
