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
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.path.VocoderKind;

/** Words a conflict's message, with the frequencies and times that explain it. */
final class ConflictText {
  private static final int MOST_REASONS = 3;

  private final FalsingConflict conflict;
  private final PagerCode sent;

  ConflictText(FalsingConflict conflict) {
    this.conflict = conflict;
    sent = conflict.distinctPage().code();
  }

  String message() {
    String core =
        switch (conflict.kind()) {
          case SAME_TONES ->
              shared(
                  "are on the same tone"
                      + (sent.tones().size() > 1 ? "s, " : ", ")
                      + EnglishText.and(sent.tones().stream().map(Frequency::toString).toList()));
          case SAME_CODE -> shared("have the same address");
          case NEAR_TONES ->
              paging() + " comes close to alerting " + woken() + ": " + reasons(this::distances);
          case VOCODER_TONES ->
              paging()
                  + " cannot be told from paging "
                  + woken()
                  + " after the "
                  + vocoder().title()
                  + " vocoder: "
                  + reasons(this::merged);
          case CLOSE_TONES -> alerts(this::distances);
          case LONG_TONE -> alerts(this::longTone);
          case CODE_INSIDE ->
              alerts(
                  monitored ->
                      monitored.text()
                          + " lies inside "
                          + EnglishText.and(
                              conflict.calls().stream()
                                  .map(
                                      call ->
                                          call.encoder().isPresent()
                                              ? sent.text()
                                              : call.address().text())
                                  .distinct()
                                  .toList()));
          case ALL_FUNCTIONS -> alerts(this::functions);
          default ->
              alerts(monitored -> "the group call " + sent.text() + " covers " + monitored.text());
        };
    return core + channels();
  }

  private String shared(String what) {
    List<String> names = conflict.parties().stream().map(ConflictParty::name).distinct().toList();
    List<String> texts = conflict.parties().stream().map(ConflictParty::text).distinct().toList();
    String result =
        conflict.isMutual()
            ? "paging one alerts " + (names.size() == 2 ? "both" : "them all")
            : paging() + " also alerts " + woken();
    return EnglishText.and(names) + " " + what + " (" + EnglishText.and(texts) + "), so " + result;
  }

  private String alerts(Function<MonitoredAddress, String> reason) {
    return paging()
        + " also alerts "
        + woken()
        + (conflict.isMutual() ? ", and the reverse: " : ": ")
        + reasons(reason);
  }

  private String paging() {
    return "paging "
        + EnglishText.and(
            conflict.calls().stream().map(call -> call.target().name()).distinct().toList())
        + conflict
            .calls()
            .get(0)
            .encoder()
            .map(encoder -> " from " + encoder.name() + ", which sends " + sent.text() + ",")
            .orElse("");
  }

  private String woken() {
    Set<String> callers =
        conflict.calls().stream().map(call -> call.target().name()).collect(Collectors.toSet());
    List<String> all = PagerPopulation.names(conflict.woken());
    List<String> others = all.stream().filter(name -> !callers.contains(name)).toList();
    List<String> groups =
        conflict.woken().stream()
            .flatMap(monitored -> monitored.group().stream())
            .distinct()
            .filter(name -> !callers.contains(name))
            .toList();
    return EnglishText.and(others.isEmpty() ? all : others)
        + (groups.isEmpty() ? "" : " (through " + EnglishText.and(groups) + ")");
  }

  private String reasons(Function<MonitoredAddress, String> reason) {
    Set<String> reasons = new LinkedHashSet<>();
    for (MonitoredAddress monitored : conflict.woken()) {
      reasons.add(reason.apply(monitored));
      if (reasons.size() > MOST_REASONS) {
        return reasons.stream()
            .limit(MOST_REASONS)
            .collect(Collectors.joining("; ", "", "; and so on"));
      }
    }
    return String.join("; ", reasons);
  }

