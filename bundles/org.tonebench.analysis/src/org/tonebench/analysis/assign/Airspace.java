package org.tonebench.analysis.assign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.Ear;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.SignatureIndex;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.falsing.Causes;
import org.tonebench.analysis.falsing.StackRun;
import org.tonebench.analysis.falsing.Vocoding;
import org.tonebench.devices.Destination;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;

/** All that is sent and heard on one frequency, the codes given out so far included. */
final class Airspace {
  private static final int MOST_NAMED = 8;

  private final Network network;
  private final Vocoding vocoding;
  private final List<Emission> emissions = new ArrayList<>();
  private final SignatureIndex<Candidate> given = new SignatureIndex<>();
  private final Set<Vocoding.Rounded> givenRounded = new HashSet<>();

  /**
   * Who sends what through a vocoder: perhaps a neighbour, where the new pager's channel has none.
   */
  private final Map<Vocoding.Rounded, String> vocoded = new HashMap<>();

  private final Map<List<String>, String> numbersInUse = new HashMap<>();
  private final List<Spot> spots = new ArrayList<>();

  /** The first {@code filed} emissions, under each tone that they hold. */
  private final NavigableMap<Double, List<Emission>> byTone = new TreeMap<>();

  private int filed;
  private final Lanes lanes = new Lanes();

  /** Something that goes on the air, and whose it is. */
  record Emission(Reception heard, List<String> names) {}

  /**
   * How the encoders would send a code.
   *
   * @param shortfall 0 where all on its channel can send it, and more for each that cannot
   * @param variants what they send in place of the page as written
   * @param mistimedBy those that send its tones in a timing that it would not answer
   */
  record Sending(int shortfall, List<Code> variants, List<String> mistimedBy) {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    boolean reachable() {
      return shortfall != UNREACHABLE;
    }
  }

  Airspace(Network network, Optional<Channel> channel) {
    this.network = network;
    vocoding = new Vocoding(network);
    for (Sound sound : network.sounds()) {
      if (Guards.meet(channel, sound.channel())) {
        List<String> names = new ArrayList<>(1);
        for (int at = 0; at < Math.min(MOST_NAMED, sound.calls().size()); at++) {
          names.add(sound.calls().get(at).target().name());
        }
        emissions.add(new Emission(sound.heard(), names));
        if (Vocoding.isOn(sound.channel())) {
          Vocoding.rounded(channel, sound.code())
              .ifPresent(tones -> vocoded.putIfAbsent(tones, names.get(0)));
        }
        if (sound.calls().get(0).unit().isEmpty()) {
          note(sound.code(), names.get(0));
        }
      }
    }
    for (Target stack : network.targets(Target.Kind.STACK)) {
      for (StackRun run :
          Guards.meet(channel, stack.channel())
              ? StackRun.of(network, stack)
              : List.<StackRun>of()) {
        Stream.of(run, run.withGap(Duration.ZERO))
            .flatMap(sent -> sent.stretches().stream())
            .forEach(
                stretch -> emissions.add(new Emission(stretch.heard(), List.of(stack.name()))));
      }
    }
    network.units().stream()
        .filter(unit -> Guards.meet(channel, unit.channel()))
        .forEach(unit -> emissions.addAll(Promises.of(network, unit)));
  }

  /** It only ever grows at its end. */
  List<Emission> emissions() {
    return emissions;
  }

  /** How many codes of one or two tones are on the air. */
  int spotCount() {
    return spots.size();
  }

  /** The distance to the nearest of those codes, leaving out the first {@code from}. */
  double marginOf(Spot spot, int from) {
    double margin = Double.POSITIVE_INFINITY;
    for (int at = from; at < spots.size(); at++) {
      margin = Math.min(margin, spot.distanceTo(spots.get(at)));
    }
    return margin;
  }

  /** Whether anything on the air would alert a pager on a code of one or two tones. */
  boolean wakesByTones(Candidate candidate) {
    for (; filed < emissions.size(); filed++) {
      Emission emission = emissions.get(filed);
      for (HeardTone tone : emission.heard().tones()) {
        byTone.computeIfAbsent(tone.frequency().hertz(), hertz -> new ArrayList<>()).add(emission);
      }
    }
    double first = candidate.code().tones().get(0).hertz();
    double reach = first * (candidate.reach().percent() / 100 + 1e-6);
    return byTone.subMap(first - reach, first + reach).values().stream()
        .flatMap(List::stream)
        .anyMatch(emission -> candidate.nearlyAnswers(emission.heard()));
  }

  Lanes lanes() {
    return lanes;
  }

