package org.tonebench.model.resolve;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with an address on its own. */
public enum AddressFinding implements FindingKind {
  BAD_ADDRESS(
      "The address names no code of its format: a block that the plan lacks, too many or too few"
          + " digits, a function that does not exist, or a code that the format forbids. The"
          + " message says which, and what would be valid.");

  private final FindingMeaning meaning;

  AddressFinding(String explanation) {
    meaning = new FindingMeaning(Severity.ERROR, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
