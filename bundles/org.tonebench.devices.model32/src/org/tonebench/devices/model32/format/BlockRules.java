package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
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

  /** One of a memory's blocks, for a table or a message. */
  static String text(TerminalMemory memory, int block) {
    return memory.format(block).map(format -> of(format).text(format)).orElse("no format");
  }

  MemoryArea area();

  /** The settings that decide which hundred capcodes a block holds; the others are options. */
  List<MemorySetting> identity();

  /**
   * The function digit, where the format has one. Its one choice leaves the digit to the caller.
   */
  default Optional<MemorySetting> function() {
    return Optional.empty();
  }

  /** Reads the settings that no one feature holds as they are. */
  void readRest(BlockSettings written, BlockSettingsReader reader);

  /** The block as a model object. An option that is the factory's is left unset. */
  default BlockSettings model(CodeFormat block) {
    var model = (BlockSettings) EcoreUtil.create(area().getOwner());
    for (MemorySetting setting : area().getSettings()) {
      if (!setting.isIndirect()
          && (!block.isFactory(setting) || identity().contains(setting))
          && !(block.get(setting) instanceof SettingChoice)) {
        model.eSet(setting.getFeature(), block.get(setting));
      }
    }
    writeRest(block, model);
    return model;
  }

  /** The inverse of {@link #readRest}. */
  void writeRest(CodeFormat block, BlockSettings model);

  /** The block in the language's words, for a table or a message. */
  String text(CodeFormat block);

  /**
   * What a code with these last two digits sends; the block's function is a digit.
   *
   * @throws Refusal if it stands for no legal capcode
   */
  CodeAction send(CodeFormat block, int ending);

  /** False where the block's options need a tone for this code that the format lacks. */
  default boolean hasTonesFor(CodeFormat block, int ending) {
    return true;
  }

  /** {@link SendingOptions#OTHER_FORMAT} for a code of another format. */
  SendingOptions optionsFor(PagerCode code);

  /** Whether a page has a code's tones or digits, though its timing or function may differ. */
  default boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent.digits().equals(wanted.digits());
  }

  /** Values of an option to try besides those that the pagers name. */
  default List<Object> otherValues(MemorySetting option) {
    return function().equals(Optional.of(option)) ? List.of(option.getChoices().get(0)) : List.of();
  }

  /** The function digits that the caller may be asked to choose from; empty where it is fixed. */
  default List<String> callerFunctions(CodeFormat block) {
    return function().filter(setting -> block.get(setting) instanceof SettingChoice).stream()
        .flatMap(setting -> SettingValues.all(setting).stream())
        .filter(Integer.class::isInstance)
        .map(Object::toString)
        .toList();
  }

  /** As {@link #send}, with the key that the caller chose, or with none where none is asked for. */
  default CodeAction send(CodeFormat block, int ending, String digit) {
    return send(
        digit.isEmpty() ? block : block.with(function().orElseThrow(), Integer.valueOf(digit)),
        ending);
  }

  /** How many more times each page is sent. */
  default int repeats(CodeFormat block) {
    return 0;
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

  /** A setting's keyword and value after a space, or nothing where it is the factory's. */
  static String clause(CodeFormat block, MemorySetting setting) {
    return block.isFactory(setting) ? "" : " " + setting.getKeyword() + " " + block.text(setting);
  }

  /** The way to a capcode whose last two digits are the pager code's. */
  static SendingOption byDigits(CodeFormat block, MemorySetting prefix, String digits) {
    int cut = digits.length() - 2;
    return new SendingOption(
        block.with(prefix, digits.substring(0, cut)), Integer.parseInt(digits.substring(cut)));
  }
}
