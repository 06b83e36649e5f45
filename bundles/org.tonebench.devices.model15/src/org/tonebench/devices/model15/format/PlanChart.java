package org.tonebench.devices.model15.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;

/** 1000-call: a code plan, without any lettered block. */
record PlanChart(CodePlan plan, Diagonal diagonal) implements ToneChart {
  PlanChart(TwoToneOrder order, Diagonal diagonal) {
    this(
        Objects.requireNonNullElse(order.getPlan(), BuiltInCatalog.catalog().getCodePlans().get(0)),
        diagonal);
  }

  @Override
  public String title() {
    return "1000-call two-tone, plan " + SourceSyntax.name(plan);
  }

  @Override
  public String entry() {
    return "the capcode";
  }

  @Override
  public int digits() {
    return 3;
  }

  @Override
  public boolean has(String number) {
    return number.length() == digits()
        && Decimals.areDigits(number)
        && plan.getBlocks().stream()
            .filter(block -> number.substring(0, 1).equals(block.getDigit()))
            .findFirst()
            .flatMap(
                block ->
                    TonePair.of(
                        block, PagerNumbers.digit(number, 1), PagerNumbers.digit(number, 2)))
            .filter(pair -> ToneChart.canSend(pair, diagonal))
            .isPresent();
  }

  @Override
  public PagerCode code(String number, TwoToneTiming timing) {
    PagerNumbers.requireDigits(number);
    return TonePair.of(plan, number).code(timing, diagonal);
  }

  @Override
  public Optional<String> numberFor(WantedTones wanted) {
    List<String> numbers = new ArrayList<>();
    if (wanted.source() instanceof PlanAddress written && written.getPlan() == plan) {
      numbers.add(written.getCapcode());
    }
    for (PlanBlock block : plan.getBlocks()) {
      List<Frequency> firsts =
          block.getFixedFirst() == null ? block.getFirst().getTones() : List.of();
      wanted
          .digitsIn(firsts, block.getSecond().getTones())
          .forEach(digits -> numbers.add(block.getDigit() + digits));
    }
    return wanted.best(numbers, this);
  }

  @Override
  public Stream<Frequency> tones() {
    return plan.getBlocks().stream()
        .filter(block -> block.getDigit().matches("\\d"))
        .flatMap(
            block ->
                Stream.of(
                        Optional.ofNullable(block.getFixedFirst()).stream(),
                        ToneChart.tonesOf(block.getFirst()),
                        ToneChart.tonesOf(block.getSecond()))
                    .flatMap(tones -> tones));
  }
}
