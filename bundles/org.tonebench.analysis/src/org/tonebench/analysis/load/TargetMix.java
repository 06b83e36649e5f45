package org.tonebench.analysis.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;

/** Reads a mix of targets, such as {@code Station1=3, Chief}. */
public final class TargetMix {
  private static final Pattern WEIGHTED = Pattern.compile("(.*)[=:]([^=:]*)");
  private static final Pattern WEIGHT =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{0,9})?|\\.\\d{1,9}) *%?");

  private TargetMix() {}

  /**
   * Names and their weights, which are 1 where none is given.
   *
   * @param lists each with commas between its entries; a name that has a comma stands alone
   */
  public static Map<String, Double> parse(List<String> lists, ResolvedSystem resolved) {
    Map<String, Double> mix = new LinkedHashMap<>();
    for (String list : lists) {
      boolean single = resolved.find(nameIn(list, resolved)).isPresent();
      for (String entry : single ? List.of(list) : List.of(list.split(",", -1))) {
        String name = nameIn(entry, resolved);
        if (name.isEmpty()) {
          throw new Refusal("the mix '" + list + "' lacks a name; write it as A=3,B=1");
        }
        if (mix.put(resolved.target(name).name(), weightIn(entry, name)) != null) {
          throw new Refusal(name + " is in the mix twice");
        }
      }
    }
    return mix;
  }

  private static String nameIn(String entry, ResolvedSystem resolved) {
    Matcher weighted = WEIGHTED.matcher(entry);
    return resolved.find(entry.strip()).isEmpty()
            && weighted.matches()
            && !weighted.group(2).contains(",")
        ? weighted.group(1).strip()
        : entry.strip();
  }

  private static double weightIn(String entry, String name) {
    String rest = entry.strip().substring(name.length()).strip();
    if (rest.isEmpty()) {
      return 1;
    }
    String written = rest.substring(1).strip();
    Matcher weight = WEIGHT.matcher(written);
    if (!weight.matches()) {
      throw new Refusal("the weight of " + name + " is a number from 0 up, not '" + written + "'");
    }
    return Double.parseDouble(weight.group(1));
  }
}
