package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.MAP;
import static org.tonebench.devices.model32.memory.Model32Memory.REACH;

import java.util.List;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.address.ReachSpeed;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.reach.ReachCode;

/**
 * One hundred of Reach's code plan a block. In the first hundred, equal digits are the group calls.
 */
final class ReachRules implements BlockRules {
  private static final MemorySetting PREFIX = MAP.setting(REACH, Literals.PREFIXED_BLOCK__PREFIX);
  private static final MemorySetting SPEED = MAP.setting(Literals.REACH_BLOCK__SPEED);

  @Override
  public MemoryArea area() {
    return REACH;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(PREFIX);
  }

  /** A block that names no prefix holds the hundred with its own number. */
  @Override
  public void readRest(BlockSettings written, BlockSettingsReader reader) {
    reader.putIfAbsent(PREFIX, Integer.toString(reader.number()));
  }

  @Override
  public void writeRest(CodeFormat block, BlockSettings model) {
    model.eSet(SPEED.getFeature(), block.get(SPEED));
  }

  @Override
  public String text(CodeFormat block) {
    return "reach prefix " + block.text(PREFIX) + " " + block.text(SPEED);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    String digits = block.digits(PREFIX) + Decimals.padded(ending, 2);
    return CodeAction.tones(
        new ReachCode(digits, block.get(SPEED) == ReachSpeed.SLOW, isGroupCall(digits)), 0);
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof ReachCode reach)) {
      return SendingOptions.OTHER_FORMAT;
    }
    if (isGroupCall(reach.digits()) && !reach.groupCall()) {
      return SendingOptions.none("sends Reach code " + reach.digits() + " only as a group call");
    }
    return SendingOptions.only(
        BlockRules.byDigits(
            CodeFormat.of(REACH).with(SPEED, reach.slow() ? ReachSpeed.SLOW : ReachSpeed.FAST),
            PREFIX,
            reach.digits()));
  }

  private static boolean isGroupCall(String digits) {
    return digits.charAt(0) == '0' && digits.charAt(1) == digits.charAt(2);
  }
}
