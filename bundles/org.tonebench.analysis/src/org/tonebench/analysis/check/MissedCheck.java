package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.path.PathLoss;
import org.tonebench.analysis.timing.CodeTimings;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/** Checks that each address, sent as it is written, alerts those whom it should. */
final class MissedCheck {
  private MissedCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    for (DistinctPage distinctPage : resolved.distinctPages()) {
      for (AddressCall call : distinctPage.calls()) {
        if (call.encoder().isPresent()) {
          continue;
        }
        List<MonitoredAddress> missing = new ArrayList<>();
        for (MonitoredAddress monitored : call.address().monitoredAddresses()) {
          if (!answers(monitored, distinctPage) && !isLostOnPath(distinctPage, monitored)) {
            missing.add(monitored);
          }
        }
        if (!missing.isEmpty()) {
          found.add(finding(resolved, call.address(), missing));
        }
      }
    }
    return found;
  }

  /** A decoder group remembers that it answered its own page, so it is asked where it can be. */
  private static boolean answers(MonitoredAddress monitored, DistinctPage page) {
    List<DecoderGroup> near = page.nearAsSearched();
    return near.size() == 1 && near.get(0).first() == monitored
        ? near.get(0).answers(page.heard())
        : monitored.answers(page.heard());
  }

  /** {@link PathCheck} reports those. */
  private static boolean isLostOnPath(DistinctPage page, MonitoredAddress monitored) {
    Transmission sent =
        ChannelGuards.keyed(page.channel(), Transmission.of(List.of(Page.to(page.code()))));
    return PathLoss.of(sent.withPath(sent.path().opened()), monitored).isPresent();
  }

  private static Finding finding(
      ResolvedSystem resolved, PagedAddress address, List<MonitoredAddress> missing) {
    List<String> names = PagerPopulation.names(missing);
    List<ToneTiming> timings = CodeTimings.accepted(resolved.system().charts(), address);
    String why =
        timings.isEmpty()
            ? "; check its guard, tolerance and tone-share"
            : " ("
                + CodeTimings.lengths(address.code())
                + "); timing "
                + SourceSyntax.name(timings.get(0))
                + " works";
    Finding finding =
        Finding.of(
                FalsingFinding.MISSED_PAGE,
                ModelPlace.of(address.source()),
                "paging "
                    + address.name()
                    + " does not alert "
                    + (names.equals(List.of(address.name())) ? "it" : EnglishText.and(names))
                    + ": "
                    + address.text()
                    + " is not accepted"
                    + why)
            .about(Stream.concat(Stream.of(address.name()), names.stream()).toList());
    if (timings.isEmpty() || !(address.source() instanceof TimedAddress written)) {
      return finding;
    }
    String name = SourceSyntax.name(timings.get(0));
    return finding.with(
        new SuggestedFix(
            "Use timing " + name,
            List.of(
                written.getTiming() == null
                    ? new TextEdit.InsertAfter(written, " timing " + name)
                    : new TextEdit.Replace(
                        ModelPlace.of(written, AddressPackage.Literals.TIMED_ADDRESS__TIMING),
                        name))));
  }
}
