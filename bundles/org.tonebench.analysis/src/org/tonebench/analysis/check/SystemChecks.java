package org.tonebench.analysis.check;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.fleet.FleetFinding;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.SettingFinding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.resolve.AddressFinding;

/** Runs every check that needs the whole system. */
public final class SystemChecks {
  private record CheckResult(List<Finding> findings) {}

  private record OpenResult(List<Finding> findings) {}

  private SystemChecks() {}

  public static List<Finding> run(ResolvedSystem resolved) {
    return resolved
        .once(CheckResult.class, any -> new CheckResult(List.copyOf(all(resolved, false))))
        .findings();
  }

  /** The same findings, with fixes that may change any of the system's files. */
  public static List<Finding> runWithImportsOpen(ResolvedSystem resolved) {
    return resolved.system().files().size() == 1
        ? run(resolved)
        : resolved.once(OpenResult.class, any -> new OpenResult(all(resolved, true))).findings();
  }

  private static List<Finding> all(ResolvedSystem resolved, boolean importsOpen) {
    var fixSearch = new FixSearch(resolved, importsOpen);
    List<Finding> found =
        Stream.of(
                resolved.findings(),
                AutoCheck.run(resolved, fixSearch),
                ToneCheck.run(resolved, fixSearch),
                PathCheck.run(resolved, fixSearch),
                OpeningCheck.run(resolved),
                GuardCheck.run(resolved),
                ChannelCheck.run(resolved),
                NearCarrierCheck.run(resolved),
                MessageAddressCheck.run(resolved),
                TypeCheck.run(resolved),
                BitRateCheck.run(resolved),
                RosterCheck.run(resolved),
                FalsingCheck.run(resolved, fixSearch),
                StackCheck.run(resolved, fixSearch),
                KeyUpCheck.run(resolved, fixSearch),
                MissedCheck.run(resolved),
                ShortToneCheck.run(resolved),
                CrowdedToneCheck.run(resolved),
                TimingCheck.run(resolved),
                UnsentStackCheck.run(resolved),
                ReachCheck.run(resolved, fixSearch))
            .flatMap(List::stream)
            .toList();
    return WaiverCheck.apply(resolved, found, SystemChecks::kinds);
  }

  /** Every kind of finding that {@link #run} can report. */
  public static List<FindingKind> kinds() {
    return Stream.<Stream<? extends FindingKind>>of(
            Stream.of(AddressFinding.values()),
            Stream.of(FalsingFinding.values()),
            Stream.of(PlanFinding.values()),
            Stream.of(PathFinding.values()),
            Stream.of(FleetFinding.values()),
            MakeRegistry.all().stream().flatMap(device -> device.findingKinds().stream()),
            Stream.of(SettingFinding.values()))
        .<FindingKind>flatMap(kinds -> kinds)
        .distinct()
        .toList();
  }
}
