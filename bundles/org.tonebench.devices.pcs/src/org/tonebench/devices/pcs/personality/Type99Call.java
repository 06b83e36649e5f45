package org.tonebench.devices.pcs.personality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.receivers.CallKind;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * One kind of call from one table.
 *
 * @param code its tones, in a catalog timing that the radio accepts
 */
public record Type99Call(CallKind kind, TableTones table, PagerCode code) {
  private static final TwoToneTiming GE_TIMING =
      ToneCharts.valueOf(BuiltInCatalog.timing("GeToneVoice"));
  private static final Map<CallKind, String> GE_TONES =
      Map.of(CallKind.INDIVIDUAL, "AB", CallKind.GROUP, "AD", CallKind.SUPER_GROUP, "CD");
  private static final Map<CallKind, String> MOTOROLA_TONES =
      Map.of(CallKind.INDIVIDUAL, "AB", CallKind.GROUP, "CB", CallKind.QUICK_CALL, "B");

  /** Refuses a call that the table's format or tones do not make. */
  static Type99Call of(CallKind written, TableTones table) {
    boolean ge = table.format() == TableFormat.GE;
    // The manual gives Motorola's all-call both names.
    CallKind kind = !ge && written == CallKind.SUPER_GROUP ? CallKind.QUICK_CALL : written;
    String letters = (ge ? GE_TONES : MOTOROLA_TONES).get(kind);
    if (letters == null) {
      throw new Refusal(
          "table "
              + table.number()
              + " is GE, which has no quick call; its all-call is super-group");
    }
    List<Frequency> tones = new ArrayList<>();
    for (char letter : letters.toCharArray()) {
      tones.add(
          table
              .tone(letter)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "the "
                              + title(kind)
                              + " needs tone "
                              + letter
                              + ", which table "
                              + table.number()
                              + " lacks")));
    }
    if (tones.size() == 1) {
      return new Type99Call(kind, table, new LongToneCode(tones.get(0)));
    }
    if (!ge && tones.get(0).equals(tones.get(1))) {
      throw new Refusal(
          "both tones of the "
              + title(kind)
              + " are "
              + tones.get(0)
              + ", which on the air is the quick call");
    }
    return new Type99Call(
        kind,
        table,
        new TwoToneCode(tones.get(0), tones.get(1), ge ? GE_TIMING : TwoToneTiming.DEFAULT));
  }

  /** "super-group call". */
  public String title() {
    return title(kind);
  }

  /**
   * As an address in the language: by its capcode, where the capcode gives exactly these two tones.
   */
  public String text() {
    if (kind == CallKind.INDIVIDUAL
        && code instanceof TwoToneCode pair
        && !table.tone('D').equals(Optional.of(pair.second()))) {
      return table
          .capcode()
          .filter(capcode -> capcode.digits().length() == 3)
          .map(capcode -> "two-tone " + capcode.text() + pair.timing().clause())
          .orElse(code.text());
    }
    return code.text();
  }

  private static String title(CallKind kind) {
    return kind == CallKind.QUICK_CALL ? "quick call" : kind.getLiteral() + " call";
  }
}
