package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;

/** What the self-test shows, and where to look when the terminal misbehaves. */
public final class Model32FaultFinding {
  private Model32FaultFinding() {}

  public static SheetSection of(Model32Hardware hardware) {
    List<List<String>> faults =
        new ArrayList<>(
            List.of(
                List.of(
                    "Nothing lights, not even a decimal point", "the supply, and fuse F1 inside"),
                List.of(
                    "Segments light at random", "the 5 V and 10 V supplies, beside JP3 and JP1"),
                List.of("Three beeps in place of one", "the program memory, U23"),
                List.of("Endless beeps, then the call is dropped", "U23, or the processor, U18"),
                List.of("RING and LINE light, but there is no beep", "the matrix plug"),
                List.of("A pulsed number shows wrongly", "tip and ring swapped; the matrix plug"),
                List.of("Busy tone in place of ringing", "the code is set invalid"),
                List.of(
                    "XMIT lights, but the transmitter does not key", "the PTT wiring; relay K2"),
                List.of("The wrong tones go out", "a substitute; the block's tone groups"),
                List.of(
                    "Only some pagers alert",
                    "invalid or substituted codes; a transmitter that pre-emphasizes (JP6 and JP10)"),
                List.of(
                    "Odd 5/6-tone codes fail, or second addresses do",
                    "the block's dual-address setting"),
                List.of("The 1000 Hz test tone is off frequency", "crystal Y1"),
                List.of("A local telephone sends no tones", "it has no polarity guard")));
    if (hardware.talkback()) {
      faults.add(
          List.of("A mobile's audio is distorted", "too much receiver audio: R24, or JP5 to B"));
      faults.add(List.of("Mobiles are not noticed", "the busy input's polarity, JP9"));
    }
    if (hardware.dialClickCard()) {
      faults.add(List.of("Dial clicks are not read", "R20 on the dial click card"));
    }
    return SheetSection.forInstaller(
        "Fault finding",
        new SheetBlock.Table(
            List.of("Shown at power-up", "Meaning"),
            List.of(
                List.of(
                    "CLr", "the memory has gone back to the factory's settings; program it again"),
                List.of("U23", "the program memory has failed"),
                List.of("U18", "the processor has failed"),
                List.of(
                    "055",
                    "part of the program is lost; program it again, from the reset. The manual's print of this code is unclear"))),
        new SheetBlock.Table(List.of("Symptom", "Look at"), faults));
  }
}
