package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.ReachBlock;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.reach.ReachCode;

/**
 * One hundred of Reach's code plan a block. In the first hundred, equal digits are the group calls.
 */
final class ReachRules implements BlockRules {
  @Override
  public Area area() {
    return Area.REACH;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.REACH_PREFIX);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, Reading reading) {
    return written instanceof ReachBlock
        ? reading
            .put(Setting.REACH_PREFIX, Integer.toString(reading.block()))
            .take(Setting.REACH_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(Setting.REACH_SPEED, written, Literals.REACH_BLOCK__SPEED)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "reach prefix "
        + block.text(Setting.REACH_PREFIX)
        + " "
        + block.text(Setting.REACH_SPEED);
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    String digits = block.get(Setting.REACH_PREFIX) + Decimals.padded(ending, 2);
    return Sending.tones(
        new ReachCode(digits, !block.isFactory(Setting.REACH_SPEED), isGroupCall(digits)), 0);
  }

  @Override
  public List<Way> ways(Code code) {
    if (!(code instanceof ReachCode reach)) {
      return List.of();
    }
    if (isGroupCall(reach.digits()) && !reach.groupCall()) {
      throw new Refusal("sends Reach code " + reach.digits() + " only as a group call");
    }
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area()).with(Setting.REACH_SPEED, reach.slow() ? "1" : "0"),
            Setting.REACH_PREFIX,
            reach.digits()));
  }

  private static boolean isGroupCall(String digits) {
    return digits.charAt(0) == '0' && digits.charAt(1) == digits.charAt(2);
  }
}
