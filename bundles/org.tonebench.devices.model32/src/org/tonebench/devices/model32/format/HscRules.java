package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.HscBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.hsc.HscSeries;

/**
 * Three fixed digits and a service block. Group calls take the place of codes with equal digits.
 */
final class HscRules implements BlockRules {
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(12, true);
  private static final Set<Integer> VOICE_FUNCTIONS = Set.of(1, 4, 5, 8, 9);
  private static final String GROUPS_OF_9 = "1";
  private static final String GROUP_OF_99 = "2";

  @Override
  public TerminalArea area() {
    return TerminalArea.HSC;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.HSC_PREFIX, TerminalSetting.SERVICE_BLOCK);
  }

  @Override
  public Optional<TerminalSetting> function() {
    return Optional.of(TerminalSetting.HSC_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, BlockSettingsReader reader) {
    return written instanceof HscBlock
        ? reader
            .take(TerminalSetting.HSC_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(TerminalSetting.HSC_FUNCTION, written, Literals.HSC_BLOCK__FUNCTION)
            .take(TerminalSetting.SERVICE_BLOCK, written, Literals.HSC_BLOCK__SERVICE_BLOCK)
            .take(TerminalSetting.BEEP, written, Literals.HSC_BLOCK__BEEP)
            .take(TerminalSetting.GROUP_CALL, written, Literals.HSC_BLOCK__GROUP_CALL)
            .take(TerminalSetting.HSC_REPEAT, written, Literals.HSC_BLOCK__REPEAT)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "hsc prefix "
        + block.text(TerminalSetting.HSC_PREFIX)
        + BlockRules.clause(block, "service-block", TerminalSetting.SERVICE_BLOCK)
        + BlockRules.clause(block, "function", TerminalSetting.HSC_FUNCTION)
        + BlockRules.clause(block, "beep", TerminalSetting.BEEP)
        + BlockRules.clause(block, "group-call", TerminalSetting.GROUP_CALL)
        + BlockRules.clause(block, "repeat", TerminalSetting.HSC_REPEAT);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    String groups = block.get(TerminalSetting.GROUP_CALL);
    String digits = Decimals.padded(ending, 2);
    if (groups.equals(GROUPS_OF_9) && ending % 11 == 0) {
      digits = ending / 10 + "A";
    } else if (groups.equals(GROUP_OF_99) && ending == 0) {
      digits = "AA";
    }
    int function = block.number(TerminalSetting.HSC_FUNCTION);
    var code =
        new HscCode(
            block.get(TerminalSetting.HSC_PREFIX) + digits,
            block.number(TerminalSetting.SERVICE_BLOCK),
            block.number(TerminalSetting.BEEP),
            OptionalInt.of(function),
            HscSeries.EIA);
    return new CodeAction(
        code,
        Optional.of(DISPLAY).filter(any -> code.carriesMessage()),
        VOICE_FUNCTIONS.contains(function),
        block.number(TerminalSetting.HSC_REPEAT));
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    if (!(code instanceof HscCode hsc)) {
      return List.of();
    }
    if (hsc.series() != HscSeries.EIA) {
      throw new Refusal("has no command that selects HSC's " + hsc.series() + " tones");
    }
    if (!hsc.address().matches("\\d{3}(\\d.|AA)")) {
      throw new Refusal("has HSC group calls only on the last digit or the last two");
    }
    CodeFormat block =
        CodeFormat.of(area())
            .with(TerminalSetting.SERVICE_BLOCK, Integer.toString(hsc.serviceBlock()))
            .with(TerminalSetting.BEEP, Integer.toString(hsc.beep()));
    if (hsc.function().isPresent()) {
      block = block.with(TerminalSetting.HSC_FUNCTION, Integer.toString(hsc.function().getAsInt()));
    }
    String address = hsc.address();
    if (address.endsWith("A")) {
      boolean all = address.endsWith("AA");
      block = block.with(TerminalSetting.GROUP_CALL, all ? GROUP_OF_99 : GROUPS_OF_9);
      address = address.replace('A', all ? '0' : address.charAt(3));
    }
    return List.of(BlockRules.byDigits(block, TerminalSetting.HSC_PREFIX, address));
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent instanceof HscCode one
        && wanted instanceof HscCode other
        && one.address().equals(other.address())
        && one.serviceBlock() == other.serviceBlock();
  }
}
