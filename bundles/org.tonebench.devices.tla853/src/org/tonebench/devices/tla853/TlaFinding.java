package org.tonebench.devices.tla853;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with a Multitone TLA 853. */
public enum TlaFinding implements FindingKind {
  TLA_IMAGE(
      Severity.WARNING,
      "Another channel of the system lies within 7.5 kHz of an image frequency of a TLA 853: 90 MHz below its carrier, where the pager rejects only about 40 dB, or 910 kHz below it. A strong transmitter there is received as if it were on the pager's channel. It is reported once for each pair of channels."),
  TLA_RIC(
      Severity.ERROR,
      "A TLA 853 cannot listen for this address: it is not POCSAG, has another bit rate than the pager's first RIC, lies in a frame in which the pager's receiver is off, or is one more than its EEPROM holds. The last two limits are the settings 'frames' and 'ric-slots'."),
  TLA_VALUE(
      Severity.ERROR,
      "A setting of a TLA 853 is out of its range, or its channel is too low for a crystal. A pager that neither beeps nor vibrates is a warning.");

  private final FindingMeaning meaning;

  TlaFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
