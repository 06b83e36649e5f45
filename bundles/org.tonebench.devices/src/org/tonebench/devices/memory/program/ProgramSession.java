package org.tonebench.devices.memory.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.CommandReach;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;

/** One stay in program mode: takes keys one by one, and changes a memory as the unit would. */
public final class ProgramSession {
  private static final int NONE = -1;

  private final MemoryImage image;
  private final MemoryMap map;
  private final Function<KeyedCommand, Optional<String>> objection;
  private String typed = "";
  private int selected;

  public ProgramSession(MemoryImage image) {
    this(image, keyed -> Optional.empty());
  }

  /** The objection is a make's own reason to reject a command, and reads on from "command 100". */
  public ProgramSession(MemoryImage image, Function<KeyedCommand, Optional<String>> objection) {
    this.image = image;
    this.objection = objection;
    map = image.map();
    selected = firstSelection();
  }

  /** The keys of the command that is under way. */
  public String typed() {
    return typed;
  }

  /** Drops the command that is under way. */
  public void cancel() {
    typed = "";
  }

  public KeyReply press(char key) {
    Optional<MemoryCommand> exit = map.commandThat(CommandAction.EXIT);
    if (exit.isPresent() && Character.toString(key).equals(map.model().getExitKey())) {
      typed = "";
      return new KeyReply.KeyAccepted(KeyedCommand.of(exit.get()));
    }
    typed += key;
    KeyReply reply = parse();
    if (!(reply instanceof KeyReply.KeyPending)) {
      typed = "";
    }
    return reply;
  }

  /** Answers a prompt with a number, which needs no leading zeros. */
  public KeyReply enter(String code, String digits) {
    Optional<MemoryCommand> command = map.commandFor(code);
    if (command.isEmpty()) {
      return unknown(code);
    }
    List<String> parts =
        KeyedCommand.operands(command.get()).stream()
            .map(
                operand ->
                    digits.matches("\\d{1,9}")
                        ? Decimals.padded(Long.parseLong(digits), operand.getWidth())
                        : digits)
            .toList();
    return obey(command.get(), "", parts);
  }

  private KeyReply parse() {
    int start = map.model().getSubjectWidth();
    int head = start + map.commands().get(0).getCode().length();
    if (typed.length() < head) {
      return new KeyReply.KeyPending(Optional.empty(), head - typed.length());
    }
    Optional<MemoryCommand> known = map.commandFor(typed.substring(start, head));
    if (known.isEmpty()) {
      return unknown(typed.substring(start, head));
    }
    String subject = typed.substring(0, start);
    List<MemorySetting> operands = KeyedCommand.operands(known.get());
    List<String> parts =
        new ArrayList<>(
            known.get().getReach() == CommandReach.SUBJECT_VALUE ? List.of(subject) : List.of());
    String rest = typed.substring(head);
    while (parts.size() < operands.size()) {
      MemorySetting operand = operands.get(parts.size());
      int length = 1;
      while (length <= rest.length()
          && !SettingKeys.isComplete(operand, rest.substring(0, length))) {
        length++;
      }
      if (length > rest.length()) {
        int left = operands.stream().skip(parts.size()).mapToInt(MemorySetting::getWidth).sum();
        return new KeyReply.KeyPending(known, left - rest.length());
      }
      parts.add(rest.substring(0, length));
      rest = rest.substring(length);
    }
    return obey(known.get(), subject, parts);
  }

