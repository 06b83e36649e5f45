package org.tonebench.devices.model15.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.model15.Model15;
import org.tonebench.signal.air.ToneRules;

/** The Model 15T's switches: {@code switches.txt}, whose first line is all that is read. */
public final class SwitchChart implements SettingsStore {
  private static final int COUNT = SwitchField.BANK.getSwitchCount();
  private static final String FORMATS = "; Formats on the switches: ";

  /** Of the formats on switches, only 100-call reads these. */
  private static final int HUNDRED_CALL_ONLY = 3;

  /** Mot 2, then Mot 11 or no tone. As a plan both are General, which is written otherwise. */
  private static final Pattern HUNDRED_CALL_WRITES = Pattern.compile("AAABBB[AB]B.*");

  @Override
  public String fileName() {
    return "switches.txt";
  }

  @Override
  public List<EStructuralFeature> extras() {
    return List.of();
  }

  @Override
  public Map<String, Integer> cellsOf(Model15Settings settings) {
    return cells(settings.positions(), "");
  }

  @Override
  public void apply(Map<String, Integer> cells, Model15 unit) {
    SwitchPositions.apply(positions(cells, ""), unit);
  }

  @Override
  public Map<String, Integer> parse(String text, String path) {
    Map<String, Integer> cells = new LinkedHashMap<>();
    SettingsLines.read(
        text,
        path,
        line -> {
          if (cells.isEmpty()) {
            cells.putAll(cells(checked(line), ""));
          }
        });
    if (cells.isEmpty()) {
      throw new Refusal(
          path + " has no switch positions; its first line is " + COUNT + " letters, each A or B");
    }
    return cells;
  }

  /** Positions in capitals with no spaces; refuses anything but one A or B for each switch. */
  public static String checked(String written) {
    String positions = written.replace(" ", "").toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(positions, "AB", "a switch is at A or B");
    if (positions.length() != COUNT) {
      throw new Refusal(
          "there are "
              + COUNT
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
        settings.unit().getFormats().stream()
            .flatMap(format -> SwitchField.switchedAs(format).stream())
            .toList();
    chart.append(FORMATS + (formats.isEmpty() ? "none" : String.join(", ", formats)) + "\n;\n");
    for (DipField field : settings.bank().getFields()) {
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
    return Optional.of(changed(old, now))
        .filter(cells -> !cells.isEmpty())
        .map(
            cells ->
                cells.stream()
                    .map(cell -> "; " + action(cell, now) + "\n")
                    .collect(
                        Collectors.joining(
                            "",
                            now.positions()
                                + "\n\n; To get there, do only this, and then press CLEAR:\n",
                            "")));
  }

  @Override
  public String action(String cell, Model15Settings settings) {
    int number = Integer.parseInt(cell);
    return "flip switch "
        + number
        + " to "
        + settings.positions().charAt(number - 1)
        + " ("
        + purpose(number, settings)
        + ")";
  }

  @Override
  public GuessedFormats guess(Map<String, Integer> cells, String text) {
    return text.lines()
        .filter(line -> line.startsWith(FORMATS))
        .findFirst()
        .map(
            line ->
                new GuessedFormats(
                    List.of(line.substring(FORMATS.length()).strip().split(", *")),
                    "as its chart says"))
        .orElseGet(() -> guess(positions(cells, "")));
  }

  static GuessedFormats guess(String positions) {
    if (HUNDRED_CALL_WRITES.matcher(positions).matches()) {
      return new GuessedFormats(
          List.of("100-call"), "since switches 4 to 8 are not at any plan's usual positions");
    }
    boolean hundred = positions.substring(0, HUNDRED_CALL_ONLY).contains("B");
    return new GuessedFormats(
        List.of(hundred ? "100-call" : "1000-call"),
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

  static Map<String, Integer> cells(String positions, String prefix) {
    Map<String, Integer> cells = new LinkedHashMap<>();
    IntStream.range(0, COUNT)
        .forEach(at -> cells.put(prefix + (at + 1), positions.charAt(at) - 'A'));
    return cells;
  }

  static String positions(Map<String, Integer> cells, String prefix) {
    return IntStream.rangeClosed(1, COUNT)
        .mapToObj(number -> cells.getOrDefault(prefix + number, 0) == 0 ? "A" : "B")
        .collect(Collectors.joining());
  }
}
