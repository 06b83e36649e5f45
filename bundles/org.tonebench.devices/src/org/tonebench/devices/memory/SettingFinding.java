package org.tonebench.devices.memory;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with the settings of any make that has no grammar of its own. */
public enum SettingFinding implements FindingKind {
  BAD_SETTING(
      "An encoder's make has no such setting, or cannot hold its value, or the setting is written"
          + " twice. The message says what the make takes.");

  private final FindingMeaning meaning;

  SettingFinding(String explanation) {
    meaning = new FindingMeaning(Severity.ERROR, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
