package org.tonebench.analysis.path;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Transmission;

/** Says where the guard or the radio path is why pagers sleep through their page. */
public final class SleepReasons {
  private SleepReasons() {}

  /**
   * A clause for each reason, each once.
   *
   * @param sent the key-ups for the target, each with its guard and its path
   * @param slept the names of the pagers that did not alert
   */
  public static List<String> of(
      PagingTarget target, List<Transmission> sent, Collection<String> slept) {
    Set<String> names = Set.copyOf(slept);
    return target.calls().stream()
        .flatMap(address -> address.monitoredAddresses().stream())
        .filter(monitored -> names.contains(monitored.pager().getName()))
        .flatMap(
            monitored ->
                sent.stream()
                    .filter(
                        keyUp ->
                            keyUp.pages().stream()
                                .anyMatch(page -> page.code().equals(monitored.code())))
                    .flatMap(keyUp -> of(keyUp, monitored).stream()))
        .distinct()
        .toList();
  }

  private static Optional<String> of(Transmission sent, MonitoredAddress monitored) {
    Optional<Guard> needed = ChannelGuards.sentOn(monitored.channel(), monitored.code());
    if (needed.isEmpty()
        || monitored.pager().isCarrierSquelch()
        || sent.guard().filter(needed.get()::opensFor).isPresent()) {
      return PathLoss.of(sent, monitored).map(PathLoss::text);
    }
    return Optional.of(
        monitored.pager().getName()
            + " answers "
            + monitored.text()
            + " only under guard "
            + needed.get().text()
            + ", and this went out "
            + sent.guard().map(guard -> "under " + guard.text()).orElse("with none"));
  }
}
