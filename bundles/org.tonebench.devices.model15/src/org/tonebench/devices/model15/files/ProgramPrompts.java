package org.tonebench.devices.model15.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;

/** The Model 15B's {@code program.txt}: a value for each prompt of programming mode. */
public final class ProgramPrompts implements SettingsStore {
  private static final Pattern LINE = Pattern.compile("(\\w+) *= *(\\d{1,6})");

  @Override
  public String fileName() {
    return "program.txt";
  }

  @Override
  public void applyFields(StoredSettings stored, Model15 unit) {
    SwitchPositions.apply(SwitchPositions.in(stored.image()), unit);
  }

  @Override
  public StoredSettings parse(String text, String path) {
    var stored = new StoredSettings(new MemoryImage(map()));
    SettingsLines.read(text, path, line -> read(line, stored));
    if (stored.keyed().isEmpty()) {
      throw new Refusal(path + " has no prompts");
    }
    return stored;
  }

  @Override
  public boolean resembles(String text) {
    return SettingsLines.of(text)
        .map(LINE::matcher)
        .anyMatch(parts -> parts.matches() && map().commandFor(parts.group(1)).isPresent());
  }

  @Override
  public List<String> missing(StoredSettings stored) {
    List<MemoryCommand> given = stored.keyed();
    return map().commands().stream()
        .filter(prompt -> !given.contains(prompt))
        .map(MemoryCommand::getCode)
        .toList();
  }

  @Override
  public String write(Model15Settings settings) {
    return text(answers(settings));
  }

  @Override
  public Optional<String> writeChanges(Model15Settings old, Model15Settings now) {
    return Optional.of(changed(old, now))
        .filter(answers -> !answers.isEmpty())
        .map(ProgramPrompts::text);
  }

  @Override
  public List<String> actions(Model15Settings old, Model15Settings now) {
    return changed(old, now).stream()
        .map(answer -> "set " + answer.text() + " (" + meaning(answer, now) + ")")
        .toList();
  }

  @Override
  public GuessedFormats guess(StoredSettings stored, String text) {
    return SwitchChart.guess(SwitchPositions.in(stored.image()));
  }

  /** Each prompt with its value, and what that means. */
  public static List<SheetBlock.KeyLine> keyLines(Model15Settings settings) {
    return answers(settings).stream()
        .map(answer -> new SheetBlock.KeyLine(answer.text(), meaning(answer, settings)))
        .toList();
  }

  /** What a prompt accepts: "tlk takes 0 to 30". */
  public static String range(MemoryCommand prompt) {
    return prompt.getCode() + " takes 0 to " + StoredSettings.highest(prompt);
  }

  private static void read(String line, StoredSettings stored) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw new Refusal(
          SettingsLines.shown(line) + " is not a prompt and its number, such as dP4=1");
    }
    MemoryCommand prompt =
        map()
            .commandFor(parts.group(1))
            .orElseThrow(
                () ->
                    new Refusal(
                        "there is no prompt "
                            + SettingsLines.shown(parts.group(1))
                            + "; there are "
                            + allPrompts()));
    if (stored.enter(prompt, parts.group(2)) instanceof KeyReply.KeyRejected) {
      throw new Refusal(range(prompt) + ", not " + Integer.parseInt(parts.group(2)));
    }
  }

  /** The prompts for the switches come first, and are named as one run. */
  private static String allPrompts() {
    List<String> codes = map().commands().stream().map(MemoryCommand::getCode).toList();
    int switches = Model15Memory.SWITCHES.size();
    return EnglishText.and(
        Stream.concat(
                Stream.of(codes.get(0) + " to " + codes.get(switches - 1)),
                codes.stream().skip(switches))
            .toList());
  }

  private static List<KeyedCommand> answers(Model15Settings settings) {
    MemoryImage memory = settings.memory();
    return map().commands().stream()
        .map(prompt -> KeyedCommand.copying(prompt, memory, 0))
        .toList();
  }

  private static List<KeyedCommand> changed(Model15Settings old, Model15Settings now) {
    List<KeyedCommand> before = answers(old);
    return answers(now).stream().filter(answer -> !before.contains(answer)).toList();
  }

  private static String meaning(KeyedCommand answer, Model15Settings settings) {
    int at = Model15Memory.SWITCHES.indexOf(answer.command().getStores().get(0));
    return at < 0 ? answer.meaning() : SwitchChart.purpose(at + 1, settings);
  }

  private static String text(List<KeyedCommand> answers) {
    return answers.stream().map(answer -> answer.text() + "\n").collect(Collectors.joining());
  }

  private static MemoryMap map() {
    return Model15Memory.of(Model15Make.MODEL15B);
  }
}
