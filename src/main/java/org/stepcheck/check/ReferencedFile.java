package org.stepcheck.check;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.ExternalLinks;
import org.stepcheck.shape.external.ExternalReference;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.typing.Population;

/**
 * A STEP file as another one names it, with all that is taken from it.
 *
 * @param place puts a finding on the first reference
 * @param parts the references by which products have their shapes there
 * @param anchors the references of edition 3, by the anchor that each names
 */
public record ReferencedFile(
    String name,
    String folder,
    UnaryOperator<Finding> place,
    List<Part> parts,
    Map<String, ExternalLinks.Address> anchors) {

  public record Part(Population population, ExternalReference reference) {
    public Finding place(Finding finding) {
      return population.graph().at(finding, reference.instance());
    }
  }

  /** Each file once, in the order of first mention. */
  static List<ReferencedFile> listedIn(ExternalLinks links, List<Population> populations) {
    Map<List<String>, ReferencedFile> files = new LinkedHashMap<>();
    for (ExternalLinks.Address address : links.addresses()) {
      String[] pathAndAnchor = address.uri().split("#", 2);
      // An address with no path stays inside its own file.
      if (!pathAndAnchor[0].isEmpty()) {
        ReferencedFile file =
            named(files, decoded(pathAndAnchor[0]), "", it -> it.withPosition(address.position()));
        if (pathAndAnchor.length > 1) {
          file.anchors.putIfAbsent(pathAndAnchor[1], address);
        }
      }
    }
    for (Population population : populations) {
      for (ExternalReference reference : ExternalReferences.of(population).all()) {
        if (reference.mayBeStep()) {
          Part part = new Part(population, reference);
          named(files, reference.name(), reference.folder(), part::place).parts.add(part);
        }
      }
    }
    return List.copyOf(files.values());
  }

  private static ReferencedFile named(
      Map<List<String>, ReferencedFile> files,
      String name,
      String folder,
      UnaryOperator<Finding> place) {
    return files.computeIfAbsent(
        List.of(name, folder),
        key -> new ReferencedFile(name, folder, place, new ArrayList<>(), new LinkedHashMap<>()));
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return path;
    }
  }
}
