package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.PagerCode;

/** A system's single pages on one frequency. Its fixes and its views share them, on any thread. */
final class FrequencyPages {
  static final int MOST_NAMED = 8;

  private final List<FrequencyUsage.SentPage> sent = new ArrayList<>();
  private final List<DistinctPage> written = new ArrayList<>();
  private final Map<String, Map<String, DistinctPage>> numbersByFormat = new ConcurrentHashMap<>();

  private record KnownFrequencies(Map<Optional<Object>, FrequencyPages> byCarrier) {}

  private FrequencyPages(List<DistinctPage> pages, Optional<Channel> channel) {
    for (DistinctPage page : pages) {
      if (ChannelGuards.meet(channel, page.channel())) {
        List<AddressCall> calls = page.calls();
        List<String> names =
            calls.size() == 1
                ? List.of(calls.get(0).target().name())
                : calls.stream().limit(MOST_NAMED).map(call -> call.target().name()).toList();
        sent.add(new FrequencyUsage.SentPage(page.heard(), names));
        DistinctPage.heardInPhase2(page.channel(), page.code())
            .ifPresent(heard -> sent.add(new FrequencyUsage.SentPage(heard, names)));
        if (calls.get(0).encoder().isEmpty()) {
          written.add(page);
        }
      }
    }
  }

  static FrequencyPages of(ResolvedSystem resolved, Optional<Channel> channel) {
    List<DistinctPage> pages = resolved.distinctPages();
    return resolved
        .once(KnownFrequencies.class, any -> new KnownFrequencies(new ConcurrentHashMap<>()))
        .byCarrier()
        .computeIfAbsent(
            ChannelGuards.carrier(channel), carrier -> new FrequencyPages(pages, channel));
  }

  List<FrequencyUsage.SentPage> sent() {
    return new ArrayList<>(sent);
  }

  /** The codes as they are written, without those that encoders alter. */
  List<PagerCode> codes() {
    return written.stream().map(DistinctPage::code).toList();
  }

  /** The name of the first who has a code's number in its format, whatever its function or rate. */
  Optional<String> holderOfNumber(PagerCode code) {
    String digits = code.digits();
    return digits.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(
                numbersByFormat.computeIfAbsent(code.format(), this::numbersIn).get(digits))
            .map(page -> page.calls().get(0).target().name());
  }

  private Map<String, DistinctPage> numbersIn(String format) {
    Map<String, DistinctPage> numbers = new HashMap<>(2 * written.size());
    for (DistinctPage page : written) {
      if (page.code().format().equals(format)) {
        numbers.putIfAbsent(page.digits(), page);
      }
    }
    return numbers;
  }
}
