package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.HscBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.hsc.HscSeries;

/**
 * Three fixed digits and a service block. Group calls take the place of codes with equal digits.
 */
final class HscRules implements BlockRules {
  private static final Sending.Entry DISPLAY = new Sending.Entry(12, true);
  private static final Set<Integer> VOICE_FUNCTIONS = Set.of(1, 4, 5, 8, 9);
  private static final String GROUPS_OF_9 = "1";
  private static final String GROUP_OF_99 = "2";

  @Override
  public Area area() {
    return Area.HSC;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.HSC_PREFIX, Setting.SERVICE_BLOCK);
  }

  @Override
  public Optional<Setting> function() {
    return Optional.of(Setting.HSC_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings written, Reading reading) {
    return written instanceof HscBlock
        ? reading
            .take(Setting.HSC_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
            .take(Setting.HSC_FUNCTION, written, Literals.HSC_BLOCK__FUNCTION)
            .take(Setting.SERVICE_BLOCK, written, Literals.HSC_BLOCK__SERVICE_BLOCK)
            .take(Setting.BEEP, written, Literals.HSC_BLOCK__BEEP)
            .take(Setting.GROUP_CALL, written, Literals.HSC_BLOCK__GROUP_CALL)
            .take(Setting.HSC_REPEAT, written, Literals.HSC_BLOCK__REPEAT)
            .as(area())
        : Optional.empty();
  }

  @Override
  public String text(CodeFormat block) {
    return "hsc prefix "
        + block.text(Setting.HSC_PREFIX)
        + BlockRules.clause(block, "service-block", Setting.SERVICE_BLOCK)
        + BlockRules.clause(block, "function", Setting.HSC_FUNCTION)
        + BlockRules.clause(block, "beep", Setting.BEEP)
        + BlockRules.clause(block, "group-call", Setting.GROUP_CALL)
        + BlockRules.clause(block, "repeat", Setting.HSC_REPEAT);
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    String groups = block.get(Setting.GROUP_CALL);
    String digits = Decimals.padded(ending, 2);
    if (groups.equals(GROUPS_OF_9) && ending % 11 == 0) {
      digits = ending / 10 + "A";
    } else if (groups.equals(GROUP_OF_99) && ending == 0) {
      digits = "AA";
    }
    int function = block.number(Setting.HSC_FUNCTION);
    var code =
        new HscCode(
            block.get(Setting.HSC_PREFIX) + digits,
            block.number(Setting.SERVICE_BLOCK),
            block.number(Setting.BEEP),
            OptionalInt.of(function),
            HscSeries.EIA);
    return new Sending(
        code,
        Optional.of(DISPLAY).filter(any -> code.carriesMessage()),
        VOICE_FUNCTIONS.contains(function),
        block.number(Setting.HSC_REPEAT));
  }

  @Override
  public List<Way> ways(Code code) {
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
            .with(Setting.SERVICE_BLOCK, Integer.toString(hsc.serviceBlock()))
            .with(Setting.BEEP, Integer.toString(hsc.beep()));
    if (hsc.function().isPresent()) {
      block = block.with(Setting.HSC_FUNCTION, Integer.toString(hsc.function().getAsInt()));
    }
    String address = hsc.address();
    if (address.endsWith("A")) {
      boolean all = address.endsWith("AA");
      block = block.with(Setting.GROUP_CALL, all ? GROUP_OF_99 : GROUPS_OF_9);
      address = address.replace('A', all ? '0' : address.charAt(3));
    }
    return List.of(BlockRules.byDigits(block, Setting.HSC_PREFIX, address));
  }

  @Override
  public boolean isAlike(Code sent, Code wanted) {
    return sent instanceof HscCode one
        && wanted instanceof HscCode other
        && one.address().equals(other.address())
        && one.serviceBlock() == other.serviceBlock();
  }
}
