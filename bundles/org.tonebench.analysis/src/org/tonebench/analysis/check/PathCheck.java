package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.analysis.path.PathLoss;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;

/** Checks what each channel's radio path does to the pages that are meant for a pager. */
final class PathCheck {
  private final ResolvedSystem resolved;
  private final FixSearch fixSearch;
  private final List<Finding> found = new ArrayList<>();

  /** The addresses whose simulation rests on an assumption, for one finding on each channel. */
  private final Map<Channel, List<PagedAddress>> unfiltered = new LinkedHashMap<>();

  private final Map<Channel, List<PagedAddress>> undocumented = new LinkedHashMap<>();

  private PathCheck(ResolvedSystem resolved, FixSearch fixSearch) {
    this.resolved = resolved;
    this.fixSearch = fixSearch;
  }

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    if (!ChannelPaths.areAnyIn(resolved.system())) {
      return List.of();
    }
    var check = new PathCheck(resolved, fixSearch);
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        check
            .pathsTo(address)
            .forEach((path, channel) -> check.checkAddress(address, path, channel));
      }
    }
    check.unfiltered.forEach(check::noteUnfiltered);
    check.undocumented.forEach(check::warnUndocumented);
    return check.found;
  }

  /** Its own channel's, and that of any encoder that pages it from another on its frequency. */
  private Map<RadioPath, Channel> pathsTo(PagedAddress address) {
    Map<RadioPath, Channel> paths = new LinkedHashMap<>();
    Stream.concat(
            address.channel().stream(),
            resolved.encodersOn(address.channel()).stream()
                .filter(
                    encoder ->
                        !encoder.channel().equals(address.channel())
                            && encoder.keysFor(address).isPresent())
                .flatMap(encoder -> encoder.channel().stream()))
        .forEach(
            channel -> paths.putIfAbsent(ChannelPaths.of(Optional.of(channel)).opened(), channel));
    paths.keySet().removeIf(RadioPath::isWire);
    return paths;
  }

  private void checkAddress(PagedAddress address, RadioPath path, Channel channel) {
    Transmission sent =
        ChannelGuards.keyed(address.channel(), Transmission.of(List.of(Page.to(address.code()))));
    List<RadioPath> paths = path.onEachGrid();
    Map<MonitoredAddress, PathLoss> losses = new LinkedHashMap<>();
    Map<List<Object>, List<PathLoss>> byDecoder = new HashMap<>();
    boolean certain = false;
    for (MonitoredAddress monitored : address.monitoredAddresses()) {
      List<PathLoss> onGrids =
          byDecoder.computeIfAbsent(
              List.of(monitored.limits(), monitored.rule()),
              alike ->
                  paths.stream().flatMap(one -> lossOn(sent, one, monitored).stream()).toList());
      if (!onGrids.isEmpty()) {
        // The path as written words the reason best, since it can speak of both phases.
        losses.put(
            monitored,
            losses.isEmpty()
                ? PathLoss.of(sent.withPath(path), monitored).orElse(onGrids.get(0))
                : onGrids.get(0));
        certain |= onGrids.get(0).cause() == PathLoss.LossCause.FILTERS;
      }
    }
    if (!losses.isEmpty()) {
      found.add(lost(address, path, losses, certain));
      return;
    }
    List<Frequency> tones = address.code().tones().stream().distinct().toList();
    List<Frequency> weak = tones.stream().filter(path::weakens).toList();
    if (!weak.isEmpty()) {
      found.add(weak(address, path, weak));
    }
    if (tones.isEmpty() && !path.filters().isEmpty()) {
      unfiltered.computeIfAbsent(channel, key -> new ArrayList<>()).add(address);
    } else if (path.hasVocoder() && !VocoderEffect.isDocumented(address.code())) {
      undocumented.computeIfAbsent(channel, key -> new ArrayList<>()).add(address);
    }
  }

  /** A pager that decodes by group does so on the grid that the system turns out to have. */
  private static Optional<PathLoss> lossOn(
      Transmission sent, RadioPath path, MonitoredAddress monitored) {
    DecoderTolerances limits = monitored.limits();
    return PathLoss.of(
        sent.withPath(path),
        limits.grid().isEmpty()
            ? monitored
            : monitored.withLimits(limits.withGrid(path.vocoder().grid())));
  }

  private Finding lost(
      PagedAddress address, RadioPath path, Map<MonitoredAddress, PathLoss> losses, boolean cut) {
    List<String> names = PagerPopulation.names(List.copyOf(losses.keySet()));
    boolean data = address.code().tones().isEmpty();
    FindingKind kind =
        cut
            ? PathFinding.LOST_TONE
            : data ? PathFinding.VOCODER_DATA : FalsingFinding.VOCODER_TONES;
    Finding finding =
        Finding.of(
                kind,
                ModelPlace.of(address.source()),
                "paging "
                    + address.name()
                    + (cut || data || path.vocoder().isPhaseNamed() ? " does" : " may")
                    + " not alert "
                    + (names.equals(List.of(address.name())) ? "it" : EnglishText.and(names))
                    + ": "
                    + losses.values().iterator().next().text())
            .about(Stream.concat(Stream.of(address.name()), names.stream()).toList())
            .as(cut || data || path.vocoder().isPhaseNamed() ? Severity.ERROR : Severity.WARNING);
    return data
        ? movedToAnalog(address).map(finding::with).orElse(finding)
        : recoded(finding, address, path);
  }

  private Finding weak(PagedAddress address, RadioPath path, List<Frequency> weak) {
    double worst = weak.stream().mapToDouble(tone -> path.lossAt(tone).value()).max().orElse(0);
    return recoded(
        Finding.of(
                PathFinding.WEAK_TONE,
                ModelPlace.of(address.source()),
                EnglishText.and(weak.stream().map(tone -> PathLoss.lossText(path, tone)).toList())
                    + ", which leaves "
                    + address.name()
                    + " "
                    + new Decibels(Math.max(0, path.lossLimit().value() - worst)).rounded()
                    + " of the "
                    + path.lossLimit()
                    + " that it bears")
            .about(List.of(address.name())),
        address,
        path);
  }

  private Finding recoded(Finding finding, PagedAddress address, RadioPath path) {
    return fixSearch
        .safeCode(
            address.name(),
            address.source(),
            safe -> safe.code().tones().stream().noneMatch(path::weakens))
        .map(finding::with)
        .orElse(finding);
  }

  /** Where the pager or group names its channel, and there is one other that has no vocoder. */
  private Optional<SuggestedFix> movedToAnalog(PagedAddress address) {
    List<Channel> analog =
        resolved.system().root().getChannels().stream()
            .filter(channel -> !VocoderEffect.isOn(Optional.of(channel)))
            .toList();
    if (analog.size() != 1
        || !fixSearch.canChange(address.source())
        || !(address.source().eContainer() instanceof Callee callee)
        || callee.getChannel() == null
        || callee.getAddresses().size() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        SuggestedFix.replacing(
            "Move " + address.name() + " to channel " + analog.get(0).getName(),
            ModelPlace.of(callee, SystemPackage.Literals.ON_CHANNEL__CHANNEL),
            SourceSyntax.name(analog.get(0).getName())));
  }

  private void noteUnfiltered(Channel channel, List<PagedAddress> addresses) {
    found.add(
        Finding.of(
            PathFinding.UNFILTERED_DATA,
            ModelPlace.of(channel.getPath()),
            "the data for "
                + names(addresses)
                + " is assumed to be keyed straight onto the carrier, past this path's filters;"
                + " wire the encoder's data output to the transmitter's direct FM input"));
  }

  private void warnUndocumented(Channel channel, List<PagedAddress> addresses) {
    found.add(
        Finding.of(
            PathFinding.VOCODER_FORMAT,
            ModelPlace.of(channel, SystemPackage.Literals.CHANNEL__VOCODER),
            "only two-tone and long-tone pages are known to pass a P25 vocoder; try the "
                + EnglishText.and(
                    addresses.stream().map(address -> address.code().format()).distinct().toList())
                + " pages of "
                + names(addresses)
                + " on the air"));
  }

  private static String names(List<PagedAddress> addresses) {
    return EnglishText.and(addresses.stream().map(PagedAddress::name).distinct().toList());
  }
}
