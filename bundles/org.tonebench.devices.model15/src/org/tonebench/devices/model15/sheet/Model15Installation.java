package org.tonebench.devices.model15.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.model15.BusySense;
import org.tonebench.model.model15.LogicLevel;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PttCommon;
import org.tonebench.model.model15.RelayContact;
import org.tonebench.model.model15.ToneFilter;
import org.tonebench.model.system.Channel;

/** Jumpers, wiring and levels: what differs between the three makes. */
public final class Model15Installation {
  private Model15Installation() {}

  public static List<SheetSection> of(Model15Settings settings, Optional<Channel> channel) {
    return List.of(
        SheetSection.forInstaller(
            "Jumpers",
            new SheetBlock.Table(List.of("Jumper", "Position", "Meaning"), jumpers(settings))),
        wiring(settings),
        Model15Levels.of(settings, channel),
        Model15FaultFinding.of(settings));
  }

  private static List<List<String>> jumpers(Model15Settings settings) {
    Model15 unit = settings.unit();
    boolean grounded = settings.valueOf(Literals.MODEL15__PTT_COMMON) == PttCommon.GROUNDED;
    String ptt = "PTT common is " + unit.getPttCommon().getLiteral();
    boolean low = unit.getDigitalMode() == LogicLevel.LOW;
    String mode =
        "the digital mode output is " + unit.getDigitalMode().getLiteral() + " during data";
    var filter = (ToneFilter) settings.valueOf(Literals.MODEL15__TONE_FILTER);
    String tones = "tone output: " + filter.getLiteral();
    return switch (settings.make()) {
      case MODEL15T ->
          List.of(
              List.of("JP1", "as delivered", "EPROM size: A for a 27128, B for a 2732 or 2764"),
              List.of("JP2", grounded ? "A" : "B", ptt),
              List.of("JP3", "B", "keypad type"),
              List.of("JP4", low ? "A" : "B", mode),
              List.of(
                  "C17", filter == ToneFilter.FLAT ? "empty" : "fit 0.047 µF, non-polar", tones),
              Boolean.TRUE.equals(unit.getLowLevelMicrophone())
                  ? List.of("R35", "clip out", "tones at the level of a millivolt microphone")
                  : List.of("R35", "in place", "tones at line level"));
      case MODEL15R ->
          List.of(
              List.of(
                  "JP1",
                  Map.of(ToneFilter.DE_EMPHASIS, "A", ToneFilter.FLAT, "B")
                      .getOrDefault(filter, "C"),
                  tones),
              List.of("JP2", grounded ? "A" : "B", ptt),
              List.of("JP4", "B (all three)", "keypad type"),
              List.of("JP5", low ? "A" : "B", mode),
              List.of("JP7", "as delivered", "EPROM size: A for a 2764 or 27128, B for a 2732"));
      case MODEL15B -> model15bJumpers(settings, grounded, tones);
    };
  }

  private static List<List<String>> model15bJumpers(
      Model15Settings settings, boolean grounded, String tones) {
    Model15 unit = settings.unit();
    BusySense busy = unit.getBusyInput();

    boolean auxGrounded = settings.valueOf(Literals.MODEL15__AUX_COMMON) == PttCommon.GROUNDED;
    boolean follows = Boolean.TRUE.equals(unit.getAuxFollowsPtt());
    return List.of(
        busy == BusySense.NONE
            ? List.of("JP1", "A", "no channel-busy input")
            : List.of("JP1", "out", "channel busy comes from the receiver"),
        unit.isSetSecondPtt()
            ? List.of(
                "JP2",
                unit.getSecondPtt() == RelayContact.OPEN ? "A" : "B",
                "the second PTT contact is " + unit.getSecondPtt().getLiteral().replace('-', ' '))
            : List.of("JP2", "out", "the second PTT contact is not used"),
        List.of("JP3", "A and C", "audio of the auxiliary relay"),
        List.of(
            "JP4, JP5",
            grounded ? "in" : "out",
            "PTT commons are " + (grounded ? "grounded" : "floating")),
        List.of(
            "JP6",
            auxGrounded ? "in" : "out",
            "the auxiliary relay's common is " + (auxGrounded ? "grounded" : "floating")),
        List.of("JP10", unit.getToneFilter() == ToneFilter.FLAT ? "A" : "B", tones),
        List.of(
            "JP13",
            follows ? "B" : "A",
            "the auxiliary relay " + (follows ? "follows PTT" : "works separately")),
        List.of(
            "JP14",
            String.valueOf(settings.valueOf(Literals.MODEL15__TERMINAL_BAUD)),
            "the terminal's baud rate; 8 data bits, 1 stop bit, no parity or handshake, full"
                + " duplex"),
        List.of(
            "JP17",
            busy == BusySense.INVERTED ? "B" : "A",
            "channel busy is " + (busy == BusySense.INVERTED ? "inverted" : "normal")));
  }

