package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A call sign on a telephone keypad: each letter is its position on a key, then that key. */
public final class CallSign {
  /** The letters of keys 0 to 9. Q and Z are on no key of the time, so they share the 0. */
  private static final List<String> LETTERS =
      List.of("QZ", "", "ABC", "DEF", "GHI", "JKL", "MNO", "PRS", "TUV", "WXY");

  private CallSign() {}

  static String keys(String letters) {
    return letters
        .toUpperCase(Locale.ROOT)
        .chars()
        .mapToObj(CallSign::pair)
        .collect(Collectors.joining("", "", "#"));
  }

  /** From legal keys. */
  public static String letters(String keys) {
    var letters = new StringBuilder();
    for (int at = 0; at + 1 < keys.length(); at += 2) {
      int position = keys.charAt(at) - '0';
      char key = keys.charAt(at + 1);
      letters.append(position == 0 ? key : LETTERS.get(key - '0').charAt(position - 1));
    }
    return letters.toString();
  }

  private static String pair(int letter) {
    for (int key = 0; key < LETTERS.size(); key++) {
      int position = LETTERS.get(key).indexOf(letter) + 1;
      if (position > 0 || letter == '0' + key) {
        return Integer.toString(position) + key;
      }
    }
    return "??";
  }
}
