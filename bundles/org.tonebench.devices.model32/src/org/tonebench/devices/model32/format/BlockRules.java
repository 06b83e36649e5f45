package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.signal.air.PagerCode;

/** All that is particular to one of the terminal's paging formats. */
public interface BlockRules {
  /** Every format that the terminal has. */
  List<BlockRules> ALL =
      List.of(
          new TwoToneRules(),
          new ReachRules(),
          new FiveToneRules(),
          new HscRules(),
          new PocsagRules(),
          new GolayRules());

  static BlockRules of(CodeFormat block) {
    return ALL.stream().filter(rules -> rules.area() == block.area()).findFirst().orElseThrow();
  }

  /**
   * Every way that the terminal has to send a code.
   *
   * @throws Refusal if there is none; the reason reads on from the terminal's name
   */
  static List<SendingOption> waysToSend(PagerCode code) {
    List<SendingOption> ways = ALL.stream().flatMap(rules -> rules.ways(code).stream()).toList();
    if (ways.isEmpty()) {
      throw new Refusal("has no " + code.format() + " format");
    }
    return ways;
  }

  /** One of a memory's blocks in the language. */
  static String text(TerminalMemory memory, int block) {
    return memory.format(block).map(format -> of(format).text(format)).orElse("no format");
  }

  TerminalArea area();

  /** The settings that decide which hundred capcodes a block holds; the others are options. */
  List<TerminalSetting> identity();

  /** The function digit, where the format has one; set to #, the caller keys it. */
  default Optional<TerminalSetting> function() {
    return Optional.empty();
  }

  /** Empty where what is written is another format's. The result states only what is written. */
  Optional<CodeFormat> read(BlockSettings written, BlockSettingsReader reader);

  /** The block in the language, from the format's keyword on. */
  String text(CodeFormat block);

  /**
   * What a code with these last two digits sends; the block's function is a digit.
   *
   * @throws Refusal if it stands for no legal capcode
   */
  CodeAction send(CodeFormat block, int ending);

  /**
   * Empty for a code of another format.
   *
   * @throws Refusal if it is of this format, and out of the terminal's range
   */
  List<SendingOption> ways(PagerCode code);

  /** Whether a page has a code's tones or digits, though its timing or function may differ. */
  default boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent.digits().equals(wanted.digits());
  }

  /** Values of an option to try besides those that the pagers name. */
  default List<String> otherValues(TerminalSetting option) {
    return function().filter(option::equals).map(any -> List.of("#")).orElse(List.of());
  }

  /** The function digits that the caller may be asked to choose from; empty where it is fixed. */
  default List<String> callerFunctions(CodeFormat block) {
    return function()
        .filter(setting -> block.get(setting).equals("#"))
        .map(TerminalSetting::choices)
        .orElse(List.of());
  }

  /**
   * As {@link #send}, with the digit that the caller chose, or an empty one where none is asked
   * for.
   */
  default CodeAction send(CodeFormat block, int ending, String digit) {
    return send(digit.isEmpty() ? block : block.with(function().orElseThrow(), digit), ending);
  }

  /** Whether a page that alerts a pager is also of the kind that it is made for. */
  default boolean suits(CodeAction sending, PagerCode wanted) {
    return true;
  }

  /** A block with what the language means by leaving a setting out. */
  default CodeFormat completed(CodeFormat block) {
    return block;
  }

  /** What is wrong with settings that are each in range. */
  default Optional<String> fault(CodeFormat block) {
    return Optional.empty();
  }

  /** A clause of the language, or nothing where the setting is the factory's. */
  static String clause(CodeFormat block, String keyword, TerminalSetting setting) {
    return block.isFactory(setting) ? "" : " " + keyword + " " + block.text(setting);
  }

  /** The way to a capcode whose last two digits are the pager code's. */
  static SendingOption byDigits(CodeFormat block, TerminalSetting prefix, String digits) {
    int cut = digits.length() - 2;
    return new SendingOption(
        block.with(prefix, digits.substring(0, cut)), Integer.parseInt(digits.substring(cut)));
  }
}
