package org.tonebench.signal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit, as written: {@code 410.8 Hz}, {@code 1.5s}. */
record Quantity(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile("\\h*(\\d{1,12}(?:\\.\\d{1,12})?|\\.\\d{1,12})[\\h\\v]*(\\p{L}*|%)\\h*");

  /** Reads {@code text} in base units; {@code units} gives each unit's size in them. */
  static double parse(String text, Map<String, Double> units, String unitNames) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new Refusal("'" + text + "' is not a number of at most 12 digits with " + unitNames);
    }
    var quantity =
        new Quantity(new BigDecimal(form.group(1)), form.group(2).toLowerCase(Locale.ROOT));
    if (!units.containsKey(quantity.unit())) {
      throw new Refusal(
          form.group(1)
              + " needs its unit, "
              + unitNames
              + (quantity.unit().isEmpty() ? "" : ", not '" + form.group(2) + "'"));
    }
    return quantity.number().multiply(BigDecimal.valueOf(units.get(quantity.unit()))).doubleValue();
  }
}
