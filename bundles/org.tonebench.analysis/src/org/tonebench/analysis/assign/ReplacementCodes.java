package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.analysis.assign.CodeSpace.NumberedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.address.LongToneAddress;
import org.tonebench.model.address.TonePairAddress;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/**
 * All the codes that could take the place of a written one, safe or not. They stay in its plan or
 * format. Those that share a tone with it come first, and then the nearest.
 */
public final class ReplacementCodes {
  private static final int HUNDRED = CodeSpace.HUNDRED;
  private static final double LOWEST_HERTZ = 250;
  private static final double HIGHEST_HERTZ = 3500;

  /** The distance of a new tone that is to be given out last. */
  private static final double FAR = 100;

  private final WholeSystem system;
  private final List<Frequency> chartTones;
  private final Map<Object, List<NumberedAddress>> charts = new HashMap<>();
  private final Map<Object, BitSet> passedOver = new HashMap<>();

  public ReplacementCodes(WholeSystem system) {
    this.system = system;
    chartTones =
        system.charts().toneGroups().stream()
            .flatMap(group -> group.getTones().stream())
            .filter(ReplacementCodes::isInRange)
            .distinct()
            .sorted()
            .toList();
  }

  /** Whether an address gives its tones, and so belongs to no plan. */
  public static boolean isInHertz(Address address) {
    return address.getCapcode() == null;
  }

  /** The edits that put a code in place of a written address, and change as little as they can. */
  public static List<TextEdit> edits(Address address, NumberedAddress entry) {
    if (!isInHertz(address)) {
      return List.of(
          new TextEdit.Replace(
              ModelPlace.of(address, AddressPackage.Literals.ADDRESS__CAPCODE), entry.written()));
    }
    List<Frequency> tones = entry.code().tones();
    List<TextEdit> edits = new ArrayList<>();
    for (var feature :
        address instanceof TonePairAddress
            ? List.of(
                AddressPackage.Literals.TONE_PAIR_ADDRESS__FIRST,
                AddressPackage.Literals.TONE_PAIR_ADDRESS__SECOND)
            : List.of(AddressPackage.Literals.LONG_TONE_ADDRESS__TONE)) {
      Frequency tone =
          tones.get(feature == AddressPackage.Literals.TONE_PAIR_ADDRESS__SECOND ? 1 : 0);
      if (!tone.equals(address.eGet(feature))) {
        edits.add(new TextEdit.Replace(ModelPlace.of(address, feature), tone.toString()));
      }
    }
    return edits;
  }

  /**
   * The replacements for an address that has this code. They are worked out as they are read.
   *
   * @param worthTrying is asked about two numbers of each hundred, to skip those out of reach
   * @param taken numbers that need not be offered, to this address or a later one on its channel
   */
  public Stream<NumberedAddress> of(
      Address address,
      PagerCode old,
      Predicate<NumberedAddress> worthTrying,
      Optional<Predicate<NumberedAddress>> taken) {
    Stream<NumberedAddress> all;
    if (isInHertz(address)) {
      all = inHertz(address, old);
    } else {
      CodeSpace space = CodeSpace.of(system, address);
      all =
          space.isCharted()
              ? charted(space, old)
              : numbered(space, CodeRequest.at(system, address), worthTrying, taken);
    }
    return all.filter(entry -> !entry.code().equals(old));
  }

  private Stream<NumberedAddress> charted(CodeSpace space, PagerCode old) {
    List<NumberedAddress> chart =
        charts.computeIfAbsent(
            space.example().map(NumberedAddress::text),
            key ->
                IntStream.range(0, space.size())
                    .mapToObj(space::at)
                    .flatMap(Optional::stream)
                    .filter(entry -> space.offers(entry.code()))
                    .toList());
    List<Frequency> from = old.tones();
    Predicate<NumberedAddress> sharing = entry -> keepsTone(from, entry.code().tones());
    Comparator<NumberedAddress> nearest =
        Comparator.comparingDouble(entry -> distance(from, entry.code().tones()));
    return inTurn(
        List.of(
            () -> chart.stream().filter(sharing).sorted(nearest),
            () -> chart.stream().filter(sharing.negate()).sorted(nearest)));
  }

  /** Each tone may stay, have its decimal point moved, or become one of the charts'. */
  private Stream<NumberedAddress> inHertz(Address address, PagerCode old) {
    Address scratch = EcoreUtil.copy(address);
    List<Frequency> from = old.tones().stream().map(ReplacementCodes::meant).toList();
    List<List<Frequency>> choices =
        from.stream()
            .map(
                own ->
                    Stream.concat(
                            Stream.of(own).filter(ReplacementCodes::isInRange), chartTones.stream())
                        .distinct()
                        .sorted(Comparator.comparingDouble(tone -> distance(own, tone)))
                        .toList())
            .toList();
    Stream<List<Frequency>> tones;
    if (address instanceof LongToneAddress) {
      tones = choices.get(0).stream().map(List::of);
    } else {
      List<Frequency> seconds = choices.get(choices.size() - 1);
      Stream<List<Frequency>> sharing =
          Stream.concat(
                  seconds.stream().map(second -> List.of(from.get(0), second)),
                  choices.get(0).stream().map(first -> List.of(first, from.get(from.size() - 1))))
              .distinct()
              .filter(pair -> pair.stream().allMatch(ReplacementCodes::isInRange))
              .sorted(Comparator.comparingDouble(pair -> distance(from, pair)));
      tones = inTurn(List.of(() -> sharing, () -> outwards(choices.get(0), seconds, from)));
    }
    return tones
        .filter(some -> some.size() == 1 || !some.get(0).equals(some.get(1)))
        .flatMap(some -> tuned(scratch, some).stream());
  }

