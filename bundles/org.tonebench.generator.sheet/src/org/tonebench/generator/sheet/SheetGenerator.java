package org.tonebench.generator.sheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.fleet.ProgrammingTable;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.generator.Design;
import org.tonebench.generator.EncoderChange;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;

/**
 * Writes the installation sheet, the dispatchers' edition, and the shop's table of what pagers
 * hold. For a change, it writes the work order.
 */
public final class SheetGenerator implements Generator {
  @Override
  public void generateChanges(Design design, List<EncoderChange> changes, Output output) {
    design
        .adapt(CutOver.class)
        .map(WorkOrder::of)
        .ifPresent(
            order -> {
              output.file(
                  "work-order.html",
                  out -> out.write(order.html().getBytes(StandardCharsets.UTF_8)));
              output.file("work-order.pdf", out -> out.write(order.pdf(design.paper())));
            });
  }

  @Override
  public void generate(Design design, Output output) {
    ResolvedSystem resolved = design.adapt(ResolvedSystem.class).orElseThrow();
    InstallationSheet sheet = InstallationSheet.of(resolved);
    output.file(
        "installation.html", out -> out.write(sheet.html().getBytes(StandardCharsets.UTF_8)));
    output.file("installation.pdf", out -> out.write(sheet.pdf(design.paper())));
    output.file(
        "dispatch.pdf",
        out ->
            out.write(
                InstallationSheet.of(resolved, SheetSection.Readers.DISPATCHERS)
                    .pdf(design.paper())));
    output.file(
        "programming.csv",
        out ->
            out.write(
                CsvWriter.text(ProgrammingTable.rows(resolved)).getBytes(StandardCharsets.UTF_8)));
  }
}
