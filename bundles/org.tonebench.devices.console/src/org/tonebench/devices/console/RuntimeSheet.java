package org.tonebench.devices.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.transmit.Cm108Line;
import org.tonebench.runtime.transmit.TransmitLoop;

/** A Runtime encoder's part of the installation sheet. */
final class RuntimeSheet {
  private static final int SNPP_PORT = 4444;
  private static final int TAP_PORT = 4445;
  private static final int HTTP_PORT = 8080;
  private static final String JAR = "/opt/tonebench/encoder.jar";
  private static final String RADIO = "--play --level -12 --ptt rigctld:127.0.0.1:4532";

  /** A name that needs no quotes, for a shell or for systemd. */
  private static final String PLAIN_WORD = "[\\w.-]+";

  /** A hospital's thousands of numbers are in the directory, and would bury this part. */
  private static final int MOST_NUMBERS = 60;

  private RuntimeSheet() {}

  static List<SheetSection> of(String name, PanelDesign design, boolean hasGuard) {
    PagePanel panel = design.panel();
    return List.of(
        SheetSection.forInstaller(
            "Setting up",
            new SheetBlock.Caution(
                "The station is not certified for primary dispatch. Keep another way to alert. It was tested with"
                    + " simulated radios only, so try every step below on your own equipment."),
            new SheetBlock.Paragraph(
                "Copy encoder.jar to "
                    + JAR
                    + " on a computer that has Java 17 or later. The jar holds the settings below and "
                    + EnglishText.count(panel.buttons().size(), "button")
                    + ", so nothing is entered by hand. To change any of them, change the system and generate again."),
            PanelSheet.settings(design.memory())),
        wiring(panel, hasGuard),
        levels(name),
        running(name),
        forVendor(panel),
        operating(panel.settings()));
  }

  private static SheetSection operating(PanelSettings settings) {
    List<String> steps =
        new ArrayList<>(
            List.of(
                "Open the station's panel in a browser. On the station's own computer, it is at http://127.0.0.1:"
                    + HTTP_PORT
                    + "/.",
                "If the panel shows a red warning, use another way to alert.",
                "Press the buttons in the order in which they are to go out, type any message, and press Send.",
                "The page has gone when the panel says Sent."));
    if (!settings.talkTime().isZero()) {
      steps.add(3, PanelSheet.speaking(settings));
    }
    return new SheetSection(
        "Sending a page", SheetSection.Readers.DISPATCHERS, List.of(new SheetBlock.Steps(steps)));
  }

  private static SheetSection wiring(PagePanel panel, boolean hasGuard) {
    boolean hasData =
        panel.buttons().stream()
            .anyMatch(
                button ->
                    button instanceof PanelButton.PageButton page && page.code().tones().isEmpty());
    String input =
        hasData || hasGuard
            ? "The radio's flat (data) input. A microphone input would filter out "
                + (hasData ? "the data" : "the guard")
                + "."
            : "The radio's line or microphone input, through an isolating transformer.";
    List<String> checks =
        new ArrayList<>(
            List.of(
                "Set the radio's own time-out timer, longer than the longest key-up. Nothing else unkeys the radio if the computer hangs.",
                "Turn off the computer's own sounds, or give the station a sound card of its own with --device. --devices lists the cards.",
                "Have the computer's clock set from the network or a battery, since pages expire by it."));
    if (hasGuard) {
      checks.add("Turn off the radio's own guard, since the station's audio carries it.");
    }
    if (hasData) {
      checks.add(
          "If data pagers stay silent at the right level, the wiring inverts the data: add --inverted.");
    }
    return SheetSection.forInstaller(
        "Wiring",
        new SheetBlock.Table(
            List.of("Signal", "From", "To", "Option"),
            List.of(
                List.of("Audio", "The sound card's output", input, "--play"),
                List.of(
                    "Keying",
                    "A CAT cable or a serial port's RTS, through rigctld",
                    "The radio's control port or PTT",
                    "--ptt rigctld:HOST:PORT"),
                List.of(
                    "or",
                    "GPIO " + Cm108Line.USUAL_GPIO + " of a CM108 sound card, through a transistor",
                    "The radio's PTT",
                    "--ptt cm108:DEVICE"),
                List.of(
                    "or",
                    "A program of yours, which is given on or off",
                    "The radio's PTT",
                    "--ptt command:PROGRAM"),
                List.of(
                    "Busy",
                    "The radio's carrier detect",
                    "rigctld, or a program of yours",
                    "--busy rigctld"))),
        new SheetBlock.Checklist(checks));
  }

  private static SheetSection levels(String name) {
    return SheetSection.forInstaller(
        "Levels",
        new SheetBlock.Paragraph(
            "With the station stopped, this keys the radio for "
                + Durations.text(TransmitLoop.TEST_TONE)
                + " with a test tone. The tone is 1000 Hz, or the nearest that wakes no pager of this system. Change the options to suit the wiring."),
        new SheetBlock.TypedText(
            List.of(
                "java -jar " + JAR + " --test-tone \\",
                "  --encoder " + forShell(name) + " \\",
                "  " + RADIO)),
        new SheetBlock.Steps(
            List.of(
                "Measure the deviation with a service monitor.",
                "Change --level until the deviation is what the pagers' maker asks for, and the radio does not limit. 6 dB more doubles it.",
                "Write the level here, and use it in the commands below: ____________ dB. Save the sound card's mixer settings too.")));
  }