  /** The pairs with two new tones, those of the nearest tones first. */
  private static Stream<List<Frequency>> outwards(
      List<Frequency> firsts, List<Frequency> seconds, List<Frequency> from) {
    List<List<Frequency>> pairs = new ArrayList<>();
    for (int sum = 0; sum < firsts.size() + seconds.size(); sum++) {
      for (int at = Math.max(0, sum - seconds.size() + 1); at <= sum && at < firsts.size(); at++) {
        pairs.add(List.of(firsts.get(at), seconds.get(sum - at)));
      }
    }
    return pairs.stream().filter(pair -> !keepsTone(from, pair));
  }

  private static Optional<NumberedAddress> tuned(Address scratch, List<Frequency> tones) {
    if (scratch instanceof TonePairAddress pair) {
      pair.setFirst(tones.get(0));
      pair.setSecond(tones.get(1));
    } else {
      ((LongToneAddress) scratch).setTone(tones.get(0));
    }
    return CodeResolver.resolve(scratch) instanceof AddressResolution.Resolved resolved
        ? Optional.of(new NumberedAddress("", resolved.text(), resolved.code()))
        : Optional.empty();
  }

  /** Counts on from the address's own number, and wraps round. */
  private Stream<NumberedAddress> numbered(
      CodeSpace space,
      CodeRequest request,
      Predicate<NumberedAddress> worthTrying,
      Optional<Predicate<NumberedAddress>> taken) {
    BitSet skipped =
        taken.isEmpty()
            ? new BitSet()
            : passedOver.computeIfAbsent(
                List.of(space.at(space.size() / 2).map(NumberedAddress::text), request.channel()),
                key -> new BitSet());
    Map<Integer, Boolean> hundreds = new HashMap<>();
    IntUnaryOperator next =
        from -> {
          int index = skipped.nextClearBit(from);
          while (index < space.size()
              && !hundreds.computeIfAbsent(index / HUNDRED, at -> probe(space, at, worthTrying))) {
            index = skipped.nextClearBit(index - index % HUNDRED + HUNDRED);
          }
          return index;
        };
    List<Supplier<Stream<Integer>>> halves =
        List.of(
            () -> counting(space.start(), space.size(), next),
            () -> counting(0, space.start(), next));
    return inTurn(halves)
        .flatMap(
            index -> {
              Optional<NumberedAddress> entry =
                  space
                      .at(index)
                      .filter(found -> space.offers(found.code()))
                      .filter(found -> taken.filter(test -> test.test(found)).isEmpty());
              skipped.set(index, entry.isEmpty());
              return entry.stream();
            });
  }

  private static Stream<Integer> counting(int from, int to, IntUnaryOperator next) {
    return IntStream.iterate(next.applyAsInt(from), at -> at < to, at -> next.applyAsInt(at + 1))
        .boxed();
  }

  private static boolean probe(CodeSpace space, int hundred, Predicate<NumberedAddress> test) {
    return IntStream.range(hundred * HUNDRED, Math.min(space.size(), (hundred + 1) * HUNDRED))
        .mapToObj(space::at)
        .flatMap(Optional::stream)
        .filter(entry -> space.offers(entry.code()))
        .limit(2)
        .anyMatch(test);
  }

  /** A later stream is not made until the earlier ones are used up. */
  private static <T> Stream<T> inTurn(List<Supplier<Stream<T>>> parts) {
    return parts.stream().flatMap(Supplier::get);
  }

  /** Lists often give tones in tenths of a hertz, with no point. */
  private static Frequency meant(Frequency tone) {
    return tone.hertz() > HIGHEST_HERTZ && isInRange(new Frequency(tone.hertz() / 10))
        ? new Frequency(tone.hertz() / 10)
        : tone;
  }

  /** Whether a tone lies in the range of paging tones. */
  public static boolean isInRange(Frequency tone) {
    return tone.hertz() >= LOWEST_HERTZ && tone.hertz() <= HIGHEST_HERTZ;
  }

  /** A tone whose decimal point is moved counts as kept. */
  public static boolean keepsTone(List<Frequency> from, List<Frequency> to) {
    return meant(from.get(0)).equals(meant(to.get(0)))
        || meant(from.get(from.size() - 1)).equals(meant(to.get(to.size() - 1)));
  }

  private static double distance(List<Frequency> from, List<Frequency> to) {
    return distance(from.get(0), to.get(0))
        + distance(from.get(from.size() - 1), to.get(to.size() - 1));
  }

  private static double distance(Frequency from, Frequency to) {
    return Math.abs(StrictMath.log(to.hertz() / from.hertz()))
        + (TonePoint.of(List.of(to)).isLow() && !to.equals(from) ? FAR : 0);
  }
}
