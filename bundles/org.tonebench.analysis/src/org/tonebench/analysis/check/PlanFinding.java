package org.tonebench.analysis.check;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with a code plan, other than falsing. */
public enum PlanFinding implements FindingKind {
  UNREACHABLE(
      Severity.WARNING,
      "The channel has encoders, and none of them can send this address as it is set. The message"
          + " gives each encoder's reason. Change the code or the settings, or list the pager after"
          + " 'pages' and let the settings be derived."),
  UNSENT_STACK(
      Severity.WARNING,
      "An encoder's 'pages' list names a stack, and the encoder reaches each entry but has no keys that send them on one key-up. An operator must dial them one by one. Name the entries instead, shorten the stack, or use an encoder that can stack."),
  ENCODER_TIMING(
      Severity.ERROR,
      "An encoder sends a pager's tones in a timing that the pager does not accept: too short for"
          + " it, or outside its make's windows. The message names a timing that works. It is only"
          + " a warning where another encoder reaches the pager."),
  TONE_RANGE(
      Severity.ERROR,
      "A paging tone lies outside 250 to 3500 Hz, where a radio's audio path does not pass it, and"
          + " is not in the catalog. It is usually a slip of the decimal point. In a tone group of"
          + " your own it is a warning."),
  TEXT_RIC(
      Severity.ERROR,
      "A pager alerts on the RIC that carries the text of an Express-Alarm, so every such alarm wakes it. Change its code, or accept this for a printer or a display that is to show them all."),
  SHARED_FREQUENCY(
      Severity.INFO,
      "Two channels are on one frequency and no guards keep them apart, so their pagers hear each"
          + " other's pages. They are checked against each other."),
  NEAR_FREQUENCY(
      Severity.WARNING,
      "One channel's frequency lies inside another's bandwidth, which is taken to be 12.5 kHz where none is written. Real pagers would hear both, but the two are checked as if they were apart. If they are one frequency, write it alike in both."),
  EQUIVALENT_GUARDS(
      Severity.WARNING,
      "Two channels on one frequency have guards that are written differently but open each other's"
          + " receivers, such as DCS 023 and 340. A DCS word repeats with no mark of its start, so"
          + " several codes are one signal."),
  STACK_GUARDS(
      Severity.INFO,
      "The entries of a stack need different guards, and a key-up carries only one. The stack goes"
          + " out as one key-up for each guard, and an encoder sends only the entries of its own."),
  AUTO_CODE(
      Severity.ERROR,
      "The address says 'auto' where its capcode belongs. The fix writes a safe code into the text,"
          + " and 'assign FILE --write' does so for all. The code is never chosen silently, since it must"
          + " stay the same once a pager is programmed."),
  UNUSED_WAIVER(
      Severity.WARNING,
      "An 'accept' line accepts nothing: the finding is gone, it concerns a pager or group that the"
          + " line does not name, or it is a fault that must be mended."),
  UNKNOWN_FINDING(
      Severity.ERROR,
      "An 'accept' line names a code that no finding on the system has. Findings about the text"
          + " itself cannot be accepted.");

  private final FindingMeaning meaning;

  PlanFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
