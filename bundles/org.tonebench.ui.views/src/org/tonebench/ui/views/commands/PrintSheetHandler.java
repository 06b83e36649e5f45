package org.tonebench.ui.views.commands;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.sheet.SheetPages;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.JobProgress;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.sheet.PrinterPaper;
import org.tonebench.ui.views.sheet.SheetEdition;

/** Sends the sheet's pages to a printer, at their true size so that labels fit. */
public final class PrintSheetHandler extends SystemCommand {
  private static final int DOTS_PER_INCH = 300;

  @Override
  protected void run(Request request) {
    request.withSystem(parsed -> CommandReport.confirmIfErrors(parsed, "Print", () -> ask(parsed)));
  }

  private static void ask(ParsedSystem parsed) {
    SheetEdition wanted = SheetEdition.chosen();
    wanted.requireAvailable(parsed);
    var dialog = new PrintDialog(WorkbenchCommands.window().getShell());
    dialog.setText("Print the Sheet");
    PrinterPaper.preset(wanted.paper()).ifPresent(dialog::setPrinterData);
    PrinterData chosen = dialog.open();
    if (chosen != null) {
      var edition =
          new SheetEdition(wanted.kind(), using(chosen, PrinterPaper::of).orElse(wanted.paper()));
      CommandJobs.run(
          "Preparing to print",
          monitor -> {
            SubMonitor steps = SubMonitor.convert(monitor, 2);
            return pages(edition.pdf(parsed, steps.split(1)), chosen, steps.split(1));
          },
          pages ->
              using(chosen, printer -> print(parsed.resolved().system().title(), pages, printer)));
    }
  }

  /** As PNG, since a page takes 25 MB unpacked. */
  private static List<byte[]> pages(byte[] pdf, PrinterData chosen, IProgressMonitor monitor) {
    try (var document = new SheetPages(pdf)) {
      boolean range = chosen.scope == PrinterData.PAGE_RANGE;
      int first = range ? Math.max(0, chosen.startPage - 1) : 0;
      int end = range ? Math.min(document.count(), chosen.endPage) : document.count();
      if (first >= end) {
        throw new Refusal(
            "nothing was printed: the sheet has " + EnglishText.count(document.count(), "page"));
      }
      var steps = new JobProgress(monitor, "Drawing the pages");
      return IntStream.range(first, end)
          .mapToObj(
              page -> {
                steps.reached((double) (page - first) / (end - first));
                return document.png(page, DOTS_PER_INCH);
              })
          .toList();
    }
  }

  /** Gives the number of pages that the printer took. */
  private static int print(String title, List<byte[]> pages, Printer printer) {
    if (!printer.startJob(title)) {
      throw new Refusal("the printer did not take the job; export the sheet as PDF instead");
    }
    var gc = new GC(printer);
    pages.forEach(page -> print(page, printer, gc));
    gc.dispose();
    printer.endJob();
    return pages.size();
  }

  private static <T> T using(PrinterData chosen, Function<Printer, T> use) {
    try {
      var printer = new Printer(chosen);
      try {
        return use.apply(printer);
      } finally {
        printer.dispose();
      }
    } catch (SWTError | SWTException fault) {
      throw new Refusal(
          "cannot print (" + fault.getMessage() + "); export the sheet as PDF instead", fault);
    }
  }

  private static void print(byte[] png, Printer printer, GC gc) {
    var pixels = new ImageData(new ByteArrayInputStream(png));
    var image = new Image(printer, pixels);
    Point dots = printer.getDPI();
    Rectangle paper = printer.computeTrim(0, 0, 0, 0);
    printer.startPage();
    gc.drawImage(
        image,
        0,
        0,
        pixels.width,
        pixels.height,
        paper.x,
        paper.y,
        pixels.width * dots.x / DOTS_PER_INCH,
        pixels.height * dots.y / DOTS_PER_INCH);
    printer.endPage();
    image.dispose();
  }
}
