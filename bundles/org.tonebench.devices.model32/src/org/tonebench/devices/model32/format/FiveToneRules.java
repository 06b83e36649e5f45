package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.FIVE_TONE;
import static org.tonebench.devices.model32.memory.Model32Memory.MAP;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.FiveToneBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;

/**
 * Three fixed digits a block. With dual addressing, an odd code is the second address of the even
 * one.
 */
final class FiveToneRules implements BlockRules {
  private static final MemorySetting PREFIX =
      MAP.setting(FIVE_TONE, Literals.PREFIXED_BLOCK__PREFIX);
  private static final MemorySetting SERIES = MAP.setting(Literals.FIVE_TONE_BLOCK__SERIES);
  private static final MemorySetting PREAMBLE = MAP.setting(Literals.FIVE_TONE_BLOCK__PREAMBLE);
  private static final MemorySetting ADDRESSING =
      MAP.setting(Literals.FIVE_TONE_BLOCK__DUAL_ADDRESS);
  private static final MemorySetting REPEAT = MAP.setting(Literals.FIVE_TONE_BLOCK__REPEAT);
  private static final SettingChoice NO_PREAMBLE = MAP.choice("no-preamble");
  private static final SettingChoice SINGLE = MAP.choice("single-address");
  private static final SettingChoice DUAL = MAP.choice("dual-address");
  private static final Frequency ZVEI_X_TONE = new Frequency(970);

  @Override
  public MemoryArea area() {
    return FIVE_TONE;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(SERIES, PREFIX);
  }

  @Override
  public void readRest(BlockSettings settings, BlockSettingsReader reader) {
    var written = (FiveToneBlock) settings;
    String name = written.getSeries();
    if (name != null) {
      reader.takeWord(
          SERIES, written, FiveToneSeries.find(name).map(FiveToneSeries::name).orElse(name));
    }
    if (written.isDualAddress()) {
      reader.put(ADDRESSING, DUAL);
    }
  }

  @Override
  public void writeRest(CodeFormat block, BlockSettings settings) {
    var model = (FiveToneBlock) settings;
    model.setSeries(series(block).name());
    model.setDualAddress(block.get(ADDRESSING) == DUAL);
    if (block.get(PREAMBLE) instanceof Integer digit) {
      model.setPreamble(digit);
    }
  }

  /** The terminal's own default is preamble 0, but an address with no preamble has none. */
  @Override
  public CodeFormat completed(CodeFormat block) {
    return block.values().containsKey(PREAMBLE) ? block : block.with(PREAMBLE, NO_PREAMBLE);
  }

  @Override
  public String text(CodeFormat block) {
    return "five-tone "
        + block.text(SERIES)
        + " prefix "
        + block.text(PREFIX)
        + (block.get(PREAMBLE) == NO_PREAMBLE ? "" : " preamble " + block.text(PREAMBLE))
        + (block.get(ADDRESSING) == DUAL ? " dual-address" : "")
        + BlockRules.clause(block, REPEAT);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    FiveToneSeries series = series(block);
    boolean second = isSecondAddress(block, ending);
    var code =
        new FiveToneCode(
            series,
            block.digits(PREFIX) + Decimals.padded(second ? ending - 1 : ending, 2),
            block.get(PREAMBLE) instanceof Integer digit
                ? OptionalInt.of(digit)
                : OptionalInt.empty(),
            false);
    return CodeAction.tones(
        second
            ? code.withXTone(xTone(series).orElseThrow(() -> new Refusal(lacksXTone(series))))
            : code,
        block.number(REPEAT));
  }

  @Override
  public boolean hasTonesFor(CodeFormat block, int ending) {
    return !isSecondAddress(block, ending) || xTone(series(block)).isPresent();
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    FiveToneSeries series = series(block);
    return Optional.of("series " + series + " has no X tone, so it has no second address")
        .filter(any -> block.get(ADDRESSING) == DUAL && series.secondAddressTones().isEmpty());
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof FiveToneCode five)) {
      return SendingOptions.OTHER_FORMAT;
    }
    Optional<Object> series = SettingValues.parse(SERIES, five.series().name());
    if (series.isEmpty()) {
      return SendingOptions.none(
          "has no " + five.series() + " series; it has " + SettingValues.range(SERIES));
    }
    if (!five.digits().matches("\\d{5}")) {
      return SendingOptions.none("sends only five plain digits, with no group tone");
    }
    Object preamble = five.preamble().isPresent() ? five.preamble().getAsInt() : NO_PREAMBLE;
    SendingOption option =
        BlockRules.byDigits(
            CodeFormat.of(FIVE_TONE).with(SERIES, series.get()).with(PREAMBLE, preamble),
            PREFIX,
            five.digits());
    boolean odd = option.ending() % 2 == 1;
    if (!five.secondAddress()) {
      return SendingOptions.only(
          odd
              ? new SendingOption(option.block().with(ADDRESSING, SINGLE), option.ending())
              : option);
    }
    if (odd) {
      return SendingOptions.none("sends a second address only for even capcodes");
    }
    Optional<Frequency> xTone = xTone(five.series());
    if (xTone.isEmpty()) {
      return SendingOptions.none(lacksXTone(five.series()));
    }
    return five.xTone().equals(xTone)
        ? SendingOptions.only(
            new SendingOption(option.block().with(ADDRESSING, DUAL), option.ending() + 1))
        : SendingOptions.none("sends " + xTone.get() + " as the X tone of " + five.series());
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent instanceof FiveToneCode one
        && wanted instanceof FiveToneCode other
        && one.series() == other.series()
        && one.digits().equals(other.digits())
        && one.secondAddress() == other.secondAddress();
  }

  private static boolean isSecondAddress(CodeFormat block, int ending) {
    return block.get(ADDRESSING) == DUAL && ending % 2 == 1;
  }

  private static FiveToneSeries series(CodeFormat block) {
    return FiveToneSeries.valueOf(((SettingChoice) block.get(SERIES)).getWord());
  }

  private static Optional<Frequency> xTone(FiveToneSeries series) {
    return series == FiveToneSeries.ZVEI1
        ? Optional.of(ZVEI_X_TONE)
        : series.secondAddressTones().stream().findFirst();
  }

  private static String lacksXTone(FiveToneSeries series) {
    return "has no X tone in series " + series;
  }

  @Override
  public int repeats(CodeFormat block) {
    return block.number(REPEAT);
  }
}
