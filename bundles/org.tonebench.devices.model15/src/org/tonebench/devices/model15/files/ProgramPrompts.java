package org.tonebench.devices.model15.files;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.model15.LogicLevel;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;

/** The Model 15B's memory: {@code program.txt}, a value for each prompt of programming mode. */
public final class ProgramPrompts implements SettingsStore {
  private static final String SWITCH = "dP";
  private static final String MODE = "mode";
  private static final String CONTINUOUS = "cont";
  private static final String TALK = "tlk";
  private static final Pattern LINE = Pattern.compile("(\\w+) *= *(\\d{1,6})");

  /** In the order in which the unit shows them. */
  public static final List<String> ALL =
      Stream.concat(
              IntStream.rangeClosed(1, SwitchField.BANK.getSwitchCount())
                  .mapToObj(number -> SWITCH + number),
              Stream.of(MODE, CONTINUOUS, TALK))
          .toList();

  public static int highest(String prompt) {
    return prompt.equals(TALK) ? Model15Settings.MODEL_15B_MOST_TALK_SECONDS : 1;
  }

  @Override
  public String fileName() {
    return "program.txt";
  }

  @Override
  public List<EStructuralFeature> extras() {
    return List.of(
        Literals.MODEL15__DIGITAL_MODE,
        Literals.MODEL15__CONTINUOUS_TEST,
        Literals.MODEL15__TALK_TIME);
  }

  @Override
  public Map<String, Integer> cellsOf(Model15Settings settings) {
    Map<String, Integer> cells = SwitchChart.cells(settings.positions(), SWITCH);
    cells.put(MODE, settings.unit().getDigitalMode() == LogicLevel.HIGH ? 1 : 0);
    cells.put(CONTINUOUS, Boolean.TRUE.equals(settings.unit().getContinuousTest()) ? 1 : 0);
    cells.put(TALK, (int) settings.talkTime().toSeconds());
    return cells;
  }

  @Override
  public void apply(Map<String, Integer> cells, Model15 unit) {
    SwitchPositions.apply(SwitchChart.positions(cells, SWITCH), unit);
    if (cells.getOrDefault(MODE, 0) == 1) {
      unit.setDigitalMode(LogicLevel.HIGH);
    }
    if (cells.getOrDefault(CONTINUOUS, 0) == 1) {
      unit.setContinuousTest(true);
    }
    Optional.ofNullable(cells.get(TALK))
        .map(seconds -> Duration.ofSeconds(seconds))
        .ifPresent(unit::setTalkTime);
  }

  @Override
  public Map<String, Integer> parse(String text, String path) {
    Map<String, Integer> cells = new LinkedHashMap<>();
    SettingsLines.read(
        text,
        path,
        line -> {
          Matcher parts = LINE.matcher(line);
          if (!parts.matches()) {
            throw new Refusal(
                SettingsLines.shown(line) + " is not a prompt and its number, such as dP4=1");
          }
          String prompt =
              find(parts.group(1))
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "there is no prompt "
                                  + SettingsLines.shown(parts.group(1))
                                  + "; there are dP1 to dP16, mode, cont and tlk"));
          int value = Integer.parseInt(parts.group(2));
          if (value > highest(prompt)) {
            throw new Refusal(prompt + " takes 0 to " + highest(prompt) + ", not " + value);
          }
          cells.put(prompt, value);
        });
    if (cells.isEmpty()) {
      throw new Refusal(path + " has no prompts");
    }
    return cells;
  }

  @Override
  public boolean resembles(String text) {
    return SettingsLines.of(text)
        .map(LINE::matcher)
        .anyMatch(parts -> parts.matches() && find(parts.group(1)).isPresent());
  }

  @Override
  public List<String> missing(Map<String, Integer> cells) {
    return ALL.stream().filter(prompt -> !cells.containsKey(prompt)).toList();
  }

  @Override
  public String write(Model15Settings settings) {
    return text(ALL, settings);
  }

  @Override
  public Optional<String> writeChanges(Model15Settings old, Model15Settings now) {
    return Optional.of(changed(old, now))
        .filter(prompts -> !prompts.isEmpty())
        .map(prompts -> text(prompts, now));
  }

  @Override
  public String action(String cell, Model15Settings settings) {
    SheetBlock.KeyLine line = line(cell, settings);
    return "set " + line.keys() + " (" + line.meaning() + ")";
  }

  @Override
  public GuessedFormats guess(Map<String, Integer> cells, String text) {
    return SwitchChart.guess(SwitchChart.positions(cells, SWITCH));
  }

  /** A prompt with its value, and what that means. */
  public SheetBlock.KeyLine line(String prompt, Model15Settings settings) {
    int value = cellsOf(settings).get(prompt);
    return new SheetBlock.KeyLine(
        prompt + "=" + value,
        switch (prompt) {
          case MODE ->
              "the digital mode output is " + (value == 0 ? "low" : "high") + " during data";
          case CONTINUOUS -> "continuous test " + (value == 0 ? "off" : "on");
          case TALK -> "talk time " + value + " s";
          default -> SwitchChart.purpose(ALL.indexOf(prompt) + 1, settings);
        });
  }

  private String text(List<String> prompts, Model15Settings settings) {
    Map<String, Integer> cells = cellsOf(settings);
    return prompts.stream()
        .map(prompt -> prompt + "=" + cells.get(prompt) + "\n")
        .collect(Collectors.joining());
  }

  private static Optional<String> find(String name) {
    return ALL.stream().filter(name::equalsIgnoreCase).findFirst();
  }
}
