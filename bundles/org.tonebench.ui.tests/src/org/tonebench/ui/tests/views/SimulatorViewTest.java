package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.drawing.HotSpot;

@ExtendWith(WorkbenchDriver.class)
class SimulatorViewTest {
  private static final String DISPLAY = "Receiver's display";

  @TempDir Path folder;

  @Test
  void aKeyedPageAlertsTheRightPagerAlone() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    List.of("5", "4", "2").forEach(simulator::click);
    assertTrue(simulator.tip("Display").contains("542"));
    assertEquals(List.of(), alerted(simulator));
    simulator.click("<page>");
    assertEquals(List.of("Station1"), alerted(simulator));
    assertTrue(
        simulator.spots().stream()
            .anyMatch(spot -> spot.tip().get().contains("two-tone 410.8 Hz 296.5 Hz")));
    simulator.click("Station1");
    assertEquals("Station1", WorkbenchDriver.selected(editor));

    WorkbenchDriver.replace(editor, "MotB 237", "MotB 542");
    assertEquals(List.of("Station1", "Chief"), alerted(simulator));
  }

  @Test
  void keysCanBeTypedAndAGroupPagedByItsButton() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.type("Display", '2', '3', '7', SWT.CR);
    assertEquals(List.of("Chief"), alerted(simulator));
    simulator.click("Page AllStations");
    simulator.assertSays("322 on Desk: Station1 and Station2 alert");
  }

  @Test
  void enoughNoiseLosesThePage() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.click("Page Chief");
    Scale noise = simulator.all(Scale.class).get(0);
    for (int step : new int[] {noise.getMaximum(), 11, 0}) {
      noise.setSelection(step);
      noise.notifyListeners(SWT.Selection, new Event());
      assertEquals(step == noise.getMaximum() ? List.of() : List.of("Chief"), alerted(simulator));
    }
  }

  @Test
  void aPagerShowsItsMessageWithNoEncoder() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"),
        "pager Nurse { pocsag 1234567 alpha } pager Porter { pocsag 1234568 alpha }");
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.spot("Nurse");
    simulator.all(Text.class).get(0).setText("Ward 7 & 8");
    simulator.click("Page Nurse");
    assertEquals(List.of("Nurse"), alerted(simulator));
    assertTrue(simulator.tip("Nurse").contains("Ward 7 & 8"), simulator.tip("Nurse"));
    simulator.all(Text.class).get(0).setText("");
  }

  @Test
  void aRecordingShowsItsPagesAndWhoWouldHaveWoken() throws Exception {
    Path recording = folder.resolve("night.wav");
    ResolvedSystem resolved =
        WorkbenchDriver.analysed(
                WorkbenchDriver.open(
                    folder.resolve("a.paging"),
                    ViewDriver.COUNTY
                        + "pager Other { two-tone MotB 123 } stack Night { Chief, Other, Station2"
                        + " }"))
            .resolved();
    WholeFiles.write(
        recording, WavWriter.of(RadioLink.render(resolved.target("Night").transmission(""), 8000)));
    WorkbenchDriver.open(folder.resolve("b.paging"), ViewDriver.COUNTY);
    ViewDriver.run("openRecording", Map.of("path", recording));
    ViewDriver simulator = ViewDriver.ofView("simulator");
    assertEquals(List.of("Station2", "Chief"), alerted(simulator));
    simulator.chooseTab("Pages");
    assertEquals(List.of("Chief", "nobody", "Station2"), simulator.column(1));
    simulator.chooseTab("Signal");
  }

  @Test
  void aFileThatIsNoRecordingGetsAPlainMessage() throws Exception {
    Path text = Files.writeString(folder.resolve("notes.wav"), "Not audio at all");
    ViewDriver.converse(
        "openRecording",
        Map.of("path", text),
        "Tonebench",
        message -> {
          message.assertSays("is no known kind of audio");
          message.close();
        });
  }

  @Test
  void aRecordingNeedsNoSystemAndIsTriedOnTheNext() throws Exception {
    Path recording = folder.resolve("chief.wav");
    ResolvedSystem resolved =
        WorkbenchDriver.analysed(
                WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY))
            .resolved();
    WholeFiles.write(
        recording, WavWriter.of(RadioLink.render(resolved.target("Chief").transmission(""), 8000)));
    WorkbenchDriver.page().closeAllEditors(false);
    ViewDriver.run("openRecording", Map.of("path", recording));
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.assertSays("chief.wav: nobody alerts");
    WorkbenchDriver.open(folder.resolve("a.paging"));
    assertEquals(List.of("Chief"), alerted(simulator));
  }

  @Test
  void aTelephoneCallsTheModel32AndAScenarioShowsItsTimeline() throws Exception {
    ViewDriver.run("openExample", Map.of("example", "dial-in.paging"));
    WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor());
    ViewDriver simulator = ViewDriver.ofView("simulator");
    List.of("<call>", "0", "1", "2").forEach(simulator::click);
    assertEquals(List.of("Vet"), alerted(simulator));
    List.of("<call>", "0", "1", "3").forEach(simulator::click);
    simulator.chooseTab("Encoder");
    assertTrue(
        simulator.column(1).stream().anyMatch(event -> event.contains("invalid")),
        simulator.column(1).toString());

    ViewDriver.run("openExample", Map.of("example", "calls.paging"));
    var editor = (PagingEditor) WorkbenchDriver.page().getActiveEditor();
    WorkbenchDriver.analysed(editor);
    simulator.chooseTab("Scenarios");
    simulator.assertSays("Passes.");
    simulator.clickRow(simulator.column(1).size() - 1);
    assertTrue(
        WorkbenchDriver.selected(editor).contains("A voice page, then a message"),
        WorkbenchDriver.selected(editor));
    simulator.chooseTab("Signal");
  }

  @Test
  void aPcsAlertsUnlessItIsTurnedAwayAndMonResetsIt() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"),
        """
        channel Plant { frequency 462.850 MHz }
        channel Yard { frequency 462.900 MHz }
        pager Foreman EricssonPcs {
          table 1 ge { A 787.5 Hz B 802.5 Hz }
          slot 1 Plant table 1 decode individual
          slot 2 Yard
        }
        """);
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.click("Page Foreman");
    assertEquals(List.of("Foreman"), alerted(simulator));
    simulator.click("Foreman");
    assertTrue(simulator.tip(DISPLAY).contains("monitor mode"), simulator.tip(DISPLAY));
    simulator.pick("Buttons ▾", "MON");
    assertTrue(simulator.tip(DISPLAY).contains("selective mode"), simulator.tip(DISPLAY));
    simulator.pick("Buttons ▾", "Channel up");
    simulator.click("Page Foreman");
    assertTrue(simulator.tip(DISPLAY).startsWith("CHAN 2"), simulator.tip(DISPLAY));
    assertEquals(List.of(), alerted(simulator));
    simulator.chooseTab("Signal");
  }

  @Test
  void aTla853KeepsItsMessagesAndIsPagedByTheEncoderThatReachesIt() throws Exception {
    ViewDriver.run("openExample", Map.of("example", "radios.paging"));
    WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor());
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.spot("Porter");
    for (String message : List.of("GATE 4", "DOCK 9")) {
      simulator.all(Text.class).get(0).setText(message);
      simulator.click("Page Porter");
      simulator.assertSays("on Console: Porter alerts");
    }
    simulator.all(Text.class).get(0).setText("");
    simulator.click("Porter");
    assertTrue(simulator.tip(DISPLAY).contains("DOCK 9"), simulator.tip(DISPLAY));
    simulator.pick("Buttons ▾", "Older message");
    assertTrue(simulator.tip(DISPLAY).contains("GATE 4"), simulator.tip(DISPLAY));
    simulator.chooseTab("Signal");
  }

  private static List<String> alerted(ViewDriver simulator) {
    return simulator.spots().stream()
        .filter(spot -> spot.tip().get().startsWith(spot.name() + " alerts"))
        .map(HotSpot::name)
        .toList();
  }

  @Test
  void aRowThatWasNotPaintedAgainActsOnTheTextAsItStands() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(folder.resolve("a.paging"), "pager Al \"Al\" { dtmf 12 }");
    ViewDriver simulator = ViewDriver.ofView("simulator");
    simulator.spot("Al");
    WorkbenchDriver.replace(editor, "pager", "/* moved along */ pager");
    simulator.click("Al");
    assertEquals(WorkbenchDriver.offsetOf(editor, "Al"), editor.viewer().getSelectedRange().x);
  }
}
