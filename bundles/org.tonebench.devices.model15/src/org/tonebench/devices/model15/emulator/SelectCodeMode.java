package org.tonebench.devices.model15.emulator;

import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.devices.model15.files.StoredSettings;
import org.tonebench.model.model15.Model15;

/** The Model 15R's program mode. */
final class SelectCodeMode implements OperatingMode {
  private final Model15 order;
  private final StoredSettings stored;
  private String keyed = "";
  private int missing;
  private String remark = "";

  SelectCodeMode(Model15 order, StoredSettings stored) {
    this.order = order;
    this.stored = stored;
    startOver();
  }

  @Override
  public boolean press(String key) {
    remark = "";
    if (key.equals(KeyNames.CLEAR)) {
      boolean cancels = !keyed.isEmpty();
      startOver();
      return cancels;
    }
    if (KeyNames.isDigit(key)) {
      keyed += key;
      take(stored.press(key.charAt(0)));
    }
    return true;
  }

  @Override
  public String display() {
    return "P " + "-".repeat(missing);
  }

  @Override
  public String status() {
    if (!remark.isEmpty()) {
      return remark;
    }
    return keyed.length() < SelectCodes.CODE_DIGITS
        ? "program mode: key a select code, or RESET to leave"
        : "key " + EnglishText.count(missing, "more digit");
  }

  private void take(KeyReply reply) {
    if (reply instanceof KeyReply.KeyPending pending
        && pending.command().map(code -> SelectCodes.has(order, code)).orElse(true)) {
      missing = pending.missingKeys();
      return;
    }
    if (reply instanceof KeyReply.KeyAccepted accepted) {
      remark =
          accepted.keyed().changesMemory()
              ? "stored " + keyed
              : "a real unit shows its software version";
    } else {
      remark =
          "blinks three times: "
              + (keyed.length() == SelectCodes.CODE_DIGITS
                  ? "this unit has no select code " + keyed
                  : SelectCodes.fault(keyed).orElseThrow());
    }
    startOver();
  }

  private void startOver() {
    stored.cancel();
    keyed = "";
    missing = SelectCodes.CODE_DIGITS;
  }
}
