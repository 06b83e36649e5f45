package org.tonebench.audit.journal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.text.PageText;

/**
 * Which of a journal's pages were heard. Each recorded page stands for one request at most.
 *
 * @param outcomes one for each request, in order of time
 * @param outside how many requests lie before or after a recording whose start is known
 * @param unjournalled the system's pages that were heard, and that no request explains
 */
public record JournalCheck(
    List<RequestOutcome> outcomes, int outside, List<AuditedPage> unjournalled) {
  /** A request's time may lie this far from its page, for the key-up's length and two clocks. */
  private static final long NEAR_SECONDS = 60;

  /** The German call-out repeats its five tones after 0.6 s. */
  private static final Duration REPEAT_GAP = Duration.ofMillis(700);

  /** Requests and pages vote for the recording's start in steps of this length. */
  private static final long VOTE_MILLIS = 10_000;

  /**
   * One request, and what was heard of it.
   *
   * @param unheard the names of its targets, or of their entries, that were not
   */
  public record RequestOutcome(
      JournalledRequest request, List<AuditedPage> pages, List<String> unheard) {
    public boolean isHeard() {
      return unheard.isEmpty() && !pages.isEmpty();
    }

    /** Whether the station holds it for sent, though it was not heard whole. */
    public boolean isLost() {
      return request.isSent() && !isHeard();
    }

    /** {@code heard at 0:05.00}, {@code sent, but not heard}, {@code expired, and never sent}. */
    public String text() {
      if (!request.isSent()) {
        return request.event() + ", and never sent";
      }
      if (isHeard()) {
        return "heard at " + PageText.clock(pages.get(0).start());
      }
      return pages.isEmpty()
          ? "sent, but not heard"
          : "sent, but not heard for " + EnglishText.and(unheard);
    }
  }

  /** One address that a request should have paged. */
  private static final class AwaitedPage {
    final JournalledRequest request;
    final String name;

    /** Where the request names a button, the one address that this sends. */
    final Optional<PagedAddress> address;

    Optional<AuditedPage> heard = Optional.empty();

    AwaitedPage(JournalledRequest request, String name, Optional<PagedAddress> address) {
      this.request = request;
      this.name = name;
      this.address = address;
    }

    List<AuditedPage> candidates(Map<String, List<AuditedPage>> byName) {
      return byName.getOrDefault(address.map(PagedAddress::name).orElse(name), List.of()).stream()
          .filter(page -> address.isEmpty() || page.isTo(address.get()))
          .toList();
    }

    /** The recording's start, if this is the page. */
    long startMillis(AuditedPage page) {
      return request.time().toEpochMilli() - page.start().toMillis();
    }
  }

  private record PossiblePair(
      AwaitedPage awaited, AuditedPage page, boolean otherMessage, long millisApart) {}

  /** Where the recording's {@code start} is not given, every request should be in it. */
  public static JournalCheck of(JournalFiles journal, AuditResult audit, Optional<Instant> start) {
    List<JournalledRequest> within =
        journal.requests().stream()
            .filter(
                request ->
                    start.isEmpty() || isWithin(request, start.get(), audit.summary().length()))
            .toList();
    Map<String, List<AuditedPage>> byName = new HashMap<>();
    List<AuditedPage> calls = withoutRepeats(audit.pages());
    for (AuditedPage page : calls) {
      page.calls().stream()
          .map(call -> call.target().name())
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(page));
    }
    Map<String, PagedAddress> buttons = buttons(audit.scope());
    List<List<AwaitedPage>> awaited =
        within.stream()
            .map(request -> awaited(request, audit.scope().resolved(), buttons))
            .toList();
    List<AwaitedPage> all = awaited.stream().flatMap(List::stream).toList();
    long zero = start.map(Instant::toEpochMilli).orElseGet(() -> likelyStart(all, byName));
    Set<AuditedPage> explained = pair(all, byName, zero, start.isPresent());
    List<RequestOutcome> outcomes = new ArrayList<>();
    for (int at = 0; at < within.size(); at++) {
      List<AwaitedPage> own = awaited.get(at);
      outcomes.add(
          new RequestOutcome(
              within.get(at),
              own.stream().flatMap(one -> one.heard.stream()).toList(),
              own.stream().filter(one -> one.heard.isEmpty()).map(one -> one.name).toList()));
    }
    return new JournalCheck(
        outcomes,
        journal.requests().size() - within.size(),
        calls.stream().filter(page -> !explained.contains(page)).toList());
  }

  public long lost() {
    return outcomes.stream().filter(RequestOutcome::isLost).count();
  }

  /** {@code 2 of 3 requests that were sent were heard}. */
  public String headline() {
    long sent = outcomes.stream().filter(outcome -> outcome.request().isSent()).count();
    return "heard "
        + (sent - lost())
        + " of "
        + EnglishText.count(sent, "sent request")
        + (outside > 0 ? "; left out " + outside + " from before or after the recording" : "");
  }

  /** A request is logged once its key-up has ended, which may be just after the recording did. */
  private static boolean isWithin(JournalledRequest request, Instant start, Duration length) {
    return !request.time().isBefore(start)
        && !request.time().isAfter(start.plus(length).plusSeconds(2));
  }

  /** The system's own pages. A code that is sent twice in one breath answers only one request. */
  private static List<AuditedPage> withoutRepeats(List<AuditedPage> pages) {
    List<AuditedPage> calls = new ArrayList<>();
    Optional<AuditedPage> last = Optional.empty();
    for (AuditedPage page : pages) {
      boolean repeats =
          !page.offsets().isEmpty()
              && last.filter(
                      one ->
                          one.calls().stream().limit(1).anyMatch(call -> page.isTo(call.address()))
                              && page.start().minus(one.end()).compareTo(REPEAT_GAP) <= 0)
                  .isPresent();
      if (page.target().isPresent() && !repeats) {
        calls.add(page);
      }
      last = Optional.of(page);
    }
    return calls;
  }

  /** The keys that are a target's name, or that name and a count for a further address. */
  private static Map<String, PagedAddress> buttons(AuditScope scope) {
    Map<String, PagedAddress> buttons = new HashMap<>();
    Set<String> unclear = new HashSet<>();
    for (ConfiguredEncoder encoder : scope.encoders()) {
      for (EncoderCall call : EncoderCalls.of(scope.resolved()).on(encoder)) {
        if (call.addresses().size() == 1
            && call.keys().startsWith(call.addresses().get(0).name())) {
          PagedAddress address = call.addresses().get(0);
          if (buttons.computeIfAbsent(call.keys(), keys -> address).source() != address.source()) {
            unclear.add(call.keys());
          }
        }
      }
    }
    // Encoders on two channels may each have a button of one name, for different addresses.
    buttons.keySet().removeAll(unclear);
    return buttons;
  }

  private static List<AwaitedPage> awaited(
      JournalledRequest request, ResolvedSystem resolved, Map<String, PagedAddress> buttons) {
    return request.targets().stream()
        .filter(any -> request.isSent())
        .flatMap(
            name ->
                resolved
                    .find(name)
                    .or(
                        () ->
                            resolved.targets().stream()
                                .filter(one -> one.number().equals(Optional.of(name)))
                                .findFirst())
                    .filter(target -> !target.calls().isEmpty())
                    .map(target -> target.calls().stream().map(PagedAddress::name))
                    .orElse(Stream.of(name)))
        .distinct()
        .map(name -> new AwaitedPage(request, name, Optional.ofNullable(buttons.get(name))))
        .toList();
  }

  /** The start at which most requests meet a page of theirs. */
  private static long likelyStart(
      List<AwaitedPage> awaited, Map<String, List<AuditedPage>> byName) {
    Map<Long, DoubleSummaryStatistics> votes = new TreeMap<>();
    for (AwaitedPage one : awaited) {
      for (AuditedPage page : one.candidates(byName)) {
        long millis = one.startMillis(page);
        for (long step = millis / VOTE_MILLIS - 1; step <= millis / VOTE_MILLIS; step++) {
          votes.computeIfAbsent(step, key -> new DoubleSummaryStatistics()).accept(millis);
        }
      }
    }
    return votes.values().stream()
        .max(Comparator.comparingLong(DoubleSummaryStatistics::getCount))
        .map(most -> Math.round(most.getAverage()))
        .orElse(0L);
  }

  /** Pairs the closest first, and returns the pages that have a request. */
  private static Set<AuditedPage> pair(
      List<AwaitedPage> awaited,
      Map<String, List<AuditedPage>> byName,
      long zero,
      boolean isKnown) {
    List<PossiblePair> pairs = new ArrayList<>();
    for (AwaitedPage one : awaited) {
      for (AuditedPage page : one.candidates(byName)) {
        long apart = Math.abs(one.startMillis(page) - zero);
        boolean otherMessage =
            !page.message().isBlank()
                && !page.message().strip().equalsIgnoreCase(one.request.message().strip());
        // With no start, the recorder may have paused whenever the channel was quiet.
        if (!isKnown || apart <= NEAR_SECONDS * 1000) {
          pairs.add(new PossiblePair(one, page, otherMessage, apart));
        }
      }
    }
    pairs.sort(
        Comparator.comparing(PossiblePair::otherMessage)
            .thenComparingLong(PossiblePair::millisApart));
    Map<AuditedPage, Set<String>> taken = new IdentityHashMap<>();
    for (PossiblePair pair : pairs) {
      if (pair.awaited().heard.isEmpty()
          && taken.computeIfAbsent(pair.page(), page -> new HashSet<>()).add(pair.awaited().name)) {
        pair.awaited().heard = Optional.of(pair.page());
      }
    }
    return taken.keySet();
  }
}
