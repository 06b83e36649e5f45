package org.tonebench.signal.track;

/** A reason why a tone page in a recording may not be what it seems. */
public enum PageDoubt {
  FAINT("it is far fainter than the rest of the recording"),
  IMPURE("other steady tones sound with it"),
  UNSTEADY("its level or pitch is not steady"),
  ODD_LENGTHS("its lengths are those of no usual timing"),
  CROWDED("it lies among other sounds"),
  MUSICAL("its tones are musical notes"),
  LONG_GAP("its tones are far apart, and may not belong together"),
  OFF_PITCH("its tones fit the format badly"),
  UNCLEAR_START("the address may begin at another of its tones"),
  UNCLEAR_KEYS("some of its keys are unclear"),
  LOST_KEYS("keys were lost"),
  NEAR_NOISE("it is so near the noise that keys may be missing");

  private final String text;

  PageDoubt(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}
