package org.tonebench.ui.views.sheet;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.tonebench.generator.PaperSize;

/** Carries the sheet's paper to the print dialog, and the printer's paper back to the sheet. */
public final class PrinterPaper {
  private static final double MILLIMETRES_PER_INCH = 25.4;

  /** Printers round their paper, or leave out an edge. Letter and A4 differ by 18 mm in height. */
  private static final double SLACK_MILLIMETRES = 5;

  private PrinterPaper() {}

  /**
   * Settings for the dialog to start with. SWT has no public way to name a paper. On GTK it
   * restores the page setup from a hidden field, which is filled here. Elsewhere there are none.
   */
  public static Optional<PrinterData> preset(PaperSize paper) {
    if (!SWT.getPlatform().equals("gtk")) {
      return Optional.empty();
    }
    try {
      var settings = new PrinterData();
      Field hidden = PrinterData.class.getDeclaredField("otherData");
      hidden.setAccessible(true);
      hidden.set(settings, gtkPageSetup(paper).getBytes(StandardCharsets.US_ASCII));
      return Optional.of(settings);
    } catch (ReflectiveOperationException | InaccessibleObjectException otherSwt) {
      return Optional.empty();
    }
  }

  /** The paper that a printer is set to, if the sheet can be laid out for it. */
  public static Optional<PaperSize> of(Printer printer) {
    Rectangle sheet = printer.getBounds();
    Point dots = printer.getDPI();
    double width = sheet.width * MILLIMETRES_PER_INCH / dots.x;
    double height = sheet.height * MILLIMETRES_PER_INCH / dots.y;
    return Stream.of(PaperSize.values())
        .filter(paper -> Math.abs(paper.widthMillimetres() - width) < SLACK_MILLIMETRES)
        .filter(paper -> Math.abs(paper.heightMillimetres() - height) < SLACK_MILLIMETRES)
        .findFirst();
  }

  /**
   * Keys and values, each ended by a zero: the print settings, then the page setup in SWT's order.
   */
  private static String gtkPageSetup(PaperSize paper) {
    String name =
        switch (paper) {
          case LETTER -> "na_letter";
          case A4 -> "iso_a4";
        };
    Stream<String> margins =
        Stream.of("top", "bottom", "left", "right").map(edge -> edge + "_margin=6.35");
    return Stream.of(
            Stream.of("paper-format=" + name, "", "orientation=0"),
            margins,
            Stream.of(
                "paper_size_name=" + name,
                "paper_size_display_name=" + name,
                "paper_size_ppd_name=",
                "paper_size_width=" + paper.widthMillimetres(),
                "paper_size_height=" + paper.heightMillimetres(),
                "paper_size_is_custom=false"))
        .flatMap(entries -> entries)
        .map(entry -> entry.replace('=', '\0') + '\0')
        .collect(Collectors.joining());
  }
}
