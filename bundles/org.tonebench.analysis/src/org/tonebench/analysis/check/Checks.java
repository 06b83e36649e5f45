package org.tonebench.analysis.check;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.devices.Devices;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.resolve.AddressFinding;

/** Runs every check that needs the whole system. */
public final class Checks {
  private Checks() {}

  public static List<Finding> run(Network network) {
    return network.findings();
  }

  /** Every kind of finding that {@link #run} can report. */
  public static List<FindingKind> kinds() {
    return Stream.<FindingKind>concat(
            Stream.of(AddressFinding.values()),
            Devices.all().stream().flatMap(device -> device.findingKinds().stream()))
        .distinct()
        .toList();
  }
}
