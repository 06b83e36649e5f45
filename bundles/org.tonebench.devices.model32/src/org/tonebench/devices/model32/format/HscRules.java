package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.HSC;
import static org.tonebench.devices.model32.memory.Model32Memory.MAP;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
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
  private static final MemorySetting PREFIX = MAP.setting(HSC, Literals.PREFIXED_BLOCK__PREFIX);
  private static final MemorySetting FUNCTION = MAP.setting(Literals.HSC_BLOCK__FUNCTION);
  private static final MemorySetting SERVICE_BLOCK = MAP.setting(Literals.HSC_BLOCK__SERVICE_BLOCK);
  private static final MemorySetting BEEP = MAP.setting(Literals.HSC_BLOCK__BEEP);
  private static final MemorySetting GROUP_SIZE = MAP.setting(Literals.HSC_BLOCK__GROUP_CALL);
  private static final MemorySetting REPEAT = MAP.setting(Literals.HSC_BLOCK__REPEAT);
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(12, true);
  private static final Set<Integer> VOICE_FUNCTIONS = Set.of(1, 4, 5, 8, 9);

  @Override
  public MemoryArea area() {
    return HSC;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(PREFIX, SERVICE_BLOCK);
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
    if (!block.isFactory(FUNCTION)) {
      ((HscBlock) model).setFunction(block.text(FUNCTION));
    }
    if (block.isFactory(SERVICE_BLOCK)) {
      model.eUnset(SERVICE_BLOCK.getFeature());
    }
  }

  @Override
  public String text(CodeFormat block) {
    return Stream.of(SERVICE_BLOCK, FUNCTION, BEEP, GROUP_SIZE, REPEAT)
        .map(setting -> BlockRules.clause(block, setting))
        .collect(Collectors.joining("", "hsc prefix " + block.text(PREFIX), ""));
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    String digits = Decimals.padded(ending, 2);
    if (block.number(GROUP_SIZE) == 9 && ending % 11 == 0) {
      digits = ending / 10 + "A";
    } else if (block.number(GROUP_SIZE) == 99 && ending == 0) {
      digits = "AA";
    }
    int function = block.number(FUNCTION);
    var code =
        new HscCode(
            block.digits(PREFIX) + digits,
            block.number(SERVICE_BLOCK),
            block.number(BEEP),
            OptionalInt.of(function),
            HscSeries.EIA);
    return new CodeAction(
        code,
        Optional.of(DISPLAY).filter(any -> code.carriesMessage()),
        VOICE_FUNCTIONS.contains(function),
        block.number(REPEAT));
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof HscCode hsc)) {
      return SendingOptions.OTHER_FORMAT;
    }
    if (hsc.series() != HscSeries.EIA) {
      return SendingOptions.none("has no command that selects HSC's " + hsc.series() + " tones");
    }
    if (!hsc.address().matches("\\d{3}(\\d.|AA)")) {
      return SendingOptions.none("has HSC group calls only on the last digit or the last two");
    }
    CodeFormat block =
        CodeFormat.of(HSC).with(SERVICE_BLOCK, hsc.serviceBlock()).with(BEEP, hsc.beep());
    if (hsc.function().isPresent()) {
      block = block.with(FUNCTION, hsc.function().getAsInt());
    }
    String address = hsc.address();
    if (address.endsWith("A")) {
      boolean all = address.endsWith("AA");
      block = block.with(GROUP_SIZE, all ? 99 : 9);
      address = address.replace('A', all ? '0' : address.charAt(3));
    }
    return SendingOptions.only(BlockRules.byDigits(block, PREFIX, address));
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent instanceof HscCode one
        && wanted instanceof HscCode other
        && one.address().equals(other.address())
        && one.serviceBlock() == other.serviceBlock();
  }

  @Override
  public int repeats(CodeFormat block) {
    return block.number(REPEAT);
  }
}
