package org.tonebench.runtime.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.pocsag.PocsagBurst;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * Chooses and orders POCSAG requests for one key-up. An address may stand only in its pager's frame
 * of a batch, so the order decides how many idle words are sent.
 *
 * <p>The request that is due goes first, a more urgent one is never passed, and the messages for
 * one pager keep their order.
 */
public final class BatchPacker {
  /** This is as long as an urgent page may have to wait for other requests' batches. */
  public static final Duration LONGEST_BURST = Duration.ofSeconds(60);

  private static final int FRAMES = 8;
  private static final int BATCH_WORDS = 2 * FRAMES;
  private static final int BATCH_BITS = 32 * (BATCH_WORDS + 1);

  /** How far down the queue it looks for a page that fits. */
  private static final int LOOK_AHEAD = 256;

  private static final int NEAR_END = 128;

  /** One request's pages, which stay together. */
  public static final class PackedRequest {
    private final int priority;
    private final List<Page> pages;
    private final int[] rics;
    private final int[] words;

    /** For a plan that has a {@link PagePlan#sharedBaud}. */
    public PackedRequest(int priority, PagePlan plan) {
      this.priority = priority;
      pages = plan.keyUps().get(0).pages();
      rics = pages.stream().mapToInt(page -> ((PocsagCode) page.code()).ric()).toArray();
      words = pages.stream().mapToInt(PocsagBurst::wordsOf).toArray();
    }

    public List<Page> pages() {
      return pages;
    }

    private int frame() {
      return rics[0] % FRAMES;
    }

    /** The word of a batch at which it should begin. */
    private int start(Set<PackedRequest> late) {
      return 2 * frame() + (late.contains(this) ? 1 : 0);
    }

    /** The number of words in the burst once this request has followed so many. */
    private int endAfter(int start) {
      int end = start;
      for (int at = 0; at < rics.length; at++) {
        end += idleBefore(rics[at] % FRAMES, end) + words[at];
      }
      return end;
    }
  }

  private BatchPacker() {}

  /**
   * The requests that go, in their order on the air.
   *
   * @param waiting in the order of the queue, all at one baud rate
   */
  public static List<PackedRequest> pack(List<PackedRequest> waiting, int baud, int mostPages) {
    int room = (int) (LONGEST_BURST.toSeconds() * baud / BATCH_BITS) * BATCH_WORDS;
    List<PackedRequest> left = new ArrayList<>(waiting);
    List<PackedRequest> packed = new ArrayList<>();
    Set<PackedRequest> late = new HashSet<>();
    int end = 0;
    int pages = 0;
    while (!left.isEmpty()) {
      List<PackedRequest> window = window(left);
      balance(window, late);
      int next = packed.isEmpty() ? 0 : bestAt(end, window, late);
      PackedRequest request = left.get(next);
      pages += request.pages.size();
      end = request.endAfter(end);
      if (!packed.isEmpty() && (end >= room || pages > mostPages)) {
        break;
      }
      packed.add(left.remove(next));
    }
    return packed;
  }

  /** The first requests, as far as they have the first one's priority. */
  private static List<PackedRequest> window(List<PackedRequest> left) {
    int size = 1;
    while (size < Math.min(left.size(), LOOK_AHEAD)
        && left.get(size).priority == left.get(0).priority) {
      size++;
    }
    return left.subList(0, size);
  }

  /**
   * Decides which requests should begin on the second word of their frame. Idle words are needed
   * where more requests end than begin, and each choice moves one of them from one word of the
   * batch to another. They are fewest when they are spread evenly.
   */
  private static void balance(List<PackedRequest> window, Set<PackedRequest> late) {
    int[] idle = new int[BATCH_WORDS];
    for (PackedRequest request : window) {
      int start = request.start(late);
      idle[start]--;
      idle[request.endAfter(start) % BATCH_WORDS]++;
    }
    for (int word = 1; word < BATCH_WORDS; word++) {
      idle[word] += idle[word - 1];
    }
    for (PackedRequest request : window) {
      int first = 2 * request.frame();
      int last = request.endAfter(first) % BATCH_WORDS;
      int step = late.contains(request) ? -1 : 1;
      if (request.rics.length == 1 && step * (idle[last] - idle[first]) > 0) {
        idle[first] += step;
        idle[last] -= step;
        if (!late.remove(request)) {
          late.add(request);
        }
      }
    }
  }

  /**
   * The request with the fewest idle words before it, and then one that begins where it should. Of
   * those it takes the oldest; but near the queue's end, the one that ends where most others begin.
   */
  private static int bestAt(int end, List<PackedRequest> window, Set<PackedRequest> late) {
    int[] beginningAt = new int[BATCH_WORDS];
    if (window.size() <= NEAR_END) {
      window.forEach(request -> beginningAt[request.start(late)]++);
    }
    Set<Integer> passed = new HashSet<>();
    int best = 0;
    int leastCost = Integer.MAX_VALUE;
    for (int at = 0; at < window.size(); at++) {
      PackedRequest request = window.get(at);
      boolean inOrder = true;
      for (int ric : request.rics) {
        inOrder &= passed.add(ric);
      }
      int idle = idleBefore(request.frame(), end);
      int misplaced = (end + idle) % BATCH_WORDS == request.start(late) ? 0 : 1;
      int cost =
          (2 * idle + misplaced) * LOOK_AHEAD - beginningAt[request.endAfter(end) % BATCH_WORDS];
      if (inOrder && cost < leastCost) {
        best = at;
        leastCost = cost;
      }
    }
    return best;
  }

  private static int idleBefore(int frame, int end) {
    return end % BATCH_WORDS / 2 == frame ? 0 : Math.floorMod(2 * frame - end, BATCH_WORDS);
  }
}
