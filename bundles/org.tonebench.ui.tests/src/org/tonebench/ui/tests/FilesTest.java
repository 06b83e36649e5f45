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

@ExtendWith(WorkbenchDriver.class)
class FilesTest {
  private static final String TEXT = "pager Café “Zoë’s” {\r\n  two-tone MotB 237\r\n}\r\n";
  @TempDir Path folder;

  @Test
  void savesInTheEncodingAndLineBreaksThatItRead() throws Exception {
    for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      Charset charset = Charset.forName(name);
      PagingEditor editor =
          WorkbenchDriver.open(Files.writeString(folder.resolve(name + ".paging"), TEXT, charset));
      assertEquals(TEXT, editor.document().get(), name);
      EditorDriver.select(editor, "237");
      EditorDriver.type(editor, "542\n");
      assertTrue(WorkbenchDriver.page().saveEditor(editor, false));
      assertFalse(editor.isDirty());
      assertArrayEquals(
          TEXT.replace("237", "542\r\n  ").getBytes(charset),
          Files.readAllBytes(editor.file()),
          name);
    }
  }

  @Test
  void goesOnWithTheFileThatItSavesAs() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), TEXT);
    WorkbenchDriver.replace(editor, "237", "542");
    editor.saveAs(folder.resolve("b.paging"));
    assertEquals(folder.resolve("b.paging"), WorkbenchDriver.analysed(editor).path());
    assertEquals(TEXT, Files.readString(folder.resolve("a.paging")));
    assertEquals(TEXT.replace("237", "542"), Files.readString(editor.file()));
    WorkbenchDriver.execute("org.tonebench.ui.foldAll");
    assertFalse(editor.viewer().getTextWidget().getText().contains("542"));
  }

  @Test
  void takesUpAnotherProgramsChange() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), TEXT);
    Files.writeString(editor.file(), TEXT.replace("237", "542"));
    Files.setLastModifiedTime(editor.file(), FileTime.fromMillis(1_000_000));
    WorkbenchDriver.view("org.tonebench.ui.problems", IViewPart.class);
    WorkbenchDriver.page().activate(editor);
    WorkbenchDriver.waitUntil(
        "the text is read again", () -> editor.document().get().contains("542"));
    assertFalse(editor.isDirty());
  }

  @Test
  void takesUpAChangeToAnImportInABackgroundTab() throws Exception {
    PagingEditor part = WorkbenchDriver.open(folder.resolve("part.paging"), TEXT);
    PagingEditor main =
        WorkbenchDriver.open(folder.resolve("main.paging"), "import \"part.paging\"");
    Files.writeString(part.file(), TEXT.replace("237", "542"));
    Files.setLastModifiedTime(part.file(), FileTime.fromMillis(1_000_000));
    main.getSite().getShell().notifyListeners(SWT.Activate, new Event());
    WorkbenchDriver.waitUntil(
        "the system has the new code",
        () ->
            WorkbenchDriver.analysed(main)
                .resolved()
                .monitoredAddresses()
                .get(0)
                .text()
                .equals("two-tone MotB 542"));
    assertFalse(part.isDirty());
  }
}
