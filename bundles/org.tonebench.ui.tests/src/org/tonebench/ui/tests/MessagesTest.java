package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.help.HelpWindow;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.widgets.TableRow;

/** What the workbench tells the user is whole, in the workbench's words, and hides nothing. */
@ExtendWith(WorkbenchDriver.class)
class MessagesTest {
  @TempDir Path folder;

  private String fixed(String text, String at, String fix) throws IOException {
    WorkbenchDriver.page().closeAllEditors(false);
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), text);
    EditorDriver.select(editor, at);
    EditorDriver.choose(editor, ISourceViewer.QUICK_ASSIST, fix);
    assertFalse(WorkbenchDriver.analysed(editor).hasErrors(), editor.document().get());
    String after = editor.document().get();
    WorkbenchDriver.undo(editor);
    assertEquals(text, editor.document().get());
    return after;
  }

  @Test
  void quickFixMendsValuesAndSuppliesWhatIsMissing() throws Exception {
    String pager = "pager A { two-tone MotB 542 }\n";
    assertTrue(
        fixed("stack S { B } pager B {} group G { dtmf 123 members B }", "B", "Name G instead")
            .startsWith("stack S { G }"));
    assertTrue(
        fixed(pager + "encoder P Model32 { key-up-delay 750 ms pages A }", "750", "Use 0.8 s")
            .contains("delay 0.8 s"));
    assertTrue(fixed(pager + "stack S { A gap 90 s }", "90", "Use 60 s").contains("gap 60 s"));
    assertTrue(
        fixed(pager + "group G { members A }", "G", "Give G the safe address")
            .matches("(?s).*members A two-tone MotB \\d{3} }"));
    assertTrue(
        fixed("pager A { pocsag 800 function 1 }\npager B {}", "B", "Give B the safe address")
            .matches("(?s).*B \\{ pocsag \\d+ function 1 }"));
    assertTrue(
        fixed(
                "channel North { frequency 154.43 MHz } channel South { frequency 155.1 MHz }\n"
                    + pager,
                "A {",
                "Put A on South")
            .endsWith("pager A on South { two-tone MotB 542 }\n"));
  }

  @Test
  void quickFixSaysWhenItHasNothing() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(folder.resolve("a.paging"), "pager A { dtmf 123 }\nchannel North {}");
    EditorDriver.choose(editor, ISourceViewer.QUICK_ASSIST, "There is nothing to fix");
    EditorDriver.select(editor, "North");
    EditorDriver.choose(editor, ISourceViewer.QUICK_ASSIST, "No automatic fix for incomplete");
    HelpWindow help = HelpWindow.showing().orElseThrow();
    assertTrue(help.place().block().text().startsWith("incomplete"));
    help.shell().close();
    assertFalse(editor.isDirty());
  }

  @Test
  void keysAndFlagsAreInTheWorkbenchsWords() {
    assertEquals(
        "each became a share",
        WorkbenchWording.of("each became a share; --as csv reads them as per cent"));
    Map.of(
            "Desk dial \"542<enter>237<page>\" (Both)",
            "Desk dial \"542 ENTER 237 PAGE\" (Both)",
            "it has <page>, <enter> and <clear>",
            "it has PAGE, ENTER and CLEAR",
            "A has no code; assign --write chooses one",
            "A has no code; Assign Codes chooses one",
            "were read as tenths; --set tone-unit=hz reads them as hertz",
            "were read as tenths; tone-unit=hz in Defaults reads them as hertz",
            "add a Series column, or give one for all, as in --set series=ZVEI1",
            "add a Series column",
            "left out: 'a; b --set c' is <not> a tone",
            "left out: 'a; b --set c' is <not> a tone")
        .forEach((message, shown) -> assertEquals(shown, WorkbenchWording.of(message)));
  }

  @Test
  void aReportWrapsItsMessagesAndHasAGreenTick() {
    String message = "and so on ".repeat(40).strip();
    new CommandReport("Report", true, "Proved.")
        .table(List.of("Where", "What"), List.of(TableRow.of("Note", message)))
        .open();
    WorkbenchDriver.settle();
    Shell report = EditorDriver.dialog("Report").orElseThrow();
    Table table = WorkbenchDriver.controls(report, Table.class).get(0);
    assertTrue(table.getItemCount() > 1);
    assertTrue(table.getColumn(0).getWidth() + table.getColumn(1).getWidth() <= table.getSize().x);
    assertEquals(
        message,
        Stream.of(table.getItems()).map(item -> item.getText(1)).collect(Collectors.joining(" ")));
    var icon = WorkbenchDriver.controls(report, Label.class).get(0).getImage().getImageData();
    RGB colour = icon.palette.getRGB(icon.getPixel(icon.width / 2, icon.height / 4));
    assertTrue(
        colour.green > colour.red + 50 && colour.green > colour.blue + 50, colour.toString());
    report.close();
  }

  @Test
  void theNoticeOfASyntaxErrorCoversNothing() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(folder.resolve("a.paging"), "pager A { two-tone MotB 542 }");
    Composite view =
        WorkbenchDriver.view("org.tonebench.ui.views.plan", SystemView.class).control();
    WorkbenchDriver.replace(editor, "{", "");
    CLabel notice =
        WorkbenchDriver.controls(view, CLabel.class).stream()
            .filter(label -> String.valueOf(label.getText()).contains("syntax error"))
            .findFirst()
            .orElseThrow();
    WorkbenchDriver.waitUntil("the notice shows", notice::getVisible);
    for (Control other : view.getChildren()) {
      assertFalse(
          other != notice
              && other.getVisible()
              && other.getBounds().intersects(notice.getBounds()));
    }
  }

  @Test
  void anImportedLineShowsItsTonesOnce() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"),
            "pager A { two-tone MotB 542 } // 410.8 Hz 296.5 Hz\npager B { two-tone MotB 237 } // 410.8 Hz 296.5 Hz\n");
    WorkbenchDriver.waitUntil(
        "only the line with an outdated comment has a hint",
        () -> EditorDriver.inlays(editor).equals(List.of("237")));
  }
}
