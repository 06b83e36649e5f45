package org.tonebench.devices.receiver;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.signal.keyup.KeyUp;

/** One thing done to a simulated receiver, such as {@code ptt 3 s}: a verb, and the rest. */
public record ReceiverStep(String verb, String rest) {
  private static final Duration LONGEST = Duration.ofHours(24);

  public static ReceiverStep of(String text) {
    String[] parts = text.strip().split("\\s+", 2);
    return new ReceiverStep(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
  }

  /** The rest as a time, such as {@code 3 s}; a bare number is seconds. */
  public Duration time(Duration usual) {
    Duration time = rest.isEmpty() ? usual : KeyUp.time(rest);
    if (time.isNegative() || time.compareTo(LONGEST) > 0) {
      throw new Refusal("a step lasts from 0 s to 24 h, not " + rest);
    }
    return time;
  }

  /** The rest as a whole number. */
  public int number() {
    if (!rest.matches("\\d{1,6}")) {
      throw new Refusal(verb + " takes a number, as in '" + verb + " 1'");
    }
    return Integer.parseInt(rest);
  }

  /**
   * This step, if its verb is that of one of the controls.
   *
   * @throws Refusal naming the verbs that there are, or if words follow a verb that takes none
   */
  public ReceiverStep among(List<EncoderEmulator.EmulatorControl> controls) {
    List<ReceiverStep> known = controls.stream().map(control -> of(control.key())).toList();
    List<String> verbs = known.stream().map(ReceiverStep::verb).distinct().toList();
    if (!verbs.contains(verb)) {
      throw new Refusal("this receiver has no '" + verb + "'; it takes " + EnglishText.or(verbs));
    }
    if (!rest.isEmpty()
        && known.stream().allMatch(one -> !one.verb.equals(verb) || one.rest.isEmpty())) {
      throw new Refusal("nothing follows '" + verb + "'");
    }
    return this;
  }
}
