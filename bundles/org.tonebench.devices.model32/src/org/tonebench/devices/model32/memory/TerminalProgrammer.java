package org.tonebench.devices.model32.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.memory.CommandEffect.Extent;

/**
 * One spell in program mode: takes keys one by one, and changes the memory as the terminal would.
 */
public final class TerminalProgrammer {
  private static final int HEAD = 6;
  private static final int NONE = -1;
  private static final String END_OF_TEST = "8021";

  private final TerminalMemory memory;
  private String typed = "";
  private int selected;
  private Optional<TerminalCommand> test = Optional.empty();

  /** What the terminal makes of a key. */
  public sealed interface Reply {}

  /** The command is not complete; a quick beep marks the end of one of its parts. */
  public record More(boolean quickBeep) implements Reply {}

  /** The terminal chirps, unless the command leaves program mode or starts a test. */
  public record Accepted(KeyedCommand instruction) implements Reply {}

  /** Busy tone. */
  public record Rejected(String reason) implements Reply {}

  /** A key in a test mode. */
  public record Tested(TerminalCommand test, boolean ended) implements Reply {}

  public TerminalProgrammer(TerminalMemory memory) {
    this.memory = memory;
    selected = firstSelection();
  }

  /** The keys of the command that is under way. */
  public String typed() {
    return test.isPresent() ? "" : typed;
  }

  public Optional<TerminalCommand> test() {
    return test;
  }

  public Reply press(char key) {
    if (key == '*') {
      return new Accepted(KeyedCommand.of(TerminalCommand.EXIT));
    }
    typed += key;
    Reply reply = test.isPresent() ? tested(test.get()) : parse();
    if (reply instanceof Accepted || reply instanceof Rejected) {
      typed = "";
    }
    return reply;
  }

  private Reply tested(TerminalCommand mode) {
    boolean ended = mode != TerminalCommand.RECORD_PULSES && typed.endsWith(END_OF_TEST);
    typed = ended ? "" : typed.substring(Math.max(0, typed.length() - END_OF_TEST.length()));
    test = test.filter(any -> !ended);
    return new Tested(mode, ended);
  }

  private Reply parse() {
    if (typed.length() < HEAD) {
      return new More(false);
    }
    Optional<TerminalCommand> known = TerminalCommand.numbered(typed.substring(3, HEAD));
    if (known.isEmpty()) {
      return new Rejected("there is no command " + typed.substring(3, HEAD));
    }
    TerminalCommand command = known.get();
    List<String> values = new ArrayList<>();
    String rest = typed.substring(HEAD);
    for (KeyedField field : command.effect().parameter()) {
      if (!field.isEndedBy(rest)) {
        return new More(endsPart(command, typed.length() - HEAD));
      }
      values.add(rest.substring(0, Math.min(rest.length(), field.width())));
      rest = rest.substring(values.get(values.size() - 1).length());
    }
    var instruction = new KeyedCommand(typed.substring(0, 3), command, values);
    Optional<String> fault =
        badKeys(instruction).or(() -> tooSmall(instruction)).or(() -> wrongBlock(command.effect()));
    return fault.isPresent()
        ? new Rejected("command " + command.number() + " " + fault.get())
        : obey(instruction);
  }

  private static boolean endsPart(TerminalCommand command, int keys) {
    return command == TerminalCommand.STATION_ID && keys > 0 && keys % 2 == 0
        || command == TerminalCommand.REPROGRAM && keys == 6;
  }

  private static Optional<String> badKeys(KeyedCommand instruction) {
    CommandEffect effect = instruction.command().effect();
    String subject = instruction.subject();
    if (effect.extent() == Extent.ONE_CODE && !subject.matches("\\d+")) {
      return Optional.of("starts with a pager code, not " + subject);
    }
    if (effect.extent() != Extent.ONE_CODE
        && effect.extent() != Extent.SECRET
        && !subject.equals(KeyedCommand.NO_SUBJECT)) {
      return Optional.of("starts with 000, not " + subject);
    }
    return IntStream.range(0, effect.parameter().size())
        .filter(at -> !effect.parameter().get(at).allows(instruction.parameter().get(at)))
        .mapToObj(
            at ->
                "has no value "
                    + instruction.parameter().get(at)
                    + "; it stands for "
                    + effect.parameter().get(at).range())
        .findFirst();
  }

  private Optional<String> tooSmall(KeyedCommand instruction) {
    TerminalCommand command = instruction.command();
    boolean needsLarge =
        command == TerminalCommand.SELECT_BLOCK
            || command.isTalkback()
            || command == TerminalCommand.ACCESS_CODE && !instruction.subject().startsWith("#")
            || command.effect().extent() == Extent.ONE_CODE
                && !instruction.subject().startsWith("0")
            || command == TerminalCommand.SUBSTITUTE
                && !instruction.parameter().get(0).startsWith("0");
    return Optional.of("needs a 1000-call unit when it is keyed like this")
        .filter(any -> needsLarge && memory.capacity() == TerminalMemory.SMALL);
  }

  private Optional<String> wrongBlock(CommandEffect effect) {
    if (effect.needsBlock() && selected == NONE) {
      return Optional.of("needs a block to be selected first, with 000 100");
    }
    return effect
        .neededFormat()
        .filter(area -> !memory.get(TerminalSetting.FORMAT, selected).equals(area.name()))
        .map(area -> "is for " + area.title() + " blocks, and block " + selected + " is not one");
  }

  private Reply obey(KeyedCommand instruction) {
    instruction.applyTo(memory, selected);
    switch (instruction.command()) {
      case SELECT_BLOCK -> selected = Integer.parseInt(instruction.parameter().get(0));
      case RESET -> selected = firstSelection();
      case RECORD_PULSES, CHECK_CLICKS, ADJUST_CLICKS -> test = Optional.of(instruction.command());
      default -> {}
    }
    return new Accepted(instruction);
  }

  private int firstSelection() {
    return memory.capacity() == TerminalMemory.SMALL ? 0 : NONE;
  }
}
