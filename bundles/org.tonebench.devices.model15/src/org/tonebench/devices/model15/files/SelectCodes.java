package org.tonebench.devices.model15.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;

/** The Model 15R's {@code select-codes.txt}: what is keyed in program mode, a code a line. */
public final class SelectCodes implements SettingsStore {
  /** How many digits a select code has before its value. */
  public static final int CODE_DIGITS = 2;

  /** Whether a unit with these formats has a select code. */
  public static boolean has(Model15 unit, MemoryCommand code) {
    return formatOf(code).map(FieldFormats.in(unit)::contains).orElse(true);
  }

  /** What is wrong with a select code and its digits; empty if they are legal. */
  public static Optional<String> fault(String keys) {
    if (!keys.matches("\\d{2,}")) {
      return Optional.of(
          SettingsLines.shown(keys) + " is not a two-digit select code with its digits");
    }
    String code = keys.substring(0, CODE_DIGITS);
    String digits = keys.substring(CODE_DIGITS);
    Optional<MemoryCommand> command = map().commandFor(code);
    if (command.isEmpty()) {
      return Optional.of("there is no select code " + code);
    }
    List<MemorySetting> stored = command.get().getStores();
    int width = stored.stream().mapToInt(MemorySetting::getWidth).sum();
    if (digits.length() != width) {
      return Optional.of(
          "select code "
              + code
              + " takes "
              + EnglishText.count(width, "more digit")
              + ", not "
              + digits.length());
    }
    return stored.stream()
        .filter(setting -> SettingKeys.value(setting, digits).isEmpty())
        .findFirst()
        .map(
            setting ->
                "select code "
                    + code
                    + " takes 0 to "
                    + StoredSettings.highest(command.get())
                    + ", not "
                    + Integer.parseInt(digits));
  }

  @Override
  public String fileName() {
    return "select-codes.txt";
  }

  @Override
  public void applyFields(StoredSettings stored, Model15 unit) {
    for (MemoryCommand code : stored.keyed()) {
      if (!has(unit, code)) {
        throw new Refusal(
            "select code "
                + code.getCode()
                + " is for the "
                + formatOf(code).orElseThrow().getWord()
                + " format, which this unit does not have");
      }
    }
    for (SwitchField field : SwitchField.of(unit)) {
      field.choose(
          SettingValues.choiceOf(field.setting(), stored.image().get(field.setting()))
              .orElseThrow());
    }
  }

  @Override
  public StoredSettings parse(String text, String path) {
    if (SettingsLines.of(text).findAny().isEmpty()) {
      throw new Refusal(path + " has no select codes");
    }
    var stored = new StoredSettings(new MemoryImage(map()));
    SettingsLines.read(text, path, line -> read(line.replace(" ", ""), stored));
    return stored;
  }

  @Override
  public boolean resembles(String text) {
    List<String> lines = SettingsLines.of(text).map(line -> line.replace(" ", "")).toList();
    // A file with a few wrong lines still counts, so that the user is told which they are.
    return 2 * lines.stream().filter(keys -> fault(keys).isEmpty()).count() > lines.size();
  }

  @Override
  public String write(Model15Settings settings) {
    return text(keyLines(settings));
  }

  /** Everything that is keyed, from a memory in any state. */
  public static List<SheetBlock.KeyLine> keyLines(Model15Settings settings) {
    KeyedCommand reset = KeyedCommand.of(map().commandThat(CommandAction.RESET).orElseThrow());
    return lines(Stream.concat(Stream.of(reset), codes(settings).stream()).toList());
  }

  /** A unit with another format has a new EPROM, so its whole memory is keyed again. */
  @Override
  public Optional<String> writeChanges(Model15Settings old, Model15Settings now) {
    if (!FieldFormats.in(old.unit()).equals(FieldFormats.in(now.unit()))) {
      return Optional.of(write(now));
    }
    return Optional.of(changed(old, now))
        .filter(codes -> !codes.isEmpty())
        .map(codes -> text(lines(codes)));
  }

  @Override
  public List<String> actions(Model15Settings old, Model15Settings now) {
    return changed(old, now).stream()
        .map(code -> "key select code " + code.text() + " (" + code.meaning() + ")")
        .toList();
  }

  @Override
  public GuessedFormats guess(StoredSettings stored, String text) {
    return new GuessedFormats(
        stored.keyed().stream().flatMap(code -> formatOf(code).stream()).limit(1).toList(),
        "as its select codes say");
  }

  private static void read(String keys, StoredSettings stored) {
    Optional<String> fault = fault(keys);
    if (fault.isPresent()) {
      throw new Refusal(fault.get());
    }
    keys.chars().forEach(key -> stored.press((char) key));
  }

  /** Each select code that the unit has, with its value. */
  private static List<KeyedCommand> codes(Model15Settings settings) {
    MemoryImage memory = settings.memory();
    return map().commands().stream()
        .filter(code -> !code.getStores().isEmpty() && has(settings.unit(), code))
        .map(code -> KeyedCommand.copying(code, memory, 0))
        .toList();
  }

  private static List<KeyedCommand> changed(Model15Settings old, Model15Settings now) {
    List<KeyedCommand> before = codes(old);
    return codes(now).stream().filter(code -> !before.contains(code)).toList();
  }

  private static List<SheetBlock.KeyLine> lines(List<KeyedCommand> codes) {
    return codes.stream().map(code -> new SheetBlock.KeyLine(code.text(), code.meaning())).toList();
  }

  private static String text(List<SheetBlock.KeyLine> lines) {
    String head =
        "; Zetron " + map().model().getTitle() + ": " + map().model().getInstructions() + "\n";
    return lines.stream()
        .map(line -> String.format(Locale.ROOT, "%-7s; %s", line.keys(), line.meaning()) + "\n")
        .collect(Collectors.joining("", head, ""));
  }

  /** Empty for a select code that every unit has. */
  private static Optional<SettingChoice> formatOf(MemoryCommand code) {
    return Optional.ofNullable(code.getArea()).map(MemoryArea::getChosenBy);
  }

  private static MemoryMap map() {
    return Model15Memory.of(Model15Make.MODEL15R);
  }
}
