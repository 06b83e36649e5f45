package org.tonebench.signal.air;

/** A call to one code; the message is empty where there is none. */
public record Page(Code code, String message) implements Part {
  public static Page to(Code code) {
    return new Page(code, "");
  }
}
