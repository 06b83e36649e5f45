package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.ReachBlock;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.reach.ReachCode;

/**
 * One hundred of Reach's code plan a block. In the first hundred, equal digits are the group calls.
 */
final class ReachRules implements BlockRules {
  @Override
  public TerminalArea area() {
    return TerminalArea.REACH;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.REACH_PREFIX);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, BlockSettingsReader reader) {
    return written instanceof ReachBlock
        ? reader
            .put(TerminalSetting.REACH_PREFIX, Integer.toString(reader.block()))
            .take(TerminalSetting.REACH_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(TerminalSetting.REACH_SPEED, written, Literals.REACH_BLOCK__SPEED)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "reach prefix "
        + block.text(TerminalSetting.REACH_PREFIX)
        + " "
        + block.text(TerminalSetting.REACH_SPEED);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    String digits = block.get(TerminalSetting.REACH_PREFIX) + Decimals.padded(ending, 2);
    return CodeAction.tones(
        new ReachCode(digits, !block.isFactory(TerminalSetting.REACH_SPEED), isGroupCall(digits)),
        0);
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    if (!(code instanceof ReachCode reach)) {
      return List.of();
    }
    if (isGroupCall(reach.digits()) && !reach.groupCall()) {
      throw new Refusal("sends Reach code " + reach.digits() + " only as a group call");
    }
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area()).with(TerminalSetting.REACH_SPEED, reach.slow() ? "1" : "0"),
            TerminalSetting.REACH_PREFIX,
            reach.digits()));
  }

  private static boolean isGroupCall(String digits) {
    return digits.charAt(0) == '0' && digits.charAt(1) == digits.charAt(2);
  }
}
