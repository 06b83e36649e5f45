package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.app.LayoutUpgrade;

@ExtendWith(WorkbenchDriver.class)
class ShellTest {
  private final IWorkbench workbench = PlatformUI.getWorkbench();

  @TempDir Path folder;

  @Test
  void isTonebenchAndNoIde() throws Exception {
    Shell window = WorkbenchDriver.page().getWorkbenchWindow().getShell();
    assertEquals("Tonebench", window.getText());
    WorkbenchDriver.open(folder.resolve("a.paging"), "system \"Cedar County\"");
    assertEquals("Cedar County – Tonebench", window.getText());
    // Tycho's harness adds the IDE, which the product does not have.
    assertEquals(
        1,
        Stream.of(workbench.getPerspectiveRegistry().getPerspectives())
            .filter(perspective -> !perspective.getId().startsWith("org.eclipse."))
            .count());
    assertEquals(
        List.of("&File", "&Edit", "&System", "&Window", "&Help"),
        Stream.of(window.getMenuBar().getItems()).map(MenuItem::getText).toList());
  }

  /** The workbench reports a faulty menu, key or layout at its start, before any test listens. */
  @Test
  void startsWithNoComplaint() throws Exception {
    Path log = Platform.getLogFileLocation().toPath();
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertEquals(
        List.of(),
        Stream.of(logged.split("!ENTRY "))
            .filter(entry -> entry.startsWith("org.eclipse.ui "))
            .map(entry -> entry.lines().limit(4).toList())
            .toList());
  }

  @Test
  void theEditorAnswersItsKeys() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), "");
    for (String keys : List.of("M1+1", "F2", "F3", "M1+M2+G", "M1+M2+F", "M1+/", "M1+.")) {
      KeySequence sequence = KeySequence.getInstance(keys);
      List<Command> bound =
          Stream.of(workbench.getService(IBindingService.class).getBindings())
              .filter(key -> key.getSchemeId().equals("org.tonebench.ui.keys"))
              .filter(key -> key.getTriggerSequence().equals(sequence))
              .map(key -> key.getParameterizedCommand().getCommand())
              .toList();
      assertTrue(bound.stream().anyMatch(key -> key.isDefined() && key.isHandled()), keys);
    }
  }

  @Test
  void aStoredLayoutGainsAViewThatItNeverHeldButNotOneThatWasClosed() throws Exception {
    IWorkbenchPage page = WorkbenchDriver.page();
    IWorkbenchWindow window = page.getWorkbenchWindow();
    EModelService model = window.getService(EModelService.class);
    MPerspective layout = model.getActivePerspective(window.getService(MWindow.class));
    String added = "org.tonebench.ui.views.tonemap";
    String closed = "org.tonebench.ui.views.sheet";
    page.hideView(page.showView(added));
    page.hideView(page.showView(closed));
    MUIElement place = model.find(added, layout);
    place.getParent().getChildren().remove(place);

    LayoutUpgrade.addNewViews(window);
    assertTrue(model.find(added, layout).isToBeRendered());
    assertEquals(
        "org.tonebench.ui.design.folder", model.find(added, layout).getParent().getElementId());
    assertFalse(model.find(closed, layout).isToBeRendered());
    page.showView(closed);
  }

  @Test
  void anOpenFileIsRememberedForTheNextStart() throws Exception {
    IEditorInput open =
        WorkbenchDriver.open(folder.resolve("north side.paging"), "").getEditorInput();
    XMLMemento kept = XMLMemento.createWriteRoot("input");
    open.getPersistable().saveState(kept);
    assertEquals(
        open,
        workbench.getElementFactory(open.getPersistable().getFactoryId()).createElement(kept));
  }
}
