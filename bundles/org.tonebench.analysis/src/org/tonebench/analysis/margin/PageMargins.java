package org.tonebench.analysis.margin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/**
 * The margins of a system's pages: each as every encoder that reaches it sends it, or as it is
 * written where none does.
 */
public final class PageMargins {
  /** Pages that are not tonal are alike within a format, and cost more to try. */
  private static final int MOST_SAMPLED = 8;

  private PageMargins() {}

  private record TriedCall(
      PagingTarget target,
      Optional<ConfiguredEncoder> encoder,
      String keys,
      Optional<Channel> channel,
      Supplier<List<Transmission>> keyUps) {

    static TriedCall of(EncoderCall call, Supplier<List<Transmission>> keyUps) {
      return new TriedCall(
          call.target(),
          Optional.of(call.encoder()),
          call.keys(),
          call.encoder().channel(),
          keyUps);
    }

    DisturbedPage page(ResolvedSystem resolved) {
      return new DisturbedPage(
          resolved,
          target,
          channel,
          keyUps.get().stream().map(keyUp -> ChannelGuards.keyed(channel, keyUp)).toList());
    }
  }

  /** All margins of what a proof dialled, worst first. This runs on all cores. */
  public static List<PageMargin> of(
      ResolvedSystem resolved, ProofResult proof, ProgressListener progress) {
    List<TriedCall> calls =
        withWritten(
            resolved,
            proof.dialled().stream().map(sent -> TriedCall.of(sent.call(), sent::keyUps)));
    var done = new AtomicInteger();
    return calls.parallelStream()
        .map(
            call -> {
              progress.reached(done.incrementAndGet(), calls.size());
              return measured(call, call.page(resolved), true);
            })
        .sorted(PageMargin.WORST_FIRST)
        .toList();
  }

  /** All margins of one pager, group or stack, worst first. It takes a fraction of a second. */
  public static List<PageMargin> of(ResolvedSystem resolved, PagingTarget target) {
    return designed(resolved).stream()
        .filter(call -> call.target().name().equals(target.name()))
        .map(call -> measured(call, call.page(resolved), true))
        .sorted(PageMargin.WORST_FIRST)
        .toList();
  }

  /** The margins of key-ups as they were sent, with their guard and path, for these targets. */
  public static PageMargin ofSent(
      ResolvedSystem resolved,
      PagingTarget target,
      Optional<Channel> channel,
      List<Transmission> keyUps) {
    return measured(
        new TriedCall(target, Optional.empty(), "", channel, () -> keyUps),
        new DisturbedPage(resolved, target, channel, keyUps),
        true);
  }

  /** What goes wrong with such key-ups as they are. This needs no search. */
  public static PagingHarm harmOfSent(
      ResolvedSystem resolved,
      PagingTarget target,
      Optional<Channel> channel,
      List<Transmission> keyUps) {
    return new DisturbedPage(resolved, target, channel, keyUps).undisturbed();
  }

  /**
   * The page with the least margin in drift or loss. Noise is left out, since it needs audio for
   * every page. Empty where no page can be measured.
   */
  public static Optional<PageMargin> weakest(ResolvedSystem resolved) {
    Optional<PageMargin> weakest = Optional.empty();
    Set<List<Object>> sampled = new HashSet<>();
    for (TriedCall call : designed(resolved)) {
      List<PagerCode> codes = call.target().calls().stream().map(PagedAddress::code).toList();
      boolean plain =
          call.target().addresses().size() < 2
              && codes.stream().allMatch(code -> code.tones().isEmpty());
      List<Object> kind = List.of(call.encoder(), codes.stream().map(PagerCode::format).toList());
      if (plain && sampled.contains(kind)) {
        continue;
      }
      DisturbedPage page = call.page(resolved);
      double least =
          weakest.map(known -> known.limits().get(0).reserve()).orElse(Double.POSITIVE_INFINITY);
      if (page.hasAudio()
          && (page.isTonal()
              ? new MarginSearch(page).mayBearLess(least)
              : sampled.size() < MOST_SAMPLED && sampled.add(kind))) {
        PageMargin margin = measured(call, page, false);
        if (margin.limits().isEmpty()) {
          return Optional.of(margin);
        }
        weakest = margin.limits().get(0).reserve() < least ? Optional.of(margin) : weakest;
      }
    }
    return weakest;
  }

  private static List<TriedCall> designed(ResolvedSystem resolved) {
    return withWritten(
        resolved, EncoderCalls.of(resolved).all().map(call -> TriedCall.of(call, call::keyUps)));
  }

  private static List<TriedCall> withWritten(ResolvedSystem resolved, Stream<TriedCall> dialled) {
    List<TriedCall> calls = new ArrayList<>(dialled.toList());
    Set<String> reached =
        calls.stream().map(call -> call.target().name()).collect(Collectors.toSet());
    for (PagingTarget target : resolved.targets()) {
      if (!reached.contains(target.name()) && !target.calls().isEmpty()) {
        for (PagingTarget part : target.perGuard()) {
          calls.add(
              new TriedCall(
                  part, Optional.empty(), "", part.channel(), () -> List.of(written(part))));
        }
      }
    }
    return calls;
  }

  /** With the key-up delay that the path needs, since no encoder says what it will be. */
  private static Transmission written(PagingTarget target) {
    Transmission pages = target.transmission("");
    List<KeyUpPart> parts = new ArrayList<>(pages.parts());
    parts.add(0, Signal.silence(pages.path().opensAfter()));
    return pages.withParts(parts);
  }

  private static PageMargin measured(TriedCall call, DisturbedPage page, boolean withNoise) {
    PagingHarm undisturbed = page.undisturbed();
    List<MarginLimit> limits = new ArrayList<>();
    if (undisturbed.isNone() && page.hasAudio()) {
      var search = new MarginSearch(page);
      if (page.hasTones()) {
        limits.add(search.drift());
      }
      limits.add(search.loss());
      if (withNoise) {
        limits.add(search.noise());
      }
    }
    return new PageMargin(
        call.target().name(),
        call.encoder().map(ConfiguredEncoder::name),
        call.keys(),
        undisturbed,
        limits);
  }
}
