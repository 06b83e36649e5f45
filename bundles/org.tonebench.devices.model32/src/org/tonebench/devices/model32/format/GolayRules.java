package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.GOLAY;
import static org.tonebench.devices.model32.memory.Model32Memory.MAP;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.GolayBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.golay.GolayCode;

/** Four fixed digits a block. The function digit decides between tone, voice and display. */
final class GolayRules implements BlockRules {
  private static final MemorySetting PREFIX = MAP.setting(GOLAY, Literals.PREFIXED_BLOCK__PREFIX);
  private static final MemorySetting FUNCTION = MAP.setting(Literals.GOLAY_BLOCK__FUNCTION);
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(12, false);

  @Override
  public MemoryArea area() {
    return GOLAY;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(PREFIX);
  }

  @Override
  public Optional<MemorySetting> function() {
    return Optional.of(FUNCTION);
  }

  @Override
  public void readRest(BlockSettings written, BlockSettingsReader reader) {
    reader.takeFunction(FUNCTION, written);
  }

  @Override
  public void writeRest(CodeFormat block, BlockSettings model) {
    ((GolayBlock) model).setFunction(block.text(FUNCTION));
  }

  @Override
  public String text(CodeFormat block) {
    return "golay prefix " + block.text(PREFIX) + " function " + block.text(FUNCTION);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    var code =
        new GolayCode(
            block.digits(PREFIX) + Decimals.padded(ending, 2),
            block.number(FUNCTION),
            DisplayKind.UNSPECIFIED);
    return new CodeAction(
        code, Optional.of(DISPLAY).filter(any -> code.carriesMessage()), code.isVoice(), 0);
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof GolayCode golay)) {
      return SendingOptions.OTHER_FORMAT;
    }
    if (golay.digits().startsWith("N")) {
      return SendingOptions.none("sends only Golay codes of six digits");
    }
    return SendingOptions.only(
        BlockRules.byDigits(
            CodeFormat.of(GOLAY).with(FUNCTION, golay.functionDigit()), PREFIX, golay.digits()));
  }

  /** Voice, data and tone functions share their addresses, but a pager wants its own. */
  @Override
  public boolean suits(CodeAction sending, PagerCode wanted) {
    return sending.code().function().equals(wanted.function());
  }
}
