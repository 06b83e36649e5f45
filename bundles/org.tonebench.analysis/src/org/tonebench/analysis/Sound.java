package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/** One page as it goes on the air, with all the calls that send just this. */
public final class Sound {
  private final Optional<Channel> channel;
  private final Code code;
  private final List<Call> calls = new ArrayList<>(1);
  private final Reception heard;

  private record Kind(
      Optional<Object> carrier,
      Optional<Guard> guard,
      Optional<Vocoder> vocoder,
      Code code,
      Optional<Encoder> encoder) {}

  private Sound(Optional<Channel> channel, Code code) {
    this.channel = channel;
    this.code = code;
    heard = heard(channel, code);
  }

  /** Every address as it is written, then those that an encoder sends in a way of its own. */
  static List<Sound> of(Network network) {
    Map<Kind, Sound> sounds = new LinkedHashMap<>();
    for (Target target : network.targets()) {
      for (Destination address : target.addresses()) {
        add(sounds, address.channel(), address.code(), new Call(target, address, Optional.empty()));
      }
    }
    for (Unit unit : network.units()) {
      for (Target target : network.targets()) {
        for (Destination address : target.addresses()) {
          unit.variantOf(address)
              .ifPresent(
                  sent ->
                      add(
                          sounds,
                          unit.channel(),
                          sent,
                          new Call(target, address, Optional.of(unit))));
        }
      }
    }
    return List.copyOf(sounds.values());
  }

  /** What a perfect receiver hears of one page on a channel. */
  public static Reception heard(Optional<Channel> channel, Code code) {
    return code.heardAlone()
        .map(page -> new Reception(List.of(), List.of(page), Guards.sentOn(channel, code)))
        .orElseGet(() -> Air.ideal(Guards.keyed(channel, Transmission.of(List.of(Page.to(code))))));
  }

  private static void add(
      Map<Kind, Sound> sounds, Optional<Channel> channel, Code code, Call call) {
    var kind =
        new Kind(
            Guards.carrier(channel),
            Guards.sentOn(channel, code),
            channel.map(Channel::getVocoder),
            code,
            call.unit().map(Unit::encoder));
    sounds.computeIfAbsent(kind, key -> new Sound(channel, code)).calls.add(call);
  }

  /** The channel of its first call; those of the others have the same frequency and guard. */
  public Optional<Channel> channel() {
    return channel;
  }

  public Code code() {
    return code;
  }

  public List<Call> calls() {
    return Collections.unmodifiableList(calls);
  }

  public Reception heard() {
    return heard;
  }
}
