package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model32.BlockSettings;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.PocsagBlock;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * Five fixed digits a block, at 512 baud. Function digits 5 to 8 are 1 to 4 with a numeric message.
 */
final class PocsagRules implements BlockRules {
  private static final Sending.Entry DISPLAY = new Sending.Entry(20, true);
  private static final int FUNCTIONS = 4;

  @Override
  public Area area() {
    return Area.POCSAG;
  }

  @Override
  public List<Setting> identity() {
    return List.of(Setting.POCSAG_PREFIX);
  }

  @Override
  public Optional<Setting> function() {
    return Optional.of(Setting.POCSAG_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, Reading reading) {
    if (!(settings instanceof PocsagBlock written)) {
      return Optional.empty();
    }
    String function =
        Objects.requireNonNullElse(written.getFunction(), written.isDisplay() ? "1" : "")
            .toUpperCase(Locale.ROOT);
    if (function.matches("[1-4A-D]")) {
      reading.put(
          Setting.POCSAG_FUNCTION,
          Integer.toString(
              "1234ABCD".indexOf(function) % FUNCTIONS
                  + 1
                  + (written.isDisplay() ? FUNCTIONS : 0)));
    } else if (function.matches("CALLER|#")) {
      reading.put(Setting.POCSAG_FUNCTION, "#");
    } else if (!function.isEmpty()) {
      reading.fault(
          Place.of(written, Literals.POCSAG_BLOCK__FUNCTION),
          "a POCSAG block's function is 1 to 4, A to D or caller, not "
              + written.getFunction()
              + "; add 'display' for messages");
    }
    return reading.take(Setting.POCSAG_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX).as(area());
  }

  @Override
  public String text(CodeFormat block) {
    boolean display =
        callerFunctions(block).isEmpty() && block.number(Setting.POCSAG_FUNCTION) > FUNCTIONS;
    return "pocsag prefix "
        + block.text(Setting.POCSAG_PREFIX)
        + " function "
        + (display
            ? block.number(Setting.POCSAG_FUNCTION) - FUNCTIONS + " display"
            : block.text(Setting.POCSAG_FUNCTION));
  }

  @Override
  public Sending send(CodeFormat block, int ending) {
    int digit = block.number(Setting.POCSAG_FUNCTION);
    boolean display = digit > FUNCTIONS;
    var code =
        new PocsagCode(
            block.number(Setting.POCSAG_PREFIX) * 100 + ending,
            OptionalInt.of((digit - 1) % FUNCTIONS + 1),
            PocsagCode.DEFAULT_BAUD,
            display ? Display.NUMERIC : Display.UNSPECIFIED);
    return new Sending(code, Optional.of(DISPLAY).filter(any -> display), true, 0);
  }

  @Override
  public Optional<String> fault(CodeFormat block) {
    return Optional.of(
            "POCSAG addresses end at "
                + PocsagCode.MAX_RIC
                + ", so none starts with "
                + block.get(Setting.POCSAG_PREFIX))
        .filter(any -> block.number(Setting.POCSAG_PREFIX) * 100 > PocsagCode.MAX_RIC);
  }

  @Override
  public List<Way> ways(Code code) {
    if (!(code instanceof PocsagCode pocsag)) {
      return List.of();
    }
    if (pocsag.baud() != PocsagCode.DEFAULT_BAUD) {
      throw new Refusal("sends POCSAG only at " + PocsagCode.DEFAULT_BAUD + " baud");
    }
    String digit =
        Integer.toString(
            pocsag.function().orElse(1) + (pocsag.display() == Display.NUMERIC ? FUNCTIONS : 0));
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area()).with(Setting.POCSAG_FUNCTION, digit),
            Setting.POCSAG_PREFIX,
            pocsag.digits()));
  }

  /** A numeric pager should get its messages, and an alphanumeric one would garble them. */
  @Override
  public boolean suits(Sending sending, Code wanted) {
    return !(wanted instanceof PocsagCode pager)
        || pager.display() == Display.UNSPECIFIED
        || sending.display().isPresent() == (pager.display() == Display.NUMERIC);
  }
}
