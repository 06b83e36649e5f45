package org.tonebench.signal.air;

/** A call to one code; the message is empty where there is none. */
public record Page(PagerCode code, String message) implements KeyUpPart {
  public static Page to(PagerCode code) {
    return new Page(code, "");
  }
}
