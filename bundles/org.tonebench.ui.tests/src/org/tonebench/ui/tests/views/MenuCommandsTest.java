package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class MenuCommandsTest {
  @TempDir Path folder;

  @Test
  void generatesFromTheUnsavedText() throws Exception {
    WorkbenchDriver.replace(
        WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY),
        "auto-page off",
        "auto-page on");
    ViewDriver.run("generate", Map.of("path", folder.resolve("out")));
    ViewDriver report = ViewDriver.ofDialog("Generate");
    assertTrue(
        report
            .column(0)
            .containsAll(
                List.of(
                    "Desk/switches.txt", "encoder.jar", "installation.html", "installation.pdf")));
    report.close();
    assertEquals(
        "AAAAAAAAAAAAAABA", Files.readAllLines(folder.resolve("out/Desk/switches.txt")).get(0));
  }

  @Test
  void writesASystemWithErrorsOnlyIfTheUserInsists() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"), ViewDriver.COUNTY.replace("MotB 237", "MotC 012"));
    Path sheet = folder.resolve("sheet.html");
    ViewDriver.run("exportSheet", Map.of("path", sheet));
    ViewDriver errors = ViewDriver.ofDialog("Export");
    errors.clickRow(0);
    assertEquals("012", WorkbenchDriver.selected(editor));
    assertFalse(Files.exists(sheet));
    errors.press("Export Anyway");
    ViewDriver.ofDialog("Export the Sheet").close();
    assertTrue(Files.readString(sheet).contains("Station 1 crew"));
  }

  @Test
  void doesNotWriteTheTextFromBeforeARepair() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"), ViewDriver.COUNTY.replace("MotB 237", "MotC 012"));
    Path sheet = folder.resolve("sheet.html");
    ViewDriver.run("exportSheet", Map.of("path", sheet));
    ViewDriver errors = ViewDriver.ofDialog("Export");
    WorkbenchDriver.replace(editor, "MotC 012", "MotB 237");
    ViewDriver.converse(
        () -> errors.press("Export Anyway"),
        "Tonebench",
        message -> {
          message.assertSays("the text has changed");
          message.close();
        });
    assertFalse(Files.exists(sheet));
  }

  @Test
  void tellsWhatTheCommandLineTellsOfAFolder() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    Path out = folder.resolve("out");
    ViewDriver.run("generate", Map.of("path", out));
    ViewDriver.ofDialog("Generate").close();
    Files.delete(out.resolve("Desk/order.txt"));
    ViewDriver.run("verify", Map.of("against", "folder", "path", out));
    ViewDriver proof = ViewDriver.ofDialog("Verify");
    assertTrue(proof.column(1).toString().contains("there is no order.txt"));
    proof.close();
    WorkbenchDriver.replace(editor, "encoder Desk", "encoder Console");
    ViewDriver.run("generate", Map.of("path", out));
    ViewDriver written = ViewDriver.ofDialog("Generate");
    written.assertSays("Left from before");
    written.close();
  }

  @Test
  void exportsTheSheetAsPdfButNeverOverTheSystem() throws Exception {
    Path system = folder.resolve("a.paging");
    WorkbenchDriver.open(system, ViewDriver.COUNTY);
    ViewDriver.run("exportSheet", Map.of("path", folder.resolve("sheet.pdf")));
    ViewDriver.ofDialog("Export the Sheet").close();
    assertTrue(
        Files.readString(folder.resolve("sheet.pdf"), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF"));
    ViewDriver.converse("exportSheet", Map.of("path", system), "Tonebench", ViewDriver::close);
    assertEquals(ViewDriver.COUNTY, Files.readString(system));
  }

  @Test
  void verifiesAndLeadsToWhatFails() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver.run("verify", Map.of());
    ViewDriver report = ViewDriver.ofDialog("Verify");
    report.assertSays("4 pages on 1 encoder: all reach exactly their pagers");
    report.close();
    WorkbenchDriver.replace(
        editor, "encoder Desk", "expect Desk dial 552 alerts Chief\nencoder Desk");
    ViewDriver.run("verify", Map.of());
    report = ViewDriver.ofDialog("Verify");
    report.assertSays("1 failure");
    report.clickRow(report.table().getItemCount() - 1);
    assertEquals("expect Desk dial 552 alerts Chief", WorkbenchDriver.selected(editor));
    report.close();
  }

  @Test
  void comparesWithAnotherVersion() throws Exception {
    Path old = Files.writeString(folder.resolve("old.paging"), ViewDriver.COUNTY);
    WorkbenchDriver.open(
        folder.resolve("new.paging"),
        ViewDriver.COUNTY.replace("237", "238").replace("auto-page off", "auto-page on"));
    ViewDriver.run("compare", Map.of("path", old));
    ViewDriver report = ViewDriver.ofDialog("Compare");
    assertEquals(
        List.of("pager Chief", "encoder Desk", "stage 1", "stage 2"),
        report.column(0).stream().filter(cell -> !cell.isEmpty()).toList());
    report.close();
  }

  @Test
  void aSyntaxErrorOrNoSystemGetsAPlainMessage() throws Exception {
    ViewDriver.converse(
        "verify",
        Map.of(),
        "Tonebench",
        message -> {
          message.assertSays("No system is open");
          message.close();
        });
    WorkbenchDriver.open(folder.resolve("a.paging"), "pager Chief {");
    ViewDriver.converse(
        "verify",
        Map.of(),
        "Tonebench",
        message -> {
          message.assertSays("a.paging:1:");
          message.close();
        });
  }

  @Test
  void anExampleIsACopyAndAChangedCopyIsKept() throws Exception {
    ViewDriver.run("openExample", Map.of("example", "derived.paging"));
    ParsedSystem first =
        WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor());
    assertEquals("Harbor Works", first.root().getTitle());
    WorkbenchDriver.page().closeAllEditors(false);
    Files.writeString(first.path(), "// mine");
    ViewDriver.run("openExample", Map.of("example", "derived.paging"));
    assertEquals(
        first.text(),
        WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor()).text());
    assertEquals("// mine", Files.readString(first.path()));
  }
}
