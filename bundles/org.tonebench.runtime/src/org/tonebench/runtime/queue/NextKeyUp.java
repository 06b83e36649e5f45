package org.tonebench.runtime.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tonebench.runtime.plan.BatchPacker;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/** The pages of one key-up, with the requests that they are for. */
public final class NextKeyUp {
  final List<QueuedPage> requests;
  private final Transmission pages;

  private NextKeyUp(List<QueuedPage> requests, Transmission pages) {
    this.requests = requests;
    this.pages = pages;
  }

  /**
   * The first request that is due. If it is POCSAG, those behind it share its batches, up to the
   * first that is not, so no tone page waits for a page that came after it.
   */
  static NextKeyUp of(List<QueuedPage> due, int mostPages) {
    QueuedPage first = due.get(0);
    if (first.packable.isEmpty()) {
      return new NextKeyUp(List.of(first), first.plan.keyUps().get(first.keyUpsSent));
    }
    Map<BatchPacker.PackedRequest, QueuedPage> sharing = new LinkedHashMap<>();
    int passedPriority = Integer.MAX_VALUE;
    for (QueuedPage page : due) {
      if (page.packable.isEmpty() || page.priority() > passedPriority) {
        break;
      } else if (page.sharedBaud.equals(first.sharedBaud)) {
        sharing.put(page.packable.get(), page);
      } else {
        passedPriority = page.priority();
      }
    }
    List<QueuedPage> requests = new ArrayList<>();
    List<Page> pages = new ArrayList<>();
    for (var packed :
        BatchPacker.pack(List.copyOf(sharing.keySet()), first.sharedBaud.getAsInt(), mostPages)) {
      requests.add(Objects.requireNonNull(sharing.get(packed)));
      pages.addAll(packed.pages());
    }
    return new NextKeyUp(requests, Transmission.of(pages));
  }

  public Transmission pages() {
    return pages;
  }
}
