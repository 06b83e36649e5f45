package org.tonebench.exchange.detector;

import java.util.ArrayList;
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
 * One section of a tones.cfg, or another detector's entry under the keys of one.
 *
 * @param values by key, in lower case; each as it was written, with {@code %%} for a percent sign
 */
record ToneSet(String name, String place, Map<String, String> values) {
  /**
   * The prefix of Tonebench's own keys, for what tones.cfg has no key for. TwoToneDetect ignores
   * them.
   */
  static final String OWN = "tonebench_";

  /** Among the settings that are kept, the section's name. No key can be spelt so. */
  static final String SECTION = "[section]";

  private static final Pattern REFERENCE = Pattern.compile("%%|%\\(([^)]++)\\)s");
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
    List<ToneSet> sets = new ArrayList<>(List.of(new ToneSet("", "line 1", new LinkedHashMap<>())));
    int number = 0;
    String key = "";
    int indent = 0;
    int blanks = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = SheetTable.SheetRow.trimmed(raw);
      Matcher head = HEAD.matcher(line);
      Matcher setting = SETTING.matcher(line);
      ToneSet last = sets.get(sets.size() - 1);
      if (line.isEmpty()) {
        blanks++;
        continue;
      } else if (line.startsWith(";") || line.startsWith("#")) {
        draft.note(ExchangeNote.info("it is a comment, and was not read").at("line " + number));
        continue;
      }
      int depth = raw.indexOf(line);
      String breaks = "\n".repeat(blanks + 1);
      blanks = 0;
      // As in Python's configparser, a line that is indented further than a key goes on with its
      // value.
      if (!key.isEmpty() && depth > indent) {
        last.values().put(key, last.values().getOrDefault(key, "") + breaks + line);
        if (occursIn(line)) {
          draft.note(
              ExchangeNote.warning("it is indented, so the detector reads it as more of " + key)
                  .at("line " + number));
        }
        continue;
      }
      indent = depth;
      key = "";
      if (head.matches()) {
        String name = SheetTable.SheetRow.trimmed(head.group(1));
        sets.add(
            new ToneSet(
                name,
                "line " + number + (name.isEmpty() ? "" : " [" + name + "]"),
                new LinkedHashMap<>()));
      } else if (setting.matches()) {
        key = SheetTable.SheetRow.trimmed(setting.group(1)).toLowerCase(Locale.ROOT);
        last.set(key, SheetTable.SheetRow.trimmed(setting.group(2)), number, draft);
      } else {
        draft.note(
            ExchangeNote.warning(
                    SystemDraft.excerpt(line) + " is neither a [section] nor a key with its value")
                .at("line " + number));
      }
    }
    Map<String, String> defaults = new LinkedHashMap<>();
    sets.stream().filter(ToneSet::isDefault).forEach(set -> defaults.putAll(set.values()));
    sets.removeIf(set -> set.isDefault() || set.name().isEmpty() && set.values().isEmpty());
    sets.forEach(set -> defaults.forEach(set.values()::putIfAbsent));
    return sets;
  }

  /** A text as it is written in a value. */
  static String escaped(String text) {
    return text.replace("%", "%%");
  }

  /** A value with {@code %%} and {@code %(key)s} replaced. */
  String text(String key) {
    return REFERENCE
        .matcher(values.getOrDefault(key, ""))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? "%"
                        : values
                            .getOrDefault(found.group(1).toLowerCase(Locale.ROOT), found.group())
                            .replace("%%", "%")));
  }

  /** What an export could not work out again. The lengths of our own exports can be. */
  Map<String, String> unused() {
    Map<String, String> kept = new LinkedHashMap<>(values);
    boolean exported = values.containsKey(OWN + "name");
    kept.keySet()
        .removeIf(
            key ->
                key.startsWith(OWN)
                    || OURS.matcher(key).matches() && (exported || !key.endsWith("tonelength")));
    if (values.containsKey("description") && !name.matches("(?i)(tone\\d+)?")) {
      kept.put(SECTION, name);
    }
    return kept;
  }

  /**
   * The description, without quotes around it unless it was exported so; or else the section's
   * name.
   */
  String label() {
    String label =
        values.containsKey("description")
            ? text("description").replaceAll("\n+", " ").strip()
            : name;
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
    if (earlier != null && !earlier.equals(value)) {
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
