package org.tonebench.dsl.ide.edit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.text.SourceSyntax;

/** Turns what a person types into a form or a cell into the words of the language. */
public final class TypedValues {
  private static final Pattern ITEM = Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*+\"|[^,;\\n])++");
  private static final Pattern BARE_NUMBER =
      Pattern.compile("(?<![\\w.])([-+]?\\d*\\.?\\d+)(?=\\s*$|\\s+to\\s)");

  private TypedValues() {}

  /** The entries of a list. A comma or a semicolon ends one, unless it is in quotes. */
  public static List<String> items(String list) {
    return ITEM.matcher(list)
        .results()
        .map(item -> item.group().strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Whether a word ticks a box. */
  public static boolean isYes(String typed) {
    return !typed.strip().matches("(?i)|no|off|false|0");
  }

  /** One value, with the quotes and the unit that it needs; empty text for none. */
  static String written(GrammarClause clause, String typed) {
    String text = typed.strip();
    if (clause.isFlag()) {
      return isYes(text) ? clause.word() : "";
    }
    if (text.isEmpty()) {
      return "";
    }
    return switch (clause.ruleName()) {
      case "STRING" -> SourceSyntax.quoted(text);
      case "Keys" -> SourceSyntax.keys(text);
      case "Name" -> SourceSyntax.name(QuotedStrings.unquotedIfQuoted(text));
      case "CatalogName" -> SourceSyntax.catalogName(text);
      default -> withUnit(text, ModelHelp.unit(clause.feature()));
    };
  }

  /**
   * The same for a setting of a memory model, whose range is checked.
   *
   * @throws Refusal if the make cannot hold it
   */
  static String written(MemorySetting setting, String typed) {
    Object legal =
        valueOf(setting, typed)
            .flatMap(value -> SettingValues.legal(setting, value))
            .orElseThrow(() -> outOfRange(setting, typed));
    return SettingValues.text(setting, legal);
  }

  /** Refuses a number that a make cannot hold. Words are left to the grammar. */
  static void requireInRange(MemorySetting setting, String typed) {
    if (!setting.isIndirect()
        && valueOf(setting, typed)
            .filter(
                value ->
                    !(value instanceof String) && SettingValues.legal(setting, value).isEmpty())
            .isPresent()) {
      throw outOfRange(setting, typed);
    }
  }

  private static Optional<Object> valueOf(MemorySetting setting, String typed) {
    String unit =
        setting.getType() == ValueType.TIME
            ? "s"
            : setting.getType() == ValueType.FREQUENCY ? "Hz" : "";
    return SettingValues.parse(
        setting, withUnit(QuotedStrings.unquotedIfQuoted(typed.strip()), unit));
  }

  private static Refusal outOfRange(MemorySetting setting, String typed) {
    return new Refusal(
        "the "
            + setting.getKeyword()
            + " is "
            + SettingValues.range(setting)
            + (setting.isSecret() ? "" : ", not " + typed.strip()));
  }

  private static String withUnit(String text, String unit) {
    return unit.isEmpty() || Character.isLetter(text.isEmpty() ? 'x' : text.charAt(0))
        ? text
        : BARE_NUMBER
            .matcher(text.replaceAll("(?<=\\d),(?=\\d{1,2}\\b)", "."))
            .replaceAll("$1 " + unit);
  }
}
