package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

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

  private static int pages(ViewDriver sheet) {
    return Integer.parseInt(sheet.words().replaceFirst("(?s)(\\d+) page.*", "$1"));
  }
}
