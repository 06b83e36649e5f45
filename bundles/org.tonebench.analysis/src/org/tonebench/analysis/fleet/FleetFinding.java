package org.tonebench.analysis.fleet;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with the pagers as units: their types' limits, and their numbers. */
public enum FleetFinding implements FindingKind {
  PAGER_FULL(
      Severity.ERROR,
      "A pager holds more addresses on one channel, or is on more channels, than its type has room for. The addresses of its groups count. Take it out of a group, or give the person a larger model."),
  TYPE_LIMIT(
      Severity.ERROR,
      "A pager holds a format or a tone that its type cannot decode, or is on a channel outside its type's band. It would not alert. Change the code, the channel or the type."),
  MIXED_RATES(
      Severity.WARNING,
      "A pager holds addresses at two bit rates on one frequency. The simulated pager answers both, but a real one that is set to one rate sleeps through the other. Give them one rate, or accept this for a pager that is known to read both."),
  NO_OWN_ADDRESS(
      Severity.WARNING,
      "A stack or an encoder's 'pages' list names a pager that holds only groups, so nothing is sent for it. Name one of its groups instead. It is an error where the pager would sleep through the stack."),
  DUPLICATE_SERIAL(
      Severity.WARNING,
      "Two pagers have the same serial number. One of them is mistyped, or one unit is listed twice and will be programmed for only one of its lines."),
  DUPLICATE_NUMBER(
      Severity.ERROR,
      "Two pagers, groups or stacks have the same number, or one has another's name as its number. A system that calls that number could page the wrong one.");

  private final FindingMeaning meaning;

  FleetFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
