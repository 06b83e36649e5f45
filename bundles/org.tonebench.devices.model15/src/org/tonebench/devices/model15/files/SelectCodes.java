package org.tonebench.devices.model15.files;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipUse;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;

/** The Model 15R's memory: {@code select-codes.txt}, keyed in program mode. */
public final class SelectCodes implements SettingsStore {
  public static final String INITIALISE = "00";
  public static final String SHOW_VERSION = "95";
  private static final String KEY_UP_DELAY = "08";
  private static final String TALK_TIME = "09";

  /** The highest number that each code stores. */
  private static final Map<String, Integer> HIGHEST = highest();

  /** How many digits follow a code; empty where there is no such code. */
  public static Optional<Integer> digitsAfter(String code) {
    return code.equals(INITIALISE) || code.equals(SHOW_VERSION)
        ? Optional.of(0)
        : Optional.ofNullable(HIGHEST.get(code)).map(most -> most.toString().length());
  }

  /** Whether a unit with these formats has a code. */
  public static boolean has(Model15 unit, String code) {
    return formatOf(code).isEmpty()
        || SwitchField.of(unit).stream()
            .anyMatch(field -> field.use().getSelectCode().equals(code));
  }

  /** Does what a code with its digits does; refuses one that is illegal. */
  public static void key(String keys, Map<String, Integer> cells) {
    if (!keys.matches("\\d{2,}")) {
      throw new Refusal(
          SettingsLines.shown(keys) + " is not a two-digit select code with its digits");
    }
    String code = keys.substring(0, 2);
    int digits =
        digitsAfter(code).orElseThrow(() -> new Refusal("there is no select code " + code));
    if (keys.length() != 2 + digits) {
      throw new Refusal(
          "select code "
              + code
              + " takes "
              + EnglishText.count(digits, "more digit")
              + ", not "
              + (keys.length() - 2));
    }
    if (code.equals(INITIALISE)) {
      cells.clear();
    }
    if (digits > 0) {
      int value = Integer.parseInt(keys.substring(2));
      if (value > HIGHEST.get(code)) {
        throw new Refusal(
            "select code " + code + " takes 0 to " + HIGHEST.get(code) + ", not " + value);
      }
      cells.put(code, value);
    }
  }

  @Override
  public String fileName() {
    return "select-codes.txt";
  }

  @Override
  public List<EStructuralFeature> extras() {
    return List.of(Literals.MODEL15__KEY_UP_DELAY, Literals.MODEL15__TALK_TIME);
  }

  @Override
  public Map<String, Integer> cellsOf(Model15Settings settings) {
    Map<String, Integer> cells = new TreeMap<>();
    SwitchField.of(settings.unit())
        .forEach(
            field ->
                cells.put(
                    field.use().getSelectCode(),
                    field.dip().getOptions().indexOf(field.option().orElseThrow())));
    cells.put(KEY_UP_DELAY, (int) settings.keyUpDelay().dividedBy(Model15Settings.KEY_UP_STEP));
    cells.put(TALK_TIME, (int) settings.talkTime().toSeconds());
    return cells;
  }

  @Override
  public void apply(Map<String, Integer> cells, Model15 unit) {
    for (String code : cells.keySet()) {
      if (!has(unit, code)) {
        throw new Refusal(
            "select code "
                + code
                + " is for the "
                + formatOf(code).orElseThrow()
                + " format, which this unit does not have");
      }
    }
    SwitchField.of(unit)
        .forEach(
            field ->
                field.choose(
                    field
                        .dip()
                        .getOptions()
                        .get(cells.getOrDefault(field.use().getSelectCode(), 0))));
    Optional.ofNullable(cells.get(KEY_UP_DELAY))
        .map(tenths -> Model15Settings.KEY_UP_STEP.multipliedBy(tenths))
        .ifPresent(unit::setKeyUpDelay);
    Optional.ofNullable(cells.get(TALK_TIME))
        .map(seconds -> Duration.ofSeconds(seconds))
        .ifPresent(unit::setTalkTime);
  }

