package org.tonebench.analysis;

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
import org.tonebench.devices.Watch;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/** All the pagers of a system, listening. */
public final class Audience {
  /** A page that would false at this many times a pager's tolerance is too close. */
  public static final double MARGIN = 1.5;

  private final Map<Optional<Object>, SignatureIndex<Ear>> byCarrier = new LinkedHashMap<>();
  private final Map<Watch, Integer> order = new IdentityHashMap<>();
  private final Map<Kind, Ear> ears = new LinkedHashMap<>();

  private record Kind(Optional<Object> carrier, Code code, Acceptance limits, Watch.Rule rule) {}

  Audience(List<Watch> watches) {
    for (Watch watch : watches) {
      order.put(watch, order.size());
      ears.computeIfAbsent(
              new Kind(Guards.carrier(watch.channel()), watch.code(), watch.limits(), watch.rule()),
              this::newEar)
          .add(watch);
    }
  }

  /** The limits with the safety margin added. */
  public static Acceptance widened(Acceptance limits) {
    return limits.withTolerance(limits.tolerance().times(MARGIN));
  }

  public Collection<Ear> ears() {
    return Collections.unmodifiableCollection(ears.values());
  }

  /**
   * Every ear that might answer, the safety margin included, and few others; in the order written.
   */
  public List<Ear> near(Optional<Channel> channel, Reception heard) {
    SignatureIndex<Ear> index = byCarrier.get(Guards.carrier(channel));
    List<Ear> near = index == null ? new ArrayList<>() : new ArrayList<>(index.find(heard));
    near.sort(Comparator.comparingInt(Ear::place));
    return near;
  }

  /** The watches that answer something sent on a channel, in the order written. */
  public List<Watch> answering(Optional<Channel> channel, Reception heard) {
    return answering(near(channel, heard).stream(), heard);
  }

  /** The watches that answer a recording, whose channel is not known. */
  public List<Watch> answeringAnywhere(Reception heard) {
    return answering(
        byCarrier.values().stream().flatMap(index -> index.find(heard).stream()), heard);
  }

  /** Who alerts when the transmission is rendered to audio and listened to. */
  public List<String> alertedByAudio(Optional<Channel> channel, Transmission sent) {
    return names(answering(channel, Air.listen(sent)));
  }

  /** The pagers' names, each once. */
  public static List<String> names(List<Watch> watches) {
    return watches.stream().map(watch -> watch.pager().getName()).distinct().toList();
  }

  private List<Watch> answering(Stream<Ear> near, Reception heard) {
    return near.filter(ear -> ear.answers(heard))
        .flatMap(ear -> ear.watches().stream())
        .sorted(Comparator.comparingInt(this::placeOf))
        .toList();
  }

  private int placeOf(Watch watch) {
    return order.getOrDefault(watch, 0);
  }

  private Ear newEar(Kind kind) {
    var ear = new Ear(order.size());
    byCarrier
        .computeIfAbsent(kind.carrier(), carrier -> new SignatureIndex<>())
        .add(kind.code(), widened(kind.limits()).tolerance(), ear);
    return ear;
  }
}
