package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.help.HelpBlock;
import org.tonebench.ui.help.HelpIndex;
import org.tonebench.ui.help.HelpManual;
import org.tonebench.ui.help.HelpPage;
import org.tonebench.ui.help.HelpPlace;
import org.tonebench.ui.help.HelpSearch;
import org.tonebench.ui.help.HelpTopic;
import org.tonebench.ui.help.HelpWindow;

@ExtendWith(WorkbenchDriver.class)
class HelpTest {
  private static final String SYSTEM =
      """
      pager Chief { two-tone MotB 237 }
      pager Deputy { two-tone MotB 237 }
      encoder Phone Model32 { key-up-delay 1 s }
      encoder Desk Console { key-up-delay 1 s }
      accept near-tones Chief because "known"
      """;

  @TempDir Path folder;

  @AfterEach
  void closeTheManual() {
    HelpWindow.showing().ifPresent(window -> window.shell().close());
  }

  private static HelpPlace pressF1() throws CommandException {
    WorkbenchDriver.execute("org.tonebench.ui.help");
    HelpWindow window = HelpWindow.showing().orElseThrow();
    HelpPlace place = window.place();
    window.shell().close();
    WorkbenchDriver.page().getWorkbenchWindow().getShell().forceActive();
    WorkbenchDriver.settle();
    return place;
  }

  private static HelpPlace helpAt(PagingEditor editor, int offset) {
    editor.selectAndReveal(offset + 1, 0);
    return editor.helpPlace().orElseThrow();
  }

  private static void assertLeads(String start, HelpPlace place) {
    assertTrue(place.block().text().startsWith(start), place.title() + ": " + place.block().text());
  }

  @Test
  void everyKeywordHasAPlace() {
    Set<String> keywords =
        GrammarUtil.getAllKeywords(
            TextAnalyser.language().service(IGrammarAccess.class).getGrammar());
    assertTrue(keywords.contains("pager"));
    assertEquals(
        List.of(),
        keywords.stream()
            .filter(word -> word.matches("[a-zA-Z].*") && HelpIndex.ofKeyword(word, "").isEmpty())
            .sorted()
            .toList());
  }

  @Test
  void everySettingOfAMakeWithNoGrammarHasAPlaceOnItsPage() {
    for (String make : List.of("Console", "Runtime")) {
      List<MemorySetting> settings =
          MakeRegistry.all().stream()
              .filter(one -> one.make().equals(make))
              .findFirst()
              .orElseThrow()
              .memoryMap()
              .orElseThrow()
              .settings();
      assertEquals(
          List.of(),
          settings.stream()
              .map(MemorySetting::getKeyword)
              .filter(
                  word ->
                      HelpIndex.ofKeyword(word, make)
                          .filter(place -> place.page().title().contains(make))
                          .isEmpty())
              .toList());
    }
  }

  @Test
  void everyMakeAndFindingHasAPlace() {
    assertEquals(
        List.of(),
        MakeRegistry.all().stream()
            .map(DeviceMake::make)
            .filter(make -> HelpIndex.ofMake(make).isEmpty())
            .toList());
    assertEquals(
        List.of(),
        Stream.<FindingKind>concat(Stream.of(TextFinding.values()), SystemChecks.kinds().stream())
            .map(FindingKind::code)
            .filter(code -> HelpIndex.ofFinding(code).isEmpty())
            .toList());
  }

  @Test
  void everyViewHasAPlace() {
    assertEquals(
        List.of(),
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .filter(
                view ->
                    view.getId().startsWith("org.tonebench.")
                        || view.getId().equals(IPageLayout.ID_OUTLINE))
            .map(IViewDescriptor::getLabel)
            .filter(name -> HelpIndex.ofView(name).isEmpty())
            .toList());
  }

  @Test
  void aKeywordIsNotTakenForAColumnOrAJsonKey() {
    for (String keyword :
        List.of("frequency", "guard", "vocoder", "members", "path", "message", "baud")) {
      String page = HelpIndex.ofKeyword(keyword, "").orElseThrow().page().path();
      assertFalse(page.matches(".*(exchange|decoding|repair|commands).*"), keyword + " in " + page);
    }
  }

