package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.FiveToneBlock;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.Series;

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
  public Area area() {
    return Area.FIVE_TONE;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.SERIES, Setting.FIVE_TONE_PREFIX);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, Reading reading) {
    if (!(settings instanceof FiveToneBlock written)) {
      return Optional.empty();
    }
    Optional.ofNullable(written.getSeries())
        .ifPresent(
            name ->
                reading.take(
                    Setting.SERIES,
                    Place.of(written, Literals.FIVE_TONE_BLOCK__SERIES),
                    Series.find(name).map(Series::name).orElse(name)));
    if (written.isDualAddress()) {
      reading.put(Setting.ADDRESSING, DUAL);
    }
    return reading
        .take(Setting.FIVE_TONE_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
        .take(Setting.PREAMBLE, written, Literals.FIVE_TONE_BLOCK__PREAMBLE)
        .take(Setting.FIVE_TONE_REPEAT, written, Literals.FIVE_TONE_BLOCK__REPEAT)
        .as(area());
  }

  /** The terminal's own default is preamble 0, but an address with no preamble has none. */
  @Override
  public CodeFormat completed(CodeFormat block) {
    return block.values().containsKey(Setting.PREAMBLE)
        ? block
        : block.with(Setting.PREAMBLE, NO_PREAMBLE);
  }

  @Override
  public String text(CodeFormat block) {
    return "five-tone "
        + block.text(Setting.SERIES)
        + " prefix "
        + block.text(Setting.FIVE_TONE_PREFIX)
        + (block.get(Setting.PREAMBLE).equals(NO_PREAMBLE)
            ? ""
            : " preamble " + block.text(Setting.PREAMBLE))
        + (block.get(Setting.ADDRESSING).equals(DUAL) ? " dual-address" : "")
        + BlockRules.clause(block, "repeat", Setting.FIVE_TONE_REPEAT);
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    Series series = Series.valueOf(block.text(Setting.SERIES));
    boolean second = block.get(Setting.ADDRESSING).equals(DUAL) && ending % 2 == 1;
    var code =
        new FiveToneCode(
            series,
            block.get(Setting.FIVE_TONE_PREFIX) + Decimals.padded(second ? ending - 1 : ending, 2),
            block.get(Setting.PREAMBLE).equals(NO_PREAMBLE)
                ? OptionalInt.empty()
                : OptionalInt.of(block.number(Setting.PREAMBLE)),
            false);
    return Sending.tones(
        second ? code.withXTone(xTone(series)) : code, block.number(Setting.FIVE_TONE_REPEAT));
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    Series series = Series.valueOf(block.text(Setting.SERIES));
    return Optional.of("series " + series + " has no X tone, so it has no second address")
        .filter(
            any ->
                block.get(Setting.ADDRESSING).equals(DUAL)
                    && series.secondAddressTones().isEmpty());
  }

  @Override
  public List<Way> ways(Code code) {
    if (!(code instanceof FiveToneCode five)) {
      return List.of();
    }
    String series =
        Setting.SERIES
            .field()
            .keys(five.series().name())
            .orElseThrow(
                () ->
                    new Refusal(
                        "has no "
                            + five.series()
                            + " series; it has "
                            + Setting.SERIES.field().range()));
    if (!five.digits().matches("\\d{5}")) {
      throw new Refusal("sends only five plain digits, with no group tone");
    }
    Way way =
        BlockRules.byDigits(
            CodeFormat.of(area())
                .with(Setting.SERIES, series)
                .with(
                    Setting.PREAMBLE,
                    five.preamble().isPresent()
                        ? Integer.toString(five.preamble().getAsInt())
                        : NO_PREAMBLE),
            Setting.FIVE_TONE_PREFIX,
            five.digits());
    boolean odd = way.ending() % 2 == 1;
    if (!five.secondAddress()) {
      return List.of(
          odd ? new Way(way.block().with(Setting.ADDRESSING, SINGLE), way.ending()) : way);
    }
    if (odd) {
      throw new Refusal("sends a second address only for even capcodes");
    }
    if (!five.xTone().equals(Optional.of(xTone(five.series())))) {
      throw new Refusal("sends " + xTone(five.series()) + " as the X tone of " + five.series());
    }
    return List.of(new Way(way.block().with(Setting.ADDRESSING, DUAL), way.ending() + 1));
  }

  @Override
  public boolean isAlike(Code sent, Code wanted) {
    return sent instanceof FiveToneCode one
        && wanted instanceof FiveToneCode other
        && one.series() == other.series()
        && one.digits().equals(other.digits())
        && one.secondAddress() == other.secondAddress();
  }

  private static Frequency xTone(Series series) {
    return series == Series.ZVEI1
        ? ZVEI_X_TONE
        : series.secondAddressTones().stream()
            .findFirst()
            .orElseThrow(() -> new Refusal("has no X tone in series " + series));
  }
}
