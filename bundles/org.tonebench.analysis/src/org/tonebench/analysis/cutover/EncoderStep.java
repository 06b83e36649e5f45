package org.tonebench.analysis.cutover;

import java.util.List;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.devices.InstallerChanges;

/**
 * The work on one encoder at the start of a stage.
 *
 * @param encoder as it is afterwards; for one that goes, as it was
 * @param system the one that those settings were derived from
 * @param isInterim whether these settings are for the cut-over alone
 * @param isDirect whether it goes from the installed settings to the final ones in this one step
 * @param details a line for each change, its transmitter's included
 */
public record EncoderStep(
    ConfiguredEncoder encoder,
    ResolvedSystem system,
    SystemComparison.ChangeKind changeKind,
    boolean isInterim,
    boolean isDirect,
    InstallerChanges changes,
    List<String> details) {

  /** What to do, as in "set Desk for old and new codes". */
  public String instruction() {
    return instruction(encoder.name());
  }

  /** The same, for several encoders that get the same kind of work. */
  String instruction(String names) {
    return switch (changeKind) {
      case ADDED -> "install " + names;
      case REMOVED -> "take " + names + " out of service";
      case CHANGED -> "set " + names + (isInterim ? " for old and new codes" : "");
    };
  }
}
