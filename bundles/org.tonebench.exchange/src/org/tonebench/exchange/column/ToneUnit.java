package org.tonebench.exchange.column;

import java.util.List;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;

/**
 * Whether a file's whole numbers are hertz or tenths of one, which is decided for the file as a
 * whole.
 */
public enum ToneUnit {
  HERTZ,
  TENTHS,
  /** Hertz, but for those padded to five digits: only tenths are written so. */
  HERTZ_UNLESS_PADDED;

  private static final double LOWEST_HERTZ = 250;
  private static final double HIGHEST_HERTZ = 3500;
  private static final Pattern WHOLE = Pattern.compile("\\d{1,6}");
  private static final Pattern PADDED = Pattern.compile("0[2-9]\\d{3}");

  /** The unit that is {@code stated}; where that is empty, the one that most of the tones fit. */
  public static ToneUnit of(String stated, List<String> tones, SystemDraft draft) {
    return switch (ListField.key(stated)) {
      case "hz" -> HERTZ;
      case "tenths" -> TENTHS;
      case "" -> fitting(tones, draft);
      default -> throw new Refusal("tone-unit is hz or tenths, not " + SystemDraft.excerpt(stated));
    };
  }

  public Frequency read(String text) {
    Frequency tone = CellNumbers.tone(text);
    boolean tenths = this != HERTZ && (this == TENTHS ? WHOLE : PADDED).matcher(text).matches();
    return tenths ? new Frequency(tone.hertz() / 10) : tone;
  }

  private static ToneUnit fitting(List<String> tones, SystemDraft draft) {
    long forTenths =
        tones.stream()
            .filter(tone -> isWholeWithin(tone, HIGHEST_HERTZ + 1, 10 * HIGHEST_HERTZ))
            .count();
    long forHertz =
        tones.stream()
            .filter(
                tone ->
                    tone.matches("\\d+[.,]\\d.*") || isWholeWithin(tone, 0, 10 * LOWEST_HERTZ - 1))
            .count();
    if (forTenths <= forHertz) {
      return HERTZ_UNLESS_PADDED;
    }
    draft.note(
        ExchangeNote.info(
            "whole numbers were read as tenths of a hertz, since most fit no other way; --set tone-unit=hz reads them as hertz"));
    return TENTHS;
  }

  private static boolean isWholeWithin(String text, double least, double most) {
    return WHOLE.matcher(text).matches()
        && Integer.parseInt(text) >= least
        && Integer.parseInt(text) <= most;
  }
}
