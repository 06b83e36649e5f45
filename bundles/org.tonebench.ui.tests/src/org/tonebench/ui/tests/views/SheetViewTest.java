package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.generator.PaperSize;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.sheet.PrinterPaper;

@ExtendWith(WorkbenchDriver.class)
class SheetViewTest {
  @TempDir Path folder;

  @AfterEach
  void leaveTheSheet() throws Exception {
    ViewDriver.ofView("directory");
  }

  @Test
  void drawsThePagesAndFollowsTheText() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver sheet = ViewDriver.ofView("sheet");
    int pages = pages(sheet);
    sheet.spot("Page 1 of " + pages).click().run();
    assertEquals("\"County\"", WorkbenchDriver.selected(editor));
    sheet.spot("Desk").click().run();
    assertEquals("Desk", WorkbenchDriver.selected(editor));
    WorkbenchDriver.replace(
        editor, "encoder Desk", "encoder Rack Model15R { pages Chief }\nencoder Desk");
    assertTrue(pages(sheet) > pages);
    sheet.choose("For the dispatchers");
    assertTrue(pages(sheet) < pages);
    sheet.choose("For the installer");
  }

  @Test
  void showsAndExportsTheProgrammingSheetsAndTheWorkOrder() throws Exception {
    Path old = Files.writeString(folder.resolve("old.paging"), ViewDriver.COUNTY);
    WorkbenchDriver.open(folder.resolve("new.paging"), ViewDriver.COUNTY.replace("237", "238"));
    ViewDriver sheet = ViewDriver.ofView("sheet");
    try {
      sheet.choose("Programming sheets");
      assertTrue(exported().contains("For the shop"));
      sheet.choose("Work order");
      assertTrue(sheet.spots().get(0).name().contains("Click Installed Version"));

      ViewDriver.run("compare", Map.of("path", old));
      ViewDriver.ofDialog("Compare").press("Show the Work Order");
      sheet.assertSays(", from old.paging");
      sheet.spot("Page 1 of " + pages(sheet));
      String order = exported();
      assertTrue(order.contains("MotB 237") && order.contains("MotB 238"), order);
    } finally {
      sheet.choose("For the installer");
    }
  }

  @Test
  void thePaperReachesThePageSetupOfThePrintDialog() throws Exception {
    assumeTrue(SWT.getPlatform().equals("gtk"));
    // These are the dialog's own steps. Opening it would ask the computer's print service.
    Class<?> gtk = Printer.class.getClassLoader().loadClass("org.eclipse.swt.internal.gtk.GTK");
    var stored = PrinterData.class.getDeclaredField("otherData");
    var restore = Printer.class.getDeclaredMethod("restore", byte[].class, long.class, long.class);
    stored.setAccessible(true);
    restore.setAccessible(true);
    var height = gtk.getMethod("gtk_page_setup_get_paper_height", long.class, int.class);
    Object millimetres = gtk.getField("GTK_UNIT_MM").get(null);
    for (PaperSize paper : PaperSize.values()) {
      Object setup = gtk.getMethod("gtk_page_setup_new").invoke(null);
      Object settings = gtk.getMethod("gtk_print_settings_new").invoke(null);
      restore.invoke(null, stored.get(PrinterPaper.preset(paper).orElseThrow()), settings, setup);
      assertEquals(
          paper.heightMillimetres(),
          Double.parseDouble(String.valueOf(height.invoke(null, setup, millimetres))),
          0.1);
    }
  }

  private String exported() throws Exception {
    Path file = folder.resolve("sheet.html");
    ViewDriver.run("exportSheet", Map.of("path", file));
    ViewDriver.ofDialog("Export the Sheet").close();
    return Files.readString(file);
  }

  private static int pages(ViewDriver sheet) {
    return Integer.parseInt(sheet.words().replaceFirst("(?s)(\\d+) page.*", "$1"));
  }
}
