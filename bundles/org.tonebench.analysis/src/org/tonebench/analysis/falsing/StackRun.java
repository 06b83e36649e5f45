package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Destination;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/**
 * The pages of a stack as they go out.
 *
 * @param unit the encoder that sends them otherwise than they are written
 */
public record StackRun(
    Target stack, Optional<Channel> channel, List<Step> steps, Duration gap, Optional<Unit> unit) {
  /**
   * A long stack is heard in overlapping stretches of so many pages; no code spans half as many.
   */
  private static final int STRETCH = 24;

  /** One page: whom it is for, and what is sent. */
  public record Step(Destination destination, Code code) {}

  /** The stack as it is written, then as each encoder that can send it does so. */
  public static List<StackRun> of(Network network, Target stack) {
    List<Step> written = stack.calls().stream().map(call -> new Step(call, call.code())).toList();
    if (written.size() < 2
        || !stack.calls().stream().allMatch(call -> Guards.meet(call.channel(), stack.channel()))) {
      return List.of();
    }
    List<StackRun> runs =
        new ArrayList<>(
            List.of(new StackRun(stack, stack.channel(), written, stack.gap(), Optional.empty())));
    for (Unit unit : network.units()) {
      unit.entriesOf(stack)
          .filter(entries -> unit.setup().stackKeys(entries).isPresent())
          .map(
              entries ->
                  entries.stream()
                      .map(entry -> new Step(entry, unit.variantOf(entry).orElse(entry.code())))
                      .toList())
          .filter(steps -> !steps.equals(written))
          .ifPresent(
              steps ->
                  runs.add(
                      new StackRun(stack, unit.channel(), steps, stack.gap(), Optional.of(unit))));
    }
    return runs;
  }

  public StackRun withGap(Duration other) {
    return new StackRun(stack, channel, steps, other, unit);
  }

  public StackRun withSteps(List<Step> others) {
    return new StackRun(stack, channel, others, gap, unit);
  }

  public StackRun part(int from, int to) {
    return withSteps(steps.subList(from, Math.min(to, steps.size())));
  }

  public List<StackRun> stretches() {
    return IntStream.iterate(
            0, from -> from == 0 || from + STRETCH / 2 < steps.size(), from -> from + STRETCH / 2)
        .mapToObj(from -> part(from, from + STRETCH))
        .toList();
  }

  public Reception heard() {
    return heard(channel, steps.stream().map(Step::code).toList(), gap);
  }

  /** What a perfect receiver hears of pages sent on one key-up. */
  public static Reception heard(Optional<Channel> channel, List<Code> codes, Duration gap) {
    List<Part> parts = new ArrayList<>();
    for (Code code : codes) {
      if (!parts.isEmpty() && !gap.isZero()) {
        parts.add(Signal.silence(gap));
      }
      parts.add(Page.to(code));
    }
    return Air.ideal(Guards.keyed(channel, Transmission.of(parts)));
  }
}