  private static SheetSection wiring(Model15Settings settings) {
    boolean terminal = settings.make() == Model15Make.MODEL15B;
    boolean digital = settings.hasDigital();
    List<String> open = List.of("PTT, normally open", "the transmitter's PTT input");
    List<String> closed =
        List.of("PTT, normally closed", "only for a transmitter that keys on an open circuit");
    List<List<String>> pins =
        List.of(
            List.of(
                "Power",
                terminal
                    ? "12 V AC, or +12 V DC with its return on pin 5"
                    : "9 V AC or 12 to 14 V DC, either way round"),
            List.of("Power", terminal ? "12 V AC" : "the other side of the supply"),
            List.of("Tone output, unswitched", "not used"),
            List.of("Switched audio", "the transmitter's audio input, shielded"),
            List.of("Ground", "the system's ground point, and all shields"),
            List.of("Microphone input", "the desk microphone, shielded"),
            List.of(
                "Channel busy",
                busyWiring(terminal ? settings.unit().getBusyInput() : BusySense.NORMAL)),
            List.of("Digital mode", digital ? "the transmitter's mode input" : "not used"),
            List.of(
                "Digital data",
                digital
                    ? "the transmitter's data input, by coaxial cable of up to about 50 ft"
                    : "not used"),
            terminal ? open : closed,
            List.of("PTT common", "the PTT return, unless it is grounded by its jumper"),
            terminal ? closed : open);
    List<List<String>> rows = new ArrayList<>();
    IntStream.range(0, pins.size())
        .forEach(
            at -> rows.add(List.of("TB1-" + (at + 1), pins.get(at).get(0), pins.get(at).get(1))));
    if (terminal) {
      rows.addAll(
          List.of(
              List.of("TB2-15", "RS-232 receive", "the terminal's transmit line"),
              List.of("TB2-16", "RS-232 ground", "the terminal's ground"),
              List.of("TB2-17", "RS-232 transmit", "the terminal's receive line"),
              List.of("TB2-20", "Second PTT common", "a second transmitter, if any"),
              List.of("TB2-21", "Second PTT", "a second transmitter, if any")));
    }
    return SheetSection.forInstaller(
        "Connector wiring",
        new SheetBlock.Table(List.of("Pin", "Signal", "Connect to"), rows),
        new SheetBlock.Paragraph(microphone(settings)),
        new SheetBlock.Caution(
            terminal
                ? "PTT is on pin 10. The Model 15T and 15R have it on pin 12."
                : "PTT is on pin 12. The Model 15B has it on pin 10."));
  }

  private static String busyWiring(BusySense sense) {
    return switch (sense) {
      case NONE -> "not used: with JP1 in A, pages go out even on a busy channel";
      case NORMAL -> "the receiver's carrier-operated relay; low holds a page back";
      case INVERTED -> "the receiver's carrier output; high holds a page back";
    };
  }

  private static String microphone(Model15Settings settings) {
    boolean terminal = settings.make() == Model15Make.MODEL15B;
    String ptt =
        "Wire the desk microphone's PTT switch in parallel with pins "
            + (terminal ? "10 and 11" : "11 and 12")
            + ", so that either keys the transmitter.";
    if (!settings.mutesPagers()) {
      return ptt;
    }
    return ptt
        + " HSC and Golay voice pagers are muted when the talk time ends, unless pin 7 is busy. So that a dispatcher can speak longer, pin 7 must follow the microphone's PTT or the receiver's carrier."
        + (terminal && settings.unit().getBusyInput() == BusySense.NONE
            ? " That needs JP1 out, which 'busy-input normal' gives."
            : "");
  }
}
