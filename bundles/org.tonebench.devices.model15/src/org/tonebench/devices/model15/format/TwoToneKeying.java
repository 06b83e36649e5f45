package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.DiagonalPlace;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.signal.Frequency;

/** The 100-call, 1000-call and universal two-tone formats, on switches or preset. */
public final class TwoToneKeying implements FormatKeying {
  private final TwoToneOrder order;
  private final ToneChart chart;
  private final ToneTiming timing;
  private final Diagonal diagonal;

  private TwoToneKeying(TwoToneOrder order, @Nullable ToneTiming timing, Diagonal diagonal) {
    this.order = order;
    this.timing = Objects.requireNonNullElse(timing, BuiltInCatalog.defaultTiming());
    this.diagonal = diagonal;
    chart =
        switch (order.getCapacity()) {
          case HUNDRED -> new GroupChart(order, diagonal);
          case THOUSAND, OPEN -> new PlanChart(order, diagonal);
          case UNIVERSAL -> new UniversalChart();
        };
  }

  static FormatKeying of(TwoToneOrder order, Model15 unit) {
    DiagonalUse use = order.isPreset() ? order.getDiagonal() : unit.getDiagonal();
    boolean second =
        use == DiagonalUse.SECOND
            || !order.isPreset() && unit.getPlacement() == DiagonalPlace.SECOND;
    return new TwoToneKeying(
        order,
        order.isPreset() ? order.getTiming() : unit.getTiming(),
        use == DiagonalUse.OFF ? Diagonal.NONE : second ? Diagonal.SECOND : Diagonal.FIRST);
  }

  /** The tone groups that the unit knows, in the order of their keys in the universal format. */
  public static List<ToneGroup> standardGroups() {
    return UniversalChart.GROUPS;
  }

  /** Which of two equal tones the diagonal tone replaces, if either. */
  public Diagonal diagonal() {
    return diagonal;
  }

  @Override
  public String title() {
    return chart.title();
  }

  @Override
  public String entry() {
    return chart.entry();
  }

  @Override
  public int mostDigits() {
    return chart.digits();
  }

  @Override
  public KeyedCall call(String number) {
    return KeyedCall.to(chart.code(number, ToneCharts.valueOf(timing)));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return WantedTones.of(destination).flatMap(chart::numberFor);
  }

  @Override
  public String whyNot(PagedAddress destination) {
    Optional<WantedTones> wanted = WantedTones.of(destination);
    if (wanted.isEmpty()) {
      return FormatKeying.super.whyNot(destination);
    }
    List<Frequency> lacking = wanted.get().lacking(chart.tones());
    if (!lacking.isEmpty()) {
      return "which lacks " + EnglishText.and(lacking.stream().map(Frequency::toString).toList());
    }
    List<Frequency> tones = wanted.get().tones();
    if (tones.size() == 1) {
      return "which has no group call on "
          + tones.get(0)
          + (diagonal == Diagonal.NONE ? "" : " while diagonal tones are on");
    }
    for (Diagonal other : Diagonal.VALUES) {
      if (new TwoToneKeying(order, timing, other).numberFor(destination).isPresent()) {
        return "which sends these tones only with 'diagonal " + other.getLiteral() + "'";
      }
    }
    return "which never sends " + tones.get(0) + " and then " + tones.get(1);
  }
}
