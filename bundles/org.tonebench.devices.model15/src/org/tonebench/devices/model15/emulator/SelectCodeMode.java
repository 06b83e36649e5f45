package org.tonebench.devices.model15.emulator;

import java.util.Map;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.model.model15.Model15;

/** The Model 15R's program mode. */
final class SelectCodeMode implements OperatingMode {
  private final Model15 order;
  private final Map<String, Integer> cells;
  private String keyed = "";
  private String remark = "";

  SelectCodeMode(Model15 order, Map<String, Integer> cells) {
    this.order = order;
    this.cells = cells;
  }

  @Override
  public boolean press(String key) {
    remark = "";
    if (key.equals(KeyNames.CLEAR)) {
      boolean cancels = !keyed.isEmpty();
      keyed = "";
      return cancels;
    }
    if (KeyNames.isDigit(key)) {
      keyed += key;
      try {
        take();
      } catch (Refusal illegal) {
        remark = "blinks three times: " + illegal.reason();
        keyed = "";
      }
    }
    return true;
  }

  @Override
  public String display() {
    return "P " + "-".repeat(missing());
  }

  @Override
  public String status() {
    return !remark.isEmpty()
        ? remark
        : keyed.length() < 2
            ? "program mode: key a select code, or RESET to leave"
            : "key " + EnglishText.count(missing(), "more digit");
  }

  private void take() {
    if (keyed.length() == 2
        && (SelectCodes.digitsAfter(keyed).isEmpty() || !SelectCodes.has(order, keyed))) {
      throw new Refusal("this unit has no select code " + keyed);
    }
    if (missing() == 0) {
      SelectCodes.key(keyed, cells);
      remark =
          keyed.equals(SelectCodes.SHOW_VERSION)
              ? "a real unit shows its software version"
              : "stored " + keyed;
      keyed = "";
    }
  }

  private int missing() {
    return 2
        + (keyed.length() < 2 ? 0 : SelectCodes.digitsAfter(keyed.substring(0, 2)).orElseThrow())
        - keyed.length();
  }
}
