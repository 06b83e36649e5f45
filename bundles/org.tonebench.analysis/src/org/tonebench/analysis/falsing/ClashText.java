package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.devices.Watch;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;

/** Puts a clash into words, with its numbers. */
final class ClashText {
  private static final int MOST_REASONS = 3;

  private final Clash clash;
  private final Code sent;

  ClashText(Clash clash) {
    this.clash = clash;
    sent = clash.sound().code();
  }

  String message() {
    String core =
        switch (clash.kind()) {
          case SAME_TONES ->
              shared(
                  "are on the same tone"
                      + (sent.tones().size() > 1 ? "s, " : ", ")
                      + Words.and(sent.tones().stream().map(Frequency::toString).toList()));
          case SAME_CODE -> shared("have the same address");
          case NEAR_TONES ->
              paging() + " comes close to alerting " + woken() + ": " + reasons(this::distances);
          case VOCODER_TONES ->
              paging()
                  + " cannot be told from paging "
                  + woken()
                  + " after the P25 vocoder, which rounds tones to steps of "
                  + new Frequency(Vocoding.STEP_HERTZ)
                  + ": "
                  + reasons(this::merged);
          case CLOSE_TONES -> alerts(this::distances);
          case LONG_TONE -> alerts(this::longTone);
          case CODE_INSIDE ->
              alerts(
                  watch ->
                      watch.text()
                          + " lies inside "
                          + Words.and(
                              clash.calls().stream()
                                  .map(
                                      call ->
                                          call.unit().isPresent()
                                              ? sent.text()
                                              : call.destination().text())
                                  .distinct()
                                  .toList()));
          case ALL_FUNCTIONS -> alerts(this::functions);
          default -> alerts(watch -> "the group call " + sent.text() + " covers " + watch.text());
        };
    return core + channels();
  }

  private String shared(String what) {
    List<String> names = clash.parties().stream().map(Party::name).distinct().toList();
    List<String> texts = clash.parties().stream().map(Party::text).distinct().toList();
    String result =
        clash.isMutual()
            ? "paging one alerts " + (names.size() == 2 ? "both" : "them all")
            : paging() + " also alerts " + woken();
    return Words.and(names) + " " + what + " (" + Words.and(texts) + "), so " + result;
  }

  private String alerts(Function<Watch, String> reason) {
    return paging()
        + " also alerts "
        + woken()
        + (clash.isMutual() ? ", and the reverse: " : ": ")
        + reasons(reason);
  }

  private String paging() {
    return "paging "
        + Words.and(clash.calls().stream().map(call -> call.target().name()).distinct().toList())
        + clash
            .calls()
            .get(0)
            .unit()
            .map(unit -> " from " + unit.name() + ", which sends " + sent.text() + ",")
            .orElse("");
  }

  private String woken() {
    Set<String> callers =
        clash.calls().stream().map(call -> call.target().name()).collect(Collectors.toSet());
    List<String> all = Audience.names(clash.woken());
    List<String> others = all.stream().filter(name -> !callers.contains(name)).toList();
    List<String> groups =
        clash.woken().stream()
            .flatMap(watch -> watch.group().stream())
            .distinct()
            .filter(name -> !callers.contains(name))
            .toList();
    return Words.and(others.isEmpty() ? all : others)
        + (groups.isEmpty() ? "" : " (through " + Words.and(groups) + ")");
  }

  private String reasons(Function<Watch, String> reason) {
    Set<String> reasons = new LinkedHashSet<>();
    for (Watch watch : clash.woken()) {
      reasons.add(reason.apply(watch));
      if (reasons.size() > MOST_REASONS) {
        return reasons.stream()
            .limit(MOST_REASONS)
            .collect(Collectors.joining("; ", "", "; and so on"));
      }
    }
    return String.join("; ", reasons);
  }

  private String distances(Watch watch) {
    List<String> parts = new ArrayList<>();
    Tolerance tolerance = watch.limits().tolerance();
    List<Frequency> tuned = watch.code().tones();
    for (int at = 0; at < tuned.size(); at++) {
      Frequency own = tuned.get(at);
      Frequency heard = sent.tones().size() == tuned.size() ? sent.tones().get(at) : nearest(own);
      if (tolerance.times(Audience.MARGIN).accepts(own, heard)) {
        parts.add(heard.equals(own) ? "both use " + own : distance(heard, own));
      }
    }
    return (parts.isEmpty()
            ? sent.text() + " is close to " + watch.text()
            : Words.and(parts.stream().distinct().toList()))
        + ", with a tolerance of "
        + tolerance;
  }

  static String distance(Frequency heard, Frequency own) {
    double percent = own.percentFrom(heard);
    return heard + " is " + Decimals.text(percent, 2, percent < 0.005 ? 4 : 2) + " % from " + own;
  }

  private Frequency nearest(Frequency own) {
    return sent.tones().stream().min(Comparator.comparingDouble(own::percentFrom)).orElse(own);
  }

  private String longTone(Watch watch) {
    Frequency own = watch.code().tones().get(0);
    Duration lasts =
        ToneRules.through(own, clash.sound().heard(), watch.limits()).stream()
            .map(HeardTone::length)
            .reduce(Duration.ZERO, Durations::max);
    Duration needed =
        Durations.ofSeconds(
            Durations.seconds(watch.code().signal("").length()) * watch.limits().toneShare());
    Frequency heard = nearest(own);
    return heard
        + " lasts "
        + Durations.text(lasts)
        + ", and "
        + Durations.text(needed)
        + " is enough for "
        + watch.text()
        + (heard.equals(own) ? "" : " (" + distance(heard, own) + ")");
  }

  private String functions(Watch watch) {
    return watch.code().function().isEmpty()
        ? watch.text()
            + " names no function, so it answers all of them, function "
            + sent.function().orElse(1)
            + " too"
        : sent.text()
            + " names no function, so it stands for all of them, function "
            + watch.code().function().getAsInt()
            + " too";
  }

  private String merged(Watch watch) {
    List<Frequency> tuned = watch.code().tones();
    return String.join(
        ", and ",
        IntStream.range(0, tuned.size())
            .filter(at -> !tuned.get(at).equals(sent.tones().get(at)))
            .mapToObj(
                at ->
                    sent.tones().get(at)
                        + " and "
                        + tuned.get(at)
                        + " both become "
                        + Vocoding.rounded(tuned.get(at)))
            .distinct()
            .toList());
  }

  /** Why they meet at all, where they are on different channels. */
  private String channels() {
    List<Channel> channels =
        Stream.concat(
                clash.calls().stream().map(call -> call.destination().channel()),
                clash.woken().stream().map(Watch::channel))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (channels.size() < 2) {
      return "";
    }
    List<String> guards =
        channels.stream()
            .flatMap(channel -> Guards.of(Optional.of(channel)).stream())
            .map(Guard::text)
            .distinct()
            .toList();
    List<String> names = channels.stream().map(Channel::getName).distinct().toList();
    return "; "
        + (names.size() > 1 ? "channels " + Words.and(names) : "their channels")
        + " share "
        + channels.get(0).getFrequency()
        + (guards.size() > 1 ? ", and guards " + Words.and(guards) + " are one signal" : "");
  }
}
