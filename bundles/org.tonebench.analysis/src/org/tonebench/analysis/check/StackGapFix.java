package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.Durations;
import org.tonebench.devices.FreeStacking;
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.model.finding.SuggestedFix;

/** The fix that lengthens the gap which an encoder leaves between stacked pages. */
final class StackGapFix {
  private StackGapFix() {}

  /** Empty unless the gap is written, in the main file. */
  static Optional<SuggestedFix> of(ConfiguredEncoder encoder, Duration gap, FixSearch fixSearch) {
    String text = Durations.text(gap);
    return encoder
        .configuration()
        .memory()
        .filter(any -> fixSearch.isInMainFile(encoder.declaration()))
        .flatMap(
            memory ->
                WrittenSettings.placeOf(
                    encoder.declaration(), memory.map(), FreeStacking.GAP_SETTING))
        .map(
            place ->
                SuggestedFix.replacing(
                    "Give " + encoder.name() + " a stack-gap of " + text, place, text));
  }
}
