package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/**
 * Holds {@code check}, which decides on signals by index, to rendered audio that is played to every
 * pager. Set {@code tonebench.systems} for a longer run.
 */
class FalsingPropertyTest {
  private static final int SYSTEMS = Integer.getInteger("tonebench.systems", 140);
  private static final List<Integer> ONCE_WRONG = List.of(604);
  private static final Set<String> NO_FALSING =
      Set.of(
          "mixed-rates",
          "guard-only",
          "two-guards",
          "shared-frequency",
          "equivalent-guards",
          "unreachable",
          "stack-pairs",
          "stack-guards");
  private static final Set<String> SILENCES = Set.of("missed-page", "encoder-timing");

  private final List<String> disagreements = new ArrayList<>();
  private final Set<String> kindsSeen = new TreeSet<>();
  private int sure;
  private int borderline;

  /** What a page does to a pager, or would do at the safety margin. */
  private enum Harm {
    WAKES,
    NEARLY_WAKES,
    MISSES
  }

  /**
   * Something heard in the audio.
   *
   * @param sure false where it lies within the error of measuring, so that either answer is right
   */
  private record Event(PagingTarget paged, String pager, Harm harm, boolean sure) {
    /** A stack that only repeats the fault of one entry is that entry's finding. */
    List<String> callers() {
      return Stream.concat(Stream.of(paged), paged.entries().stream())
          .map(PagingTarget::name)
          .toList();
    }

    @Override
    public String toString() {
      return paged.name() + " " + harm + " " + pager;
    }
  }

  @Test
  void checkMissesNothingAndInventsNothing() {
    for (int seed = 0; seed < SYSTEMS; seed++) {
      compare(seed);
    }
    ONCE_WRONG.forEach(this::compare);
    assertThat(disagreements).isEmpty();
    assertThat(kindsSeen)
        .contains(
            "same-tones",
            "same-code",
            "close-tones",
            "long-tone",
            "code-inside",
            "group-tone",
            "all-functions",
            "near-tones",
            "stack-falsing",
            "stack-risk",
            "encoder-timing");
    assertThat(sure).isGreaterThan(2 * SYSTEMS).isGreaterThan(10 * borderline);
  }

  private void compare(int seed) {
    String text = RandomSystems.of(seed);
    ParsedSystem parsed = TestSystems.parse(text);
    List<TextDiagnostic> findings =
        parsed.diagnostics().stream().filter(found -> !NO_FALSING.contains(found.code())).toList();
    List<Event> events =
        parsed.resolved().targets().parallelStream()
            .flatMap(target -> events(parsed.resolved(), target).stream())
            .toList();
    List<String> faults = new ArrayList<>();
    for (Event event : events) {
      if (!event.sure()) {
        borderline++;
        continue;
      }
      sure++;
      if (findings.stream().noneMatch(found -> reports(found, event, events))) {
        faults.add("missed: " + event);
      }
    }
    for (TextDiagnostic found : findings) {
      kindsSeen.add(found.code());
      found.subjects().stream()
          .filter(name -> parsed.resolved().find(name).isPresent())
          .filter(
              name ->
                  events.stream()
                      .noneMatch(event -> bearsOut(event, found, name, parsed.resolved())))
          .forEach(name -> faults.add("invented for " + name + ": " + found.message()));
    }
    if (!faults.isEmpty()) {
      disagreements.add("seed " + seed + "\n" + text + String.join("\n", faults) + "\n");
    }
  }

  /** Whether a finding names both sides of an event, and is grave enough. */
  private static boolean reports(TextDiagnostic found, Event event, List<Event> all) {
    boolean entryAlone =
        all.stream()
            .anyMatch(
                other ->
                    event.callers().contains(other.paged().name())
                        && other.pager().equals(event.pager())
                        && found.subjects().contains(other.paged().name()));
    return entryAlone
        && found.subjects().contains(event.pager())
        && SILENCES.contains(found.code()) == (event.harm() == Harm.MISSES)
        && (found.isError() || event.harm() == Harm.NEARLY_WAKES);
  }

