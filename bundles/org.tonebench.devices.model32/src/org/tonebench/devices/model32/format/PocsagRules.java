package org.tonebench.devices.model32.format;

import static org.tonebench.devices.model32.memory.Model32Memory.MAP;
import static org.tonebench.devices.model32.memory.Model32Memory.POCSAG;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.PocsagBlock;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * Five fixed digits a block, at 512 baud. Function digits 5 to 8 are 1 to 4 with a numeric message.
 */
final class PocsagRules implements BlockRules {
  private static final MemorySetting PREFIX = MAP.setting(POCSAG, Literals.PREFIXED_BLOCK__PREFIX);
  private static final MemorySetting FUNCTION = MAP.setting(Literals.POCSAG_BLOCK__FUNCTION);
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(20, true);
  private static final int FUNCTIONS = 4;

  @Override
  public MemoryArea area() {
    return POCSAG;
  }

  @Override
  public List<MemorySetting> identity() {
    return List.of(PREFIX);
  }

  @Override
  public Optional<MemorySetting> function() {
    return Optional.of(FUNCTION);
  }

  @Override
  public void readRest(BlockSettings settings, BlockSettingsReader reader) {
    var written = (PocsagBlock) settings;
    String function =
        Objects.requireNonNullElse(written.getFunction(), written.isDisplay() ? "1" : "")
            .toUpperCase(Locale.ROOT);
    if (function.matches("[1-4A-D]")) {
      reader.put(
          FUNCTION,
          "1234ABCD".indexOf(function) % FUNCTIONS + 1 + (written.isDisplay() ? FUNCTIONS : 0));
    } else if (function.matches("CALLER|#")) {
      reader.takeFunction(FUNCTION, written);
    } else if (!function.isEmpty()) {
      reader.fault(
          ModelPlace.of(written, FUNCTION.getFeature()),
          "a POCSAG block's function is 1 to 4, A to D or caller, not "
              + written.getFunction()
              + "; add 'display' for messages");
    }
  }

  @Override
  public void writeRest(CodeFormat block, BlockSettings settings) {
    var model = (PocsagBlock) settings;
    model.setFunction(writtenFunction(block));
    model.setDisplay(hasDisplay(block));
  }

  @Override
  public String text(CodeFormat block) {
    return "pocsag prefix "
        + block.text(PREFIX)
        + " function "
        + writtenFunction(block)
        + (hasDisplay(block) ? " display" : "");
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    boolean display = hasDisplay(block);
    var code =
        new PocsagCode(
            firstRic(block) + ending,
            OptionalInt.of((block.number(FUNCTION) - 1) % FUNCTIONS + 1),
            PocsagCode.DEFAULT_BAUD,
            display ? DisplayKind.NUMERIC : DisplayKind.UNSPECIFIED);
    return new CodeAction(code, Optional.of(DISPLAY).filter(any -> display), true, 0);
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    return Optional.of(
            "POCSAG addresses end at "
                + PocsagCode.MAX_RIC
                + ", so none starts with "
                + block.digits(PREFIX))
        .filter(any -> firstRic(block) > PocsagCode.MAX_RIC);
  }

  @Override
  public SendingOptions optionsFor(PagerCode code) {
    if (!(code instanceof PocsagCode pocsag)) {
      return SendingOptions.OTHER_FORMAT;
    }
    if (pocsag.baud() != PocsagCode.DEFAULT_BAUD) {
      return SendingOptions.none("sends POCSAG only at " + PocsagCode.DEFAULT_BAUD + " baud");
    }
    int digit =
        pocsag.function().orElse(1) + (pocsag.display() == DisplayKind.NUMERIC ? FUNCTIONS : 0);
    return SendingOptions.only(
        BlockRules.byDigits(CodeFormat.of(POCSAG).with(FUNCTION, digit), PREFIX, pocsag.digits()));
  }

  /** A numeric pager should get its messages, and an alphanumeric one would garble them. */
  @Override
  public boolean suits(CodeAction sending, PagerCode wanted) {
    return !(wanted instanceof PocsagCode pager)
        || pager.display() == DisplayKind.UNSPECIFIED
        || sending.display().isPresent() == (pager.display() == DisplayKind.NUMERIC);
  }

  private static int firstRic(CodeFormat block) {
    return Integer.parseInt(block.digits(PREFIX)) * TerminalMemory.BLOCK_SIZE;
  }

  private static boolean hasDisplay(CodeFormat block) {
    return block.get(FUNCTION) instanceof Integer digit && digit > FUNCTIONS;
  }

  private static String writtenFunction(CodeFormat block) {
    return hasDisplay(block)
        ? Integer.toString(block.number(FUNCTION) - FUNCTIONS)
        : block.text(FUNCTION);
  }
}