  Sending sending(Candidate candidate) {
    Wish wish = candidate.wish;
    var destination =
        new Destination(
            "", wish.like(), wish.channel(), candidate.entry.text(), candidate.code(), List.of());
    boolean reached = false;
    int shortfall = 0;
    List<Code> variants = new ArrayList<>(0);
    List<String> mistimedBy = new ArrayList<>(0);
    for (Unit unit : network.units()) {
      Optional<Code> sent = unit.keysFor(destination).map(keys -> keys.sent().code());
      if (sent.isPresent()
          && (sent.get().equals(candidate.code())
              || candidate
                  .code()
                  .answers(Sound.heard(wish.channel(), sent.get()), wish.limits()))) {
        reached = true;
        sent.filter(code -> !code.equals(candidate.code())).ifPresent(variants::add);
      } else if (sent.isPresent() || unit.mistimed(destination).isPresent()) {
        // That brings a warning, so it weighs more than all that merely lack the code.
        shortfall += network.units().size();
        mistimedBy.add(unit.name());
      } else if (unit.channel().equals(wish.channel())) {
        shortfall++;
      }
    }
    return reached || shortfall == 0
        ? new Sending(shortfall, variants, List.of())
        : new Sending(Sending.UNREACHABLE, variants, mistimedBy);
  }

  boolean hasNumberOf(Code code) {
    return numbersInUse.containsKey(numberOf(code));
  }

  /** Who stands in the way of a code, other than by waking it; empty where nobody does. */
  Set<String> obstacles(Candidate candidate) {
    Optional<Channel> channel = candidate.wish.channel();
    Code code = candidate.code();
    Set<String> names = new LinkedHashSet<>();
    Optional.ofNullable(numbersInUse.get(numberOf(code))).ifPresent(names::add);
    for (Reception heard : receptions(candidate)) {
      for (Ear ear : network.audience().near(channel, heard)) {
        if (ear.nearlyAnswers(heard) || ear.answers(heard)) {
          name(ear, names);
        }
      }
      given.find(heard).stream()
          .filter(other -> other.nearlyAnswers(heard))
          .forEach(other -> names.add(other.entry.text()));
    }
    vocoding.merged(channel, code).forEach(ear -> name(ear, names));
    if (!vocoded.isEmpty()) {
      Vocoding.rounded(channel, code).map(vocoded::get).ifPresent(names::add);
    }
    if (Vocoding.blurs(channel, code)
        || Vocoding.isOn(channel)
            && Vocoding.rounded(channel, code).filter(givenRounded::contains).isPresent()) {
      channel.map(Channel::getName).ifPresent(names::add);
    }
    names.addAll(candidate.sending(this).mistimedBy());
    return names;
  }

  /**
   * Whether pages sent in a row, with no gap or with this one, wake anyone whom none wakes alone.
   */
  boolean falsesInRow(Optional<Channel> channel, List<Code> row, Duration gap, List<Pager> meant) {
    for (Duration pause : List.of(gap, Duration.ZERO)) {
      Reception heard = StackRun.heard(channel, row, pause);
      Stream<Predicate<Reception>> listeners =
          Stream.concat(
              network.audience().near(channel, heard).stream()
                  .filter(
                      ear ->
                          !ear.watches().stream().allMatch(watch -> meant.contains(watch.pager())))
                  .map(ear -> ear::nearlyAnswers),
              given.find(heard).stream().map(other -> other::nearlyAnswers));
      if (listeners.anyMatch(
          answers ->
              answers.test(heard)
                  && row.stream().noneMatch(code -> answers.test(Sound.heard(channel, code))))) {
        return true;
      }
    }
    return false;
  }

  /** Makes a row of pages one more thing that later codes must not answer. */
  void addRow(Optional<Channel> channel, List<Code> row, Target stack) {
    for (Duration pause : List.of(stack.gap(), Duration.ZERO)) {
      emissions.add(new Emission(StackRun.heard(channel, row, pause), List.of(stack.name())));
    }
  }

  void give(Candidate candidate) {
    candidate.spent = true;
    receptions(candidate)
        .forEach(heard -> emissions.add(new Emission(heard, List.of(candidate.entry.text()))));
    given.add(candidate.code(), candidate.reach(), candidate);
    Vocoding.rounded(candidate.wish.channel(), candidate.code())
        .ifPresent(
            tones -> {
              givenRounded.add(tones);
              if (Vocoding.isOn(candidate.wish.channel())) {
                vocoded.putIfAbsent(tones, candidate.entry.text());
              }
            });
    note(candidate.code(), candidate.entry.text());
  }

  private List<Reception> receptions(Candidate candidate) {
    List<Reception> heard = new ArrayList<>(1);
    heard.add(Sound.heard(candidate.wish.channel(), candidate.code()));
    for (Code variant : candidate.sending(this).variants()) {
      heard.add(Sound.heard(candidate.wish.channel(), variant));
    }
    return heard;
  }

  /**
   * A number is not given out twice, even where another function or rate would keep the two apart.
   */
  private void note(Code code, String name) {
    if (Causes.isTonal(code) && code.tones().size() <= 2) {
      spots.add(Spot.of(code.tones()));
    }
    lanes.add(code);
    if (!code.digits().isEmpty()) {
      numbersInUse.putIfAbsent(numberOf(code), name);
    }
  }

  private static List<String> numberOf(Code code) {
    return List.of(code.format(), code.digits());
  }

  private static void name(Ear ear, Set<String> names) {
    ear.watches().stream()
        .limit(MOST_NAMED)
        .forEach(watch -> names.add(watch.group().orElse(watch.pager().getName())));
  }
}
