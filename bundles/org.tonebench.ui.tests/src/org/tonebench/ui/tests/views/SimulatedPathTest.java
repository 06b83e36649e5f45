package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.drawing.HotSpot;

/** The Simulator's console, its radio path and margins, and a page that is out of date. */
@ExtendWith(WorkbenchDriver.class)
class SimulatedPathTest {
  private static final String HILL =
      """
      channel Fire { frequency 154.430 MHz  path { opens-after 0.9 s } }
      pager Engine { two-tone 600.9 Hz 788.5 Hz }
      pager Ladder { two-tone 651.9 Hz 1122.5 Hz }
      pager Nurse { pocsag 1234567 alpha }
      encoder Desk Console { key-up-delay 1 s }
      """;
  @TempDir Path folder;

  @Test
  void aConsolesButtonsBuildAStackInTheOrderOfTheClicks() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), HILL);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    List.of("Button Nurse", "Button Ladder", "Button Engine", "Button Nurse")
        .forEach(simulator::click);
    assertTrue(simulator.tip("Button Engine").contains("number 2"));
    assertTrue(simulator.tip("Button Nurse").startsWith("Add"));
    simulator.click("<page>");
    simulator.assertSays("Ladder+Engine on Desk: Engine and Ladder alert");
    assertFalse(simulator.words().contains("Fault"));

    simulator.all(Text.class).get(0).setText("Ward 7");
    List.of("Button Nurse", "<page>").forEach(simulator::click);
    assertTrue(simulator.tip("Nurse").contains("Ward 7"), simulator.tip("Nurse"));
    simulator.all(Text.class).get(0).setText("");
  }

  @Test
  void thePathCutsAPageShortAndTheMarginsSayHowMuchIsLeft() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), HILL);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.click("Page Engine");
    simulator.chooseTab("Margins");
    // A pager allows 1 %, and needs 0.6 s of a first tone of 1 s.
    assertTrue(
        ShownNotes.of(simulator)
            .matches("(?s).*tones: [-+](0\\.9\\d|1\\.00) %, then Engine sleeps.*"),
        ShownNotes.of(simulator));
    ShownNotes.assertHold(simulator, "Loss of the start: 0.4");
    ShownNotes.assertHold(simulator, "opens-after 0.9 s");

    WorkbenchDriver.replace(editor, "key-up-delay 1 s", "key-up-delay 0.2 s");
    simulator.click("Page Engine");
    simulator.assertSays("nobody alerts. Fault: Engine sleeps");
    ShownNotes.assertHold(simulator, "0.3 s of its first tone");
    simulator.chooseTab("Signal");
  }

  @Test
  void aPageThatWouldNoLongerBeSentIsNotShownAsASuccess() throws Exception {
    String text = ViewDriver.COUNTY + "pager Nurse { pocsag 1234567 }";
    for (List<String> change :
        List.of(
            List.of("Chief", "auto-page off", "auto-page on"),
            List.of("Chief", "MotB 237", "MotB 238"),
            List.of("Chief", "154.430 MHz", "154.430 MHz path { high-pass 900 Hz }"),
            List.of("Nurse", "1234567", "1234568"))) {
      PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), text);
      ViewDriver simulator = ViewDriver.ofView("simulator");
      String pager = change.get(0);
      simulator.click("Page " + pager);
      simulator.assertSays(pager + " alerts");
      WorkbenchDriver.replace(editor, change.get(1), change.get(2));
      simulator.assertSays("The system has changed since the last page");
      assertTrue(simulator.tip(pager).startsWith(pager + " is quiet"), change.toString());
      WorkbenchDriver.replace(editor, change.get(2), change.get(1));
      simulator.assertSays(pager + " alerts");
    }
  }

  @Test
  void aPagerThatWakesByMistakeIsAFault() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY.replace("237", "542"));
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.type("Display", '5', '4', '2', SWT.CR);
    simulator.assertSays("Fault: Chief wakes");
  }

  @Test
  void withNoEncoderThereIsNoKeypad() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), "pager Chief { two-tone MotB 237 }");
    ViewDriver simulator = ViewDriver.ofView("simulator");
    assertEquals(
        List.of("Chief", "Page Chief"), simulator.spots().stream().map(HotSpot::name).toList());
  }
}
