package org.tonebench.generator.sheet;

import java.nio.charset.StandardCharsets;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.run.PaperSize;
import org.tonebench.generator.run.SystemDesign;

/** Writes the installation sheet as HTML and as PDF. */
public final class SheetGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    InstallationSheet sheet = InstallationSheet.of(SystemDesign.networkOf(design));
    output.file(
        "installation.html", out -> out.write(sheet.html().getBytes(StandardCharsets.UTF_8)));
    output.file(
        "installation.pdf",
        out -> out.write(sheet.pdf(design.adapt(PaperSize.class).orElseThrow())));
  }
}
