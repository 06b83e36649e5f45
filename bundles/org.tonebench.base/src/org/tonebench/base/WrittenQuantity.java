package org.tonebench.base;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit, as written: {@code 410.8 Hz}, {@code 1.5s}. */
public final class WrittenQuantity {
  private static final Pattern FORM =
      Pattern.compile("\\h*(\\d{1,12}(?:\\.\\d{1,12})?|\\.\\d{1,12})[\\h\\v]*(\\p{L}*|%)\\h*");

  private WrittenQuantity() {}

  /** Reads {@code text} in base units; {@code units} gives each unit's size in them. */
  public static double parse(String text, Map<String, Double> units, String unitNames) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new Refusal("'" + text + "' is not a number of at most 12 digits with " + unitNames);
    }
    String unit = form.group(2);
    Double size = units.get(unit.toLowerCase(Locale.ROOT));
    if (size == null) {
      throw new Refusal(
          form.group(1)
              + " needs its unit, "
              + unitNames
              + (unit.isEmpty() ? "" : ", not '" + unit + "'"));
    }
    var number = new BigDecimal(form.group(1));
    return (size == 1 ? number : number.multiply(BigDecimal.valueOf(size))).doubleValue();
  }
}
