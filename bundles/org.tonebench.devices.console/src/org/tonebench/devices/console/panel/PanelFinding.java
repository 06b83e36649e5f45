package org.tonebench.devices.console.panel;

import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with the buttons of a Console or Runtime encoder. */
public enum PanelFinding implements FindingKind {
  CONSOLE_ROUNDING(
      Severity.ERROR,
      "Once a page is rounded to the console's tone-step and time-step, its pagers do not answer it,"
          + " so it is left out of the page table. Check the steps against the console's manual, or"
          + " give the pagers tones and lengths that lie on them."),
  STACK_OVER_LIMIT(
      Severity.WARNING,
      "A stack has more pages than the encoder's stack-limit, so the encoder has no button for it."
          + " Split the stack, or raise the limit. It is an error where 'pages' names the stack.");

  private final FindingMeaning meaning;

  PanelFinding(Severity severity, String explanation) {
    meaning = new FindingMeaning(severity, explanation);
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
