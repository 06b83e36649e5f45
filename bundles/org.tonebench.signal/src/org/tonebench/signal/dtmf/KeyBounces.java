package org.tonebench.signal.dtmf;

import java.util.ArrayList;
import java.util.List;

/** Tells a key that was sent twice from one that broke off for a moment. */
final class KeyBounces {
  /** A key that stops for longer than this was pressed again. */
  private static final double LONGEST_BOUNCE = 0.026;

  /** Siren encoders pause for 20 ms, and a receiver's filters ring through some of that. */
  static final double SHORTEST_PAUSE = 0.0115;

  private static final double CLEAN_PAUSE = 0.017;
  private static final double SHORTEST_KEY = 0.03;
  private static final int NEAR = 4;

  private KeyBounces() {}

  /** The keys that these pieces are. */
  static List<KeyCandidate> join(List<KeyCandidate> pieces) {
    List<KeyCandidate> keys = new ArrayList<>();
    for (int at = 0; at < pieces.size(); at++) {
      if (at > 0 && bounces(pieces, at)) {
        keys.add(keys.remove(keys.size() - 1).through(pieces.get(at)));
      } else {
        keys.add(pieces.get(at));
      }
    }
    return keys;
  }

  private static boolean bounces(List<KeyCandidate> pieces, int at) {
    KeyCandidate before = pieces.get(at - 1);
    KeyCandidate key = pieces.get(at);
    double pause = key.tone().secondsFrom(before.tone());
    if (key.symbol() != before.symbol() || pause >= LONGEST_BOUNCE) {
      return false;
    }
    if (pause < SHORTEST_PAUSE
        || Math.min(key.tone().length(), before.tone().length()) < SHORTEST_KEY) {
      return true;
    }
    // A brief pause parts two keys where the sender is seen to leave such pauses between others.
    boolean alike = key.tone().lasts(before.tone().length(), 0.3);
    int brief = 0;
    int slow = 0;
    for (int near = Math.max(1, at - NEAR); near < Math.min(pieces.size(), at + NEAR + 1); near++) {
      KeyCandidate one = pieces.get(near - 1);
      KeyCandidate next = pieces.get(near);
      double between = next.tone().secondsFrom(one.tone());
      if (Math.abs(between - pause) > SHORTEST_PAUSE) {
        slow++;
      } else if (near != at && (alike || one.symbol() != next.symbol())) {
        brief++;
      }
    }
    boolean clean = alike && before.sure() && key.sure() && pause > CLEAN_PAUSE;
    return !(brief > 0 && (brief >= slow || clean) || clean && slow == 0);
  }
}
