package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * The pages of a stack as they go out.
 *
 * @param encoder the encoder, where it alters the pages (their timing, say); else empty
 */
public record StackedPages(
    PagingTarget stack,
    Optional<Channel> channel,
    List<StackedPage> pages,
    Duration gap,
    Optional<ConfiguredEncoder> encoder) {
  /** A long stack is tested in overlapping runs of this many pages. No code spans half as many. */
  private static final int STRETCH = 24;

  /** One page: whom it is for, and what is sent. */
  public record StackedPage(PagedAddress address, PagerCode code) {}

  /** The stack as it is written, then as each encoder that can send it does so. */
  public static List<StackedPages> of(ResolvedSystem resolved, PagingTarget stack) {
    List<StackedPage> written =
        stack.calls().stream().map(call -> new StackedPage(call, call.code())).toList();
    if (written.size() < 2
        || !stack.calls().stream()
            .allMatch(call -> ChannelGuards.meet(call.channel(), stack.channel()))) {
      return List.of();
    }
    List<StackedPages> runs =
        new ArrayList<>(
            List.of(
                new StackedPages(stack, stack.channel(), written, stack.gap(), Optional.empty())));
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      encoder
          .entriesOf(stack)
          .filter(entries -> encoder.configuration().stackKeys(entries).isPresent())
          .map(
              entries ->
                  entries.stream()
                      .map(
                          entry ->
                              new StackedPage(entry, encoder.variantOf(entry).orElse(entry.code())))
                      .toList())
          .filter(pages -> !pages.equals(written))
          .ifPresent(
              pages ->
                  runs.add(
                      new StackedPages(
                          stack, encoder.channel(), pages, stack.gap(), Optional.of(encoder))));
    }
    return runs;
  }

  public StackedPages withGap(Duration other) {
    return new StackedPages(stack, channel, pages, other, encoder);
  }

  public StackedPages withPages(List<StackedPage> others) {
    return new StackedPages(stack, channel, others, gap, encoder);
  }

  public StackedPages part(int from, int to) {
    return withPages(pages.subList(from, Math.min(to, pages.size())));
  }

  public List<StackedPages> stretches() {
    return IntStream.iterate(
            0, from -> from == 0 || from + STRETCH / 2 < pages.size(), from -> from + STRETCH / 2)
        .mapToObj(from -> part(from, from + STRETCH))
        .toList();
  }

  public Reception heard() {
    return heard(channel, pages.stream().map(StackedPage::code).toList(), gap);
  }

  /** What a perfect receiver hears of pages sent on one key-up. */
  public static Reception heard(Optional<Channel> channel, List<PagerCode> codes, Duration gap) {
    List<KeyUpPart> parts = new ArrayList<>();
    for (PagerCode code : codes) {
      if (!parts.isEmpty() && !gap.isZero()) {
        parts.add(Signal.silence(gap));
      }
      parts.add(Page.to(code));
    }
    return RadioLink.predict(ChannelGuards.keyed(channel, Transmission.of(parts)));
  }
}
