package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.MAP;
import static org.tonebench.devices.model32.memory.Model32Memory.TWO_TONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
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
  private static final MemorySetting FIRST_GROUP =
      MAP.setting(Literals.TWO_TONE_BLOCK__FIRST_GROUP);
  private static final MemorySetting SECOND_GROUP =
      MAP.setting(Literals.TWO_TONE_BLOCK__SECOND_GROUP);
  private static final MemorySetting TIMING = MAP.setting(Literals.TWO_TONE_BLOCK__TIMING);
  private static final MemorySetting DIAGONAL = MAP.setting(Literals.TWO_TONE_BLOCK__DIAGONAL_TONE);
  private static final MemorySetting PLACEMENT = MAP.setting(Literals.TWO_TONE_BLOCK__DIAGONAL);
  private static final SettingChoice GROUP_CALL = MAP.choice("long-tone");
  private static final SettingChoice STANDARD = MAP.choice("own-diagonal");

  @Override
  public MemoryArea area() {
    return TWO_TONE;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(FIRST_GROUP, SECOND_GROUP);
  }

  @Override
  public void readRest(BlockSettings settings, BlockSettingsReader reader) {
    var written = (TwoToneBlock) settings;
    if (WholeSystem.isLinked(written.getPlan())) {
      readPlan(written, reader);
    }
    if (written.isGroupCall()) {
      reader.put(DIAGONAL, GROUP_CALL);
      if (written.getDiagonalTone() != null) {
        reader.fault(
            ModelPlace.of(written, Literals.TWO_TONE_BLOCK__GROUP_CALL),
            "equal tones are sent as a group call or with a diagonal tone, not both");
      }
    } else if (written.getDiagonal() != Diagonal.NONE) {
      reader.put(DIAGONAL, STANDARD);
      reader.take(DIAGONAL, written);
    }
  }

  private static void readPlan(TwoToneBlock written, BlockSettingsReader reader) {
    ModelPlace place = ModelPlace.of(written, Literals.TWO_TONE_BLOCK__PLAN);
    String advice = "; name the two tone groups instead";
    PlanBlock block;
    try {
      block = TonePair.block(written.getPlan(), Integer.toString(reader.number()));
    } catch (Refusal refusal) {
      reader.fault(place, refusal.reason() + advice);
      return;
    }
    if (block.getFixedFirst() != null) {
      reader.fault(
          place,
          "this block of plan " + written.getPlan().getName() + " is not two tone groups" + advice);
      return;
    }
    Optional.ofNullable(block.getFirst())
        .ifPresent(group -> reader.take(FIRST_GROUP, group, place));
    Optional.ofNullable(block.getSecond())
        .ifPresent(group -> reader.take(SECOND_GROUP, group, place));
  }

  @Override
  public void writeRest(CodeFormat block, BlockSettings settings) {
    var model = (TwoToneBlock) settings;
    if (statesDiagonal(block)) {
      model.setDiagonal((Diagonal) block.get(PLACEMENT));
      model.setGroupCall(block.get(DIAGONAL) == GROUP_CALL);
    }
    if (block.get(DIAGONAL) instanceof Frequency tone) {
      model.setDiagonalTone(tone);
    }
  }

  @Override
  public String text(CodeFormat block) {
    String diagonal =
        " diagonal "
            + block.text(PLACEMENT)
            + (block.get(DIAGONAL) == STANDARD ? "" : " " + block.text(DIAGONAL));
    return "two-tone "
        + block.text(FIRST_GROUP)
        + " "
        + block.text(SECOND_GROUP)
        + BlockRules.clause(block, TIMING)
        + (statesDiagonal(block) ? diagonal : "");
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    Diagonal placement =
        block.get(DIAGONAL) == GROUP_CALL ? Diagonal.NONE : (Diagonal) block.get(PLACEMENT);
    return CodeAction.tones(
        tones(block, ending).code(ToneCharts.valueOf((ToneTiming) block.get(TIMING)), placement),
        0);
  }

  @Override
  public boolean hasTonesFor(CodeFormat block, int ending) {
    TonePair pair = tones(block, ending);
    return !pair.isEqual() || block.get(DIAGONAL) == GROUP_CALL || pair.diagonal().isPresent();
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    boolean lacking =
        block.get(DIAGONAL) == STANDARD
            && block.get(FIRST_GROUP) == block.get(SECOND_GROUP)
            && group(block, FIRST_GROUP).getDiagonal() == null;
    return Optional.of(
            block.text(FIRST_GROUP)
                + " has no standard diagonal; give the tone, as in 'diagonal first 979.9 Hz'")
        .filter(any -> lacking);
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof LongToneCode || code instanceof TwoToneCode)) {
      return SendingOptions.OTHER_FORMAT;
    }
    List<Frequency> tones = new ArrayList<>();
    for (Frequency tone : code.tones()) {
      Optional<Frequency> charted = ToneGroupIndex.nearest(tone);
      if (charted.isEmpty()) {
        return SendingOptions.none("has no tone group with " + tone);
      }
      tones.add(charted.get());
    }
    Frequency first = tones.get(0);
    List<SendingOption> options = new ArrayList<>();
    if (code instanceof LongToneCode tone) {
      options.addAll(pairs(timed(tone.timing()).with(DIAGONAL, GROUP_CALL), first, first, true));
    } else if (code instanceof TwoToneCode pair) {
      Frequency second = tones.get(1);
      CodeFormat block = timed(pair.timing());
      options.addAll(pairs(block, first, second, false));
      options.addAll(diagonals(block.with(PLACEMENT, Diagonal.FIRST), first, second));
      options.addAll(diagonals(block.with(PLACEMENT, Diagonal.SECOND), second, first));
      if (options.isEmpty()) {
        return SendingOptions.none("sends " + first + " twice only as one long tone");
      }
    }
    return options.isEmpty()
        ? SendingOptions.OTHER_FORMAT
        : new SendingOptions(options, Optional.empty());
  }

  @Override
  public boolean isAlike(PagerCode sent, PagerCode wanted) {
    return sent.tones()
        .equals(
            wanted.tones().stream()
                .map(tone -> ToneGroupIndex.nearest(tone).orElse(tone))
                .toList());
  }

  @Override
  public List<Object> otherValues(MemorySetting option) {
    return option == TIMING ? SettingValues.all(option) : List.of();
  }

  /** The codes with these tones: those that use one group's tone twice, or else all others. */
  private static List<SendingOption> pairs(
      CodeFormat block, Frequency first, Frequency second, boolean doubled) {
    List<SendingOption> options = new ArrayList<>();
    for (ToneGroupIndex.TonePosition one : ToneGroupIndex.placesOf(first)) {
      for (ToneGroupIndex.TonePosition two : ToneGroupIndex.placesOf(second)) {
        if (one.equals(two) != doubled) {
          continue;
        }
        options.add(
            new SendingOption(
                block.with(FIRST_GROUP, one.group()).with(SECOND_GROUP, two.group()),
                one.digit() * 10 + two.digit()));
      }
    }
    return options;
  }

  /** The codes whose two tones are {@code kept}, with one of them replaced by the diagonal. */
  private static List<SendingOption> diagonals(
      CodeFormat block, Frequency diagonal, Frequency kept) {
    if (SettingValues.legal(DIAGONAL, diagonal).isEmpty()) {
      return List.of();
    }
    List<SendingOption> options = new ArrayList<>();
    for (SendingOption doubled : pairs(block, kept, kept, true)) {
      boolean standard = diagonal.equals(group(doubled.block(), FIRST_GROUP).getDiagonal());
      options.add(
          new SendingOption(
              doubled.block().with(DIAGONAL, standard ? STANDARD : diagonal), doubled.ending()));
    }
    return options;
  }

  /** A timing that is not one of the terminal's is left open. */
  private static CodeFormat timed(TwoToneTiming timing) {
    CodeFormat block = CodeFormat.of(TWO_TONE);
    return TIMING.getChoices().stream()
        .filter(choice -> choice.getWord().equals(timing.name()))
        .findFirst()
        .map(choice -> block.with(TIMING, choice.getValue()))
        .orElse(block);
  }

  private static TonePair tones(CodeFormat block, int ending) {
    TonePair pair =
        TonePair.of(
            group(block, FIRST_GROUP), group(block, SECOND_GROUP), ending / 10, ending % 10);
    return block.get(DIAGONAL) instanceof Frequency tone ? pair.withDiagonal(tone) : pair;
  }

  private static boolean statesDiagonal(CodeFormat block) {
    return !block.isFactory(DIAGONAL) || !block.isFactory(PLACEMENT);
  }

  private static ToneGroup group(CodeFormat block, MemorySetting which) {
    return (ToneGroup) block.get(which);
  }
}