  @Test
  void aWordThatTheManualLacksHasNone() {
    assertEquals(Optional.empty(), HelpIndex.ofKeyword("teleprinter-bell", ""));
    assertEquals(Optional.empty(), HelpIndex.ofView("Teleprinter"));
  }

  @Test
  void theCaretChoosesTheKeywordItsMakeOrTheFinding() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), SYSTEM);
    assertLeads("pager", helpAt(editor, 0));
    assertLeads("two-tone", helpAt(editor, SYSTEM.indexOf("two-tone")));
    assertLeads("near-tones", editorPlaceWithoutFindings(editor, SYSTEM.indexOf("near-tones")));
    assertTrue(helpAt(editor, SYSTEM.indexOf("Model32")).page().title().contains("Model 32"));
    assertTrue(helpAt(editor, SYSTEM.indexOf("key-up-delay")).page().title().contains("Model 32"));
    assertTrue(helpAt(editor, SYSTEM.lastIndexOf("1 s") + 1).page().title().contains("Console"));
    editor.selectAndReveal(SYSTEM.lastIndexOf("237"), 0);
    assertLeads("same-tones", pressF1());
  }

  private static HelpPlace editorPlaceWithoutFindings(PagingEditor editor, int offset) {
    return HelpTopic.at(editor.now(), List.of(), offset).orElseThrow();
  }

  @Test
  void f1InAViewOpensItsSection() throws Exception {
    WorkbenchDriver.page().showView("org.tonebench.ui.views.tonemap");
    assertEquals("Tone Map", pressF1().block().text());
  }

  @Test
  void everyDialogHasAPlace() {
    Map.of(
            "Add Pager Type",
            "Adding",
            "Repair",
            "Repair",
            "Export",
            "File > Export ",
            "Export the Sheet",
            "File > Export Sheet",
            "Compare",
            "System > Compare",
            "Import",
            "File > Import",
            "New System",
            "File > New System",
            "Save Changes",
            "Unsaved text",
            "Rename",
            "Writing",
            "Journal",
            "Audit")
        .forEach((title, lead) -> assertLeads(lead, HelpIndex.ofDialog(title).orElseThrow()));
  }

  @Test
  void theManualBelongsToAModalDialogWhichWouldBlockItOtherwise() {
    HelpWindow.open(HelpManual.get().front());
    var dialog =
        new Shell(WorkbenchDriver.page().getWorkbenchWindow().getShell(), SWT.APPLICATION_MODAL);
    dialog.open();
    assertEquals(dialog, HelpWindow.open(HelpManual.get().front()).shell().getParent());
    dialog.dispose();
    assertEquals(Optional.empty(), HelpWindow.showing());
  }

  @Test
  void searchesAndGoesBack() {
    HelpWindow window = HelpWindow.open(HelpManual.get().front());
    Text search = WorkbenchDriver.controls(window.shell(), Text.class).get(0);
    search.setText("stack-");
    search.setText("STACK-falsing");
    search.notifyListeners(SWT.DefaultSelection, new Event());
    assertLeads("stack-falsing", window.place());
    Button back = WorkbenchDriver.controls(window.shell(), Button.class).get(0);
    back.notifyListeners(SWT.Selection, new Event());
    back.notifyListeners(SWT.Selection, new Event());
    assertEquals(HelpManual.get().front(), window.place());
    assertEquals(List.of(), new HelpSearch("pager (teleprinter-bell[").places());
  }

  /** The driver fails the test if drawing logs a fault. */
  @Test
  void drawsEveryPageWithItsPictures() {
    for (HelpPage page : HelpManual.get().pages()) {
      HelpWindow.open(page.top()).shell().update();
      for (HelpBlock block : page.blocks()) {
        if (block instanceof HelpBlock.PictureBlock picture) {
          assertTrue(HelpManual.file(picture.path()).isPresent(), picture.path());
        }
      }
    }
  }

  @Test
  void aboutHasTheVersion() throws Exception {
    WorkbenchDriver.execute("org.tonebench.ui.about");
    Shell about = EditorDriver.dialog("About Tonebench").orElseThrow();
    assertTrue(
        WorkbenchDriver.controls(about, Label.class).stream()
            .anyMatch(label -> label.getText().matches("(?s)Tonebench \\d+\\.\\d+\\.\\d+.*")));
    about.close();
  }
}
