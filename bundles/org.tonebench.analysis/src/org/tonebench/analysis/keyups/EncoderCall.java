package org.tonebench.analysis.keyups;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.morse.MorseCode;

/**
 * One set of keys on one encoder, and whom they are for.
 *
 * @param target a pager, a group, or those entries of a stack that share a guard; for a preset
 *     call, a stack that is made up of its pages and named by its title
 * @param addresses what is paged, in order
 */
public record EncoderCall(
    ConfiguredEncoder encoder,
    String keys,
    PagingTarget target,
    List<PagedAddress> addresses,
    Optional<PresetCall> preset) {

  /** What goes on the air, whole, with the channel's guard and path. */
  public List<Transmission> keyUps() {
    return encoder.configuration().keyUps(keys).stream()
        .map(keyUp -> ChannelGuards.keyed(encoder.channel(), keyUp))
        .toList();
  }

  /** Whether the encoder follows it with a station ID, when one is due. */
  public boolean hasStationId() {
    return keyUps().stream()
        .flatMap(keyUp -> keyUp.parts().stream())
        .anyMatch(part -> part instanceof Signal sound && MorseCode.isIn(sound));
  }

  /** Who may alert: the target's pagers, and those of the same stack under its other guards. */
  public Set<Pager> meant(ResolvedSystem resolved) {
    return new HashSet<>(
        target.source() instanceof Stack stack
            ? resolved.targetOf(stack).orElse(target).pagers()
            : target.pagers());
  }

  /** The declared names by which a finding, or an {@code accept} line, refers to the call. */
  public List<String> subjects() {
    return preset.isEmpty()
        ? List.of(target.name())
        : target.entries().stream()
            .filter(entry -> entry.source() != encoder.declaration())
            .map(PagingTarget::name)
            .toList();
  }
}
