package org.tonebench.generator.sheet;

import java.nio.charset.StandardCharsets;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;

/** Writes the installation sheet as HTML and as PDF. */
public final class SheetGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    InstallationSheet sheet =
        InstallationSheet.of(design.adapt(ResolvedSystem.class).orElseThrow());
    output.file(
        "installation.html", out -> out.write(sheet.html().getBytes(StandardCharsets.UTF_8)));
    output.file("installation.pdf", out -> out.write(sheet.pdf(design.paper())));
  }
}
