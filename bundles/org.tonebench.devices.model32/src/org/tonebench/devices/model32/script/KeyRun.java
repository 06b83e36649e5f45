package org.tonebench.devices.model32.script;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tonebench.base.Refusal;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.dtmf.DtmfKeypad;

/**
 * Keys that belong together: a line of a script, or a run of keys in a recording.
 *
 * @param place the file with the line or the time, for messages
 * @param line whether it is a line, which no command may outlast
 * @param pause the silence before it; zero for a line
 */
public record KeyRun(String keys, String place, boolean line, Duration pause) {
  /** The lines of a script that have keys; spaces between keys mean nothing. */
  public static List<KeyRun> linesOf(String text, String file) {
    List<KeyRun> bursts = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      String place = file + ":" + (at + 1);
      String keys = keysOf(lines.get(at));
      SourceSyntax.strangerIn(keys, DtmfKeypad.KEYS)
          .ifPresent(
              key -> {
                throw new Refusal(
                    place + ": " + key + " is not a telephone key; a comment starts with ;");
              });
      if (!keys.isEmpty()) {
        bursts.add(new KeyRun(keys, place, true, Duration.ZERO));
      }
    }
    return bursts;
  }

  /**
   * Whether a text starts as a script does: with keys alone, a numbered command among the first.
   */
  public static boolean looksLikeScript(String text) {
    List<String> first =
        text.lines().map(KeyRun::keysOf).filter(keys -> !keys.isEmpty()).limit(3).toList();
    return !first.isEmpty()
        && (first.get(0).matches("#[0-9A-D#]{2}[0-9A-D#*]*")
            || first.size() > 1
                && first.get(0).matches("[0-9A-D#]{3,6}")
                && first.stream()
                    .skip(1)
                    .anyMatch(keys -> keys.matches("[0-9A-D#]{3}[12]\\d\\d[0-9#]*"))
                && text.contains("000"));
  }

  private static String keysOf(String line) {
    int comment = line.indexOf(';');
    return (comment < 0 ? line : line.substring(0, comment))
        .replaceAll("[-\\h\\s,\\u200B\\uFEFF\\x1A]+", "")
        .toUpperCase(Locale.ROOT);
  }

  Refusal refusal(String cause) {
    return new Refusal(place + ": " + cause);
  }
}
