package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.TwoToneBlock;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Two tone groups a block. Equal tones are a group call, or one gives way to a diagonal. */
final class TwoToneRules implements BlockRules {
  private static final String GROUP_CALL = "0";
  private static final String STANDARD = "1";

  @Override
  public Area area() {
    return Area.TWO_TONE;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.FIRST_GROUP, Setting.SECOND_GROUP);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, Reading reading) {
    if (!(settings instanceof TwoToneBlock written)) {
      return Optional.empty();
    }
    reading
        .take(Setting.FIRST_GROUP, written, Literals.TWO_TONE_BLOCK__FIRST_GROUP)
        .take(Setting.SECOND_GROUP, written, Literals.TWO_TONE_BLOCK__SECOND_GROUP)
        .take(Setting.TIMING, written, Literals.TWO_TONE_BLOCK__TIMING)
        .take(Setting.PLACEMENT, written, Literals.TWO_TONE_BLOCK__DIAGONAL);
    if (WholeSystem.isLinked(written.getPlan())) {
      readPlan(written, reading);
    }
    if (written.isGroupCall()) {
      reading.put(Setting.DIAGONAL, GROUP_CALL);
      if (written.getDiagonalTone() != null) {
        reading.fault(
            Place.of(written, Literals.TWO_TONE_BLOCK__GROUP_CALL),
            "equal tones are sent as a group call or with a diagonal tone, not both");
      }
    } else if (written.getDiagonal() != Diagonal.NONE) {
      reading
          .put(Setting.DIAGONAL, STANDARD)
          .take(Setting.DIAGONAL, written, Literals.TWO_TONE_BLOCK__DIAGONAL_TONE);
    }
    return reading.as(area());
  }

  private static void readPlan(TwoToneBlock written, Reading reading) {
    Place place = Place.of(written, Literals.TWO_TONE_BLOCK__PLAN);
    try {
      PlanBlock block = TonePair.block(written.getPlan(), Integer.toString(reading.block()));
      if (block.getFixedFirst() != null) {
        throw new Refusal(
            "this block of plan " + written.getPlan().getName() + " is not two tone groups");
      }
      Optional.ofNullable(block.getFirst())
          .flatMap(Reading::text)
          .ifPresent(name -> reading.take(Setting.FIRST_GROUP, place, name));
      Optional.ofNullable(block.getSecond())
          .flatMap(Reading::text)
          .ifPresent(name -> reading.take(Setting.SECOND_GROUP, place, name));
    } catch (Refusal refusal) {
      reading.fault(place, refusal.reason() + "; name the two tone groups instead");
    }
  }

  @Override
  public String text(CodeFormat block) {
    String diagonal =
        " diagonal "
            + block.text(Setting.PLACEMENT)
            + (block.get(Setting.DIAGONAL).equals(STANDARD)
                ? ""
                : " " + block.text(Setting.DIAGONAL));
    return "two-tone "
        + block.text(Setting.FIRST_GROUP)
        + " "
        + block.text(Setting.SECOND_GROUP)
        + BlockRules.clause(block, "timing", Setting.TIMING)
        + (block.isFactory(Setting.DIAGONAL) && block.isFactory(Setting.PLACEMENT) ? "" : diagonal);
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    TonePair pair =
        TonePair.of(
            group(block, Setting.FIRST_GROUP),
            group(block, Setting.SECOND_GROUP),
            ending / 10,
            ending % 10);
    if (block.number(Setting.DIAGONAL) > 1) {
      pair = pair.withDiagonal(Frequency.valueOf(block.text(Setting.DIAGONAL)));
    }
    Diagonal placement =
        block.isFactory(Setting.DIAGONAL)
            ? Diagonal.NONE
            : Diagonal.get(block.text(Setting.PLACEMENT));
    return Sending.tones(
        pair.code(Charts.valueOf(BuiltIn.timing(block.text(Setting.TIMING))), placement), 0);
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    boolean lacking =
        block.get(Setting.DIAGONAL).equals(STANDARD)
            && block.get(Setting.FIRST_GROUP).equals(block.get(Setting.SECOND_GROUP))
            && group(block, Setting.FIRST_GROUP).getDiagonal() == null;
    return Optional.of(
            block.text(Setting.FIRST_GROUP)
                + " has no standard diagonal; give the tone, as in 'diagonal first 979.9 Hz'")
        .filter(any -> lacking);
  }

  @Override
  public List<Way> ways(Code code) {
    List<Way> ways = new ArrayList<>();
    if (code instanceof LongToneCode tone) {
      addPairs(
          ways,
          timed(tone.timing()).with(Setting.DIAGONAL, GROUP_CALL),
          charted(tone.tone()),
          charted(tone.tone()));
    } else if (code instanceof TwoToneCode pair) {
      Frequency first = charted(pair.first());
      Frequency second = charted(pair.second());
      CodeFormat block = timed(pair.timing());
      if (!first.equals(second)) {
        addPairs(ways, block, first, second);
      }
      addDiagonals(ways, block.with(Setting.PLACEMENT, "1"), first, second);
      addDiagonals(ways, block.with(Setting.PLACEMENT, "2"), second, first);
      if (ways.isEmpty()) {
        throw new Refusal("sends " + first + " twice only as one long tone");
      }
    }
    return ways;
  }

  @Override
  public boolean isAlike(Code sent, Code wanted) {
    return sent.tones().equals(wanted.tones().stream().map(TwoToneRules::charted).toList());
  }

  @Override
  public List<String> otherValues(Setting option) {
    return option == Setting.TIMING ? option.choices() : List.of();
  }

  private static void addPairs(
      List<Way> ways, CodeFormat block, Frequency first, Frequency second) {
    for (ToneTable.Place one : ToneTable.placesOf(first)) {
      for (ToneTable.Place two : ToneTable.placesOf(second)) {
        ways.add(
            new Way(
                block
                    .with(Setting.FIRST_GROUP, one.group())
                    .with(Setting.SECOND_GROUP, two.group()),
                one.digit() * 10 + two.digit()));
      }
    }
  }

  private static void addDiagonals(
      List<Way> ways, CodeFormat block, Frequency diagonal, Frequency kept) {
    Setting.DIAGONAL
        .field()
        .keys(diagonal.toString())
        .ifPresent(
            named -> {
              List<Way> doubled = new ArrayList<>();
              addPairs(doubled, block, kept, kept);
              for (Way way : doubled) {
                boolean standard =
                    diagonal.equals(group(way.block(), Setting.FIRST_GROUP).getDiagonal());
                ways.add(
                    new Way(
                        way.block().with(Setting.DIAGONAL, standard ? STANDARD : named),
                        way.ending()));
              }
            });
  }

  /** A timing that is not one of the terminal's is left open. */
  private static CodeFormat timed(Timing timing) {
    CodeFormat block = CodeFormat.of(Area.TWO_TONE);
    return Setting.TIMING
        .field()
        .keys(timing.name())
        .map(keys -> block.with(Setting.TIMING, keys))
        .orElse(block);
  }

  private static Frequency charted(Frequency tone) {
    return ToneTable.nearest(tone).orElseThrow(() -> new Refusal("has no tone group with " + tone));
  }

  private static ToneGroup group(CodeFormat block, Setting which) {
    return BuiltIn.toneGroup(block.text(which));
  }
}
