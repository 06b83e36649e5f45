package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.Bench;

@ExtendWith(Bench.class)
class SheetViewTest {
  @TempDir Path folder;

  @AfterEach
  void leaveTheSheet() throws Exception {
    Screen.ofView("directory");
  }

  @Test
  void drawsThePagesAndFollowsTheText() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), Screen.COUNTY);
    Screen sheet = Screen.ofView("sheet");
    int pages = pages(sheet);
    sheet.spot("Page 1 of " + pages).click().run();
    assertEquals("\"County\"", Bench.selected(editor));
    sheet.spot("Desk").click().run();
    assertEquals("Desk", Bench.selected(editor));
    Bench.replace(editor, "encoder Desk", "encoder Rack Model15R { pages Chief }\nencoder Desk");
    assertTrue(pages(sheet) > pages);
    sheet.choose("For the dispatchers");
    assertTrue(pages(sheet) < pages);
    sheet.choose("For the installer");
  }

  private static int pages(Screen sheet) {
    return Integer.parseInt(sheet.words().replaceFirst("(?s)(\\d+) page.*", "$1"));
  }
}
