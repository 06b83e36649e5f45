package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(Bench.class)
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
    return Bench.open(folder.resolve("a.paging"), TEXT);
  }

  @Test
  void marksAMisspeltNameAndFixesItInOneUndoStep() throws Exception {
    PagingEditor editor = open();
    Editing.select(editor, "Crew }");
    Editing.type(editor, "Crow }");
    Bench.analysed(editor);
    assertEquals(List.of("ERROR Crow"), Editing.marks(editor));
    Editing.choose(editor, ISourceViewer.QUICK_ASSIST, "Change to Crew");
    assertEquals(TEXT, editor.document().get());
    assertEquals(List.of(), Editing.marks(editor));
    Bench.undo(editor);
    assertEquals(TEXT.replace("Crew }", "Crow }"), editor.document().get());
  }

  @Test
  void marksATypedConflictAndMendsItInEachWay() throws Exception {
    PagingEditor editor = open();
    Editing.select(editor, "542");
    Editing.type(editor, "237");
    String typed = TEXT.replace("542", "237");
    for (String fix : List.of("Give Crew the nearest safe code", "Move the address", "Accept")) {
      Bench.analysed(editor);
      assertEquals(typed, editor.document().get());
      assertEquals(List.of("ERROR two-tone MotB 237"), Editing.marks(editor));
      Editing.clickMarker(editor, "237\n}\n\nstack");
      Editing.choose(editor, fix);
      assertFalse(Bench.analysed(editor).hasErrors(), fix);
      assertFalse(Editing.marks(editor).toString().contains("ERROR"), fix);
      Bench.undo(editor);
    }
  }

  @Test
  void saysTheFindingOnTheCaretsLine() throws Exception {
    PagingEditor editor = open();
    Bench.replace(editor, "Crew }", "Crow }");
    for (String word : List.of("Crow", "pager", "stack", "237")) {
      Editing.select(editor, word);
      Bench.waitUntil(
          "the status line follows the caret to " + word,
          () ->
              Bench.controls(editor.getSite().getShell(), CLabel.class).stream()
                      .anyMatch(label -> String.valueOf(label.getText()).matches("error: .*Crow.*"))
                  == List.of("Crow", "stack").contains(word));
    }
  }

  @Test
  void putsAFreeCapcodeInATemplatesBlank() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), "");
    Editing.type(editor, "pag");
    Editing.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "pager … two-tone");
    Editing.select(editor, "auto");
    Editing.type(editor, "54");
    Editing.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "542   410.8, 296.5 Hz");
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
    Bench.waitUntil(
        "the tones show", () -> Set.copyOf(Editing.inlays(editor)).equals(Set.of("237", "542")));
  }

  @Test
  void completesAndIndentsWhileAPagerIsTyped() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), "");
    Editing.type(editor, "pager A {\ntwo-tone MotB 542 timing ne");
    Editing.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "NecA");
    Editing.type(editor, "\n}\nsta");
    Editing.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "stack …");
    assertEquals(
        "pager A {\n  two-tone MotB 542 timing NecA\n}\nstack Name { First, Second }",
        editor.document().get());
    assertEquals("Name", Bench.selected(editor));
  }

  @Test
  void goesFromAUseToTheDeclarationAndListsTheUses() throws Exception {
    PagingEditor editor = open();
    Editing.select(editor, "Crew }");
    Bench.execute("org.tonebench.ui.definition");
    assertEquals(new Point(TEXT.indexOf("Crew"), 4), editor.viewer().getSelectedRange());
    Bench.execute("org.tonebench.ui.references");
    assertEquals(
        List.of("pager Crew {|a.paging:5", "stack All { Chief, Crew }|a.paging:9"),
        Editing.rows("org.tonebench.ui.references"));
  }

  @Test
  void renamesInTheFilesThatImportThisOne() throws Exception {
    Path main =
        Files.writeString(folder.resolve("main.paging"), "import \"a.paging\" stack Two { Crew }");
    PagingEditor editor = open();
    Editing.select(editor, "Crew");
    Shell window = editor.getSite().getShell();
    window
        .getDisplay()
        .timerExec(
            10,
            new Runnable() {
              @Override
              public void run() {
                Editing.dialog("Rename")
                    .ifPresentOrElse(
                        dialog -> {
                          Bench.controls(dialog, Text.class).get(0).setText("Boat");
                          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                        },
                        () -> window.getDisplay().timerExec(10, this));
              }
            });
    Bench.execute("org.tonebench.ui.rename");
    assertEquals(TEXT.replace("Crew", "Boat"), editor.document().get());
    assertEquals("import \"a.paging\" stack Two { Boat }", Bench.open(main).document().get());
  }

  @Test
  void formatsAndTogglesComments() throws Exception {
    PagingEditor editor =
        Bench.open(
            folder.resolve("a.paging"),
            TEXT.replace("  two", "      two").replace("All {", "All    {"));
    Bench.execute("org.tonebench.ui.format");
    assertEquals(TEXT, editor.document().get());
    Editing.select(editor, "stack");
    Bench.execute("org.tonebench.ui.comment");
    assertEquals(TEXT.replace("stack", "// stack"), editor.document().get());
    Bench.execute("org.tonebench.ui.comment");
    assertEquals(TEXT, editor.document().get());
  }

  @Test
  void keepsBlocksFoldedWhileOtherTextChanges() throws Exception {
    PagingEditor editor = open();
    Bench.execute("org.tonebench.ui.foldAll");
    Bench.replace(editor, "All", "Every");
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
        Editing.rows(Bench.view(IPageLayout.ID_OUTLINE, IViewPart.class).getSite().getId()));
  }

  @Test
  void changesThemeWhileOpen() throws Exception {
    StyledText text = open().viewer().getTextWidget();
    float before = text.getBackground().getRGB().getHSB()[2];
    Bench.execute("org.tonebench.ui.darkTheme");
    assertTrue(Math.abs(text.getBackground().getRGB().getHSB()[2] - before) > 0.5);
    Bench.execute("org.tonebench.ui.darkTheme");
    assertEquals(before, text.getBackground().getRGB().getHSB()[2]);
  }
}
