package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.PredictionLimits;

/**
 * The pages of a stack as they go out.
 *
 * @param encoder the encoder, where it alters the pages or the gap; else empty
 * @param path the channel's, once it is open
 */
public record StackedPages(
    PagingTarget stack,
    Optional<Channel> channel,
    List<StackedPage> pages,
    Duration gap,
    Optional<ConfiguredEncoder> encoder,
    RadioPath path) {
  /** A long stack is tested in overlapping runs of this many pages. No code spans half as many. */
  private static final int STRETCH = 24;

  /**
   * One page: whom it is for, and what is sent.
   *
   * @param pause how much longer than the stack's gap it is until the next page
   */
  public record StackedPage(PagedAddress address, PagerCode code, Duration pause) {
    public StackedPage(PagedAddress address, PagerCode code) {
      this(address, code, Duration.ZERO);
    }
  }

  private StackedPages(
      PagingTarget stack,
      Optional<Channel> channel,
      List<StackedPage> pages,
      Duration gap,
      Optional<ConfiguredEncoder> encoder) {
    this(stack, channel, pages, gap, encoder, ChannelPaths.of(channel).opened());
  }

  /** Each key-up of the stack as it is written, then as each encoder that can send it does so. */
  public static List<StackedPages> of(ResolvedSystem resolved, PagingTarget stack) {
    Optional<Channel> first = stack.channel();
    if (stack.calls().size() < 2
        || !stack.calls().stream().allMatch(call -> ChannelGuards.meet(call.channel(), first))) {
      return List.of();
    }
    List<StackedPages> runs = new ArrayList<>();
    for (PagingTarget part : stack.perGuard()) {
      List<StackedPage> written =
          part.calls().stream().map(call -> new StackedPage(call, call.code())).toList();
      runs.add(new StackedPages(stack, part.channel(), written, stack.gap(), Optional.empty()));
    }
    for (ConfiguredEncoder encoder : resolved.encodersOn(first)) {
      EncoderCalls.ofStack(encoder, stack).stream()
          .flatMap(call -> sentFor(stack, call).stream())
          .filter(run -> !run.asWritten().equals(runs.get(0)))
          .forEach(runs::add);
    }
    return runs;
  }

  /** The pages of a call with the encoder's own gaps; empty unless they share a key-up. */
  static Optional<StackedPages> sentFor(PagingTarget stack, EncoderCall call) {
    List<PagedAddress> addresses = call.addresses();
    Optional<Transmission> keyUp =
        call.keyUps().stream().filter(sent -> sent.pages().size() == addresses.size()).findFirst();
    if (addresses.size() < 2 || keyUp.isEmpty()) {
      return Optional.empty();
    }
    List<Duration> after = new ArrayList<>();
    for (KeyUpPart part : keyUp.get().parts()) {
      int last = after.size() - 1;
      if (part instanceof Page) {
        after.add(Duration.ZERO);
      } else if (last >= 0 && part instanceof Signal sound) {
        after.set(last, after.get(last).plus(sound.length()));
      }
    }
    Duration gap = Collections.min(after.subList(0, after.size() - 1));
    after.set(after.size() - 1, gap);
    List<Page> sent = keyUp.get().pages();
    List<StackedPage> pages =
        IntStream.range(0, addresses.size())
            .mapToObj(
                at ->
                    new StackedPage(
                        addresses.get(at), sent.get(at).code(), after.get(at).minus(gap)))
            .toList();
    return Optional.of(
        new StackedPages(stack, call.encoder().channel(), pages, gap, Optional.of(call.encoder())));
  }

  private StackedPages asWritten() {
    return new StackedPages(stack, channel, pages, gap, Optional.empty());
  }

  /** The subject of a sentence: "stack Box, as Desk sends it,", "fixed stack 9 of Desk". */
  public String title() {
    return stack.source() instanceof Stack
        ? "stack "
            + stack.name()
            + encoder.map(known -> ", as " + known.name() + " sends it,").orElse("")
        : stack.name() + " of " + owner();
  }

  /** The name of the stack, or of the encoder that holds it as a preset call. */
  public String owner() {
    return stack.source() instanceof Stack ? stack.name() : encoder.orElseThrow().name();
  }

  /** The names of its pages, less those of a preset call that are for no pager or group. */
  List<String> declaredEntries() {
    return pages.stream()
        .map(StackedPage::address)
        .filter(address -> !(address.source() instanceof Encoder))
        .map(PagedAddress::name)
        .toList();
  }

  public StackedPages withGap(Duration other) {
    return new StackedPages(stack, channel, pages, other, encoder, path);
  }

  public StackedPages withPages(List<StackedPage> others) {
    return new StackedPages(stack, channel, others, gap, encoder, path);
  }

  StackedPages withPath(RadioPath other) {
    return new StackedPages(stack, channel, pages, gap, encoder, other);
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
    return heardOf(
        channel,
        path,
        pages.stream().map(StackedPage::code).toList(),
        at -> gap.plus(pages.get(at).pause()));
  }

  /** What a perfect receiver hears of pages sent on one key-up, once the path is open. */
  public static Reception heard(Optional<Channel> channel, List<PagerCode> codes, Duration gap) {
    return heardOf(channel, ChannelPaths.of(channel).opened(), codes, at -> gap);
  }

  private static Reception heardOf(
      Optional<Channel> channel,
      RadioPath path,
      List<PagerCode> codes,
      IntFunction<Duration> gapAfter) {
    List<KeyUpPart> parts = new ArrayList<>();
    for (int at = 0; at < codes.size(); at++) {
      Duration silence = at == 0 ? Duration.ZERO : gapAfter.apply(at - 1);
      if (!silence.isZero()) {
        parts.add(Signal.silence(silence));
      }
      parts.add(Page.to(codes.get(at)));
    }
    return PredictionLimits.heard(
        ChannelGuards.keyed(channel, Transmission.of(parts)).withPath(path));
  }
}
