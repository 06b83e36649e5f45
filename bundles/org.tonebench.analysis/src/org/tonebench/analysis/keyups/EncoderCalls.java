package org.tonebench.analysis.keyups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;

/**
 * Everything that a system's encoders can be told to send, but for stacks that are made on the
 * spot. {@code check} reasons about these calls, {@code verify} dials them, and the acceptance test
 * lists them.
 */
public final class EncoderCalls {
  private final Map<ConfiguredEncoder, List<EncoderCall>> byEncoder = new LinkedHashMap<>();

  private EncoderCalls(ResolvedSystem resolved) {
    resolved.encoders().forEach(encoder -> byEncoder.put(encoder, list(resolved, encoder)));
  }

  public static EncoderCalls of(ResolvedSystem resolved) {
    return resolved.once(EncoderCalls.class, EncoderCalls::new);
  }

  public Stream<EncoderCall> all() {
    return byEncoder.values().stream().flatMap(List::stream);
  }

  /** Each address that the encoder reaches, then each stack, then its preset calls. */
  public List<EncoderCall> on(ConfiguredEncoder encoder) {
    return byEncoder.getOrDefault(encoder, List.of());
  }

  /** The preset calls that an installed unit has, and the design lacks. */
  public static List<EncoderCall> onlyInstalled(
      ResolvedSystem resolved, ConfiguredEncoder encoder, EncoderConfiguration installed) {
    return presets(resolved, encoder, installed, of(resolved).on(encoder));
  }

  /** The calls that send a stack on one encoder: one for each guard that the encoder sends. */
  public static List<EncoderCall> ofStack(ConfiguredEncoder encoder, PagingTarget stack) {
    List<PagingTarget> parts = stack.perGuard();
    List<EncoderCall> calls = new ArrayList<>();
    for (PagingTarget part : parts) {
      Optional<List<PagedAddress>> entries = encoder.entriesOf(part);
      entries
          .flatMap(
              found -> {
                if (parts.size() == 1) {
                  return encoder.keysFor(stack);
                }
                return found.size() == 1
                    ? encoder.keysFor(found.get(0)).map(DialResult.DialKeys::keys)
                    : encoder.configuration().stackKeys(found);
              })
          .ifPresent(
              keys ->
                  calls.add(new EncoderCall(encoder, keys, part, entries.get(), Optional.empty())));
    }
    return calls;
  }

  private static List<EncoderCall> list(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    List<EncoderCall> calls = new ArrayList<>();
    for (PagingTarget target : resolved.targetsOn(encoder.channel())) {
      if (target.kind() == PagingTarget.TargetKind.STACK) {
        calls.addAll(ofStack(encoder, target));
      }
      Set<String> listed = new HashSet<>();
      for (PagedAddress address : target.addresses()) {
        encoder
            .keysFor(address)
            .map(DialResult.DialKeys::keys)
            .filter(listed::add)
            .ifPresent(
                keys ->
                    calls.add(
                        new EncoderCall(
                            encoder, keys, target, List.of(address), Optional.empty())));
      }
    }
    calls.addAll(presets(resolved, encoder, encoder.configuration(), calls));
    return Collections.unmodifiableList(calls);
  }

  private static List<EncoderCall> presets(
      ResolvedSystem resolved,
      ConfiguredEncoder encoder,
      EncoderConfiguration unit,
      List<EncoderCall> known) {
    List<PresetCall> presets = unit.presetCalls();
    if (presets.isEmpty()) {
      return List.of();
    }
    Set<String> listed = known.stream().map(EncoderCall::keys).collect(Collectors.toSet());
    var pages = new PresetPages(resolved, encoder, known);
    return presets.stream()
        .filter(preset -> !listed.contains(preset.keys()))
        // A unit that was read from files has no place in the system's text.
        .map(
            preset ->
                unit == encoder.configuration()
                    ? preset
                    : new PresetCall(preset.keys(), preset.title(), Optional.empty()))
        .map(preset -> pages.callOf(preset, unit.keyUps(preset.keys())))
        .toList();
  }
}
