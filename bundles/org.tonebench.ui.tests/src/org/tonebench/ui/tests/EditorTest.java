package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(WorkbenchDriver.class)
class EditorTest {
  private static final String TEXT =
      "pager Chief {\n"
          + "  two-tone MotB 237\n"
          + "}\n\n"
          + "pager Crew {\n"
          + "  two-tone MotB 542\n"
          + "}\n\n"
          + "stack All { Chief, Crew }\n";
  @TempDir Path folder;

  private PagingEditor open() throws IOException {
    return WorkbenchDriver.open(folder.resolve("a.paging"), TEXT);
  }

  @Test
  void marksAMisspeltNameAndFixesItInOneUndoStep() throws Exception {
    PagingEditor editor = open();
    EditorDriver.select(editor, "Crew }");
    EditorDriver.type(editor, "Crow }");
    WorkbenchDriver.analysed(editor);
    assertEquals(List.of("ERROR Crow"), EditorDriver.marks(editor));
    EditorDriver.choose(editor, ISourceViewer.QUICK_ASSIST, "Change to Crew");
    assertEquals(TEXT, editor.document().get());
    assertEquals(List.of(), EditorDriver.marks(editor));
    WorkbenchDriver.undo(editor);
    assertEquals(TEXT.replace("Crew }", "Crow }"), editor.document().get());
  }

  @Test
  void marksATypedConflictAndMendsItInEachWay() throws Exception {
    PagingEditor editor = open();
    EditorDriver.select(editor, "542");
    EditorDriver.type(editor, "237");
    String typed = TEXT.replace("542", "237");
    for (String fix : List.of("Give Crew the nearest safe code", "Move the address", "Accept")) {
      WorkbenchDriver.analysed(editor);
      assertEquals(typed, editor.document().get());
      assertEquals(List.of("ERROR two-tone MotB 237"), EditorDriver.marks(editor));
      EditorDriver.clickMarker(editor, "237\n}\n\nstack");
      EditorDriver.choose(editor, fix);
      assertFalse(WorkbenchDriver.analysed(editor).hasErrors(), fix);
      assertFalse(EditorDriver.marks(editor).toString().contains("ERROR"), fix);
      WorkbenchDriver.undo(editor);
    }
  }

  @Test
  void saysTheFindingOnTheCaretsLine() throws Exception {
    PagingEditor editor = open();
    WorkbenchDriver.replace(editor, "Crew }", "Crow }");
    for (String word : List.of("Crow", "pager", "stack", "237")) {
      EditorDriver.select(editor, word);
      WorkbenchDriver.waitUntil(
          "the status line follows the caret to " + word,
          () ->
              WorkbenchDriver.controls(editor.getSite().getShell(), CLabel.class).stream()
                      .anyMatch(label -> String.valueOf(label.getText()).matches("error: .*Crow.*"))
                  == List.of("Crow", "stack").contains(word));
    }
  }

