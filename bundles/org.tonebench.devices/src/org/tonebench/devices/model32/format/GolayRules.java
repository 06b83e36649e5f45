package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.GolayBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.golay.GolayCode;

/** Four fixed digits a block. The function digit decides between tone, voice and display. */
final class GolayRules implements BlockRules {
  private static final Sending.Entry DISPLAY = new Sending.Entry(12, false);

  @Override
  public Area area() {
    return Area.GOLAY;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.GOLAY_PREFIX);
  }

  @Override
  public Optional<Setting> function() {
    return Optional.of(Setting.GOLAY_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, Reading reading) {
    return written instanceof GolayBlock
        ? reading
            .take(Setting.GOLAY_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(Setting.GOLAY_FUNCTION, written, Literals.GOLAY_BLOCK__FUNCTION)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "golay prefix "
        + block.text(Setting.GOLAY_PREFIX)
        + " function "
        + block.text(Setting.GOLAY_FUNCTION);
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    var code =
        new GolayCode(
            block.get(Setting.GOLAY_PREFIX) + Decimals.padded(ending, 2),
            block.number(Setting.GOLAY_FUNCTION),
            Display.UNSPECIFIED);
    return new Sending(
        code, Optional.of(DISPLAY).filter(any -> code.carriesMessage()), code.isVoice(), 0);
  }

  @Override
  public List<Way> ways(Code code) {
    if (!(code instanceof GolayCode golay)) {
      return List.of();
    }
    if (golay.digits().startsWith("N")) {
      throw new Refusal("sends only Golay codes of six digits");
    }
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area())
                .with(Setting.GOLAY_FUNCTION, Integer.toString(golay.functionDigit())),
            Setting.GOLAY_PREFIX,
            golay.digits()));
  }

  /** Voice, data and tone functions share their addresses, but a pager wants its own. */
  @Override
  public boolean suits(Sending sending, Code wanted) {
    return sending.code().function().equals(wanted.function());
  }
}
