package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * Kinds of decoder, indexed by what they might answer. It knows values and no pagers, so later
 * versions of a system can share it. Once it is shared, nothing is added.
 */
final class DecoderIndex {
  private final List<DecoderKind> inOrder = new ArrayList<>();
  private final Map<DecoderKey, DecoderKind> byKey = new HashMap<>();
  private final Map<Optional<Object>, SignatureIndex<DecoderKind>> byCarrier = new HashMap<>();

  record DecoderKey(
      Optional<Object> carrier,
      PagerCode code,
      DecoderTolerances limits,
      MonitoredAddress.AlertRule rule) {}

  /** All decoders that have one key. */
  static final class DecoderKind {
    final DecoderKey key;

    /** Its place in its index, from 0. */
    final int number;

    /** The last thing that it answered, which is mostly its own page. Any thread may set it. */
    private @Nullable Reception answered;

    private DecoderKind(DecoderKey key, int number) {
      this.key = key;
      this.number = number;
    }

    boolean answers(Reception heard) {
      if (heard == answered) {
        return true;
      }
      boolean answers = key.rule().answers(heard, key.limits());
      if (answers && key.rule() instanceof PlainPagerRule) {
        answered = heard;
      }
      return answers;
    }
  }

  int size() {
    return inOrder.size();
  }

  /** The kind of this key, if any. Looking at a likely number first saves hashing the key. */
  @Nullable
  DecoderKind kindOf(DecoderKey key, int likely) {
    if (likely < inOrder.size() && inOrder.get(likely).key.equals(key)) {
      return inOrder.get(likely);
    }
    return inOrder.isEmpty() ? null : byKey.get(key);
  }

  DecoderKind addIfAbsent(DecoderKey key) {
    return byKey.computeIfAbsent(key, this::add);
  }

  /** Every kind that might alert, even with the safety margin, and few others. */
  Collection<DecoderKind> near(Optional<Object> carrier, Reception heard) {
    SignatureIndex<DecoderKind> index = byCarrier.get(carrier);
    return index == null ? List.of() : index.find(heard);
  }

  List<DecoderKind> nearOnAnyCarrier(Reception heard) {
    return byCarrier.values().stream().flatMap(index -> index.find(heard).stream()).toList();
  }

  private DecoderKind add(DecoderKey key) {
    var kind = new DecoderKind(key, inOrder.size());
    inOrder.add(kind);
    byCarrier
        .computeIfAbsent(key.carrier(), carrier -> new SignatureIndex<>())
        .add(key.code(), PagerPopulation.widened(key.limits()), kind);
    return kind;
  }
}
