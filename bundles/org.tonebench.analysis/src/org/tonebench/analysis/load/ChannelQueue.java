package org.tonebench.analysis.load;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.Durations;
import org.tonebench.devices.AirTime;

/** One frequency as a queue: calls come at random, and go out one at a time in that order. */
final class ChannelQueue {
  /** The queue starts empty, so one call in this many is run first and not counted. */
  private static final int WARM_UP = 10;

  private final List<TargetTraffic> allTraffic;
  private final Random random;

  /** Running totals of the targets' calls a second, for drawing a target at random. */
  private final double[] cumulative;

  private final double[] airSeconds;

  /** For each encoder, when its station ID is due. */
  private final Map<ConfiguredEncoder, Double> idDue = new IdentityHashMap<>();

  private double now;

  /** Seconds until all that has been called for is sent. */
  private double backlog;

  private double keyed;

  private ChannelQueue(List<TargetTraffic> allTraffic, long seed) {
    this.allTraffic = allTraffic;
    random = new Random(seed);
    cumulative =
        allTraffic.stream()
            .mapToDouble(traffic -> traffic.callsPerHour() / TargetTraffic.HOUR)
            .toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    airSeconds =
        allTraffic.stream()
            .mapToDouble(traffic -> Durations.seconds(traffic.airTime().total()))
            .toArray();
  }

  static ChannelLoad simulate(List<TargetTraffic> allTraffic, int calls, long seed) {
    double offered =
        allTraffic.stream().mapToDouble(TargetTraffic::offered).sum() + stationIdShare(allTraffic);
    if (offered >= 1 - 1e-9) {
      return new ChannelLoad(allTraffic, offered, 1, Optional.empty());
    }
    var queue = new ChannelQueue(allTraffic, seed);
    for (int call = 0; call < calls / WARM_UP; call++) {
      queue.nextCall();
    }
    double start = queue.now;
    queue.keyed = 0;
    var waits = new double[calls];
    Arrays.setAll(waits, call -> queue.nextCall());
    return new ChannelLoad(
        allTraffic,
        offered,
        queue.keyed / (queue.now - start),
        Optional.of(WaitingTimes.of(waits)));
  }

  /** The most of the channel's time that its encoders' station IDs take. */
  static double stationIdShare(List<TargetTraffic> allTraffic) {
    Set<ConfiguredEncoder> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    return allTraffic.stream()
        .filter(traffic -> traffic.encoder().filter(counted::add).isPresent())
        .flatMap(traffic -> traffic.stationId().stream())
        .mapToDouble(id -> Durations.seconds(id.length()) / Durations.seconds(id.interval()))
        .sum();
  }

  /** Lindley's recursion; returns the call's wait. */
  private double nextCall() {
    double rate = cumulative[cumulative.length - 1];
    double since = -StrictMath.log(1 - random.nextDouble()) / rate;
    now += since;
    keyed += Math.min(backlog, since);
    double wait = Math.max(0, backlog - since);
    int found = Arrays.binarySearch(cumulative, random.nextDouble() * rate);
    int called = found < 0 ? -found - 1 : found;
    backlog = wait + airSeconds[called];
    identifyIfDue(allTraffic.get(called));
    return wait;
  }

  private void identifyIfDue(TargetTraffic traffic) {
    if (traffic.stationId().isEmpty()) {
      return;
    }
    AirTime.StationId id = traffic.stationId().get();
    ConfiguredEncoder encoder = traffic.encoder().orElseThrow();
    double end = now + backlog;
    if (end >= idDue.getOrDefault(encoder, 0.0)) {
      idDue.put(encoder, end + Durations.seconds(id.interval()));
      backlog += Durations.seconds(id.length());
    }
  }
}
