package org.tonebench.analysis.falsing;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** The ways in which a page can alert the wrong pager, or miss the right one. */
public enum FalsingFinding implements FindingKind {
  SAME_TONES(
      Severity.ERROR,
      "Two addresses are the same tones on the air, so paging one alerts both. They may be written"
          + " differently: in two plans, in two formats, or with a diagonal that equals an ordinary"
          + " tone. Give one a safe code, or make a group if they share it on purpose."),
  SAME_CODE(
      Severity.ERROR,
      "Two pagers have one digital, DTMF or dial-pulse address, so paging one alerts both. Give one"
          + " a safe code, or make a group if they share it on purpose."),
  CLOSE_TONES(
      Severity.ERROR,
      "Each tone of a page lies within another pager's tolerance, so that pager alerts too. Give"
          + " one a safe code, or set 'tolerance' if the pager is known to be more selective than"
          + " the 1 % assumed."),
  LONG_TONE(
      Severity.ERROR,
      "One tone of a page lasts long enough to be another pager's long tone. Use another tone, a"
          + " timing with a shorter second tone, or one with a longer group time."),
  CODE_INSIDE(
      Severity.ERROR,
      "A pager's whole code occurs inside a longer page, such as DTMF 123 in 41235, or a 5-tone"
          + " code after a preamble that the pager ignores. The pager alerts as soon as it has"
          + " heard its part."),
  GROUP_TONE(
      Severity.ERROR,
      "A page holds a group tone, which stands for any digit, or is a Reach group call. It alerts"
          + " every pager that it covers, and this one is not among its members. Add it to the"
          + " group, or move it to a code outside."),
  ALL_FUNCTIONS(
      Severity.ERROR,
      "A pager with no function answers all four, and another pager uses one of them on the same"
          + " address. Give each its own function, or its own address."),
  NEAR_TONES(
      Severity.WARNING,
      "A page would alert another pager if that pager's tolerance were 1.5 times as wide. An aged"
          + " reed or a drifting encoder can close such a gap."),
  VOCODER_TONES(
      Severity.WARNING,
      "A P25 vocoder replaces each tone by the standard frequency of its group. Two pagers' tones"
          + " then come out the same, or both tones of one page do, or an 'analog' pager no longer"
          + " hears its own. Choose tones of different groups. It is an error where the channel"
          + " names the phase; plain 'p25' is checked on the groups of both."),
  STACK_FALSING(
      Severity.ERROR,
      "The end of one page of a stack and the start of the next make the code of a pager that is"
          + " not in the stack. Change the order, or lengthen the gap."),
  STACK_RISK(
      Severity.WARNING,
      "A stack is safe as written, but would alert another pager if its gap were removed, as some"
          + " encoders and consoles do, or if that pager's tolerance were 1.5 times as wide."
          + " Another order usually cures it."),
  STACK_PAIRS(
      Severity.WARNING,
      "An operator or a dispatch system can stack any two pages on this encoder, and some pairs"
          + " would make the code of a pager that neither is for, or would run two close tones"
          + " into one that a pager misses. Lengthen the encoder's stack"
          + " gap, or give that pager another code."),
  KEY_UP_FALSING(
      Severity.ERROR,
      "Something that an encoder adds to a page, such as an alert tone, a repeat or the station"
          + " ID, completes the code of another pager. Take it off the encoder, or give that pager"
          + " another code."),
  KEY_UP_RISK(
      Severity.WARNING,
      "An alert tone, a repeat or the station ID would complete another pager's code if that"
          + " pager's tolerance were 1.5 times as wide."),
  SHORT_TONES(
      Severity.ERROR,
      "A page's tones are too short to be measured, or too short to be told apart when they lie"
          + " so close, so the audio does not alert the right pagers. Lengthen the tones, or"
          + " choose two that lie further apart."),
  CROWDED_TONE(
      Severity.WARNING,
      "A paging tone lies so near another sound that part of it may be lost. It is within 75 Hz of"
          + " the guard tone or 0.5 % of the page's other tone, or less than 0.1 s of it stands"
          + " beside another page or is left by a path that opens late. Choose another tone or"
          + " guard, lengthen the tone, or leave a gap."),
  MISSED_PAGE(
      Severity.ERROR,
      "A pager does not answer a page that is meant for it: the page's timing is outside what its"
          + " make accepts, it listens for another guard, or in a stack the page runs into its"
          + " neighbour.");

  private final FindingMeaning meaning;

  FalsingFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
