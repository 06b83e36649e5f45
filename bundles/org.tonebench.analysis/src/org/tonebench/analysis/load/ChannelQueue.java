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

  private final List<TargetTraffic> flows;
  private final Random random;

  /** Calls a second to the flows up to and including each. */
  private final double[] cumulative;

  private final double[] airSeconds;

  /** For each encoder, when its station ID is due. */
  private final Map<ConfiguredEncoder, Double> idDue = new IdentityHashMap<>();

  private double now;

  /** Seconds until all that has been called for is sent. */
  private double backlog;

  private double keyed;

  private ChannelQueue(List<TargetTraffic> flows, long seed) {
    this.flows = flows;
    random = new Random(seed);
    cumulative =
        flows.stream().mapToDouble(flow -> flow.callsPerHour() / TargetTraffic.HOUR).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    airSeconds =
        flows.stream().mapToDouble(flow -> Durations.seconds(flow.airTime().total())).toArray();
  }

  static ChannelLoad simulate(List<TargetTraffic> flows, int calls, long seed) {
    double offered =
        flows.stream().mapToDouble(TargetTraffic::offered).sum() + stationIdShare(flows);
    if (offered >= 1 - 1e-9) {
      return new ChannelLoad(flows, offered, 1, Optional.empty());
    }
    var queue = new ChannelQueue(flows, seed);
    for (int call = 0; call < calls / WARM_UP; call++) {
      queue.nextCall();
    }
    double start = queue.now;
    queue.keyed = 0;
    var waits = new double[calls];
    Arrays.setAll(waits, call -> queue.nextCall());
    return new ChannelLoad(
        flows, offered, queue.keyed / (queue.now - start), Optional.of(WaitingTimes.of(waits)));
  }

  /** The most of the channel's time that its encoders' station IDs take. */
  static double stationIdShare(List<TargetTraffic> flows) {
    Set<ConfiguredEncoder> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    return flows.stream()
        .filter(flow -> flow.encoder().filter(counted::add).isPresent())
        .flatMap(flow -> flow.stationId().stream())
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
    identifyIfDue(flows.get(called));
    return wait;
  }

  private void identifyIfDue(TargetTraffic flow) {
    if (flow.stationId().isEmpty()) {
      return;
    }
    AirTime.StationId id = flow.stationId().get();
    ConfiguredEncoder unit = flow.encoder().orElseThrow();
    double end = now + backlog;
    if (end >= idDue.getOrDefault(unit, 0.0)) {
      idDue.put(unit, end + Durations.seconds(id.interval()));
      backlog += Durations.seconds(id.length());
    }
  }
}
