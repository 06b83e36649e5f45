package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.signal.radio.RadioLink;

/** One page as it goes on the air, with every address that causes exactly this page. */
public final class DistinctPage {
  private final Optional<Channel> channel;
  private final PagerCode code;
  private final List<AddressCall> calls = new ArrayList<>(1);
  private final Reception heard;

  private record PageKey(
      Optional<Object> carrier,
      Optional<Guard> guard,
      RadioPath path,
      PagerCode code,
      Optional<Encoder> encoder) {}

  private DistinctPage(Optional<Channel> channel, PagerCode code) {
    this.channel = channel;
    this.code = code;
    heard = heard(channel, code);
  }

  /** The page of every address as it is written, then the pages that encoders alter. */
  static List<DistinctPage> of(ResolvedSystem resolved) {
    Map<PageKey, DistinctPage> distinctPages = new LinkedHashMap<>();
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        add(
            distinctPages,
            address.channel(),
            address.code(),
            new AddressCall(target, address, Optional.empty()));
      }
    }
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      for (PagingTarget target : resolved.targets()) {
        for (PagedAddress address : target.addresses()) {
          encoder
              .variantOf(address)
              .ifPresent(
                  sent ->
                      add(
                          distinctPages,
                          encoder.channel(),
                          sent,
                          new AddressCall(target, address, Optional.of(encoder))));
        }
      }
    }
    return List.copyOf(distinctPages.values());
  }

  /** What a perfect receiver hears of one page on a channel, once its path has opened. */
  public static Reception heard(Optional<Channel> channel, PagerCode code) {
    return heard(channel, code, ChannelPaths.of(channel).opened());
  }

  /** Where a vocoder's phase is not named, {@link #heard} is that of Phase 1. This is the other. */
  public static Optional<Reception> heardInPhase2(Optional<Channel> channel, PagerCode code) {
    return ChannelPaths.vocoder(channel) == VocoderKind.P25
        ? Optional.of(
            heard(
                channel,
                code,
                ChannelPaths.of(channel).opened().withVocoder(VocoderKind.P25_PHASE2)))
        : Optional.empty();
  }

  /** The same over another path than the channel's own. */
  public static Reception heard(Optional<Channel> channel, PagerCode code, RadioPath path) {
    return code.heardAlone()
        .filter(page -> !path.hasVocoder() && path.opensAfter().isZero())
        .map(page -> new Reception(List.of(), List.of(page), ChannelGuards.sentOn(channel, code)))
        .orElseGet(
            () ->
                RadioLink.predict(
                    ChannelGuards.keyed(channel, Transmission.of(List.of(Page.to(code))))
                        .withPath(path)));
  }

  private static void add(
      Map<PageKey, DistinctPage> distinctPages,
      Optional<Channel> channel,
      PagerCode code,
      AddressCall call) {
    var kind =
        new PageKey(
            ChannelGuards.carrier(channel),
            ChannelGuards.sentOn(channel, code),
            ChannelPaths.of(channel).opened(),
            code,
            call.encoder().map(ConfiguredEncoder::declaration));
    distinctPages.computeIfAbsent(kind, key -> new DistinctPage(channel, code)).calls.add(call);
  }

  /** The channel of the first address. The others have the same frequency and guard. */
  public Optional<Channel> channel() {
    return channel;
  }

  public PagerCode code() {
    return code;
  }

  public List<AddressCall> calls() {
    return Collections.unmodifiableList(calls);
  }

  public Reception heard() {
    return heard;
  }
}
