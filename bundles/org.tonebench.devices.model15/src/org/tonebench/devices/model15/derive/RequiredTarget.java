package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.reach.ReachCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** A pager or group that an encoder must reach, by any one of its addresses. */
record RequiredTarget(List<PagedAddress> addresses) {
  String name() {
    return addresses.get(0).name();
  }

  /** Equal for targets that the same settings reach. */
  List<Object> needs() {
    List<Object> needs = new ArrayList<>();
    for (PagedAddress address : addresses) {
      needs.addAll(List.of(address.text(), address.code(), address.channel()));
      address
          .monitoredAddresses()
          .forEach(pager -> needs.addAll(List.of(pager.limits(), pager.rule())));
    }
    return needs;
  }

  boolean hasCode(Predicate<PagerCode> kind) {
    return addresses.stream().map(PagedAddress::code).anyMatch(kind);
  }

  /**
   * Whether some format has keys for it, whatever the timing; if {@code exact}, for its very tones.
   */
  boolean hasKeys(List<FormatSlot> slots, boolean exact) {
    return any(
        slots, (address, sent) -> !exact || sent.code().tones().equals(address.code().tones()));
  }

  boolean isReached(List<FormatSlot> slots) {
    return any(slots, PagedAddress::isReachedBy);
  }

  /** Whether a format reaches it, with messages that it can show. */
  boolean isServed(FormatSlot slot) {
    return any(
        List.of(slot),
        (address, sent) -> slot.keying().showsRightOn(address) && address.isReachedBy(sent));
  }

  boolean any(List<FormatSlot> slots, BiPredicate<PagedAddress, Page> test) {
    for (FormatSlot slot : slots) {
      for (PagedAddress address : addresses) {
        if (slot.keysFor(address).filter(keys -> test.test(address, keys.sent())).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isTwoTone(PagerCode code) {
    return code instanceof TwoToneCode || code instanceof LongToneCode;
  }

  /** The timing of a two-tone, long-tone or Reach code. */
  static Optional<TwoToneTiming> timingOf(PagerCode code) {
    if (code instanceof TwoToneCode pair) {
      return Optional.of(pair.timing());
    }
    if (code instanceof ReachCode reach) {
      return Optional.of(reach.timing());
    }
    return code instanceof LongToneCode tone ? Optional.of(tone.timing()) : Optional.empty();
  }

  /** Whether a code goes out for the same lengths under another timing. */
  static boolean keepsLengths(PagerCode code, TwoToneTiming other) {
    return timingOf(code)
        .filter(
            own ->
                code.tones().size() == 1
                    ? own.group().equals(other.group())
                    : own.samePairAs(other))
        .isPresent();
  }
}
