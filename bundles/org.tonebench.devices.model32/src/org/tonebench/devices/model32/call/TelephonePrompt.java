package org.tonebench.devices.model32.call;

/** What the terminal is waiting for on the telephone. */
enum TelephonePrompt {
  /** It is not listening. */
  NONE(""),
  /** It has asked for nothing, but would hear # or *. */
  OPEN(""),
  FEED("Dial the last digits of the number"),
  CODE("Beep: key the pager code"),
  SECURITY("Beep: key the security code"),
  FUNCTION("Beep: key the function digit"),
  MESSAGE("Chirp: key the message, then #"),
  AUTO_PAGE("Auto-page: press # to choose a pager, or any other key to go on"),
  COMMAND("Program mode: key a command after each chirp; * leaves"),
  RETRY("Busy tone: the command was rejected; press # to go on");

  private final String words;

  TelephonePrompt(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  boolean asks() {
    return !words.isEmpty();
  }
}
