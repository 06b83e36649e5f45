package org.tonebench.generator.sheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.fleet.ProgrammingTable;
import org.tonebench.analysis.proof.ProgressListener;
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
              output.file("work-order.html", order::writeHtml);
              output.file("work-order.pdf", out -> out.write(order.pdf(design.paper())));
            });
  }

  @Override
  public void generate(Design design, Output output) {
    ResolvedSystem resolved = design.adapt(ResolvedSystem.class).orElseThrow();
    ProgressListener progress = design.adapt(ProgressListener.class).orElse(ProgressListener.NONE);
    InstallationSheet sheet = InstallationSheet.of(resolved);
    output.file("installation.html", sheet::writeHtml);
    output.file("installation.pdf", out -> sheet.forPrint(design.paper()).writeTo(out, progress));
    output.file(
        "dispatch.pdf",
        out ->
            InstallationSheet.of(resolved, SheetSection.Readers.DISPATCHERS)
                .forPrint(design.paper())
                .writeTo(out, progress));
    output.file(
        "programming.csv",
        out ->
            out.write(
                CsvWriter.text(ProgrammingTable.rows(resolved)).getBytes(StandardCharsets.UTF_8)));
  }
}
