package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.pagers.SignatureIndex;
import org.tonebench.analysis.repair.CodeOnAir.CodeDecoder;
import org.tonebench.analysis.repair.CodeOnAir.CodePage;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;

/**
 * Codes by what they send and by what they listen for, to find those that a new one clashes with.
 */
final class AirIndex<T> {
  /** No group of a vocoder is wider. */
  private static final double WIDEST_GROUP_HERTZ = 62.5;

  private final Map<Optional<Object>, CarrierIndex<T>> byCarrier = new HashMap<>();

  private record OwnedPage<T>(T owner, CodePage page) {}

  private record OwnedDecoder<T>(T owner, CodeDecoder decoder) {}

  private static final class CarrierIndex<T> {
    final SignatureIndex<Integer> bySignature = new SignatureIndex<>();
    final List<OwnedDecoder<T>> decoders = new ArrayList<>();
    final NavigableMap<Double, List<OwnedPage<T>>> byTone = new TreeMap<>();
    final Map<List<String>, List<OwnedPage<T>>> byDigits = new HashMap<>();

    /** The formats whose pages may hold a shorter code, by the lengths of their codes. */
    final Map<String, Map<Integer, List<OwnedPage<T>>>> byLength = new HashMap<>();
  }

  void add(T owner, CodeOnAir code) {
    for (CodeDecoder decoder : code.decoders()) {
      CarrierIndex<T> index = on(decoder.first().channel());
      index.bySignature.add(
          decoder.first().code(),
          PagerPopulation.widened(decoder.first().limits()),
          index.decoders.size());
      index.decoders.add(new OwnedDecoder<>(owner, decoder));
    }
    for (CodePage page : code.pages()) {
      CarrierIndex<T> index = on(page.channel());
      var owned = new OwnedPage<>(owner, page);
      for (HeardTone tone : page.heard().tones()) {
        index.byTone.computeIfAbsent(tone.frequency().hertz(), key -> new ArrayList<>()).add(owned);
      }
      for (HeardPage heard : page.heard().pages()) {
        String format = heard.page().code().format();
        String digits = heard.page().code().digits();
        index
            .byDigits
            .computeIfAbsent(List.of(format, digits), key -> new ArrayList<>(1))
            .add(owned);
        index
            .byLength
            .computeIfAbsent(format, key -> new HashMap<>())
            .computeIfAbsent(digits.length(), key -> new ArrayList<>())
            .add(owned);
      }
    }
  }

  /**
   * Those among some owners that would false with a code, in either direction.
   *
   * @return for each, whether it does so only as an encoder alters a page
   */
  Map<T, Boolean> clashes(CodeOnAir code, boolean warnings, Predicate<T> among) {
    Map<T, Boolean> found = new LinkedHashMap<>();
    for (CodePage page : code.pages()) {
      CarrierIndex<T> index = on(page.channel());
      for (int at : index.bySignature.find(page.heard())) {
        OwnedDecoder<T> other = index.decoders.get(at);
        if (among.test(other.owner()) && page.falses(other.decoder(), warnings)) {
          found.merge(other.owner(), page.altered(), Boolean::logicalAnd);
        }
      }
    }
    for (CodeDecoder decoder : code.decoders()) {
      for (OwnedPage<T> other : pagesNear(decoder)) {
        if (among.test(other.owner()) && other.page().falses(decoder, warnings)) {
          found.merge(other.owner(), other.page().altered(), Boolean::logicalAnd);
        }
      }
    }
    return found;
  }

  private List<OwnedPage<T>> pagesNear(CodeDecoder decoder) {
    CarrierIndex<T> index = on(decoder.first().channel());
    DecoderTolerances limits = PagerPopulation.widened(decoder.first().limits());
    List<OwnedPage<T>> near = new ArrayList<>();
    for (CodeSignature signature : decoder.first().code().signatures()) {
      if (signature instanceof CodeSignature.ToneSignature tuned) {
        double last = tuned.tones().get(tuned.tones().size() - 1).hertz();
        double width =
            limits.grid().isPresent()
                ? WIDEST_GROUP_HERTZ
                : last * (limits.tolerance().percent() / 100 + 1e-6);
        for (List<OwnedPage<T>> pages : index.byTone.subMap(last - width, last + width).values()) {
          pages.stream().filter(other -> hasFirst(other.page(), tuned, limits)).forEach(near::add);
        }
      } else if (signature instanceof CodeSignature.SymbolSignature symbols) {
        near.addAll(
            index.byDigits.getOrDefault(List.of(symbols.format(), symbols.symbols()), List.of()));
        index
            .byLength
            .getOrDefault(symbols.format(), Map.of())
            .forEach(
                (length, pages) -> {
                  if (length > symbols.symbols().length()) {
                    pages.stream()
                        .filter(other -> other.page().code().digits().contains(symbols.symbols()))
                        .forEach(near::add);
                  }
                });
      }
    }
    return near;
  }

  private static boolean hasFirst(
      CodePage page, CodeSignature.ToneSignature tuned, DecoderTolerances limits) {
    for (HeardTone tone : page.heard().tones()) {
      if (limits.accepts(tuned.tones().get(0), tone.frequency())) {
        return true;
      }
    }
    return false;
  }

  private CarrierIndex<T> on(Optional<Channel> channel) {
    return byCarrier.computeIfAbsent(ChannelGuards.carrier(channel), key -> new CarrierIndex<>());
  }
}
