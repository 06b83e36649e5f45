package org.tonebench.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.base.Durations;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Signal;

/**
 * The pages of a stack or a preset call, which count as heard only when they come together.
 *
 * @param longestGap between two of its pages
 */
public record PageSequence(List<PagedAddress> addresses, Duration longestGap) {
  /** Allowed beyond the designed gap. Dialling the pages one by one takes longer. */
  private static final Duration SLACK = Duration.ofSeconds(2);

  /** Those entries of a stack that share a guard. */
  public static PageSequence of(PagingTarget part, List<EncoderCall> calls) {
    Duration gap =
        calls.stream()
            .map(call -> of(call).longestGap)
            .reduce(part.gap().plus(SLACK), Durations::max);
    return new PageSequence(part.calls(), gap);
  }

  public static PageSequence of(EncoderCall call) {
    Duration longest = Duration.ZERO;
    Duration between = Duration.ZERO;
    boolean started = false;
    for (KeyUpPart part :
        call.keyUps().stream().flatMap(keyUp -> keyUp.parts().stream()).toList()) {
      if (part instanceof Signal signal) {
        between = between.plus(signal.length());
      } else {
        longest = started ? Durations.max(longest, between) : longest;
        between = Duration.ZERO;
        started = true;
      }
    }
    return new PageSequence(call.addresses(), longest.plus(SLACK));
  }

  /** The pages that make it up, if the last of these ends it; else none. */
  public List<AuditedPage> endingWith(List<AuditedPage> pages) {
    // Data is sent in the order of its frames, whatever the order of the stack.
    boolean anyOrder = addresses.stream().allMatch(address -> address.code().tones().isEmpty());
    List<PagedAddress> awaited = new ArrayList<>(addresses);
    int at = pages.size();
    while (!awaited.isEmpty() && at > 0) {
      AuditedPage page = pages.get(--at);
      if (at + 1 < pages.size()
          && pages.get(at + 1).start().minus(page.end()).compareTo(longestGap) > 0) {
        return List.of();
      }
      int before = awaited.size();
      if (anyOrder) {
        awaited.removeIf(page::isTo);
      }
      while (!awaited.isEmpty() && page.isTo(awaited.get(awaited.size() - 1))) {
        awaited.remove(awaited.size() - 1);
      }
      boolean repeated = at + 1 < pages.size() && addresses.stream().anyMatch(page::isTo);
      if (awaited.size() == before && !repeated) {
        return List.of();
      }
    }
    return awaited.isEmpty() ? List.copyOf(pages.subList(at, pages.size())) : List.of();
  }
}