  @Override
  public Map<String, Integer> parse(String text, String path) {
    if (SettingsLines.of(text).findAny().isEmpty()) {
      throw new Refusal(path + " has no select codes");
    }
    Map<String, Integer> cells = new TreeMap<>();
    SettingsLines.read(text, path, line -> key(line.replace(" ", ""), cells));
    return cells;
  }

  @Override
  public boolean resembles(String text) {
    List<String> lines = SettingsLines.of(text).map(line -> line.replace(" ", "")).toList();
    // A file with a slip in it is still this one, so that the slip is named.
    return 2 * lines.stream().filter(SelectCodes::isLegal).count() > lines.size();
  }

  @Override
  public String write(Model15Settings settings) {
    return text(keyLines(settings));
  }

  /** Everything that is keyed, from a memory in any state. */
  public List<SheetBlock.KeyLine> keyLines(Model15Settings settings) {
    return Stream.concat(
            Stream.of(new SheetBlock.KeyLine(INITIALISE, "initialise the memory")),
            cellsOf(settings).keySet().stream().map(code -> line(code, settings)))
        .toList();
  }

  /** A unit with other formats has a new program, so its memory is set afresh. */
  @Override
  public Optional<String> writeChanges(Model15Settings old, Model15Settings now) {
    if (!cellsOf(old).keySet().equals(cellsOf(now).keySet())) {
      return Optional.of(write(now));
    }
    return Optional.of(changed(old, now))
        .filter(codes -> !codes.isEmpty())
        .map(codes -> text(codes.stream().map(code -> line(code, now)).toList()));
  }

  @Override
  public String action(String cell, Model15Settings settings) {
    SheetBlock.KeyLine line = line(cell, settings);
    return "key select code " + line.keys() + " (" + line.meaning() + ")";
  }

  @Override
  public GuessedFormats guess(Map<String, Integer> cells, String text) {
    return new GuessedFormats(
        cells.keySet().stream().flatMap(code -> formatOf(code).stream()).limit(1).toList(),
        "as its select codes say");
  }

  private SheetBlock.KeyLine line(String code, Model15Settings settings) {
    String meaning =
        switch (code) {
          case KEY_UP_DELAY -> "key-up delay " + Durations.text(settings.keyUpDelay());
          case TALK_TIME -> "talk time " + Durations.text(settings.talkTime());
          default ->
              SwitchField.of(settings.unit()).stream()
                  .filter(field -> field.use().getSelectCode().equals(code))
                  .findFirst()
                  .orElseThrow()
                  .describe();
        };
    return new SheetBlock.KeyLine(
        code + " " + Decimals.padded(cellsOf(settings).get(code), digitsAfter(code).orElseThrow()),
        meaning);
  }

  private static String text(List<SheetBlock.KeyLine> lines) {
    return lines.stream()
        .map(line -> String.format(Locale.ROOT, "%-7s; %s", line.keys(), line.meaning()) + "\n")
        .collect(
            Collectors.joining(
                "",
                "; Zetron Model 15R: power up with 0 held, key these, then press RESET.\n",
                ""));
  }

  private static boolean isLegal(String keys) {
    try {
      key(keys, new HashMap<>());
      return true;
    } catch (Refusal illegal) {
      return false;
    }
  }

  private static Optional<String> formatOf(String code) {
    return SwitchField.BANK.getFields().stream()
        .flatMap(field -> field.getUses().stream())
        .filter(use -> use.getSelectCode().equals(code))
        .findFirst()
        .map(DipUse::getFormat);
  }

  private static Map<String, Integer> highest() {
    Map<String, Integer> highest =
        new HashMap<>(
            Map.of(
                KEY_UP_DELAY, Model15Settings.MOST_STEPS, TALK_TIME, Model15Settings.MOST_STEPS));
    for (DipField field : SwitchField.BANK.getFields()) {
      int options =
          (int) field.getOptions().stream().filter(option -> !option.isSwitchesOnly()).count();
      field.getUses().forEach(use -> highest.put(use.getSelectCode(), options - 1));
    }
    return highest;
  }
}
