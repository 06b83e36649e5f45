package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.TwoToneBlock;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Two tone groups a block. Equal tones are a group call, or one gives way to a diagonal. */
final class TwoToneRules implements BlockRules {
  private static final String GROUP_CALL = "0";
  private static final String STANDARD = "1";

  @Override
  public TerminalArea area() {
    return TerminalArea.TWO_TONE;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.FIRST_GROUP, TerminalSetting.SECOND_GROUP);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, BlockSettingsReader reader) {
    if (!(settings instanceof TwoToneBlock written)) {
      return Optional.empty();
    }
    reader
        .take(TerminalSetting.FIRST_GROUP, written, Literals.TWO_TONE_BLOCK__FIRST_GROUP)
        .take(TerminalSetting.SECOND_GROUP, written, Literals.TWO_TONE_BLOCK__SECOND_GROUP)
        .take(TerminalSetting.TIMING, written, Literals.TWO_TONE_BLOCK__TIMING)
        .take(TerminalSetting.PLACEMENT, written, Literals.TWO_TONE_BLOCK__DIAGONAL);
    if (WholeSystem.isLinked(written.getPlan())) {
      readPlan(written, reader);
    }
    if (written.isGroupCall()) {
      reader.put(TerminalSetting.DIAGONAL, GROUP_CALL);
      if (written.getDiagonalTone() != null) {
        reader.fault(
            ModelPlace.of(written, Literals.TWO_TONE_BLOCK__GROUP_CALL),
            "equal tones are sent as a group call or with a diagonal tone, not both");
      }
    } else if (written.getDiagonal() != Diagonal.NONE) {
      reader
          .put(TerminalSetting.DIAGONAL, STANDARD)
          .take(TerminalSetting.DIAGONAL, written, Literals.TWO_TONE_BLOCK__DIAGONAL_TONE);
    }
    return reader.as(area());
  }

  private static void readPlan(TwoToneBlock written, BlockSettingsReader reader) {
    ModelPlace place = ModelPlace.of(written, Literals.TWO_TONE_BLOCK__PLAN);
    try {
      PlanBlock block = TonePair.block(written.getPlan(), Integer.toString(reader.block()));
      if (block.getFixedFirst() != null) {
        throw new Refusal(
            "this block of plan " + written.getPlan().getName() + " is not two tone groups");
      }
      Optional.ofNullable(block.getFirst())
          .flatMap(BlockSettingsReader::text)
          .ifPresent(name -> reader.take(TerminalSetting.FIRST_GROUP, place, name));
      Optional.ofNullable(block.getSecond())
          .flatMap(BlockSettingsReader::text)
          .ifPresent(name -> reader.take(TerminalSetting.SECOND_GROUP, place, name));
    } catch (Refusal refusal) {
      reader.fault(place, refusal.reason() + "; name the two tone groups instead");
    }
  }

  @Override
  public String text(CodeFormat block) {
    String diagonal =
        " diagonal "
            + block.text(TerminalSetting.PLACEMENT)
            + (block.get(TerminalSetting.DIAGONAL).equals(STANDARD)
                ? ""
                : " " + block.text(TerminalSetting.DIAGONAL));
    return "two-tone "
        + block.text(TerminalSetting.FIRST_GROUP)
        + " "
        + block.text(TerminalSetting.SECOND_GROUP)
        + BlockRules.clause(block, "timing", TerminalSetting.TIMING)
        + (block.isFactory(TerminalSetting.DIAGONAL) && block.isFactory(TerminalSetting.PLACEMENT)
            ? ""
            : diagonal);
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    TonePair pair =
        TonePair.of(
            group(block, TerminalSetting.FIRST_GROUP),
            group(block, TerminalSetting.SECOND_GROUP),
            ending / 10,
            ending % 10);
    if (block.number(TerminalSetting.DIAGONAL) > 1) {
      pair = pair.withDiagonal(Frequency.valueOf(block.text(TerminalSetting.DIAGONAL)));
    }
    Diagonal placement =
        block.isFactory(TerminalSetting.DIAGONAL)
            ? Diagonal.NONE
            : Diagonal.get(block.text(TerminalSetting.PLACEMENT));
    return CodeAction.tones(
        pair.code(
            ToneCharts.valueOf(BuiltInCatalog.timing(block.text(TerminalSetting.TIMING))),
            placement),
        0);
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    boolean lacking =
        block.get(TerminalSetting.DIAGONAL).equals(STANDARD)
            && block
                .get(TerminalSetting.FIRST_GROUP)
                .equals(block.get(TerminalSetting.SECOND_GROUP))
            && group(block, TerminalSetting.FIRST_GROUP).getDiagonal() == null;
    return Optional.of(
            block.text(TerminalSetting.FIRST_GROUP)
                + " has no standard diagonal; give the tone, as in 'diagonal first 979.9 Hz'")
        .filter(any -> lacking);
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    List<SendingOption> ways = new ArrayList<>();
    if (code instanceof LongToneCode tone) {
      addPairs(
          ways,
          timed(tone.timing()).with(TerminalSetting.DIAGONAL, GROUP_CALL),
          charted(tone.tone()),
          charted(tone.tone()));
    } else if (code instanceof TwoToneCode pair) {
      Frequency first = charted(pair.first());
      Frequency second = charted(pair.second());
      CodeFormat block = timed(pair.timing());
      if (!first.equals(second)) {
        addPairs(ways, block, first, second);
      }
      addDiagonals(ways, block.with(TerminalSetting.PLACEMENT, "1"), first, second);
      addDiagonals(ways, block.with(TerminalSetting.PLACEMENT, "2"), second, first);
      if (ways.isEmpty()) {
        throw new Refusal("sends " + first + " twice only as one long tone");
      }
    }
    return ways;
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent.tones().equals(wanted.tones().stream().map(TwoToneRules::charted).toList());
  }

  @Override
  public List<String> otherValues(TerminalSetting option) {
    return option == TerminalSetting.TIMING ? option.choices() : List.of();
  }

  private static void addPairs(
      List<SendingOption> ways, CodeFormat block, Frequency first, Frequency second) {
    for (ToneGroupIndex.TonePosition one : ToneGroupIndex.placesOf(first)) {
      for (ToneGroupIndex.TonePosition two : ToneGroupIndex.placesOf(second)) {
        ways.add(
            new SendingOption(
                block
                    .with(TerminalSetting.FIRST_GROUP, one.group())
                    .with(TerminalSetting.SECOND_GROUP, two.group()),
                one.digit() * 10 + two.digit()));
      }
    }
  }

  private static void addDiagonals(
      List<SendingOption> ways, CodeFormat block, Frequency diagonal, Frequency kept) {
    TerminalSetting.DIAGONAL
        .field()
        .keys(diagonal.toString())
        .ifPresent(
            named -> {
              List<SendingOption> doubled = new ArrayList<>();
              addPairs(doubled, block, kept, kept);
              for (SendingOption way : doubled) {
                boolean standard =
                    diagonal.equals(group(way.block(), TerminalSetting.FIRST_GROUP).getDiagonal());
                ways.add(
                    new SendingOption(
                        way.block().with(TerminalSetting.DIAGONAL, standard ? STANDARD : named),
                        way.ending()));
              }
            });
  }

  /** A timing that is not one of the terminal's is left open. */
  private static CodeFormat timed(TwoToneTiming timing) {
    CodeFormat block = CodeFormat.of(TerminalArea.TWO_TONE);
    return TerminalSetting.TIMING
        .field()
        .keys(timing.name())
        .map(keys -> block.with(TerminalSetting.TIMING, keys))
        .orElse(block);
  }

  private static Frequency charted(Frequency tone) {
    return ToneGroupIndex.nearest(tone)
        .orElseThrow(() -> new Refusal("has no tone group with " + tone));
  }

  private static ToneGroup group(CodeFormat block, TerminalSetting which) {
    return BuiltInCatalog.toneGroup(block.text(which));
  }
}
