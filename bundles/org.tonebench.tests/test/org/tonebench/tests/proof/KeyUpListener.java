package org.tonebench.tests.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Durations;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.RadioLink;

/**
 * Finds all harm by brute force. It dials everything on the emulators, every pair of pages too,
 * renders each key-up, and asks every pager. It uses none of the searches that {@code check} does.
 */
final class KeyUpListener {
  private final ResolvedSystem resolved;
  private final List<HeardHarm> harms = new ArrayList<>();
  private final List<String> misstated = new ArrayList<>();
  private final Map<Transmission, Reception> decoded = new HashMap<>();

  KeyUpListener(ResolvedSystem resolved, Map<String, List<String>> presets) {
    this.resolved = resolved;
    for (PagingTarget target : resolved.targets()) {
      if (!target.calls().isEmpty()) {
        List<Transmission> keyUps =
            target.keyUps("").stream().map(sent -> sent.withPath(sent.path().opened())).toList();
        listen(namesOf(target), target.pagers(), keyUps, false, true);
        // With no key-up delay, which check warns of where no encoder sets one.
        if (!keyUps.equals(target.keyUps(""))) {
          listen(namesOf(target), target.pagers(), target.keyUps(""), false, false);
        }
      }
    }
    resolved.encoders().forEach(encoder -> dialAll(encoder, presets));
  }

  List<HeardHarm> harms() {
    return harms;
  }

  /** The keys for which an encoder's own account differs from what its emulator sends. */
  List<String> misstated() {
    return misstated;
  }

  int keyUps() {
    return decoded.size();
  }

  private void dialAll(ConfiguredEncoder encoder, Map<String, List<String>> presets) {
    EncoderEmulator emulator = encoder.configuration().emulator();
    List<PagedAddress> reached = new ArrayList<>();
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        if (encoder.serves(address)
            && encoder.dialling(address) instanceof DialResult.DialKeys keys) {
          boolean listed = encoder.keysFor(address).isPresent();
          listen(
              namesOf(target),
              target.pagers(),
              dial(encoder, emulator, keys.keys()),
              false,
              listed);
          if (listed) {
            reached.add(address);
          }
        }
      }
      if (target.kind() == PagingTarget.TargetKind.STACK) {
        encoder
            .keysFor(target)
            .ifPresent(
                keys ->
                    listen(
                        namesOf(target),
                        target.pagers(),
                        dial(encoder, emulator, keys),
                        false,
                        true));
      }
    }
    presets.forEach((keys, names) -> dialPreset(encoder, emulator, keys, names));
    for (PagedAddress first : reached) {
      for (PagedAddress second : reached) {
        List<String> names = List.of(first.name(), second.name());
        if (!first.name().equals(second.name())) {
          encoder
              .configuration()
              .stackKeys(List.of(first, second))
              .ifPresent(
                  keys ->
                      listen(names, pagersOf(names), dial(encoder, emulator, keys), true, true));
        }
      }
    }
  }

  /** A preset that names nobody is for whoever has its page as an address. */
  private void dialPreset(
      ConfiguredEncoder encoder, EncoderEmulator emulator, String keys, List<String> names) {
    if (encoder.configuration().presetCalls().stream()
        .noneMatch(preset -> preset.keys().equals(keys))) {
      return;
    }
    List<Transmission> sent = dial(encoder, emulator, keys);
    List<PagerCode> codes = sent.get(0).pages().stream().map(Page::code).toList();
    List<String> meant =
        Stream.concat(
                names.stream(),
                resolved.targets().stream()
                    .flatMap(target -> target.addresses().stream())
                    .filter(
                        address ->
                            codes.stream()
                                .anyMatch(
                                    code ->
                                        code.tones().equals(address.code().tones())
                                            && code.digits().equals(address.code().digits())))
                    .filter(address -> encoder.keysFor(address).isPresent())
                    .map(PagedAddress::name))
            .toList();
    listen(
        Stream.concat(meant.stream(), Stream.of(encoder.name())).toList(),
        pagersOf(meant),
        sent,
        false,
        true);
  }

  private List<Transmission> dial(
      ConfiguredEncoder encoder, EncoderEmulator emulator, String keys) {
    emulator.makeIdDue();
    List<Transmission> sent = emulator.dial(keys, "");
    if (!sent.equals(encoder.configuration().keyUps(keys))) {
      misstated.add(keys);
    }
    return sent.stream().map(keyUp -> ChannelGuards.keyed(encoder.channel(), keyUp)).toList();
  }

  private void listen(
      List<String> paged,
      List<Pager> meant,
      List<Transmission> keyUps,
      boolean onTheSpot,
      boolean listed) {
    // A late opening has its own finding, and must not hide what would false once it is mended.
    if (!keyUps.get(0).path().opensAfter().isZero()) {
      listen(
          paged,
          meant,
          keyUps.stream().map(sent -> sent.withPath(sent.path().opened())).toList(),
          onTheSpot,
          false);
    }
    for (int grid = 0; grid < keyUps.get(0).path().onEachGrid().size(); grid++) {
      Set<Pager> surely = new HashSet<>();
      Set<Pager> perhaps = new HashSet<>();
      for (Transmission keyUp : keyUps) {
        List<RadioPath> paths = keyUp.path().onEachGrid();
        Reception heard =
            decoded.computeIfAbsent(
                keyUp.withPath(paths.get(Math.min(grid, paths.size() - 1))), RadioLink::decode);
        for (MonitoredAddress monitored : resolved.monitoredAddresses()) {
          boolean strict = monitored.rule().answers(heard, nudged(monitored.limits(), -1));
          boolean lax = monitored.rule().answers(heard, nudged(monitored.limits(), 1));
          if (strict && lax) {
            surely.add(monitored.pager());
          }
          if (strict || lax) {
            perhaps.add(monitored.pager());
          }
        }
      }
      for (Pager pager : perhaps) {
        if (!meant.contains(pager)) {
          harms.add(
              new HeardHarm(
                  paged, pager.getName(), true, onTheSpot, listed && surely.contains(pager)));
        }
      }
      for (Pager pager : meant) {
        if (!surely.contains(pager)) {
          harms.add(
              new HeardHarm(
                  paged, pager.getName(), false, onTheSpot, listed && !perhaps.contains(pager)));
        }
      }
    }
  }

  /** A hair stricter or laxer, but never beyond the end of a range, which must hold as it is. */
  private static DecoderTolerances nudged(DecoderTolerances limits, int laxer) {
    return new DecoderTolerances(
        new Tolerance(limits.tolerance().percent() + 0.03 * laxer),
        Math.min(1, limits.toneShare() * (1 - 0.015 * laxer)),
        Durations.max(Duration.ZERO, limits.gapSlack().plusMillis(5L * laxer)),
        limits.grid());
  }

  private List<Pager> pagersOf(List<String> names) {
    return names.stream()
        .flatMap(name -> resolved.target(name).pagers().stream())
        .distinct()
        .toList();
  }

  private static List<String> namesOf(PagingTarget target) {
    return Stream.concat(Stream.of(target), target.entries().stream())
        .map(PagingTarget::name)
        .toList();
  }
}
