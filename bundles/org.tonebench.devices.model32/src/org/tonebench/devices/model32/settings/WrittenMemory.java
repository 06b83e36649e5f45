package org.tonebench.devices.model32.settings;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.BlockSettingsReader;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.CodeAttributes;
import org.tonebench.model.model32.CodeBlock;
import org.tonebench.model.model32.CodeRange;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.TalkTime;

/**
 * What an encoder's text states, as the terminal's memory. What is faulty is reported and left out.
 */
public final class WrittenMemory {
  private final Model32 encoder;
  private final Consumer<Finding> findings;
  private final TerminalMemory memory;
  private final BitSet named = new BitSet();
  private final Map<Integer, CodeFormat> blocks = new TreeMap<>();

  public WrittenMemory(Model32 encoder, int capacity, Consumer<Finding> findings) {
    this.encoder = encoder;
    this.findings = findings;
    memory = new TerminalMemory(capacity);
    readSystem();
    take(TerminalSetting.TALK_CODE, encoder, Literals.MODEL32__DEFAULT_TALK_CODE, 0, capacity - 1);
    encoder.getBlocks().stream()
        .filter(block -> block.getNumber() != null)
        .forEach(this::readBlock);
    encoder.getCodes().forEach(this::readCodes);
  }

  /** Everything but the blocks' formats. */
  public TerminalMemory memory() {
    return memory;
  }

  /** By block number; each states only what is written. */
  public Map<Integer, CodeFormat> blocks() {
    return blocks;
  }

  /** The feature that states a setting by itself, which is named after it. */
  static Optional<EStructuralFeature> featureOf(TerminalSetting setting) {
    String name = setting.keyword().replace("-", "");
    return Literals.MODEL32.getEStructuralFeatures().stream()
        .filter(feature -> feature.getName().equalsIgnoreCase(name))
        .findFirst();
  }

  private void readSystem() {
    TerminalArea.SYSTEM
        .settings()
        .forEach(
            setting ->
                featureOf(setting).ifPresent(feature -> take(setting, encoder, feature, 0, 0)));
    Set<Integer> timed = new HashSet<>();
    for (TalkTime talk : encoder.getTalkTimes()) {
      ModelPlace place = ModelPlace.of(talk, Literals.TALK_TIME__TALK_CODE);
      BlockSettingsReader.text(talk, Literals.TALK_TIME__TALK_CODE)
          .flatMap(
              text -> BlockSettingsReader.keys(TerminalSetting.TALK_CODE, place, text, this::fault))
          .map(Integer::valueOf)
          .ifPresent(
              code -> {
                if (!timed.add(code)) {
                  fault(place, "talk code " + code + " has its time already");
                }
                take(TerminalSetting.TALK_TIMES.get(code), talk, Literals.TALK_TIME__TIME, 0, 0);
              });
    }
    for (int at = 0; at < encoder.getTollRestrict().size(); at++) {
      int digit = Objects.requireNonNullElse(encoder.getTollRestrict().get(at), 0);
      if (digit < TerminalSetting.TOLL_RESTRICTIONS.size()) {
        memory.set(TerminalSetting.TOLL_RESTRICTIONS.get(digit), "1");
      } else {
        fault(
            new ModelPlace(encoder, Literals.MODEL32__TOLL_RESTRICT, at),
            "the Model 32 can bar numbers that start with 1 or 0, not " + digit);
      }
    }
  }

  private void readBlock(CodeBlock block) {
    int number = block.getNumber();
    ModelPlace place = ModelPlace.of(block, Literals.CODE_BLOCK__NUMBER);
    if (number >= memory.blocks()) {
      outOfRange(place, number < 10, number < 10 ? "only block 0" : "blocks 0 to 9, not " + number);
      return;
    }
    readAttributes(
        block, number * TerminalMemory.BLOCK_SIZE, (number + 1) * TerminalMemory.BLOCK_SIZE - 1);
    Optional.ofNullable(block.getFormat())
        .ifPresent(
            written -> {
              CodeFormat format =
                  BlockRules.ALL.stream()
                      .flatMap(
                          rules ->
                              rules
                                  .read(written, new BlockSettingsReader(number, this::fault))
                                  .stream())
                      .findFirst()
                      .orElseThrow();
              if (blocks.putIfAbsent(number, format) != null) {
                fault(place, "block " + number + " has a format already");
              }
              BlockRules.of(format)
                  .fault(format)
                  .ifPresent(fault -> fault(ModelPlace.of(written), fault));
              if (format.number(TerminalSetting.FIVE_TONE_REPEAT) > 3
                  || format.number(TerminalSetting.HSC_REPEAT) > 3) {
                findings.accept(
                    Finding.of(
                        Model32Finding.TERMINAL_REPEATS,
                        ModelPlace.of(written, written.eClass().getEStructuralFeature("repeat")),
                        "the manual allows 7 repeats in one place, but only 3 in another"));
              }
            });
  }

