package org.tonebench.devices.model32.derive;

import java.util.List;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.settings.Model32Finding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.Model32;
import org.tonebench.signal.reach.ReachCode;

/** Finds the Reach pagers whose codes the terminal may send as group calls. */
public final class DoubtfulReachCodes {
  private DoubtfulReachCodes() {}

  /** The memory's blocks must be complete. */
  public static List<Finding> of(
      Model32 encoder, TerminalMemory memory, PagingRequirements requirements) {
    if (!memory.has(Model32Memory.REACH)) {
      return List.of();
    }
    var dialler = new CodeDialler(memory);
    return requirements.addressesFor(encoder).stream()
        .filter(
            address ->
                address.code() instanceof ReachCode reach
                    && reach.digits().matches("[1-9](\\d)\\1")
                    && dialler.codeFor(address).isPresent())
        .map(
            address ->
                Finding.of(
                        Model32Finding.TERMINAL_REACH_GROUP,
                        ModelPlace.of(address.source()),
                        encoder.getName()
                            + " may send Reach code "
                            + address.code().digits()
                            + " as a group call, not as "
                            + address.name()
                            + "'s own page: its manual can be read both ways. Try it on the unit, or choose a code whose last two digits differ")
                    .about(List.of(address.name(), String.valueOf(encoder.getName()))))
        .toList();
  }
}
