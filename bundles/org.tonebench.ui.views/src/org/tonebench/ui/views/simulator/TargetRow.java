package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;

/**
 * A pager, group or stack as the simulator lists it.
 *
 * @param dial the keys that page it: on the encoder in use, or else on the first that can
 */
record TargetRow(PagingTarget target, Optional<DiallingDirectory.EncoderKeys> dial) {
  static List<TargetRow> all(ResolvedSystem resolved, Optional<ConfiguredEncoder> inUse) {
    List<ConfiguredEncoder> configuredEncoders =
        Stream.concat(
                inUse.stream(),
                resolved.encoders().stream()
                    .filter(configured -> inUse.stream().noneMatch(used -> used == configured)))
            .toList();
    return resolved.targets().stream()
        .map(target -> new TargetRow(target, dial(target, configuredEncoders)))
        .toList();
  }

  String name() {
    return target.name();
  }

  boolean isPager() {
    return target.kind() == PagingTarget.TargetKind.PAGER;
  }

  /** Whether the list draws the two alike, tooltips included. */
  boolean looksLike(TargetRow other) {
    return look().equals(other.look());
  }

  private List<Object> look() {
    return List.of(
        name(),
        isPager(),
        about(),
        target.holdsOnlyGroups(),
        dial.map(known -> List.of(known.keys(), known.encoder().name())));
  }

  boolean hasMake() {
    return makeOf(target).isPresent();
  }

  boolean takesMessage() {
    for (PagedAddress call : target.calls()) {
      if (call.code().carriesMessage()) {
        return true;
      }
    }
    return false;
  }

  private static Optional<DiallingDirectory.EncoderKeys> dial(
      PagingTarget target, List<ConfiguredEncoder> configuredEncoders) {
    for (ConfiguredEncoder configured : configuredEncoders) {
      Optional<String> keys = configured.keysFor(target);
      if (keys.isPresent()) {
        return Optional.of(new DiallingDirectory.EncoderKeys(configured, keys.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> makeOf(PagingTarget target) {
    return target.source() instanceof Pager pager
        ? MakeRegistry.of(pager).map(ReceiverMake::title)
        : Optional.empty();
  }

  /** Its label and make, or what kind of target it is. */
  String about() {
    String kind =
        target.kind() == PagingTarget.TargetKind.PAGER
            ? makeOf(target)
                .or(
                    () ->
                        Optional.of(WholeSystem.countOf(target.pagers()))
                            .filter(count -> count > 1)
                            .map(count -> count + " pagers"))
                .orElse("")
            : target.kind().word();
    String label =
        target.label().isEmpty() && target.kind() != PagingTarget.TargetKind.PAGER
            ? EnglishText.and(target.pagers().stream().map(PagerFleet::counted).toList())
            : target.label();
    String about =
        Stream.of(kind, label).filter(part -> !part.isEmpty()).collect(Collectors.joining(": "));
    return about.isEmpty()
        ? target.calls().stream()
            .map(PagedAddress::text)
            .findFirst()
            .orElse(
                target.holdsOnlyGroups() ? "in " + EnglishText.and(target.groups()) : "no address")
        : about;
  }
}
