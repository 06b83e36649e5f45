package org.tonebench.runtime.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tonebench.runtime.plan.BatchPacker;
import org.tonebench.runtime.plan.PagePlan;

/** A request that has been accepted and has not ended. Only its queue's lock guards it. */
final class QueuedPage {
  static final Comparator<QueuedPage> IN_TURN =
      Comparator.<QueuedPage>comparingInt(QueuedPage::priority)
          .thenComparingLong(page -> page.arrival);

  final PageEvent accepted;
  final PagePlan plan;
  final OptionalInt sharedBaud;
  final Optional<BatchPacker.PackedRequest> packable;
  final Set<String> notes;
  private final long arrival;

  int keyUpsSent;
  int keyUpsBroken;
  boolean isOnAir;
  boolean mayRepeat;
  Optional<Instant> firstKeyed = Optional.empty();

  QueuedPage(PageEvent accepted, PagePlan plan, long arrival) {
    this.accepted = accepted;
    this.plan = plan;
    this.arrival = arrival;
    notes = new LinkedHashSet<>(accepted.notes());
    sharedBaud = plan.sharedBaud();
    packable =
        sharedBaud.isPresent()
            ? Optional.of(new BatchPacker.PackedRequest(priority(), plan))
            : Optional.empty();
  }

  int priority() {
    return accepted.request().priority();
  }

  boolean isDue(Instant now) {
    return !isOnAir && accepted.request().hold().filter(now::isBefore).isEmpty();
  }

  /** A held page's age counts from the end of its hold. */
  boolean isOlderThan(Duration age, Instant now) {
    Instant from =
        accepted.request().hold().filter(accepted.time()::isBefore).orElse(accepted.time());
    return Duration.between(from, now).compareTo(age) > 0;
  }

  PageEvent as(PageState state, Instant time) {
    Map<String, Object> extras = new LinkedHashMap<>();
    if (plan.cut()) {
      extras.put("cut", true);
    }
    if (mayRepeat) {
      extras.put("repeat", true);
    }
    if (isOnAir && state == PageState.QUEUED) {
      extras.put("onAir", true);
    }
    firstKeyed.ifPresent(keyed -> extras.put("keyed", keyed));
    return new PageEvent(
        time, accepted.id(), state, accepted.request(), List.copyOf(notes), extras);
  }
}