  private String distances(MonitoredAddress monitored) {
    List<String> parts = new ArrayList<>();
    Tolerance tolerance = monitored.limits().tolerance();
    List<Frequency> tuned = monitored.code().tones();
    for (int at = 0; at < tuned.size(); at++) {
      Frequency own = tuned.get(at);
      Frequency heard = sent.tones().size() == tuned.size() ? sent.tones().get(at) : nearest(own);
      if (tolerance.times(PagerPopulation.MARGIN).accepts(own, heard)) {
        parts.add(heard.equals(own) ? "both use " + own : distance(heard, own));
      }
    }
    return (parts.isEmpty()
            ? sent.text() + " is close to " + monitored.text()
            : EnglishText.and(parts.stream().distinct().toList()))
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

  private String longTone(MonitoredAddress monitored) {
    Frequency own = monitored.code().tones().get(0);
    Duration lasts =
        ToneRules.through(own, conflict.distinctPage().heard(), monitored.limits()).stream()
            .map(HeardTone::length)
            .reduce(Duration.ZERO, Durations::max);
    Duration needed =
        Durations.ofSeconds(
            Durations.seconds(monitored.code().signal("").length())
                * monitored.limits().toneShare());
    Frequency heard = nearest(own);
    return heard
        + " lasts "
        + Durations.text(lasts)
        + ", and "
        + Durations.text(needed)
        + " is enough for "
        + monitored.text()
        + (heard.equals(own) ? "" : " (" + distance(heard, own) + ")");
  }

  private String functions(MonitoredAddress monitored) {
    return monitored.code().function().isEmpty()
        ? monitored.text()
            + " names no function, so it answers all of them, function "
            + sent.function().orElse(1)
            + " too"
        : sent.text()
            + " names no function, so it stands for all of them, function "
            + monitored.code().function().getAsInt()
            + " too";
  }

  /** That of the page, or else that of the radios which hear it. */
  private VocoderKind vocoder() {
    VocoderKind ofPage = ChannelPaths.vocoder(conflict.distinctPage().channel());
    return ofPage == VocoderKind.NONE
        ? ChannelPaths.vocoder(conflict.woken().get(0).channel())
        : ofPage;
  }

  private String merged(MonitoredAddress monitored) {
    VocoderKind vocoder = vocoder();
    Set<String> parts = new LinkedHashSet<>();
    List<Frequency> tuned = monitored.code().tones();
    for (int at = 0; at < tuned.size(); at++) {
      Frequency own = tuned.get(at);
      Frequency other = sent.tones().size() == tuned.size() ? sent.tones().get(at) : nearest(own);
      if (other.equals(own)) {
        continue;
      }
      if (vocoder.grids().stream().anyMatch(grid -> grid.merges(other, own))) {
        parts.add(VocoderEffect.mergeText(vocoder, other, own));
      } else {
        vocoder.grids().stream()
            .flatMap(grid -> grid.standardOf(other).stream())
            .filter(standard -> monitored.limits().accepts(own, standard))
            .findFirst()
            .ifPresent(
                standard ->
                    parts.add(other + " becomes " + standard + ", and " + distance(standard, own)));
      }
    }
    return parts.isEmpty()
        ? sent.text() + " comes out like " + monitored.text()
        : String.join(", and ", parts);
  }

  /** Why they hear each other at all, where they are on different channels. */
  private String channels() {
    List<Channel> channels =
        Stream.concat(
                conflict.calls().stream().map(call -> call.address().channel()),
                conflict.woken().stream().map(MonitoredAddress::channel))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (channels.size() < 2) {
      return "";
    }
    List<String> guards =
        channels.stream()
            .flatMap(channel -> ChannelGuards.of(Optional.of(channel)).stream())
            .map(Guard::text)
            .distinct()
            .toList();
    List<String> names = channels.stream().map(Channel::getName).distinct().toList();
    List<String> unguarded =
        PagerPopulation.names(
            conflict.woken().stream()
                .filter(monitored -> monitored.pager().isCarrierSquelch())
                .toList());
    return "; "
        + (names.size() > 1 ? "channels " + EnglishText.and(names) : "their channels")
        + " share "
        + channels.get(0).getFrequency()
        + (!unguarded.isEmpty() && !guards.isEmpty()
            ? ", and no guard protects " + EnglishText.and(unguarded) + " on carrier squelch"
            : guards.size() > 1
                ? ", and guards " + EnglishText.and(guards) + " are one signal"
                : "");
  }
}
