package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(Bench.class)
class FilesTest {
  private static final String TEXT = "pager Café “Zoë’s” {\r\n  two-tone MotB 237\r\n}\r\n";
  @TempDir Path folder;

  @Test
  void savesInTheEncodingAndLineBreaksThatItRead() throws Exception {
    for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      Charset charset = Charset.forName(name);
      PagingEditor editor =
          Bench.open(Files.writeString(folder.resolve(name + ".paging"), TEXT, charset));
      assertEquals(TEXT, editor.document().get(), name);
      Editing.select(editor, "237");
      Editing.type(editor, "542\n");
      assertTrue(Bench.page().saveEditor(editor, false));
      assertFalse(editor.isDirty());
      assertArrayEquals(
          TEXT.replace("237", "542\r\n  ").getBytes(charset),
          Files.readAllBytes(editor.file()),
          name);
    }
  }

  @Test
  void goesOnWithTheFileThatItSavesAs() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), TEXT);
    Bench.replace(editor, "237", "542");
    editor.saveAs(folder.resolve("b.paging"));
    assertEquals(folder.resolve("b.paging"), Bench.analysed(editor).path());
    assertEquals(TEXT, Files.readString(folder.resolve("a.paging")));
    assertEquals(TEXT.replace("237", "542"), Files.readString(editor.file()));
    Bench.execute("org.tonebench.ui.foldAll");
    assertFalse(editor.viewer().getTextWidget().getText().contains("542"));
  }

  @Test
  void takesUpAnotherProgramsChange() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), TEXT);
    Files.writeString(editor.file(), TEXT.replace("237", "542"));
    Files.setLastModifiedTime(editor.file(), FileTime.fromMillis(1_000_000));
    Bench.view("org.tonebench.ui.problems", IViewPart.class);
    Bench.page().activate(editor);
    Bench.waitUntil("the text is read again", () -> editor.document().get().contains("542"));
    assertFalse(editor.isDirty());
  }

  @Test
  void takesUpAChangeToAnImportInABackgroundTab() throws Exception {
    PagingEditor part = Bench.open(folder.resolve("part.paging"), TEXT);
    PagingEditor main = Bench.open(folder.resolve("main.paging"), "import \"part.paging\"");
    Files.writeString(part.file(), TEXT.replace("237", "542"));
    Files.setLastModifiedTime(part.file(), FileTime.fromMillis(1_000_000));
    main.getSite().getShell().notifyListeners(SWT.Activate, new Event());
    Bench.waitUntil(
        "the system has the new code",
        () -> Bench.analysed(main).network().watches().get(0).text().equals("two-tone MotB 542"));
    assertFalse(part.isDirty());
  }
}
