package org.tonebench.devices.model15.settings;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with a Model 15's settings. */
public enum Model15Finding implements FindingKind {
  SWITCH_CONFLICT(
      Severity.ERROR,
      "Two formats of one Model 15 need the same switch in different positions: 100-call and"
          + " 1000-call share switches 4 to 8, and Reach shares 11 and 13 with two-tone. A Model"
          + " 15R holds only one format that can be set in the field. Change a setting so that they"
          + " agree, or order one of the formats with 'preset'."),
  MODEL15_SETTING(
      Severity.ERROR,
      "This Model 15 cannot be set or ordered so: the value is out of its range, has no switch"
          + " position, or belongs to another make of the family. The message says what is"
          + " possible."),
  MODEL15_CANNOT_PAGE(
      Severity.ERROR,
      "No setting of this Model 15 reaches everyone in its 'pages' list while keeping the settings"
          + " that are written. The finding names the smallest set of pagers that cannot share the"
          + " unit, and why. Move one to another encoder, give it another code, or order 'format"
          + " plectron' for tones that are in no chart."),
  MODEL15_UNSET(
      Severity.WARNING,
      "A Model 15 has no format, or a two-tone format with no plan or tone groups, and no 'pages'"
          + " list to derive them from. Write the format in full, or say whom the encoder pages."),
  MODEL15_NO_EFFECT(
      Severity.WARNING,
      "None of the unit's formats uses this setting, so it is in none of the generated files."
          + " Remove it, or add the format that it was meant for."),
  MODEL15_STACK(
      Severity.WARNING,
      "A Model 15 pages a stack that its entry stack cannot send on one key-up: that takes no"
          + " digital page and no page with a message, is of limited depth, and cannot be used"
          + " while auto-page is on. Order a 'fixed-stack' for it, or key its pages one by one."),
  MODEL15_VOICE(
      Severity.WARNING,
      "A Model 15 sends voice pages, but its talk time is 0 s, or it is a 15B with no busy input to hold back the signal that mutes HSC and Golay pagers. Write 'talk-time', or 'busy-input normal'."),
  MODEL15_OTHER_DISPLAY(
      Severity.INFO,
      "The encoder alerts these pagers, but its format sends numeric messages and they show text, or the other way round. Text needs a Model 15B, with 'alpha' in its POCSAG or Golay format."),
  MODEL15_OTHER_TIMING(
      Severity.INFO,
      "The derived timing is not the one that some pagers are written with, since a unit has one"
          + " timing for all. The simulated pagers accept it; try the real ones.");
  private final FindingMeaning meaning;

  Model15Finding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
