package org.tonebench.devices.model32.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.CodeBlock;
import org.tonebench.model.model32.CodeRange;
import org.tonebench.model.model32.DialClick;
import org.tonebench.model.model32.Jumper;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Factory;
import org.tonebench.model.model32.TalkTime;

/** A terminal's memory as a model object. What is as the factory left it stays unset. */
public final class ReadBackModel {
  private static final Model32Factory FACTORY = Model32Factory.eINSTANCE;

  /** The attributes that a block's line can give to all of its codes. */
  private static final List<MemorySetting> BLOCK_ATTRIBUTES =
      List.of(Model32Memory.VALID, Model32Memory.TALK_CODE, Model32Memory.TWO_WAY);

  private final TerminalMemory memory;
  private final MemoryImage image;
  private final Model32 encoder = FACTORY.createModel32();

  private ReadBackModel(TerminalMemory memory) {
    this.memory = memory;
    image = memory.image();
  }

  public static Model32 of(TerminalMemory memory, Model32Hardware hardware) {
    var model = new ReadBackModel(memory);
    model.addHardware(hardware, Model32Hardware.forMemory(memory));
    model.addSystem();
    Object usual = Model32Memory.TALK_CODE.getDefaultValue();
    Object talkCode = model.commonest(Model32Memory.TALK_CODE, 0, memory.capacity(), usual);
    if (!talkCode.equals(usual)) {
      model.encoder.setDefaultTalkCode((Integer) talkCode);
    }
    IntStream.range(0, memory.blocks()).forEach(block -> model.addBlock(block, talkCode));
    return model.encoder;
  }

  /** Only what goes beyond the least hardware that the memory needs. */
  private void addHardware(Model32Hardware hardware, Model32Hardware least) {
    encoder.setCapacity(memory.capacity());
    if (hardware.line() != least.line()) {
      encoder.setLine(hardware.line());
    }
    if (hardware.feedDigits() != least.feedDigits()) {
      encoder.setFeedDigits(hardware.feedDigits());
    }
    if (hardware.talkback() && !least.talkback()) {
      encoder.setTalkback(true);
    }
    if (hardware.dialClickCard() && !least.dialClickCard()) {
      encoder.setDialClick(DialClick.STANDARD);
    }
    for (BoardJumper moved : new TreeSet<>(hardware.moved())) {
      Jumper jumper = FACTORY.createJumper();
      jumper.setLabel(moved.name());
      jumper.setPosition("B");
      encoder.getJumpers().add(jumper);
    }
  }

  private void addSystem() {
    image.writeTo(encoder);
    for (MemorySetting setting : Model32Memory.SYSTEM.getSettings()) {
      int talkCode = Model32Memory.TALK_TIMES.indexOf(setting);
      int digit = Model32Memory.TOLL_RESTRICTIONS.indexOf(setting);
      if (talkCode >= 0 && !image.isDefault(setting)) {
        TalkTime time = FACTORY.createTalkTime();
        time.setTalkCode(talkCode);
        time.setTime(image.time(setting));
        encoder.getTalkTimes().add(time);
      } else if (digit >= 0 && image.isOn(setting)) {
        encoder.getTollRestrict().add(digit);
      }
    }
  }

  /**
   * The block's line has what most of its codes have, and a line for each run of codes the rest.
   */
  private void addBlock(int number, Object talkCode) {
    int first = number * TerminalMemory.BLOCK_SIZE;
    int end = first + TerminalMemory.BLOCK_SIZE;
    CodeBlock block = FACTORY.createCodeBlock();
    memory.format(number).ifPresent(format -> block.setFormat(BlockRules.of(format).model(format)));
    Map<MemorySetting, Object> inherited = new HashMap<>();
    boolean stated = block.getFormat() != null;
    for (MemorySetting setting : BLOCK_ATTRIBUTES) {
      Object outer = setting == Model32Memory.TALK_CODE ? talkCode : setting.getDefaultValue();
      Object usual = commonest(setting, first, end, outer);
      inherited.put(setting, usual);
      if (!usual.equals(outer)) {
        block.eSet(setting.getFeature(), usual);
        stated = true;
      }
    }
    if (stated) {
      block.setNumber(number);
      encoder.getBlocks().add(block);
    }
    CodeRun.of(first, end, code -> exceptions(code, inherited)).forEach(this::addCodes);
  }

  private List<Map.Entry<MemorySetting, Object>> exceptions(
      int code, Map<MemorySetting, Object> inherited) {
    List<Map.Entry<MemorySetting, Object>> own = new ArrayList<>();
    for (MemorySetting setting : Model32Memory.CODES.getSettings()) {
      image
          .find(setting, code)
          .filter(value -> !value.equals(inherited.get(setting)))
          .ifPresent(value -> own.add(Map.entry(setting, value)));
    }
    return own;
  }

  private void addCodes(CodeRun<Map.Entry<MemorySetting, Object>> run) {
    CodeRange range = FACTORY.createCodeRange();
    range.setFirst(Decimals.padded(run.first(), 3));
    if (run.last() > run.first()) {
      range.setLast(Decimals.padded(run.last(), 3));
    }
    for (Map.Entry<MemorySetting, Object> fact : run.facts()) {
      MemorySetting setting = fact.getKey();
      // The language keeps a pager code as its digits.
      range.eSet(
          setting.getFeature(),
          setting == Model32Memory.SUBSTITUTE
              ? SettingValues.text(setting, fact.getValue())
              : fact.getValue());
    }
    encoder.getCodes().add(range);
  }

  /** The commonest value among some codes; {@code outer} wins a tie. */
  private Object commonest(MemorySetting setting, int from, int to, Object outer) {
    return Stream.concat(Stream.of(outer), SettingValues.all(setting).stream())
        .min(
            Comparator.comparingLong(
                value ->
                    IntStream.range(from, to)
                        .filter(code -> !image.get(setting, code).equals(value))
                        .count()))
        .orElseThrow();
  }
}