  private KeyReply obey(MemoryCommand command, String subject, List<String> parts) {
    boolean numbered = command.getReach() == CommandReach.ONE_ITEM;
    if (numbered
        ? !Decimals.areDigits(subject)
        : command.getReach() != CommandReach.SUBJECT_VALUE && !subject.matches("0*")) {
      String needed =
          numbered
              ? EnglishText.withArticle(KeyedCommand.changedArea(command).getTitle())
              : "0".repeat(subject.length());
      return rejected(
          KeyReply.RejectionCause.BAD_SUBJECT,
          command,
          subject,
          "starts with " + needed + ", not " + subject);
    }
    List<Object> values = new ArrayList<>();
    for (MemorySetting operand : KeyedCommand.operands(command)) {
      String keys = parts.get(values.size());
      Optional<Object> value = SettingKeys.value(operand, keys);
      if (value.isEmpty()) {
        return rejected(
            KeyReply.RejectionCause.BAD_VALUE,
            command,
            keys,
            "has no value " + keys + "; it stands for " + SettingValues.range(operand));
      }
      values.add(value.get());
    }
    var keyed =
        new KeyedCommand(command, numbered ? Integer.parseInt(subject) : 0, List.copyOf(values));
    return objection
        .apply(keyed)
        .map(
            reason ->
                rejected(KeyReply.RejectionCause.OBJECTION, command, command.getCode(), reason))
        .or(() -> missingItem(keyed))
        .or(
            () ->
                wrongSelection(command)
                    .map(
                        reason ->
                            rejected(
                                KeyReply.RejectionCause.WRONG_SELECTION,
                                command,
                                command.getCode(),
                                reason)))
        .orElseGet(() -> accept(keyed));
  }

  private KeyReply accept(KeyedCommand keyed) {
    keyed.applyTo(image, selected);
    if (keyed.command().getAction() == CommandAction.SELECT) {
      selected = (Integer) keyed.values().get(0);
    } else if (keyed.command().getAction() == CommandAction.RESET) {
      selected = firstSelection();
    }
    return new KeyReply.KeyAccepted(keyed);
  }

  private Optional<KeyReply> missingItem(KeyedCommand keyed) {
    MemoryCommand command = keyed.command();
    boolean selects = command.getAction() == CommandAction.SELECT;
    if (!selects && command.getReach() != CommandReach.ONE_ITEM) {
      return Optional.empty();
    }
    MemoryArea area = KeyedCommand.changedArea(command);
    int item = selects ? (Integer) keyed.values().get(0) : keyed.item();
    return item < image.count(area)
        ? Optional.empty()
        : Optional.of(
            rejected(
                KeyReply.RejectionCause.BAD_SUBJECT,
                command,
                keyed.subject(),
                "is for " + area.getTitle() + " " + item + ", which the unit does not have"));
  }

  private Optional<String> wrongSelection(MemoryCommand command) {
    if (command.getReach() != CommandReach.SELECTED
        && command.getReach() != CommandReach.SELECTED_ITEMS) {
      return Optional.empty();
    }
    MemoryCommand select = map.commandThat(CommandAction.SELECT).orElseThrow();
    String title = select.getArea().getTitle();
    if (selected == NONE) {
      String keys = "0".repeat(map.model().getSubjectWidth()) + " " + select.getCode();
      return Optional.of(
          "needs "
              + EnglishText.withArticle(title)
              + " to be selected first, with "
              + keys.strip());
    }
    // A command that fixes a value chooses the area itself.
    return command.getStores().stream()
        .map(MemorySetting::getArea)
        .filter(area -> command.getSets().isEmpty() && !image.has(area, selected))
        .findFirst()
        .map(
            area ->
                "is for "
                    + area.getTitle()
                    + " "
                    + title
                    + "s, and "
                    + title
                    + " "
                    + selected
                    + " is not one");
  }

  /** Where there is only one item, it needs no selecting. */
  private int firstSelection() {
    return map.commandThat(CommandAction.SELECT)
            .filter(select -> image.count(select.getArea()) > 1)
            .isPresent()
        ? NONE
        : 0;
  }

  private KeyReply unknown(String code) {
    return new KeyReply.KeyRejected(
        KeyReply.RejectionCause.UNKNOWN_CODE,
        Optional.empty(),
        code,
        "there is no " + noun() + " " + code);
  }

  private KeyReply rejected(
      KeyReply.RejectionCause cause, MemoryCommand command, String keys, String reason) {
    return new KeyReply.KeyRejected(
        cause, Optional.of(command), keys, noun() + " " + command.getCode() + " " + reason);
  }

  private String noun() {
    return switch (map.model().getStyle()) {
      case SELECT_CODES -> "select code";
      case PROMPTS -> "prompt";
      case DTMF, NONE -> "command";
    };
  }
}
