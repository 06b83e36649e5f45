package org.tonebench.devices.model32.format;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/**
 * What the terminal does for one code.
 *
 * @param display the message that the caller is asked for, if any
 * @param voice whether talk time may follow
 * @param repeats how many more times the page is sent
 */
public record CodeAction(
    PagerCode code, Optional<CallerEntry> display, boolean voice, int repeats) {
  /** The silence before a repeat; the manual gives none. */
  private static final Duration REPEAT_GAP = Duration.ofMillis(250);

  /** A display message: its most characters, and whether the * key makes a hyphen. */
  public record CallerEntry(int longest, boolean hyphens) {}

  static CodeAction tones(PagerCode code, int repeats) {
    return new CodeAction(code, Optional.empty(), true, repeats);
  }

  /** The key-up, from the delay to the last repeat. */
  public Transmission transmission(TerminalMemory memory, String message) {
    List<KeyUpPart> parts = new ArrayList<>();
    for (int sent = 0; sent <= repeats; sent++) {
      parts.add(Signal.silence(sent == 0 ? memory.time(Model32Memory.KEY_UP_DELAY) : REPEAT_GAP));
      parts.add(new Page(code, message));
    }
    return new Transmission(parts, Optional.empty(), memory.invertsData());
  }

  /** How long the page and its repeats last; one with no public waveform takes no time. */
  public Duration length(String message) {
    Duration once = code.whyNoAudio().isPresent() ? Duration.ZERO : code.signal(message).length();
    return once.plus(once.plus(REPEAT_GAP).multipliedBy(repeats));
  }

  /** Whether it goes to the transmitter's data input. */
  public boolean isData() {
    return code.tones().isEmpty() && code.whyNoAudio().isEmpty();
  }
}
