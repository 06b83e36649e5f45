package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.views.welcome.WelcomePage;

@ExtendWith(WorkbenchDriver.class)
class WelcomeTest {
  @TempDir Path folder;

  private static WelcomePage welcome() throws CommandException {
    WorkbenchDriver.execute("org.tonebench.ui.welcome");
    return (WelcomePage) WorkbenchDriver.page().getActiveEditor();
  }

  private static List<Link> links(String text) throws CommandException {
    return WorkbenchDriver.controls(welcome().control(), Link.class).stream()
        .filter(link -> link.getText().equals("<a>" + text + "</a>"))
        .toList();
  }

  private static Path opened() {
    return ((PagingEditor) WorkbenchDriver.page().getActiveEditor()).file();
  }

  @Test
  void offersTheJobsOnOnePage() throws Exception {
    assertSame(welcome(), welcome());
    assertEquals(
        List.of("Start from a List…", "Design a New System…", "Check a Recording…"),
        WorkbenchDriver.controls(welcome().control(), Button.class).stream()
            .map(Button::getText)
            .toList());
  }

  @Test
  void opensAnExample() throws Exception {
    links("Birch Township Fire").get(0).notifyListeners(SWT.Selection, new Event());
    assertTrue(opened().getFileName().toString().startsWith("department"), opened().toString());
  }

  @Test
  void opensARecentFileAndForgetsOneThatIsGone() throws Exception {
    Path file = folder.resolve("fire & rescue.paging");
    WorkbenchDriver.open(file, "");
    WorkbenchDriver.page().closeAllEditors(false);
    links("fire && rescue.paging").get(0).notifyListeners(SWT.Selection, new Event());
    assertEquals(file, opened());

    WorkbenchDriver.page().closeAllEditors(false);
    Files.delete(file);
    assertEquals(List.of(), links("fire && rescue.paging"));
  }
}