  @Test
  void putsAFreeCapcodeInATemplatesBlank() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), "");
    EditorDriver.type(editor, "pag");
    EditorDriver.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "pager … two-tone");
    EditorDriver.select(editor, "auto");
    EditorDriver.type(editor, "54");
    EditorDriver.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "542   410.8, 296.5 Hz");
    assertEquals("pager Name \"Label\" {\n  two-tone MotB 542\n}", editor.document().get());
  }

  @Test
  void coloursWordsAndShowsTonesAfterCapcodes() throws Exception {
    PagingEditor editor = open();
    StyledText text = editor.viewer().getTextWidget();
    assertEquals(SWT.BOLD, text.getStyleRangeAtOffset(TEXT.indexOf("Chief")).fontStyle);
    assertNotEquals(
        text.getStyleRangeAtOffset(0).foreground,
        text.getStyleRangeAtOffset(TEXT.indexOf("237")).foreground);
    WorkbenchDriver.waitUntil(
        "the tones show",
        () -> Set.copyOf(EditorDriver.inlays(editor)).equals(Set.of("237", "542")));
  }

  @Test
  void completesAndIndentsWhileAPagerIsTyped() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), "");
    EditorDriver.type(editor, "pager A {\ntwo-tone MotB 542 timing ne");
    EditorDriver.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "NecA");
    EditorDriver.type(editor, "\n}\nsta");
    EditorDriver.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "stack …");
    assertEquals(
        "pager A {\n  two-tone MotB 542 timing NecA\n}\nstack Name { First, Second }",
        editor.document().get());
    assertEquals("Name", WorkbenchDriver.selected(editor));
  }

  @Test
  void goesFromAUseToTheDeclarationAndListsTheUses() throws Exception {
    PagingEditor editor = open();
    EditorDriver.select(editor, "Crew }");
    WorkbenchDriver.execute("org.tonebench.ui.definition");
    assertEquals(new Point(TEXT.indexOf("Crew"), 4), editor.viewer().getSelectedRange());
    WorkbenchDriver.execute("org.tonebench.ui.references");
    assertEquals(
        List.of("pager Crew {|a.paging:5", "stack All { Chief, Crew }|a.paging:9"),
        EditorDriver.rows("org.tonebench.ui.references"));
  }

  @Test
  void renamesInTheFilesThatImportThisOne() throws Exception {
    Path third =
        Files.writeString(
            folder.resolve("third.paging"), "import \"a.paging\" stack Three { Crew }");
    Path main =
        Files.writeString(folder.resolve("main.paging"), "import \"a.paging\" stack Two { Crew }");
    PagingEditor editor = open();
    EditorDriver.select(editor, "Crew");
    Shell window = editor.getSite().getShell();
    window
        .getDisplay()
        .timerExec(
            10,
            new Runnable() {
              @Override
              public void run() {
                EditorDriver.dialog("Rename")
                    .ifPresentOrElse(
                        dialog -> {
                          WorkbenchDriver.controls(dialog, Text.class).get(0).setText("Boat");
                          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                        },
                        () -> window.getDisplay().timerExec(10, this));
              }
            });
    WorkbenchDriver.execute("org.tonebench.ui.rename");
    assertEquals(TEXT.replace("Crew", "Boat"), editor.document().get());
    Map<Path, String> renamed = CurrentSystem.get().openTexts();
    assertEquals("import \"a.paging\" stack Two { Boat }", renamed.get(main));
    assertEquals("import \"a.paging\" stack Three { Boat }", renamed.get(third));

    WorkbenchDriver.undo(editor);
    assertEquals(TEXT, editor.document().get());
    assertEquals(
        0, WorkbenchDriver.page().getDirtyEditors().length, "files that are still changed");
    editor.viewer().doOperation(ITextOperationTarget.REDO);
    assertEquals(renamed, CurrentSystem.get().openTexts());
  }

  @Test
  void formatsAndTogglesComments() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"),
            TEXT.replace("  two", "      two").replace("All {", "All    {"));
    WorkbenchDriver.execute("org.tonebench.ui.format");
    assertEquals(TEXT, editor.document().get());
    EditorDriver.select(editor, "stack");
    WorkbenchDriver.execute("org.tonebench.ui.comment");
    assertEquals(TEXT.replace("stack", "// stack"), editor.document().get());
    WorkbenchDriver.execute("org.tonebench.ui.comment");
    assertEquals(TEXT, editor.document().get());
  }

  @Test
  void keepsBlocksFoldedWhileOtherTextChanges() throws Exception {
    PagingEditor editor = open();
    WorkbenchDriver.execute("org.tonebench.ui.foldAll");
    WorkbenchDriver.replace(editor, "All", "Every");
    assertEquals(
        "pager Chief {\n\npager Crew {\n\nstack Every { Chief, Crew }\n",
        editor.viewer().getTextWidget().getText());
  }

  @Test
  void outlinesTheFile() throws Exception {
    open();
    assertEquals(
        List.of(
            "pager|Chief|two-tone MotB 237",
            "pager|Crew|two-tone MotB 542",
            "stack|All|Chief, Crew"),
        EditorDriver.rows(
            WorkbenchDriver.view(IPageLayout.ID_OUTLINE, IViewPart.class).getSite().getId()));
  }

  @Test
  void changesThemeWhileOpen() throws Exception {
    StyledText text = open().viewer().getTextWidget();
    float before = text.getBackground().getRGB().getHSB()[2];
    WorkbenchDriver.execute("org.tonebench.ui.darkTheme");
    assertTrue(Math.abs(text.getBackground().getRGB().getHSB()[2] - before) > 0.5);
    WorkbenchDriver.execute("org.tonebench.ui.darkTheme");
    assertEquals(before, text.getBackground().getRGB().getHSB()[2]);
  }
}
