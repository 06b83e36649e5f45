package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.PagerCode;

/**
 * Every way that the terminal has to send one code.
 *
 * @param whyNone where there is no way, the reason; it reads on from the terminal's name
 */
public record SendingOptions(List<SendingOption> found, Optional<String> whyNone) {
  /** One format's answer for a code of another format. */
  static final SendingOptions OTHER_FORMAT = new SendingOptions(List.of(), Optional.empty());

  public static SendingOptions forCode(PagerCode code) {
    return BlockRules.ALL.stream()
        .map(rules -> rules.optionsFor(code))
        .filter(options -> !options.equals(OTHER_FORMAT))
        .findFirst()
        .orElseGet(() -> none("has no " + code.format() + " format"));
  }

  static SendingOptions only(SendingOption option) {
    return new SendingOptions(List.of(option), Optional.empty());
  }

  static SendingOptions none(String reason) {
    return new SendingOptions(List.of(), Optional.of(reason));
  }
}
