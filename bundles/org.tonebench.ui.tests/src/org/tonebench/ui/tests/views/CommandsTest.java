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
import org.tonebench.dsl.load.Source;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.Bench;

@ExtendWith(Bench.class)
class CommandsTest {
  @TempDir Path folder;

  @Test
  void generatesFromTheUnsavedText() throws Exception {
    Bench.replace(
        Bench.open(folder.resolve("a.paging"), Screen.COUNTY), "auto-page off", "auto-page on");
    Screen.run("generate", Map.of("path", folder.resolve("out")));
    Screen report = Screen.ofDialog("Generate");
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
        Bench.open(folder.resolve("a.paging"), Screen.COUNTY.replace("MotB 237", "MotC 012"));
    Path sheet = folder.resolve("sheet.html");
    Screen.run("exportSheet", Map.of("path", sheet));
    Screen errors = Screen.ofDialog("Export");
    errors.clickRow(0);
    assertEquals("012", Bench.selected(editor));
    assertFalse(Files.exists(sheet));
    errors.press("Export Anyway");
    Screen.ofDialog("Export the Sheet").close();
    assertTrue(Files.readString(sheet).contains("Station 1 crew"));
  }

  @Test
  void doesNotWriteTheTextFromBeforeARepair() throws Exception {
    PagingEditor editor =
        Bench.open(folder.resolve("a.paging"), Screen.COUNTY.replace("MotB 237", "MotC 012"));
    Path sheet = folder.resolve("sheet.html");
    Screen.run("exportSheet", Map.of("path", sheet));
    Screen errors = Screen.ofDialog("Export");
    Bench.replace(editor, "MotC 012", "MotB 237");
    Screen.converse(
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
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), Screen.COUNTY);
    Path out = folder.resolve("out");
    Screen.run("generate", Map.of("path", out));
    Screen.ofDialog("Generate").close();
    Files.delete(out.resolve("Desk/order.txt"));
    Screen.run("verify", Map.of("against", "folder", "path", out));
    Screen proof = Screen.ofDialog("Verify");
    assertTrue(proof.column(1).toString().contains("there is no order.txt"));
    proof.close();
    Bench.replace(editor, "encoder Desk", "encoder Console");
    Screen.run("generate", Map.of("path", out));
    Screen written = Screen.ofDialog("Generate");
    written.assertSays("Left from before");
    written.close();
  }

  @Test
  void exportsTheSheetAsPdfButNeverOverTheSystem() throws Exception {
    Path system = folder.resolve("a.paging");
    Bench.open(system, Screen.COUNTY);
    Screen.run("exportSheet", Map.of("path", folder.resolve("sheet.pdf")));
    Screen.ofDialog("Export the Sheet").close();
    assertTrue(
        Files.readString(folder.resolve("sheet.pdf"), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF"));
    Screen.converse("exportSheet", Map.of("path", system), "Tonebench", Screen::close);
    assertEquals(Screen.COUNTY, Files.readString(system));
  }

  @Test
  void verifiesAndLeadsToWhatFails() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), Screen.COUNTY);
    Screen.run("verify", Map.of());
    Screen report = Screen.ofDialog("Verify");
    report.assertSays("4 pages on 1 encoder: all reach exactly their pagers");
    report.close();
    Bench.replace(editor, "encoder Desk", "expect Desk dial 552 alerts Chief\nencoder Desk");
    Screen.run("verify", Map.of());
    report = Screen.ofDialog("Verify");
    report.assertSays("1 failure");
    report.clickRow(report.table().getItemCount() - 1);
    assertEquals("expect Desk dial 552 alerts Chief", Bench.selected(editor));
    report.close();
  }

  @Test
  void comparesWithAnotherVersion() throws Exception {
    Path old = Files.writeString(folder.resolve("old.paging"), Screen.COUNTY);
    Bench.open(
        folder.resolve("new.paging"),
        Screen.COUNTY.replace("237", "238").replace("auto-page off", "auto-page on"));
    Screen.run("compare", Map.of("path", old));
    Screen report = Screen.ofDialog("Compare");
    assertEquals(
        List.of("pager Chief", "encoder Desk"),
        report.column(0).stream().filter(cell -> !cell.isEmpty()).toList());
    report.close();
  }

  @Test
  void aSyntaxErrorOrNoSystemGetsAPlainMessage() throws Exception {
    Screen.converse(
        "verify",
        Map.of(),
        "Tonebench",
        message -> {
          message.assertSays("No system is open");
          message.close();
        });
    Bench.open(folder.resolve("a.paging"), "pager Chief {");
    Screen.converse(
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
    Screen.run("openExample", Map.of("example", "derived.paging"));
    Source first = Bench.analysed((PagingEditor) Bench.page().getActiveEditor());
    assertEquals("Harbor Works", first.root().getTitle());
    Bench.page().closeAllEditors(false);
    Files.writeString(first.path(), "// mine");
    Screen.run("openExample", Map.of("example", "derived.paging"));
    assertEquals(
        first.text(), Bench.analysed((PagingEditor) Bench.page().getActiveEditor()).text());
    assertEquals("// mine", Files.readString(first.path()));
  }
}
