package org.tonebench.devices.receiver;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;

/**
 * The values that a setting can take.
 *
 * @param step 0 where any value between the ends will do
 * @param unit as it follows a value in the language, with its space; times are in seconds
 */
public record SettingRange(String setting, double least, double most, double step, String unit) {
  public static SettingRange whole(String setting, int least, int most) {
    return new SettingRange(setting, least, most, 0, "");
  }

  /** The value that is written, or the nearest that is legal, with a finding; empty if none is. */
  public Optional<Double> read(
      EObject owner, EAttribute attribute, FindingKind kind, ReceiverFindings faults) {
    Object written = owner.eGet(attribute);
    if (written == null) {
      return Optional.empty();
    }
    double value =
        written instanceof Duration time
            ? Durations.seconds(time)
            : ((Number) written).doubleValue();
    double stepped = step == 0 ? value : least + Math.rint((value - least) / step) * step;
    double nearest = Math.max(least, Math.min(most, stepped));
    if (Math.abs(nearest - value) > 1e-9) {
      ModelPlace place = ModelPlace.of(owner, attribute);
      String steps = step == 0 ? "" : " in steps of " + text(step);
      faults.add(
          Finding.of(
                  kind,
                  place,
                  setting
                      + " is from "
                      + text(least)
                      + " to "
                      + text(most)
                      + steps
                      + ", not "
                      + text(value))
              .with(SuggestedFix.replacing("Use " + text(nearest), place, text(nearest))));
    }
    return Optional.of(nearest);
  }

  private String text(double value) {
    return Decimals.text(value, 0, 6) + unit;
  }
}