  private static SheetSection running(String name) {
    return SheetSection.forInstaller(
        "Running the station",
        new SheetBlock.Paragraph(
            "Start rigctld for your radio with -T 127.0.0.1. Then try the station by hand. It prints ready once it listens."),
        new SheetBlock.TypedText(serve("java -jar " + JAR, forShell(name), "journal")),
        new SheetBlock.Paragraph(
            "To have it start with the computer, add a user called tonebench, save this as /etc/systemd/system/tonebench.service,"
                + " and run systemctl enable --now tonebench."),
        new SheetBlock.TypedText(
            Stream.of(
                    List.of(
                        "[Unit]",
                        "Description=Paging station",
                        "After=network.target sound.target",
                        "StartLimitIntervalSec=0",
                        "",
                        "[Service]",
                        "User=tonebench",
                        "SupplementaryGroups=audio",
                        "StateDirectory=tonebench"),
                    serve(
                        "ExecStart=/usr/bin/java -Xmx128m -jar " + JAR,
                        forSystemd(name),
                        "/var/lib/tonebench"),
                    List.of(
                        "Restart=always",
                        "RestartSec=1",
                        "SuccessExitStatus=143",
                        "",
                        "[Install]",
                        "WantedBy=multi-user.target"))
                .flatMap(List::stream)
                .toList()),
        new SheetBlock.Paragraph(
            "The servers listen on this computer only. To let others in, write its address before each port, as in --snpp HOST:"
                + SNPP_PORT
                + ", and add --secret-file with a file that holds a secret. Nothing is encrypted, so use a private network."));
  }

  private static List<String> serve(String java, String name, String journal) {
    return List.of(
        java + " --serve \\",
        "  --encoder " + name + " \\",
        "  --journal " + journal + " \\",
        "  --snpp " + SNPP_PORT + " --tap " + TAP_PORT + " --http " + HTTP_PORT + " \\",
        "  " + RADIO + " --busy rigctld");
  }

  private static SheetSection forVendor(PagePanel panel) {
    List<SheetBlock> blocks =
        new ArrayList<>(
            List.of(
                new SheetBlock.Paragraph(
                    "The station's address: ______________________. Give the vendor the secret separately."),
                new SheetBlock.Table(
                    List.of("Protocol", "TCP port", "The secret goes in", "Notes"),
                    List.of(
                        List.of(
                            "SNPP, level 2",
                            String.valueOf(SNPP_PORT),
                            "LOGI, as the password, or PAGE, as the PIN",
                            "The pagers of one SEND share a key-up. Level 0 is urgent."),
                        List.of(
                            "TAP 1.8",
                            String.valueOf(TAP_PORT),
                            "The logon, after PG1",
                            "A serial line needs a bridge, such as socat. Put no function digit after the ID."),
                        List.of(
                            "HTTP",
                            String.valueOf(HTTP_PORT),
                            "Authorization: Bearer",
                            "POST /pages with JSON: targets, message and priority. GET /health is 200 while it can page."))),
                new SheetBlock.Paragraph(
                    "A pager ID is a target's exact name or number. An acknowledgement means that the page is queued, and not that it was received."
                        + " A page that cannot go out within "
                        + StationLimits.DEFAULT_EXPIRY.toMinutes()
                        + " min is dropped. A character that a pager lacks is replaced,"
                        + " and a message that is too long for it is cut. The station takes "
                        + StationLimits.MESSAGE
                        + " characters in a message, "
                        + StationLimits.TARGETS
                        + " targets in a request and "
                        + StationLimits.CONNECTIONS
                        + " connections to a port, and hangs up after "
                        + Durations.text(StationLimits.DEFAULT_IDLE)
                        + " of silence.")));
    List<PanelButton> numbered =
        panel.buttons().stream().filter(button -> !button.number().isEmpty()).toList();
    if (!numbered.isEmpty()) {
      blocks.add(
          new SheetBlock.Table(
              List.of("Number", "Name", "Label", "Shows a message"),
              numbered.stream()
                  .limit(MOST_NUMBERS)
                  .map(
                      button ->
                          List.of(
                              button.number(),
                              button.name(),
                              button.label(),
                              panel.pagesOf(button).stream()
                                      .anyMatch(page -> page.code().carriesMessage())
                                  ? "yes"
                                  : "no"))
                  .toList()));
    }
    if (numbered.size() > MOST_NUMBERS) {
      blocks.add(
          new SheetBlock.Paragraph(
              "These are the first "
                  + MOST_NUMBERS
                  + " of "
                  + numbered.size()
                  + " numbers. GET /station lists them all."));
    }
    return new SheetSection(
        "For the vendor of the sending system", SheetSection.Readers.INSTALLER, blocks);
  }

  private static String forShell(String name) {
    return name.matches(PLAIN_WORD) ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  private static String forSystemd(String name) {
    return name.matches(PLAIN_WORD)
        ? name
        : '"'
            + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("%", "%%").replace("$", "$$")
            + '"';
  }
}
