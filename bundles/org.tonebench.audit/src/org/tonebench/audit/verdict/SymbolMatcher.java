package org.tonebench.audit.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** Sets a page that is read as keys, pulses or bits beside the designed pages of its format. */
final class SymbolMatcher {
  /** A string that has lost more than this share of a code's keys is not taken for that code. */
  private static final double MOST_LOST = 0.34;

  private static final int FEWEST_LEFT = 3;

  private final Map<String, List<DistinctPage>> byFormat = new HashMap<>();

  void add(DistinctPage page) {
    byFormat.computeIfAbsent(page.code().format(), format -> new ArrayList<>()).add(page);
  }

  /** Every page that it may stand for. */
  List<CodeMatch> matches(MeasuredPage measured, HeardPage heard) {
    PagerCode sent = heard.page().code();
    var reception = new Reception(List.of(), List.of(heard), Optional.empty());
    List<CodeMatch> matches = new ArrayList<>();
    for (DistinctPage page : like(sent)) {
      PagerCode own = page.code();
      int spare = sent.digits().length() - own.digits().length();
      double distance;
      if (own.digits().equals(sent.digits())) {
        distance = own.answers(reception, DecoderTolerances.DEFAULT) ? 0 : 1;
        distance += own.function().equals(sent.function()) ? 0 : 0.1;
      } else if (spare > 0 && own.answers(reception, DecoderTolerances.DEFAULT)) {
        distance = 2 + spare;
      } else if (hasLostKeys(sent.digits(), own.digits())) {
        distance = 2.5 - spare;
      } else {
        continue;
      }
      matches.add(new CodeMatch(page, List.of(), tones(measured, sent, own), distance, false));
    }
    return matches;
  }

  /** A page whose message goes out on this code, as an Express-Alarm's does on its text RIC. */
  Optional<DistinctPage> withTextOn(PagerCode sent) {
    return like(sent).stream()
        .filter(
            page ->
                page.code()
                    .messageAddress()
                    .filter(text -> text.digits().equals(sent.digits()))
                    .isPresent())
        .findFirst();
  }

  /** The pages whose keys, one after the other, make up the whole of a string; else none. */
  List<DistinctPage> runTogether(PagerCode sent, Optional<Channel> channel) {
    String keys = sent.digits();
    Map<Integer, List<DistinctPage>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int at = 0; at < keys.length(); at++) {
      List<DistinctPage> before = upTo.get(at);
      if (before == null) {
        continue;
      }
      for (DistinctPage page : like(sent)) {
        if (keys.startsWith(page.code().digits(), at)
            && ChannelGuards.meet(channel, page.channel())) {
          upTo.putIfAbsent(
              at + page.code().digits().length(),
              Stream.concat(before.stream(), Stream.of(page)).toList());
        }
      }
    }
    return upTo.getOrDefault(keys.length(), List.of());
  }

  /** For each page that differs in one digit alone, a clause that says so. */
  Stream<String> oneDifference(PagerCode sent) {
    String heard = sent.digits();
    return like(sent).stream()
        .filter(
            page -> {
              String own = page.code().digits();
              return own.length() == heard.length()
                  && IntStream.range(0, own.length())
                          .filter(at -> own.charAt(at) != heard.charAt(at))
                          .count()
                      == 1;
            })
        .map(page -> page.calls().get(0).target().name() + " has " + page.code().digits());
  }

  private List<DistinctPage> like(PagerCode sent) {
    return byFormat.getOrDefault(sent.format(), List.of());
  }

  private static boolean hasLostKeys(String heard, String own) {
    int lost = own.length() - heard.length();
    if (lost <= 0 || lost > MOST_LOST * own.length() || heard.length() < FEWEST_LEFT) {
      return false;
    }
    int found = 0;
    for (int at = 0; at < own.length() && found < heard.length(); at++) {
      found += own.charAt(at) == heard.charAt(found) ? 1 : 0;
    }
    return found == heard.length();
  }

  /** Each tone of the keys that were heard, or the longest piece of a tone that is pulsed. */
  private static List<CodeMatch.MatchedTone> tones(
      MeasuredPage measured, PagerCode sent, PagerCode own) {
    List<ToneReading> readings = measured.tones();
    if (own.tones().size() == 1) {
      return readings.stream()
          .max(Comparator.comparing(reading -> reading.tone().length()))
          .stream()
          .map(reading -> new CodeMatch.MatchedTone(0, own.tones().get(0), reading))
          .toList();
    }
    // An encoder's own chip may make other tones than the standard ones that a decoder names.
    List<Frequency> nominal = (own.digits().equals(sent.digits()) ? own : sent).tones();
    return nominal.size() != readings.size()
        ? List.of()
        : IntStream.range(0, nominal.size())
            .mapToObj(at -> new CodeMatch.MatchedTone(at, nominal.get(at), readings.get(at)))
            .toList();
  }
}
