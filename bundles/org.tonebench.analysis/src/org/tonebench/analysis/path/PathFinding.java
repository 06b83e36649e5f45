package org.tonebench.analysis.path;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What the radio path and the guards can do to a page. */
public enum PathFinding implements FindingKind {
  LOST_TONE(
      Severity.ERROR,
      "The filters of the channel's path take more from a tone than a pager bears, so the pager"
          + " sleeps. Give it a safe code, or set 'loss-limit' if it is known to bear more than the"
          + " 10 dB assumed."),
  WEAK_TONE(
      Severity.WARNING,
      "The filters of the channel's path take more than 30 % of the loss limit from a tone, which"
          + " is 3 dB as a rule. The pager alerts, but it is the first to fail at the edge of"
          + " coverage. Give it a safe code."),
  LATE_OPENING(
      Severity.ERROR,
      "The path opens so long after the key-up that a pager misses the start of its page. Lengthen"
          + " the encoder's key-up delay. It is a warning where the system has no encoder for the"
          + " pager, since the delay is then not known."),
  VOCODER_DATA(
      Severity.ERROR,
      "A vocoder carries speech and tones, and no data, so a POCSAG, Golay or other digital pager"
          + " on its channel never alerts. Move the pager to a channel that has no vocoder."),
  VOCODER_FORMAT(
      Severity.WARNING,
      "P25's tone groups are documented for two-tone and long-tone pages. Tonebench sends the"
          + " single tones of other formats through the same groups, and leaves DTMF as it is, but"
          + " a real vocoder may lose short tones. Try those pages on the air."),
  UNFILTERED_DATA(
      Severity.INFO,
      "Data is assumed to go past the path's filters, to the transmitter's direct FM input. Through"
          + " a microphone input, a high-pass filter or a tilt would spoil it."),
  GUARD_ONLY(
      Severity.INFO,
      "Pagers on one frequency have the same or close codes, and only their guards keep them"
          + " apart. A pager that is set to carrier squelch would alert for both. Say"
          + " 'carrier-squelch' of such a pager, and this becomes an error."),
  TWO_GUARDS(
      Severity.INFO,
      "A pager is a member of a group that is paged on its frequency under another guard. It must"
          + " be programmed with both channels, and answers each address only under the guard of"
          + " that address. Name both channels after 'on' to confirm this.");

  private final FindingMeaning meaning;

  PathFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
