package org.tonebench.devices.pcs.personality;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with the programming of an Ericsson PCS. */
public enum PcsFinding implements FindingKind {
  PCS_BAND(
      Severity.ERROR,
      "A frequency of an Ericsson PCS lies outside 403 to 512 MHz, or the radio's frequencies do not fit one of its three splits: 403 to 440, 440 to 470 and 470 to 512 MHz. Receive frequencies more than 20 MHz apart are a warning, since the receiver keeps its full performance only over that spread."),
  PCS_TONE_RANGE(
      Severity.ERROR,
      "A tone is outside what an Ericsson PCS decodes: 517.5 to 997.5 Hz in a GE table, 288.5 to 1433.4 Hz in a Motorola table, 67.0 to 210.7 Hz as Channel Guard. For tone D, which the manual lets take any frequency, it is a warning."),
  PCS_VALUE(
      Severity.ERROR,
      "A setting of an Ericsson PCS is out of its range or between two of its steps. The message gives the range; the fix writes the nearest value that the radio takes."),
  PCS_TABLE(
      Severity.ERROR,
      "A Type 99 table is faulty, lacks a tone for a call that a slot decodes, or is missing from a radio that is to be paged. There are tables 1 and 2. A GE table has tones A to D, for individual (A, B), group (A, D) and super-group (C, D) calls; a Motorola table has A to C, for individual (A, B), group (C, B) and quick calls (B alone)."),
  PCS_SLOT(
      Severity.ERROR,
      "A slot of an Ericsson PCS is missing, is written twice, lies beyond the radio's channels, or has settings that contradict each other or need another."),
  PCS_MODEL(
      Severity.ERROR,
      "The 2-channel Ericsson PCS has no scan, home channel or emergency button. Order one of 4, 8 or 16 channels."),
  PCS_LOCK_OUT(
      Severity.ERROR,
      "An Ericsson PCS cannot have Type 99 decoding and busy lock-out on one slot. Put the channel in a second slot for the other."),
  PCS_SCAN(
      Severity.WARNING,
      "A Type 99 slot is in the scan list. While it scans, an Ericsson PCS goes by carrier and Channel Guard alone: it does not alert, and its user hears all the channel's traffic."),
  PCS_GROUP(
      Severity.ERROR,
      "A group names an Ericsson PCS as a member, but the radio decodes only the calls of its tone tables, and the group's address is none of them. The message gives the calls that it has.");

  private final FindingMeaning meaning;

  PcsFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
