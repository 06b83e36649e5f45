package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.GolayBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.golay.GolayCode;

/** Four fixed digits a block. The function digit decides between tone, voice and display. */
final class GolayRules implements BlockRules {
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(12, false);

  @Override
  public TerminalArea area() {
    return TerminalArea.GOLAY;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.GOLAY_PREFIX);
  }

  @Override
  public Optional<TerminalSetting> function() {
    return Optional.of(TerminalSetting.GOLAY_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, BlockSettingsReader reader) {
    return written instanceof GolayBlock
        ? reader
            .take(TerminalSetting.GOLAY_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(TerminalSetting.GOLAY_FUNCTION, written, Literals.GOLAY_BLOCK__FUNCTION)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "golay prefix "
        + block.text(TerminalSetting.GOLAY_PREFIX)
        + " function "
        + block.text(TerminalSetting.GOLAY_FUNCTION);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    var code =
        new GolayCode(
            block.get(TerminalSetting.GOLAY_PREFIX) + Decimals.padded(ending, 2),
            block.number(TerminalSetting.GOLAY_FUNCTION),
            DisplayKind.UNSPECIFIED);
    return new CodeAction(
        code, Optional.of(DISPLAY).filter(any -> code.carriesMessage()), code.isVoice(), 0);
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    if (!(code instanceof GolayCode golay)) {
      return List.of();
    }
    if (golay.digits().startsWith("N")) {
      throw new Refusal("sends only Golay codes of six digits");
    }
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area())
                .with(TerminalSetting.GOLAY_FUNCTION, Integer.toString(golay.functionDigit())),
            TerminalSetting.GOLAY_PREFIX,
            golay.digits()));
  }

  /** Voice, data and tone functions share their addresses, but a pager wants its own. */
  @Override
  public boolean suits(CodeAction sending, PagerCode wanted) {
    return sending.code().function().equals(wanted.function());
  }
}
