package org.tonebench.analysis.check;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.devices.Devices;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.resolve.AddressFinding;

/** Runs every check that needs the whole system. */
public final class Checks {
  private record Found(List<Finding> findings) {}

  private Checks() {}

  public static List<Finding> run(Network network) {
    return network.once(Found.class, any -> new Found(List.copyOf(all(network)))).findings();
  }

  private static List<Finding> all(Network network) {
    var remedies = new Remedies(network);
    List<Finding> found =
        Stream.of(
                network.findings(),
                AutoCheck.run(network, remedies),
                ToneCheck.run(network, remedies),
                ChannelCheck.run(network),
                FalsingCheck.run(network, remedies),
                StackCheck.run(network, remedies),
                MissedCheck.run(network),
                TimingCheck.run(network),
                ReachCheck.run(network, remedies))
            .flatMap(List::stream)
            .toList();
    return WaiverCheck.apply(network, found, kinds());
  }

  /** Every kind of finding that {@link #run} can report. */
  public static List<FindingKind> kinds() {
    return Stream.<Stream<? extends FindingKind>>of(
            Stream.of(AddressFinding.values()),
            Stream.of(FalsingFinding.values()),
            Stream.of(PlanFinding.values()),
            Devices.all().stream().flatMap(device -> device.findingKinds().stream()))
        .<FindingKind>flatMap(kinds -> kinds)
        .distinct()
        .toList();
  }
}
