package org.tonebench.analysis.keyups;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;

/** Works out whom a preset call is for. A unit stores only keys, so the pages must tell. */
final class PresetPages {
  /** A page this near to a pager's tones is that pager's page, and not a neighbour's. */
  private static final Tolerance EXACT = new Tolerance(0.2);

  private final ResolvedSystem resolved;
  private final ConfiguredEncoder encoder;
  private final Map<PagerCode, List<EncoderCall>> bySent = new HashMap<>();

  PresetPages(ResolvedSystem resolved, ConfiguredEncoder encoder, List<EncoderCall> calls) {
    this.resolved = resolved;
    this.encoder = encoder;
    for (EncoderCall call : calls) {
      if (call.target().kind() != PagingTarget.TargetKind.STACK) {
        encoder
            .keysFor(call.addresses().get(0))
            .ifPresent(
                keys ->
                    bySent.computeIfAbsent(keys.sent().code(), key -> new ArrayList<>()).add(call));
      }
    }
  }

  EncoderCall callOf(PresetCall preset, List<Transmission> keyUps) {
    List<PagingTarget> entries = new ArrayList<>();
    List<PagedAddress> addresses = new ArrayList<>();
    List<PagerCode> codes =
        keyUps.stream().flatMap(keyUp -> keyUp.pages().stream()).map(Page::code).toList();
    // One page that is only repeated is no stack.
    for (PagerCode code : Set.copyOf(codes).size() == 1 ? codes.subList(0, 1) : codes) {
      List<EncoderCall> calls = bySent.getOrDefault(code, List.of());
      if (calls.isEmpty()) {
        entries.add(unlisted(code));
        addresses.addAll(entries.get(entries.size() - 1).addresses());
      } else {
        calls.forEach(call -> entries.add(call.target()));
        addresses.addAll(calls.get(0).addresses());
      }
    }
    var target =
        new PagingTarget(
            PagingTarget.TargetKind.STACK,
            preset.title(),
            "",
            preset.place().map(ModelPlace::element).orElse(encoder.declaration()),
            List.of(),
            entries,
            Duration.ZERO,
            entries.stream().flatMap(entry -> entry.pagers().stream()).distinct().toList(),
            List.of());
    return new EncoderCall(encoder, preset.keys(), target, addresses, Optional.of(preset));
  }

  /** A page that the directory does not list: a group call, say, or one for a neighbour's pager. */
  private PagingTarget unlisted(PagerCode code) {
    Reception heard = DistinctPage.heard(encoder.channel(), code);
    List<MonitoredAddress> own =
        resolved.pagerPopulation().answering(encoder.channel(), heard).stream()
            .filter(
                monitored ->
                    monitored.rule().answers(heard, monitored.limits().withTolerance(EXACT)))
            .toList();
    return new PagingTarget(
        PagingTarget.TargetKind.GROUP,
        code.text(),
        "",
        encoder.declaration(),
        List.of(
            new PagedAddress(
                code.text(), encoder.declaration(), encoder.channel(), code.text(), code, own)),
        List.of(),
        Duration.ZERO,
        own.stream().map(MonitoredAddress::pager).distinct().toList(),
        List.of());
  }
}
