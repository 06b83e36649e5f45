package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.finding.ModelPlace;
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
  private static final Frequency ZVEI_X_TONE = new Frequency(970);
  private static final String NO_PREAMBLE = "#";
  private static final String SINGLE = "1";
  private static final String DUAL = "2";

  @Override
  public TerminalArea area() {
    return TerminalArea.FIVE_TONE;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.SERIES, TerminalSetting.FIVE_TONE_PREFIX);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, BlockSettingsReader reader) {
    if (!(settings instanceof FiveToneBlock written)) {
      return Optional.empty();
    }
    Optional.ofNullable(written.getSeries())
        .ifPresent(
            name ->
                reader.take(
                    TerminalSetting.SERIES,
                    ModelPlace.of(written, Literals.FIVE_TONE_BLOCK__SERIES),
                    FiveToneSeries.find(name).map(FiveToneSeries::name).orElse(name)));
    if (written.isDualAddress()) {
      reader.put(TerminalSetting.ADDRESSING, DUAL);
    }
    return reader
        .take(TerminalSetting.FIVE_TONE_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
        .take(TerminalSetting.PREAMBLE, written, Literals.FIVE_TONE_BLOCK__PREAMBLE)
        .take(TerminalSetting.FIVE_TONE_REPEAT, written, Literals.FIVE_TONE_BLOCK__REPEAT)
        .as(area());
  }

  /** The terminal's own default is preamble 0, but an address with no preamble has none. */
  @Override
  public CodeFormat completed(CodeFormat block) {
    return block.values().containsKey(TerminalSetting.PREAMBLE)
        ? block
        : block.with(TerminalSetting.PREAMBLE, NO_PREAMBLE);
  }

  @Override
  public String text(CodeFormat block) {
    return "five-tone "
        + block.text(TerminalSetting.SERIES)
        + " prefix "
        + block.text(TerminalSetting.FIVE_TONE_PREFIX)
        + (block.get(TerminalSetting.PREAMBLE).equals(NO_PREAMBLE)
            ? ""
            : " preamble " + block.text(TerminalSetting.PREAMBLE))
        + (block.get(TerminalSetting.ADDRESSING).equals(DUAL) ? " dual-address" : "")
        + BlockRules.clause(block, "repeat", TerminalSetting.FIVE_TONE_REPEAT);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    FiveToneSeries series = FiveToneSeries.valueOf(block.text(TerminalSetting.SERIES));
    boolean second = block.get(TerminalSetting.ADDRESSING).equals(DUAL) && ending % 2 == 1;
    var code =
        new FiveToneCode(
            series,
            block.get(TerminalSetting.FIVE_TONE_PREFIX)
                + Decimals.padded(second ? ending - 1 : ending, 2),
            block.get(TerminalSetting.PREAMBLE).equals(NO_PREAMBLE)
                ? OptionalInt.empty()
                : OptionalInt.of(block.number(TerminalSetting.PREAMBLE)),
            false);
    return CodeAction.tones(
        second ? code.withXTone(xTone(series)) : code,
        block.number(TerminalSetting.FIVE_TONE_REPEAT));
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    FiveToneSeries series = FiveToneSeries.valueOf(block.text(TerminalSetting.SERIES));
    return Optional.of("series " + series + " has no X tone, so it has no second address")
        .filter(
            any ->
                block.get(TerminalSetting.ADDRESSING).equals(DUAL)
                    && series.secondAddressTones().isEmpty());
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    if (!(code instanceof FiveToneCode five)) {
      return List.of();
    }
    String series =
        TerminalSetting.SERIES
            .field()
            .keys(five.series().name())
            .orElseThrow(
                () ->
                    new Refusal(
                        "has no "
                            + five.series()
                            + " series; it has "
                            + TerminalSetting.SERIES.field().range()));
    if (!five.digits().matches("\\d{5}")) {
      throw new Refusal("sends only five plain digits, with no group tone");
    }
    SendingOption way =
        BlockRules.byDigits(
            CodeFormat.of(area())
                .with(TerminalSetting.SERIES, series)
                .with(
                    TerminalSetting.PREAMBLE,
                    five.preamble().isPresent()
                        ? Integer.toString(five.preamble().getAsInt())
                        : NO_PREAMBLE),
            TerminalSetting.FIVE_TONE_PREFIX,
            five.digits());
    boolean odd = way.ending() % 2 == 1;
    if (!five.secondAddress()) {
      return List.of(
          odd
              ? new SendingOption(
                  way.block().with(TerminalSetting.ADDRESSING, SINGLE), way.ending())
              : way);
    }
    if (odd) {
      throw new Refusal("sends a second address only for even capcodes");
    }
    if (!five.xTone().equals(Optional.of(xTone(five.series())))) {
      throw new Refusal("sends " + xTone(five.series()) + " as the X tone of " + five.series());
    }
    return List.of(
        new SendingOption(way.block().with(TerminalSetting.ADDRESSING, DUAL), way.ending() + 1));
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent instanceof FiveToneCode one
        && wanted instanceof FiveToneCode other
        && one.series() == other.series()
        && one.digits().equals(other.digits())
        && one.secondAddress() == other.secondAddress();
  }

  private static Frequency xTone(FiveToneSeries series) {
    return series == FiveToneSeries.ZVEI1
        ? ZVEI_X_TONE
        : series.secondAddressTones().stream()
            .findFirst()
            .orElseThrow(() -> new Refusal("has no X tone in series " + series));
  }
}
