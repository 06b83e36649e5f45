package org.tonebench.dsl.checks;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;

/** What can be wrong with the text itself. */
public enum TextFinding implements FindingKind {
  SYNTAX("The text does not follow the language here. Nothing else is checked until it does."),
  UNKNOWN_NAME(
      "A name leads to nothing, or to the wrong kind of thing. A file knows its own names, those of"
          + " the files that it imports, and the catalog's."),
  BAD_IMPORT(
      "An imported file cannot be read, or files import each other in a circle. The path counts"
          + " from the folder of the importing file."),
  DUPLICATE_NAME(
      "Two things have one name. Pagers, groups and stacks share one set of names, across imports"
          + " too; so do encoders. A file's own tone groups, plans and timings cannot take a name"
          + " from the catalog."),
  SET_TWICE("A setting is written twice in one place, so one of the two would be lost."),
  INCOMPLETE(
      "Something that a declaration needs is missing, such as a pager's address, a group's members"
          + " or the ten tones of a tone group."),
  BAD_VALUE(
      "A figure is outside the range that makes sense, such as a tolerance of 0 %, a tone of no"
          + " length or a carrier in the audio band. The message gives the range."),
  WHICH_CHANNEL(
      "There is more than one channel, so each pager, group and encoder must name its own with"
          + " 'on'."),
  MIXED_CHANNELS(
      "A group's member, a stack's entry or an encoder's pager is on another frequency, where the"
          + " page would never reach it.");

  private final FindingMeaning meaning;

  TextFinding(String explanation) {
    meaning = new FindingMeaning(Severity.ERROR, explanation);
  }

  /** Every kind of finding that there is. */
  public static List<FindingKind> withAllOthers() {
    return Stream.<FindingKind>concat(Stream.of(values()), SystemChecks.kinds().stream()).toList();
  }

  @Override
  public FindingMeaning meaning() {
    return meaning;
  }
}
