package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.pagers.DecoderIndex.DecoderKey;
import org.tonebench.analysis.pagers.DecoderIndex.DecoderKind;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** All the pagers of a system, indexed to tell quickly which of them alert on a signal. */
public final class PagerPopulation {
  /**
   * The safety margin: a page gets a warning if it would false at this many times the tolerance.
   */
  public static final double MARGIN = 1.5;

  private final List<MonitoredAddress> monitoredAddresses;
  private final List<DecoderGroup> decoderGroups = new ArrayList<>();
  private final Map<MonitoredAddress, Integer> order = new IdentityHashMap<>();
  private @Nullable FrequencyIndex<DecoderGroup> byFrequency;

  /** The index of an earlier version, and this version's group for each kind that it still has. */
  private final DecoderIndex shared;

  private final @Nullable DecoderGroup[] ofShared;

  /** The kinds that the shared index lacks, and their groups. */
  private final DecoderIndex own = new DecoderIndex();

  private final List<DecoderGroup> ofOwn = new ArrayList<>();

  public PagerPopulation(List<MonitoredAddress> monitoredAddresses) {
    this(monitoredAddresses, new CheckMemory());
  }

  /** The same, where only the decoders that are new since an earlier version are indexed. */
  public PagerPopulation(List<MonitoredAddress> monitoredAddresses, CheckMemory memory) {
    this.monitoredAddresses = List.copyOf(monitoredAddresses);
    shared = memory.decoders();
    ofShared = new @Nullable DecoderGroup[shared.size()];
    int likely = 0;
    for (MonitoredAddress monitored : monitoredAddresses) {
      var key =
          new DecoderKey(
              ChannelGuards.carrier(monitored.channel()),
              monitored.code(),
              monitored.limits(),
              monitored.rule());
      DecoderKind kind = shared.kindOf(key, likely);
      if (kind == null) {
        ownGroup(own.addIfAbsent(key)).add(monitored);
      } else {
        sharedGroup(kind).add(monitored);
        likely = kind.number + 1;
      }
    }
    memory.keep(shared, own);
  }

  /** The limits with the safety margin added. */
  public static DecoderTolerances widened(DecoderTolerances limits) {
    return limits.withTolerance(limits.tolerance().times(MARGIN));
  }

  public Collection<DecoderGroup> decoderGroups() {
    return Collections.unmodifiableCollection(decoderGroups);
  }

  /** Those on a channel's frequency, in the order of the file. */
  public synchronized List<DecoderGroup> decoderGroupsOn(Optional<Channel> channel) {
    FrequencyIndex<DecoderGroup> known = byFrequency;
    if (known == null) {
      known =
          new FrequencyIndex<>(
              Collections.unmodifiableList(decoderGroups),
              group -> Stream.of(group.first().channel()));
      byFrequency = known;
    }
    return known.on(channel);
  }

  /**
   * Every decoder group that might alert, even with the safety margin, and few others. They are in
   * the order of the file.
   */
  public List<DecoderGroup> near(Optional<Channel> channel, Reception heard) {
    Optional<Object> carrier = ChannelGuards.carrier(channel);
    return groupsOf(shared.near(carrier, heard), own.near(carrier, heard));
  }

  /** The same for a page that an earlier version may have looked up. */
  public List<DecoderGroup> near(Optional<Channel> channel, PageSound sound) {
    Optional<Object> carrier = ChannelGuards.carrier(channel);
    return groupsOf(
        shared.size() == 0 ? List.of() : sound.nearIn(shared, carrier),
        own.near(carrier, sound.heard()));
  }

  /** The monitored addresses that alert on a signal on a channel, in the order of the file. */
  public List<MonitoredAddress> answering(Optional<Channel> channel, Reception heard) {
    return answering(near(channel, heard).stream(), heard);
  }

  /** The monitored addresses that alert on a recording, whose channel is not known. */
  public List<MonitoredAddress> answeringAnywhere(Reception heard) {
    return answering(
        groupsOf(shared.nearOnAnyCarrier(heard), own.nearOnAnyCarrier(heard)).stream(), heard);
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

  private synchronized int placeOf(MonitoredAddress monitored) {
    if (order.isEmpty()) {
      monitoredAddresses.forEach(each -> order.put(each, order.size()));
    }
    return order.getOrDefault(monitored, 0);
  }

  private List<DecoderGroup> groupsOf(
      Collection<DecoderKind> inShared, Collection<DecoderKind> inOwn) {
    List<DecoderGroup> groups = new ArrayList<>(inShared.size() + inOwn.size());
    for (DecoderKind kind : inShared) {
      DecoderGroup group = ofShared[kind.number];
      if (group != null) {
        groups.add(group);
      }
    }
    for (DecoderKind kind : inOwn) {
      groups.add(ofOwn.get(kind.number));
    }
    if (groups.size() > 1) {
      groups.sort(Comparator.comparingInt(DecoderGroup::place));
    }
    return groups;
  }

  private DecoderGroup sharedGroup(DecoderKind kind) {
    DecoderGroup group = ofShared[kind.number];
    if (group == null) {
      group = newGroup(kind);
      ofShared[kind.number] = group;
    }
    return group;
  }

  private DecoderGroup ownGroup(DecoderKind kind) {
    if (kind.number == ofOwn.size()) {
      ofOwn.add(newGroup(kind));
    }
    return ofOwn.get(kind.number);
  }

  private DecoderGroup newGroup(DecoderKind kind) {
    var decoderGroup = new DecoderGroup(kind, decoderGroups.size());
    decoderGroups.add(decoderGroup);
    return decoderGroup;
  }
}
