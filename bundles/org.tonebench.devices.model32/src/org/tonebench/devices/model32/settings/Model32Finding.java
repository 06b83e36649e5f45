package org.tonebench.devices.model32.settings;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with a Model 32. */
public enum Model32Finding implements FindingKind {
  TERMINAL_SETTING(
      Severity.ERROR,
      "A Model 32 setting has a value that the terminal does not have, or is written twice. The message gives the range."),
  TERMINAL_CAPACITY(
      Severity.ERROR,
      "A 100-call Model 32 has only block 0 and the codes 00 to 99. Its access code starts with #, and it takes no talkback option. Write 'capacity 1000' for the larger unit."),
  TERMINAL_REPEATS(
      Severity.WARNING,
      "The Model 32's manual gives the range of HSC's repeat count as 0 to 3, and that of 5/6-tone both as 0 to 3 and as 0 to 7. Try a count above 3 on the unit before you rely on it."),
  TERMINAL_REACH_GROUP(
      Severity.WARNING,
      "The Model 32's manual can be read as making a group call of every Reach code whose last two digits are equal, such as 122. Tonebench takes only 000 to 099 so. Try the code on the unit, or give the pager another."),
  TERMINAL_NO_EFFECT(
      Severity.WARNING,
      "A Model 32 setting does nothing, or less than it seems to, with the other settings as they are. The message says what it needs."),
  TERMINAL_HIDDEN_CODE(
      Severity.WARNING,
      "A caller who dials the Model 32's program access code gets program mode, so an access code of three digits hides the pager code with that number. Start it with #."),
  TERMINAL_KEYS(
      Severity.WARNING,
      "A Model 32's security or access code has a key that some of those who need it cannot send: A to D from an ordinary telephone, or # from a rotary one or through a trunk that turns tones into pulses. Choose other keys."),
  TERMINAL_CANNOT_SEND(
      Severity.ERROR,
      "A Model 32 is to page someone whose address it cannot send, or for whom its written blocks leave no room. Change the address, free a block, or use another encoder."),
  TERMINAL_TOO_FEW_BLOCKS(
      Severity.ERROR,
      "A Model 32 has one block of a hundred codes, or ten, each in one format. The pagers named are the fewest that cannot all be fitted in. Move one to a capcode in another's block, or to another encoder."),
  BAD_SCENARIO(
      Severity.ERROR,
      "A scenario has a step that cannot be played, such as a key that no telephone has, or it expects nothing.");

  private final FindingMeaning meaning;

  Model32Finding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
