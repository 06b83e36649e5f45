package org.tonebench.devices;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * One address that a pager listens for on one channel.
 *
 * @param source where the address is written
 * @param text the address in the language's syntax
 * @param group the name of the group that shares it on purpose; empty for the pager's own
 */
public record MonitoredAddress(
    Pager pager,
    Optional<Channel> channel,
    EObject source,
    String text,
    PagerCode code,
    Optional<String> group,
    DecoderTolerances limits,
    AlertRule rule) {
  /** Decides whether the pager alerts. It answers nothing that lacks the code's signatures. */
  @FunctionalInterface
  public interface AlertRule {
    boolean answers(Reception heard, DecoderTolerances limits);
  }

  public boolean answers(Reception heard) {
    return rule.answers(heard, limits);
  }

  public MonitoredAddress withLimits(DecoderTolerances other) {
    return new MonitoredAddress(pager, channel, source, text, code, group, other, rule);
  }

  public MonitoredAddress withRule(AlertRule other) {
    return new MonitoredAddress(pager, channel, source, text, code, group, limits, other);
  }
}
