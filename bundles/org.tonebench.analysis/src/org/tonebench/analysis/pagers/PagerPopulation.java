package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** All the pagers of a system, indexed to tell quickly which of them alert on a signal. */
public final class PagerPopulation {
  /**
   * The safety margin: a page gets a warning if it would false at this many times the tolerance.
   */
  public static final double MARGIN = 1.5;

  private final Map<Optional<Object>, SignatureIndex<DecoderGroup>> byCarrier =
      new LinkedHashMap<>();
  private final Map<MonitoredAddress, Integer> order = new IdentityHashMap<>();
  private final Map<DecoderKey, DecoderGroup> decoderGroups = new LinkedHashMap<>();

  private record DecoderKey(
      Optional<Object> carrier,
      PagerCode code,
      DecoderTolerances limits,
      MonitoredAddress.AlertRule rule) {}

  public PagerPopulation(List<MonitoredAddress> monitoredAddresses) {
    for (MonitoredAddress monitored : monitoredAddresses) {
      order.put(monitored, order.size());
      decoderGroups
          .computeIfAbsent(
              new DecoderKey(
                  ChannelGuards.carrier(monitored.channel()),
                  monitored.code(),
                  monitored.limits(),
                  monitored.rule()),
              this::newGroup)
          .add(monitored);
    }
  }

  /** The limits with the safety margin added. */
  public static DecoderTolerances widened(DecoderTolerances limits) {
    return limits.withTolerance(limits.tolerance().times(MARGIN));
  }

  public Collection<DecoderGroup> decoderGroups() {
    return Collections.unmodifiableCollection(decoderGroups.values());
  }

  /**
   * Every decoder group that might alert, even with the safety margin, and few others. They are in
   * the order of the file.
   */
  public List<DecoderGroup> near(Optional<Channel> channel, Reception heard) {
    SignatureIndex<DecoderGroup> index = byCarrier.get(ChannelGuards.carrier(channel));
    List<DecoderGroup> near =
        index == null ? new ArrayList<>() : new ArrayList<>(index.find(heard));
    near.sort(Comparator.comparingInt(DecoderGroup::place));
    return near;
  }

  /** The monitored addresses that alert on a signal on a channel, in the order of the file. */
  public List<MonitoredAddress> answering(Optional<Channel> channel, Reception heard) {
    return answering(near(channel, heard).stream(), heard);
  }

  /** The monitored addresses that alert on a recording, whose channel is not known. */
  public List<MonitoredAddress> answeringAnywhere(Reception heard) {
    return answering(
        byCarrier.values().stream().flatMap(index -> index.find(heard).stream()), heard);
  }

  /** Who alerts when the transmission is rendered to audio and listened to. */
  public List<String> alertedByAudio(Optional<Channel> channel, Transmission sent) {
    return names(answering(channel, RadioLink.decode(sent)));
  }

  /** The pagers' names, each once. */
  public static List<String> names(List<MonitoredAddress> monitoredAddresses) {
    return monitoredAddresses.stream()
        .map(monitored -> monitored.pager().getName())
        .distinct()
        .toList();
  }

  private List<MonitoredAddress> answering(Stream<DecoderGroup> near, Reception heard) {
    return near.filter(decoderGroup -> decoderGroup.answers(heard))
        .flatMap(decoderGroup -> decoderGroup.monitoredAddresses().stream())
        .sorted(Comparator.comparingInt(this::placeOf))
        .toList();
  }

  private int placeOf(MonitoredAddress monitored) {
    return order.getOrDefault(monitored, 0);
  }

  private DecoderGroup newGroup(DecoderKey kind) {
    var decoderGroup = new DecoderGroup(order.size());
    byCarrier
        .computeIfAbsent(kind.carrier(), carrier -> new SignatureIndex<>())
        .add(kind.code(), widened(kind.limits()), decoderGroup);
    return decoderGroup;
  }
}
