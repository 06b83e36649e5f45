package org.tonebench.devices.model15.derive;

import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;

/** What the factory makes of a format's order: a format in the unit, or the reason for none. */
sealed interface OrderedFormat {
  /** The format can be supplied. */
  record SuppliedFormat(FormatSlot slot) implements OrderedFormat {}

  /** One of its options cannot be. */
  record FaultyFormat(String reason) implements OrderedFormat {}

  static OrderedFormat of(FormatOrder format, Model15 unit) {
    try {
      return new SuppliedFormat(FormatSlot.of(format, unit));
    } catch (Refusal refusal) {
      return new FaultyFormat(refusal.reason());
    }
  }

  /** What it adds to the unit: a faulty format reaches nobody. */
  default List<FormatSlot> slots() {
    return this instanceof SuppliedFormat supplied ? List.of(supplied.slot()) : List.of();
  }
}
