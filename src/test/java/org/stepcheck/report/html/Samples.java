package org.stepcheck.report.html;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stepcheck.CheckedFile;
import org.stepcheck.StepCheck;
import org.stepcheck.report.Reporter;
import org.stepcheck.report.html.picture.PictureBudget;

/** Files to report on. */
final class Samples {
  static final StepCheck CHECK = StepCheck.builder().builtInOnly(true).build();

  /** The assemblies of the samples have no placements, on which that pack would remark. */
  private static final StepCheck WITHOUT_ASSEMBLY_PACK =
      StepCheck.builder().builtInOnly(true).noPack("assembly").build();

  /** Would end the data block, open a comment, run a script and load an image. */
  static final String MARKUP =
      "</script></noscript><!--<script>window.ran=1</script><img src=x onerror=window.ran=1>&amp;{{files}}";

  /** Enough for {@link #product} and {@link #usage}, with no rule that walks the assembly. */
  static final String ASSEMBLIES =
      """
      ENTITY context; END_ENTITY;
      ENTITY product;
        id, name, description : STRING; contexts : SET OF context;
      WHERE wr1 : id <> 'faulty';
      END_ENTITY;
      ENTITY product_definition_formation; id, description : STRING; of_product : product; END_ENTITY;
      ENTITY product_definition;
        id, description : STRING; formation : product_definition_formation; frame : context;
      END_ENTITY;
      ENTITY assembly_component_usage;
        id, name, description : STRING;
        relating_product_definition, related_product_definition : product_definition;
        designator : OPTIONAL STRING;
      END_ENTITY;
      ENTITY next_assembly_usage_occurrence SUBTYPE OF (assembly_component_usage); END_ENTITY;
      """;

  private Samples() {}

  /** An assembly with three errors and a warning, each in another part. */
  static String clamp() throws IOException {
    return Files.readString(Path.of("testdata/html/clamp.stp"));
  }

  /** The clamp with only the warning. */
  static String mendedClamp() throws IOException {
    return clamp()
        .replace("#407,-2.", "#407,2.")
        .replace("#607,0.", "#607,1.")
        .replace("DIRECTION('',(0.,0.,0.", "DIRECTION('',(0.,0.,1.");
  }

  static String clampWith(CharSequence instances) throws IOException {
    return clamp().replace("ENDSEC;\nEND-", instances + "ENDSEC;\nEND-");
  }

  /** Takes three ids, of which the last is the definition. */
  static String product(int id) {
    return "#%d=PRODUCT('P%1$d','','',(#3));\n#%d=PRODUCT_DEFINITION_FORMATION('','',#%1$d);\n#%d=PRODUCT_DEFINITION('','',#%2$d,#4);\n"
        .formatted(id, id + 1, id + 2);
  }

  static String usage(int id, int whole, int part) {
    return "#%d=NEXT_ASSEMBLY_USAGE_OCCURRENCE('%1$d','','',#%d,#%d,$);\n"
        .formatted(id, whole + 2, part + 2);
  }

  static CheckedFile check(String name, String text) {
    return check(WITHOUT_ASSEMBLY_PACK, name, text);
  }

  static CheckedFile check(StepCheck check, String name, String text) {
    return check.check(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Checks instances against a schema of these declarations, which is written to the folder. */
  static CheckedFile checkAgainst(String declarations, CharSequence instances, Path folder)
      throws IOException {
    String schema = "SCHEMA automotive_design;\n" + declarations + "END_SCHEMA;";
    Path file = Files.writeString(folder.resolve("sample.exp"), schema);
    String header = clamp().substring(0, clamp().indexOf("#1="));
    String text = header + instances + "ENDSEC;\nEND-ISO-10303-21;\n";
    return check(StepCheck.builder().schemaFile(file).build(), "sample.stp", text);
  }

  static String page(CheckedFile... files) throws IOException {
    return page(PictureBudget.standard(), files);
  }

  static String page(PictureBudget budget, CheckedFile... files) throws IOException {
    StringWriter out = new StringWriter();
    Reporter reporter = new HtmlReporter(out, false, budget);
    reporter.start();
    for (CheckedFile file : files) {
      reporter.file(file);
    }
    reporter.finish();
    return out.toString();
  }
}
