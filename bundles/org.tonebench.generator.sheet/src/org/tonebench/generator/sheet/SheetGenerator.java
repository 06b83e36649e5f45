package org.tonebench.generator.sheet;

import java.nio.charset.StandardCharsets;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.run.NetworkDesign;
import org.tonebench.generator.run.Paper;

/** Writes the installation sheet as HTML and as PDF. */
public final class SheetGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    Sheet sheet = Sheet.of(NetworkDesign.networkOf(design));
    output.file(
        "installation.html", out -> out.write(sheet.html().getBytes(StandardCharsets.UTF_8)));
    output.file(
        "installation.pdf", out -> out.write(sheet.pdf(design.adapt(Paper.class).orElseThrow())));
  }
}
