package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Decimals;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;

/** 100-call: one tone group for each tone. */
record GroupChart(TwoToneOrder order, Diagonal diagonal) implements ToneChart {

  @Override
  public String title() {
    return "100-call two-tone, groups " + name(first()) + " and " + name(second());
  }

  @Override
  public String entry() {
    return "the number of the first tone, then of the second";
  }

  @Override
  public int digits() {
    return 2;
  }

  @Override
  public boolean has(String number) {
    if (!Decimals.areDigits(number)) {
      return false;
    }
    if (first().isEmpty() || second().isEmpty()) {
      return first().isPresent() || second().isPresent();
    }
    return ToneChart.canSend(
        TonePair.of(
            first().get(),
            second().get(),
            PagerNumbers.digit(number, 0),
            PagerNumbers.digit(number, 1)),
        diagonal);
  }

  @Override
  public PagerCode code(String number, TwoToneTiming timing) {
    PagerNumbers.requireDigits(number);
    int tens = PagerNumbers.digit(number, 0);
    int ones = PagerNumbers.digit(number, 1);
    if (first().isPresent() && second().isPresent()) {
      return TonePair.of(first().get(), second().get(), tens, ones).code(timing, diagonal);
    }
    return ToneChart.code(
        first().map(group -> group.getTones().get(tens)),
        second().map(group -> group.getTones().get(ones)),
        timing);
  }

  @Override
  public Optional<String> numberFor(WantedTones wanted) {
    return wanted.best(wanted.digitsIn(tonesIn(first()), tonesIn(second())), this);
  }

  @Override
  public Stream<Frequency> tones() {
    return Stream.of(first(), second()).flatMap(Optional::stream).flatMap(ToneChart::tonesOf);
  }

  private Optional<ToneGroup> first() {
    return group(order.getFirstGroup(), order.isFirstSilent());
  }

  private Optional<ToneGroup> second() {
    return group(order.getSecondGroup(), order.isSecondSilent());
  }

  private static Optional<ToneGroup> group(@Nullable ToneGroup named, boolean silent) {
    return silent
        ? Optional.empty()
        : Optional.of(Objects.requireNonNullElse(named, UniversalChart.GROUPS.get(0)));
  }

  private static List<Frequency> tonesIn(Optional<ToneGroup> group) {
    return group.isPresent() ? group.get().getTones() : List.of();
  }

  private static String name(Optional<ToneGroup> group) {
    return group.map(SourceSyntax::name).orElse("none");
  }
}
