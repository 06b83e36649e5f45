package org.tonebench.exchange.tonescfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/**
 * One section of a tones.cfg.
 *
 * @param values by key, in lower case
 */
record ToneSet(String name, int line, Map<String, String> values) {
  /**
   * The prefix of Tonebench's own keys, for what tones.cfg has no key for. TwoToneDetect ignores
   * them.
   */
  static final String OWN = "tonebench_";

  private static final Pattern HEAD = Pattern.compile("\\[([^]]*)]\\h*([;#].*)?");
  private static final Pattern SETTING = Pattern.compile("([^=:]++)[=:](.*)", Pattern.DOTALL);
  private static final Pattern TONE_KEY =
      Pattern.compile("(?im)^\\h*+(atone|btone|longtone)\\h*+[=:]");
  private static final Pattern OURS =
      Pattern.compile("([ab]|long)tone(length)?|gaplength|tone_tolerance|description");

  static boolean occursIn(String text) {
    return TONE_KEY.matcher(text).find();
  }

  /** Every section; those after [DEFAULT] and before it alike take its values. */
  static List<ToneSet> all(String text, SystemDraft draft) {
    List<ToneSet> sets = new ArrayList<>(List.of(new ToneSet("", 1, new LinkedHashMap<>())));
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = SheetTable.SheetRow.trimmed(raw);
      Matcher head = HEAD.matcher(line);
      Matcher setting = SETTING.matcher(line);
      if (head.matches()) {
        sets.add(
            new ToneSet(SheetTable.SheetRow.trimmed(head.group(1)), number, new LinkedHashMap<>()));
      } else if (line.isEmpty() || line.startsWith(";") || line.startsWith("#")) {
        continue;
      } else if (setting.matches()) {
        sets.get(sets.size() - 1)
            .set(
                SheetTable.SheetRow.trimmed(setting.group(1)).toLowerCase(Locale.ROOT),
                SheetTable.SheetRow.trimmed(setting.group(2)),
                number,
                draft);
      } else if (raw.startsWith(line)) {
        // An indented line would only go on with the value above, such as a mail's text.
        draft.note(
            ExchangeNote.warning(
                    SystemDraft.excerpt(line) + " is neither a [section] nor a key with its value")
                .at("line " + number));
      }
    }
    Map<String, String> defaults = new HashMap<>();
    sets.stream().filter(ToneSet::isDefault).forEach(set -> defaults.putAll(set.values()));
    sets.removeIf(set -> set.isDefault() || set.name().isEmpty() && set.values().isEmpty());
    sets.forEach(set -> defaults.forEach(set.values()::putIfAbsent));
    return sets;
  }

  String place() {
    return "line " + line + (name.isEmpty() ? "" : " [" + name + "]");
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  /**
   * The description, without quotes around it unless it was exported so; or else the section's
   * name.
   */
  String label() {
    String label = values.getOrDefault("description", name);
    return values.containsKey(OWN + "name")
        ? label
        : label.replaceFirst("^[\"“]([^\"”]*)[\"”]$", "$1");
  }

  /** A number's text, with no quotes or comment; empty where it is missing or zero. */
  Optional<String> number(String key) {
    return Optional.of(
            SheetTable.SheetRow.trimmed(
                text(key).replaceFirst("[;#].*", "").replaceAll("[\"“”„]", "")))
        .filter(value -> !CellNumbers.isNothing(value));
  }

  private boolean isDefault() {
    return name.equalsIgnoreCase("default");
  }

  private void set(String key, String value, int number, SystemDraft draft) {
    String earlier = values.put(key, value);
    if (earlier != null && !earlier.equals(value) && OURS.matcher(key).matches()) {
      draft.note(
          ExchangeNote.warning(
                  key
                      + " is given twice in ["
                      + name
                      + "]; "
                      + SystemDraft.excerpt(value)
                      + " was used, not "
                      + SystemDraft.excerpt(earlier))
              .at("line " + number));
    }
  }
}
