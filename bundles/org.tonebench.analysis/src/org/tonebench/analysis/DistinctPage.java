package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.pagers.CheckMemory;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.PageSound;
import org.tonebench.analysis.pagers.PageSound.SoundKey;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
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
  private final PageSound sound;
  private final List<AddressCall> calls = new ArrayList<>(1);
  private volatile @Nullable List<DecoderGroup> near;

  private record PageKey(Optional<Object> carrier, SoundKey sound, Optional<Encoder> encoder) {}

  private DistinctPage(Optional<Channel> channel, PageSound sound) {
    this.channel = channel;
    this.sound = sound;
  }

  /** The page of every address as it is written, then the pages that encoders alter. */
  static List<DistinctPage> of(ResolvedSystem resolved, CheckMemory memory) {
    var pages = new PageGathering(memory.sounds(), resolved.targets().size());
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        pages.add(
            address.channel(), address.code(), new AddressCall(target, address, Optional.empty()));
      }
    }
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      for (PagingTarget target : resolved.targetsOn(encoder.channel())) {
        for (PagedAddress address : target.addresses()) {
          encoder
              .variantOf(address)
              .ifPresent(
                  sent ->
                      pages.add(
                          encoder.channel(),
                          sent,
                          new AddressCall(target, address, Optional.of(encoder))));
        }
      }
    }
    memory.keep(pages.sounds);
    return Collections.unmodifiableList(pages.inOrder);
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
    return RadioLink.predict(
        ChannelGuards.keyed(channel, Transmission.of(List.of(Page.to(code)))).withPath(path));
  }

  /** The channel of the first address. The others have the same frequency and guard. */
  public Optional<Channel> channel() {
    return channel;
  }

  public PagerCode code() {
    return sound.key().code();
  }

  /** The same as its code's, at no cost. */
  public String digits() {
    return sound.digits();
  }

  public List<AddressCall> calls() {
    return Collections.unmodifiableList(calls);
  }

  public Reception heard() {
    return sound.heard();
  }

  /** The decoder groups that might answer it, in the system whose page it is. */
  public List<DecoderGroup> nearIn(PagerPopulation pagers) {
    List<DecoderGroup> known = near;
    if (known == null) {
      known = pagers.near(channel, sound);
      near = known;
    }
    return known;
  }

  /** The same where they have been looked up already, and else none. */
  public List<DecoderGroup> nearAsSearched() {
    List<DecoderGroup> known = near;
    return known == null ? List.of() : known;
  }

  /** Merges equal pages, and takes each page's sound from the last version where it can. */
  private static final class PageGathering {
    /** How many of the last version's pages may be gone in a row before the rest are given up. */
    private static final int MOST_GONE = 8;

    final List<DistinctPage> inOrder = new ArrayList<>();
    final List<PageSound> sounds = new ArrayList<>();
    private final Map<PageKey, DistinctPage> byKey;
    private final List<PageSound> earlier;
    private int next;

    PageGathering(List<PageSound> earlier, int expected) {
      this.earlier = earlier;
      byKey = new HashMap<>(2 * expected);
    }

    void add(Optional<Channel> channel, PagerCode code, AddressCall call) {
      var sound =
          new SoundKey(
              ChannelGuards.sentOn(channel, code), ChannelPaths.of(channel).opened(), code);
      byKey
          .computeIfAbsent(
              new PageKey(
                  ChannelGuards.carrier(channel),
                  sound,
                  call.encoder().map(ConfiguredEncoder::declaration)),
              key -> newPage(channel, sound))
          .calls
          .add(call);
    }

    private DistinctPage newPage(Optional<Channel> channel, SoundKey key) {
      var page = new DistinctPage(channel, soundOf(channel, key));
      inOrder.add(page);
      sounds.add(page.sound);
      return page;
    }

    /**
     * An edit leaves the other pages in their order, so the same page is the next or soon after.
     */
    private PageSound soundOf(Optional<Channel> channel, SoundKey key) {
      for (int at = next; at < Math.min(earlier.size(), next + MOST_GONE + 1); at++) {
        if (earlier.get(at).key().equals(key)) {
          next = at + 1;
          return earlier.get(at);
        }
      }
      return new PageSound(key, heard(channel, key.code(), key.path()));
    }
  }
}
