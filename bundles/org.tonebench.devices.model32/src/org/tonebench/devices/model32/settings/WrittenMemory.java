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
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.memory.MemoryReader;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.BlockSettingsReader;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.BlockSettings;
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
  private final MemoryReader reader;
  private final BitSet named = new BitSet();
  private final Map<Integer, CodeFormat> blocks = new TreeMap<>();

  public WrittenMemory(Model32 encoder, int capacity, Consumer<Finding> findings) {
    this.encoder = encoder;
    this.findings = findings;
    memory = new TerminalMemory(capacity);
    reader = new MemoryReader(memory.image(), Model32Finding.TERMINAL_SETTING, findings);
    reader.checked(Model32Memory.CAPACITY, encoder);
    readSystem();
    Optional.ofNullable(encoder.getDefaultTalkCode())
        .flatMap(
            code ->
                reader.checked(
                    Model32Memory.TALK_CODE,
                    code,
                    ModelPlace.of(encoder, Literals.MODEL32__DEFAULT_TALK_CODE)))
        .ifPresent(code -> fill(Model32Memory.TALK_CODE, 0, capacity - 1, code));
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

  /** Gives the memory its blocks, whose open settings have been derived. */
  public void complete(Map<Integer, CodeFormat> derived) {
    derived.forEach(
        (number, block) -> memory.assign(number, BlockRules.of(block).completed(block)));
    blocks.forEach(
        (number, block) -> {
          memory.image().markWritten(Model32Memory.FORMAT, number);
          block.values().keySet().forEach(setting -> memory.image().markWritten(setting, number));
        });
  }

  private void readSystem() {
    for (MemorySetting setting : Model32Memory.SYSTEM.getSettings()) {
      if (!setting.isIndirect()) {
        reader
            .checked(setting, encoder)
            .filter(value -> fitsCapacity(setting, value))
            .ifPresent(value -> fill(setting, 0, 0, value));
      }
    }
    Set<Integer> timed = new HashSet<>();
    for (TalkTime talk : encoder.getTalkTimes()) {
      ModelPlace place = ModelPlace.of(talk, Literals.TALK_TIME__TALK_CODE);
      Integer code = talk.getTalkCode();
      if (code != null && reader.checked(Model32Memory.TALK_CODE, code, place).isPresent()) {
        if (!timed.add(code)) {
          fault(place, "talk code " + code + " has its time already");
        }
        reader.read(Model32Memory.TALK_TIMES.get(code), talk, 0);
      }
    }
    for (int at = 0; at < encoder.getTollRestrict().size(); at++) {
      int digit = Objects.requireNonNullElse(encoder.getTollRestrict().get(at), 0);
      if (digit < Model32Memory.TOLL_RESTRICTIONS.size()) {
        fill(Model32Memory.TOLL_RESTRICTIONS.get(digit), 0, 0, true);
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
              CodeFormat format = BlockSettingsReader.read(written, number, reader, this::fault);
              if (blocks.putIfAbsent(number, format) != null) {
                fault(place, "block " + number + " has a format already");
              }
              BlockRules.of(format)
                  .fault(format)
                  .ifPresent(fault -> fault(ModelPlace.of(written), fault));
              warnOfRepeats(written, Literals.FIVE_TONE_BLOCK__REPEAT, format);
              warnOfRepeats(written, Literals.HSC_BLOCK__REPEAT, format);
            });
  }

  private void warnOfRepeats(BlockSettings written, EAttribute repeat, CodeFormat format) {
    if (format.number(Model32Memory.MAP.setting(repeat)) > Model32Memory.SURE_REPEATS) {
      findings.accept(
          Finding.of(
              Model32Finding.TERMINAL_REPEATS,
              ModelPlace.of(written, repeat),
              repeat == Literals.HSC_BLOCK__REPEAT
                  ? "the manual gives HSC 0 to 3 repeats, so the terminal may reject this count"
                  : "the manual allows 7 repeats in one place, but only 3 in another"));
    }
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
    substitute.ifPresent(sent -> fill(Model32Memory.SUBSTITUTE, first.get(), last.get(), sent));
  }

  private Optional<Integer> code(CodeRange range, EStructuralFeature feature) {
    return Optional.ofNullable((String) range.eGet(feature))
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
    for (MemorySetting setting : Model32Memory.CODES.getSettings()) {
      if (!setting.isIndirect()) {
        reader.checked(setting, written).ifPresent(value -> fill(setting, first, last, value));
      }
    }
  }

  private boolean fitsCapacity(MemorySetting setting, Object value) {
    boolean fits =
        memory.capacity() == TerminalMemory.LARGE
            || setting != Model32Memory.ACCESS_CODE
            || ((String) value).startsWith("#");
    if (!fits) {
      outOfRange(
          ModelPlace.of(encoder, setting.getFeature()), true, "an access code that starts with #");
    }
    return fits;
  }

  private void fill(MemorySetting setting, int first, int last, Object value) {
    IntStream.rangeClosed(first, last)
        .forEach(number -> memory.image().setWritten(setting, number, value));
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
