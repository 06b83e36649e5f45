package org.tonebench.devices.model32.format;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.finding.ModelPlace;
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
  private static final CodeAction.CallerEntry DISPLAY = new CodeAction.CallerEntry(20, true);
  private static final int FUNCTIONS = 4;

  @Override
  public TerminalArea area() {
    return TerminalArea.POCSAG;
  }

  @Override
  public List<TerminalSetting> identity() {
    return List.of(TerminalSetting.POCSAG_PREFIX);
  }

  @Override
  public Optional<TerminalSetting> function() {
    return Optional.of(TerminalSetting.POCSAG_FUNCTION);
  }

  @Override
  public Optional<CodeFormat> read(BlockSettings settings, BlockSettingsReader reader) {
    if (!(settings instanceof PocsagBlock written)) {
      return Optional.empty();
    }
    String function =
        Objects.requireNonNullElse(written.getFunction(), written.isDisplay() ? "1" : "")
            .toUpperCase(Locale.ROOT);
    if (function.matches("[1-4A-D]")) {
      reader.put(
          TerminalSetting.POCSAG_FUNCTION,
          Integer.toString(
              "1234ABCD".indexOf(function) % FUNCTIONS
                  + 1
                  + (written.isDisplay() ? FUNCTIONS : 0)));
    } else if (function.matches("CALLER|#")) {
      reader.put(TerminalSetting.POCSAG_FUNCTION, "#");
    } else if (!function.isEmpty()) {
      reader.fault(
          ModelPlace.of(written, Literals.POCSAG_BLOCK__FUNCTION),
          "a POCSAG block's function is 1 to 4, A to D or caller, not "
              + written.getFunction()
              + "; add 'display' for messages");
    }
    return reader
        .take(TerminalSetting.POCSAG_PREFIX, written, Literals.PREFIXED_BLOCK__PREFIX)
        .as(area());
  }

  @Override
  public String text(CodeFormat block) {
    boolean display =
        callerFunctions(block).isEmpty()
            && block.number(TerminalSetting.POCSAG_FUNCTION) > FUNCTIONS;
    return "pocsag prefix "
        + block.text(TerminalSetting.POCSAG_PREFIX)
        + " function "
        + (display
            ? block.number(TerminalSetting.POCSAG_FUNCTION) - FUNCTIONS + " display"
            : block.text(TerminalSetting.POCSAG_FUNCTION));
  }

  @Override
  public CodeAction send(CodeFormat block, int ending) {
    int digit = block.number(TerminalSetting.POCSAG_FUNCTION);
    boolean display = digit > FUNCTIONS;
    var code =
        new PocsagCode(
            block.number(TerminalSetting.POCSAG_PREFIX) * 100 + ending,
            OptionalInt.of((digit - 1) % FUNCTIONS + 1),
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
                + block.get(TerminalSetting.POCSAG_PREFIX))
        .filter(any -> block.number(TerminalSetting.POCSAG_PREFIX) * 100 > PocsagCode.MAX_RIC);
  }

  @Override
  public List<SendingOption> ways(PagerCode code) {
    if (!(code instanceof PocsagCode pocsag)) {
      return List.of();
    }
    if (pocsag.baud() != PocsagCode.DEFAULT_BAUD) {
      throw new Refusal("sends POCSAG only at " + PocsagCode.DEFAULT_BAUD + " baud");
    }
    String digit =
        Integer.toString(
            pocsag.function().orElse(1)
                + (pocsag.display() == DisplayKind.NUMERIC ? FUNCTIONS : 0));
    return List.of(
        BlockRules.byDigits(
            CodeFormat.of(area()).with(TerminalSetting.POCSAG_FUNCTION, digit),
            TerminalSetting.POCSAG_PREFIX,
            pocsag.digits()));
  }

  /** A numeric pager should get its messages, and an alphanumeric one would garble them. */
  @Override
  public boolean suits(CodeAction sending, PagerCode wanted) {
    return !(wanted instanceof PocsagCode pager)
        || pager.display() == DisplayKind.UNSPECIFIED
        || sending.display().isPresent() == (pager.display() == DisplayKind.NUMERIC);
  }
}
