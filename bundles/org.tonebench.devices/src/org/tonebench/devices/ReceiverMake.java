package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;

/** A make of pager or radio with rules of its own. */
public non-sealed interface ReceiverMake extends DeviceMake {
  /** An address that it can have; empty for a make that is programmed in other terms. */
  Optional<String> exampleAddress();

  /**
   * The receiver as it is programmed. Faults become its findings.
   *
   * @param addresses the pager's own addresses and those of its groups, before the make's rules
   *     apply
   */
  ProgrammedReceiver program(Pager pager, List<MonitoredAddress> addresses, WholeSystem system);
}
