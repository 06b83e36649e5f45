package org.tonebench.analysis.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.ScenarioResult;

/**
 * The result of a proof.
 *
 * @param pages how many were dialled, for targets and for {@code expect} lines
 * @param notDialled the pagers and groups that no encoder reaches, of which nothing is proved
 * @param notes what was proved with no audio, what had to be assumed of files from elsewhere, and
 *     how those differ from the design
 * @param warning where there was nothing to prove, what the system lacks
 */
public record ProofResult(
    int pages,
    int encoders,
    List<ScenarioResult> trials,
    List<ProofFailure> failures,
    List<String> notDialled,
    List<String> notes,
    Optional<String> warning,
    List<DialledCall> dialled) {
  public ProofResult withNotes(List<String> others) {
    List<String> all = Stream.concat(others.stream(), notes.stream()).toList();
    return new ProofResult(pages, encoders, trials, failures, notDialled, all, warning, dialled);
  }

  public boolean holds() {
    return failures.isEmpty();
  }

  /** "214 pages on 3 encoders". */
  public String tried() {
    return EnglishText.count(pages, "page")
        + (trials.isEmpty() ? "" : " and " + EnglishText.count(trials.size(), "scenario"))
        + " on "
        + EnglishText.count(encoders, "encoder");
  }

  /** The one line for a system that has this many errors besides. */
  public String summaryWith(int errors) {
    return errors == 0
        ? summary()
        : tried()
            + ": "
            + EnglishText.count(failures.size(), "failure")
            + ", and "
            + EnglishText.count(errors, "error")
            + " in the system";
  }

  /** One line: "214 pages on 3 encoders: all reach exactly their pagers". */
  public String summary() {
    String tried = tried();
    if (!holds()) {
      return tried + ": " + EnglishText.count(failures.size(), "failure");
    }
    return tried
        + (pages == 0 && trials.isEmpty()
            ? ": nothing to prove"
            : ": all reach exactly their pagers");
  }
}
