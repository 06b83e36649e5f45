package org.tonebench.devices.model15.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.air.ToneRules;

/** The Model 15T's switches: {@code switches.txt}, whose first line is all that is read. */
public final class SwitchChart implements SettingsStore {

  private static final String FORMATS = "; Formats on the switches: ";

  /** Only the 100-call format reads the switches up to this one. */
  private static final int HUNDRED_CALL_ONLY = 3;

  /**
   * 100-call with Mot 2 first, and Mot 11 or no tone second. 1000-call would read these positions
   * as plan General, but is never written with them.
   */
  private static final Pattern HUNDRED_CALL_WRITES = Pattern.compile("AAABBB[AB]B.*");

  @Override
  public String fileName() {
    return "switches.txt";
  }

  @Override
  public void applyFields(StoredSettings stored, Model15 unit) {
    SwitchPositions.apply(SwitchPositions.in(stored.image()), unit);
  }

  @Override
  public StoredSettings parse(String text, String path) {
    List<String> first = new ArrayList<>();
    SettingsLines.read(
        text,
        path,
        line -> {
          if (first.isEmpty()) {
            first.add(checked(line));
          }
        });
    if (first.isEmpty()) {
      throw new Refusal(
          path
              + " has no switch positions; its first line is "
              + switchCount()
              + " letters, each A or B");
    }
    var image = new MemoryImage(Model15Memory.of(Model15Make.MODEL15T));
    SwitchPositions.store(first.get(0), image);
    return new StoredSettings(image);
  }

  /** Positions in capitals with no spaces; refuses anything but one A or B for each switch. */
  public static String checked(String written) {
    String positions = written.replace(" ", "").toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(positions, "AB", "a switch is at A or B");
    if (positions.length() != switchCount()) {
      throw new Refusal(
          "there are "
              + switchCount()
              + " switches, and "
              + SettingsLines.shown(written)
              + " has "
              + EnglishText.count(positions.length(), "position"));
    }
    return positions;
  }

  @Override
  public boolean resembles(String text) {
    return SettingsLines.of(text)
        .findFirst()
        .filter(line -> line.matches("[ABab ]{12,40}"))
        .isPresent();
  }

  @Override
  public String write(Model15Settings settings) {
    String positions = settings.positions();
    var chart =
        new StringBuilder(
            positions
                + "\n\n"
                + "; Zetron Model 15T: switches 1 to 16, from left to right. Unused ones are at"
                + " A.\n");
    List<String> formats =
        FieldFormats.in(settings.unit()).stream().map(SettingChoice::getWord).toList();
    chart.append(FORMATS + (formats.isEmpty() ? "none" : String.join(", ", formats)) + "\n;\n");
    for (DipField field : settings.switches().bank().getFields()) {
      DipOption option = DipBanks.optionOf(field, positions);
      chart
          .append(
              String.format(
                  Locale.ROOT,
                  "; %-5s %-6s %s: %s",
                  DipBanks.span(field),
                  option.getPositions(),
                  field.getLabel(),
                  option.getMeaning()))
          .append('\n');
    }
    return chart + ";\n; Press CLEAR after moving a switch.\n";
  }

  @Override
  public Optional<String> writeChanges(Model15Settings old, Model15Settings now) {
    List<String> actions = actions(old, now);
    String head = now.positions() + "\n\n; To get there, do only this, and then press CLEAR:\n";
    return actions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            actions.stream()
                .map(action -> "; " + action + "\n")
                .collect(Collectors.joining("", head, "")));
  }

  @Override
  public List<String> actions(Model15Settings old, Model15Settings now) {
    String was = old.positions();
    String is = now.positions();
    return IntStream.rangeClosed(1, switchCount())
        .filter(number -> was.charAt(number - 1) != is.charAt(number - 1))
        .mapToObj(
            number ->
                "flip switch "
                    + number
                    + " to "
                    + is.charAt(number - 1)
                    + " ("
                    + purpose(number, now)
                    + ")")
        .toList();
  }

  @Override
  public GuessedFormats guess(StoredSettings stored, String text) {
    return text.lines()
        .filter(line -> line.startsWith(FORMATS))
        .findFirst()
        .map(
            line ->
                new GuessedFormats(
                    Stream.of(line.substring(FORMATS.length()).strip().split(", *"))
                        .flatMap(word -> FieldFormats.named(word).stream())
                        .toList(),
                    "as its chart says"))
        .orElseGet(() -> guess(SwitchPositions.in(stored.image())));
  }

  static GuessedFormats guess(String positions) {
    if (HUNDRED_CALL_WRITES.matcher(positions).matches()) {
      return new GuessedFormats(
          List.of(FieldFormats.of(CallCapacity.HUNDRED)),
          "since switches 4 to 8 are not at any plan's usual positions");
    }
    boolean hundred = positions.substring(0, HUNDRED_CALL_ONLY).contains("B");
    return new GuessedFormats(
        List.of(FieldFormats.of(hundred ? CallCapacity.HUNDRED : CallCapacity.THOUSAND)),
        hundred
            ? "since only that reads switches 1 to 3"
            : "since switches 1 to 3, which only 100-call reads, are at A");
  }

  /** The settings that a switch is part of. */
  static String purpose(int number, Model15Settings settings) {
    List<String> fields =
        SwitchField.of(settings.unit()).stream()
            .filter(field -> field.dip().getSwitches().contains(number))
            .map(SwitchField::describe)
            .distinct()
            .toList();
    return fields.isEmpty() ? "not used" : EnglishText.and(fields);
  }

  private static int switchCount() {
    return Model15Memory.BANK.getSwitchCount();
  }
}