  private void readCodes(CodeRange range) {
    Optional<Integer> first = code(range, Literals.CODE_RANGE__FIRST);
    Optional<Integer> last =
        range.getLast() == null ? first : code(range, Literals.CODE_RANGE__LAST);
    Optional<Integer> substitute = code(range, Literals.CODE_RANGE__SUBSTITUTE);
    if (first.isEmpty() || last.isEmpty()) {
      return;
    }
    if (last.get() < first.get()) {
      fault(
          ModelPlace.of(range, Literals.CODE_RANGE__LAST),
          "a run of codes goes upward: write " + range.getLast() + " to " + range.getFirst());
    }
    IntStream.rangeClosed(first.get(), last.get()).forEach(named::set);
    readAttributes(range, first.get(), last.get());
    substitute.ifPresent(
        sent ->
            fill(TerminalSetting.SUBSTITUTE, first.get(), last.get(), Decimals.padded(sent, 3)));
  }

  private Optional<Integer> code(CodeRange range, EStructuralFeature feature) {
    return BlockSettingsReader.text(range, feature)
        .filter(
            digits -> {
              boolean fits = digits.length() <= 3 && Integer.parseInt(digits) < memory.capacity();
              if (!fits) {
                outOfRange(
                    ModelPlace.of(range, feature),
                    digits.length() <= 3,
                    "the codes "
                        + (digits.length() <= 3 ? "00 to 99" : "000 to 999")
                        + ", not "
                        + digits);
              }
              return fits;
            })
        .map(Integer::valueOf);
  }

  private void readAttributes(CodeAttributes written, int first, int last) {
    take(TerminalSetting.VALID, written, Literals.CODE_ATTRIBUTES__VALIDITY, first, last);
    take(TerminalSetting.TWO_WAY, written, Literals.CODE_ATTRIBUTES__DIRECTION, first, last);
    take(TerminalSetting.TALK_CODE, written, Literals.CODE_ATTRIBUTES__TALK_CODE, first, last);
  }

  private void take(
      TerminalSetting setting, EObject written, EStructuralFeature feature, int first, int last) {
    ModelPlace place = ModelPlace.of(written, feature);
    BlockSettingsReader.text(written, feature)
        .flatMap(text -> BlockSettingsReader.keys(setting, place, text, this::fault))
        .filter(keys -> fitsCapacity(setting, keys, place))
        .ifPresent(keys -> fill(setting, first, last, keys));
  }

  private boolean fitsCapacity(TerminalSetting setting, String keys, ModelPlace place) {
    boolean fits =
        memory.capacity() == TerminalMemory.LARGE
            || setting != TerminalSetting.ACCESS_CODE
            || keys.startsWith("#");
    if (!fits) {
      outOfRange(place, true, "an access code that starts with #");
    }
    return fits;
  }

  private void fill(TerminalSetting setting, int first, int last, String keys) {
    IntStream.rangeClosed(first, last).forEach(number -> memory.set(setting, number, keys));
  }

  /** Whether a {@code code} line speaks of this pager code. */
  public boolean names(int code) {
    return named.get(code);
  }

  private void outOfRange(ModelPlace place, boolean onlyOnSmall, String has) {
    findings.accept(
        Finding.of(
            onlyOnSmall ? Model32Finding.TERMINAL_CAPACITY : Model32Finding.TERMINAL_SETTING,
            place,
            (onlyOnSmall ? "a 100-call" : "the") + " Model 32 has " + has));
  }

  private void fault(ModelPlace place, String message) {
    findings.accept(Finding.of(Model32Finding.TERMINAL_SETTING, place, message));
  }
}
