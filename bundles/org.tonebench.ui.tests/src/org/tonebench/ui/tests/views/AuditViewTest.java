package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.drawing.HotSpot;

@ExtendWith(WorkbenchDriver.class)
class AuditViewTest {
  private static final int RATE = 8000;
  private static final String SYSTEM =
      """
      channel Fire { frequency 154.430 MHz }
      pager Engine { two-tone 410.8 Hz 1122.5 Hz }
      pager Chief { two-tone 669.9 Hz 832.5 Hz }
      pager Ladder { two-tone 1553.0 Hz 2260.0 Hz }
      pager Medic { two-tone 928.1 Hz 600.9 Hz }
      """;
  @TempDir Path folder;

  @AfterEach
  void leaveTheAudit() throws Exception {
    ViewDriver.ofView("simulator");
  }

  @Test
  void givesVerdictsWithReasonsAndFollowsTheText() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), SYSTEM);
    ViewDriver audit = audit(recording(0, 410.8, 1122.5, 669.9, 849.2, 1566.2, 2260));
    audit.assertSays("1 pass, 1 marginal, 1 fail; 1 never heard");
    assertEquals(List.of("pass", "fail", "marginal"), audit.column(1));
    ShownNotes.assertHold(audit, "the second tone is 2.01 % high");
    ShownNotes.assertHold(audit, "Never heard\nMedic");
    HotSpot mark =
        audit.spots().stream()
            .filter(spot -> spot.tip().get().startsWith("marginal: Ladder"))
            .findFirst()
            .orElseThrow();
    audit.click(mark.name());
    assertEquals("Ladder", WorkbenchDriver.selected(editor));
    assertEquals(2, audit.table().getSelectionIndex());

    WorkbenchDriver.replace(editor, "832.5", "849.2");
    assertEquals(List.of("pass", "pass", "marginal"), audit.column(1));
    Path report = folder.resolve("report.pdf");
    ViewDriver.run("auditReport", Map.of("path", report));
    ViewDriver.ofDialog("Save the Report").close();
    assertTrue(Files.readString(report, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
  }

  @Test
  void writesTheMeasuredPathAndKeepsWhatWasNotMeasured() throws Exception {
    Path tilted = recording(-3, 410.8, 1122.5, 669.9, 832.5, 1553, 2260);
    for (String written :
        List.of("", " path { tilt 2 dB  loss-limit 12 dB }", " path { loss-limit 12 dB }")) {
      String text = SYSTEM.replace("MHz", "MHz" + written);
      WorkbenchDriver.page().closeAllEditors(false);
      PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), text);
      ViewDriver audit = audit(tilted);
      Menu offers = audit.button("Use the Path ▾").getMenu();
      offers.notifyListeners(SWT.Show, new Event());
      offers.getItem(0).notifyListeners(SWT.Selection, new Event());
      assertFalse(WorkbenchDriver.analysed(editor).hasErrors());
      String line = editor.document().get().lines().findFirst().orElseThrow();
      assertTrue(
          line.matches(".*tilt -(2\\.[89]|3|3\\.[12]) dB.*") && !line.contains("tilt 2"), line);
      assertEquals(!written.isEmpty(), line.contains("loss-limit 12 dB"), line);
      assertFalse(audit.button("Use the Path ▾").isEnabled());
      WorkbenchDriver.undo(editor);
      assertEquals(text, editor.document().get());
    }
  }

  @Test
  void holdsAJournalAgainstTheRecording() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), SYSTEM);
    Files.writeString(
        folder.resolve("journal.jsonl"),
        """
     {"id":"1","time":"2026-03-01T14:30:07Z","event":"sent","targets":["Engine"]}
     {"id":"2","time":"2026-03-01T14:30:15Z","event":"sent","targets":["Medic"]}
     {"id":"3","time":"2026-03-02T09:00:00Z","event":"sent","targets":["Chief"]}
     """);
    ViewDriver audit = audit(recording(0, 410.8, 1122.5, 669.9, 832.5));
    ViewDriver.converse(
        () -> audit.press("Journal…"),
        "Journal",
        dialog -> {
          dialog.field("Folder", Text.class).setText(folder.toString());
          dialog.field("Recording began", Text.class).setText("2026-03-01T14:30Z");
          dialog.press("Finish");
        });
    audit.assertSays("journal: heard 1 of 2 sent requests; left out 1");
    ShownNotes.assertHold(audit, "Medic: sent, but not heard");
    ShownNotes.assertHold(audit, "is not in the journal");
  }

  @Test
  void aFileThatIsNoRecordingLeavesNoVerdicts() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), SYSTEM);
    audit(recording(0, 410.8, 1122.5)).assertSays("1 pass");
    ViewDriver audit = audit(Files.writeString(folder.resolve("notes.wav"), "Not audio at all"));
    assertTrue(audit.spots().get(0).name().contains("no known kind of audio"));
    assertFalse(audit.words().contains("pass") || audit.button("Report…").isEnabled());
  }

  @Test
  void withNoSystemTheRecordingIsOnlyDecoded() throws Exception {
    ViewDriver.run("audit", Map.of("path", recording(0, 410.8, 1122.5)));
    ViewDriver.ofView("simulator").assertSays("site.wav: nobody alerts");
  }

  private static ViewDriver audit(Path recording) throws Exception {
    ViewDriver.run("audit", Map.of("path", recording));
    return ViewDriver.ofView("audit");
  }

  /** Pairs of sines of 1 s and 3 s, with 3 s of silence before each pair. */
  private Path recording(double decibelsPerOctave, double... hertz) throws Exception {
    var samples = new ByteArrayOutputStream();
    var out = new DataOutputStream(samples);
    for (int tone = 0; tone < hertz.length; tone++) {
      boolean first = tone % 2 == 0;
      out.write(new byte[first ? 3 * 2 * RATE : 0]);
      double octaves = Math.log(hertz[tone] / 1000) / Math.log(2);
      double peak = 10_000 * Math.pow(10, decibelsPerOctave * octaves / 20);
      for (int at = 0; at < (first ? 1 : 3) * RATE; at++) {
        out.writeShort((int) (peak * Math.sin(2 * Math.PI * hertz[tone] * at / RATE)));
      }
    }
    out.write(new byte[2 * RATE]);
    Path file = folder.resolve("site.wav");
    var audio =
        new AudioInputStream(
            new ByteArrayInputStream(samples.toByteArray()),
            new AudioFormat(RATE, 16, 1, true, true),
            samples.size() / 2);
    AudioSystem.write(audio, AudioFileFormat.Type.WAVE, file.toFile());
    return file;
  }
}