  /**
   * Whether an event between a finding's subjects is of its kind, and involves this one of them.
   */
  private static boolean bearsOut(
      Event event, TextDiagnostic found, String subject, ResolvedSystem resolved) {
    Harm claimed =
        SILENCES.contains(found.code())
            ? Harm.MISSES
            : found.isError() ? Harm.WAKES : Harm.NEARLY_WAKES;
    boolean involved =
        event.callers().contains(subject)
            || AudioOracle.meant(resolved.target(subject)).contains(event.pager());
    return event.harm() == claimed
        && involved
        && found.subjects().containsAll(List.of(event.paged().name(), event.pager()));
  }

  private static List<Event> events(ResolvedSystem resolved, PagingTarget target) {
    List<Event> events = new ArrayList<>();
    for (PagedAddress address : target.addresses()) {
      listen(
          resolved,
          target,
          address.channel(),
          AudioOracle.hear(address.channel(), List.of(address.code()), Duration.ZERO),
          events);
    }
    resolved.encoders().forEach(unit -> dial(resolved, unit, target, events));
    if (target.kind() == PagingTarget.TargetKind.STACK) {
      List<PagerCode> codes = target.calls().stream().map(PagedAddress::code).toList();
      listen(
          resolved,
          target,
          target.channel(),
          AudioOracle.hear(target.channel(), codes, target.gap()),
          events);
      Reception gapless = AudioOracle.hear(target.channel(), codes, Duration.ZERO);
      woken(target, Harm.NEARLY_WAKES, new Answers(resolved, target.channel(), gapless, 1), events);
    }
    return events;
  }

  /** The page as an emulator sends it. Keys that do not reach their pager are never listed. */
  private static void dial(
      ResolvedSystem resolved, ConfiguredEncoder unit, PagingTarget target, List<Event> events) {
    List<List<Event>> tries = new ArrayList<>();
    for (PagedAddress address : target.addresses()) {
      if (unit.serves(address) && unit.dialling(address) instanceof DialResult.DialKeys keys) {
        EncoderEmulator emulator =
            unit.configuration()
                .device()
                .emulator(DeviceFiles.ofText(unit.configuration().files()));
        Transmission sent =
            ChannelGuards.keyed(unit.channel(), emulator.dial(keys.keys(), "").get(0));
        tries.add(new ArrayList<>());
        listen(
            resolved, target, unit.channel(), RadioLink.decode(sent), tries.get(tries.size() - 1));
      }
    }
    Predicate<Event> silence = event -> event.harm() == Harm.MISSES && event.sure();
    List<List<Event>> reaching =
        tries.stream().filter(heard -> heard.stream().noneMatch(silence)).toList();
    reaching.forEach(events::addAll);
    if (reaching.isEmpty()) {
      tries.forEach(heard -> heard.stream().filter(silence).forEach(events::add));
    }
  }

  private static void listen(
      ResolvedSystem resolved,
      PagingTarget target,
      Optional<Channel> channel,
      Reception heard,
      List<Event> events) {
    var answers = new Answers(resolved, channel, heard, 1);
    woken(target, Harm.WAKES, answers, events);
    woken(target, Harm.NEARLY_WAKES, new Answers(resolved, channel, heard, 1.5), events);
    AudioOracle.meant(target).stream()
        .filter(pager -> !answers.surely().contains(pager))
        .forEach(
            pager ->
                events.add(
                    new Event(target, pager, Harm.MISSES, !answers.perhaps().contains(pager))));
  }

  private static void woken(PagingTarget target, Harm harm, Answers answers, List<Event> events) {
    answers.perhaps().stream()
        .filter(pager -> !AudioOracle.meant(target).contains(pager))
        .forEach(
            pager -> events.add(new Event(target, pager, harm, answers.surely().contains(pager))));
  }

  /** Who answers with limits a hair stricter, and a hair laxer, than a multiple of their own. */
  private record Answers(Set<String> surely, Set<String> perhaps) {
    Answers(ResolvedSystem resolved, Optional<Channel> channel, Reception heard, double times) {
      this(
          AudioOracle.alerted(resolved, channel, heard, limits -> nudged(limits, times, -1)),
          AudioOracle.alerted(resolved, channel, heard, limits -> nudged(limits, times, 1)));
    }

    private static DecoderTolerances nudged(DecoderTolerances limits, double times, int laxer) {
      return new DecoderTolerances(
          new Tolerance(limits.tolerance().percent() * times + 0.02 * laxer),
          limits.toneShare() - 0.01 * laxer,
          limits.gapSlack().plusMillis(10L * laxer));
    }
  }
}
