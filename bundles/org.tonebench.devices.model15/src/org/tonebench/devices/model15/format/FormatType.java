package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tonebench.model.model15.DtmfOrder;
import org.tonebench.model.model15.FiveToneOrder;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.GolayOrder;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.MetroOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.NecOrder;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.PocsagOrder;
import org.tonebench.model.model15.PulseOrder;
import org.tonebench.model.model15.ReachOrder;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.metro.MetroCode;
import org.tonebench.signal.nec.NecCode;

/**
 * One kind of format.
 *
 * @param suiting given some codes, the fewest formats of this kind that send those that it can
 */
public record FormatType<F extends FormatOrder>(
    Class<F> type,
    BiFunction<F, Model15, FormatKeying> reader,
    BiFunction<List<PagerCode>, Model15Make, List<F>> suiting) {
  /**
   * Every kind; a new one is added here. Two-tone, Reach and Plectron are derived by a search of
   * their own, so their {@code suiting} gives nothing.
   */
  public static final List<FormatType<?>> ALL =
      List.of(
          searched(TwoToneOrder.class, TwoToneKeying::of),
          searched(ReachOrder.class, (order, unit) -> new ReachKeying(order)),
          new FormatType<>(
              FiveToneOrder.class,
              (order, unit) -> new FiveToneKeying(order),
              (codes, make) -> FiveToneKeying.suiting(codes)),
          new FormatType<>(
              DtmfOrder.class,
              (order, unit) -> new DtmfKeying(order),
              (codes, make) -> DtmfKeying.suiting(codes)),
          new FormatType<>(
              PulseOrder.class,
              (order, unit) -> new PulseKeying(order),
              (codes, make) -> PulseKeying.suiting(codes)),
          searched(PlectronOrder.class, (order, unit) -> new PlectronKeying(order)),
          new FormatType<>(
              HscOrder.class,
              (order, unit) -> new HscKeying(order),
              (codes, make) -> HscKeying.suiting(codes)),
          new FormatType<>(PocsagOrder.class, PocsagKeying::new, PocsagKeying::suiting),
          new FormatType<>(GolayOrder.class, GolayKeying::new, GolayKeying::suiting),
          new FormatType<>(
              NecOrder.class,
              (order, unit) -> new NecKeying(),
              (codes, make) ->
                  oneFor(codes, NecCode.class, Model15Factory.eINSTANCE::createNecOrder)),
          new FormatType<>(
              MetroOrder.class,
              (order, unit) -> new MetroKeying(),
              (codes, make) ->
                  oneFor(codes, MetroCode.class, Model15Factory.eINSTANCE::createMetroOrder)));

  static FormatType<?> of(FormatOrder order) {
    return ALL.stream().filter(kind -> kind.type.isInstance(order)).findFirst().orElseThrow();
  }

  FormatKeying keying(FormatOrder order, Model15 unit) {
    return reader.apply(type.cast(order), unit);
  }

  private static <F extends FormatOrder> FormatType<F> searched(
      Class<F> type, BiFunction<F, Model15, FormatKeying> reader) {
    return new FormatType<>(type, reader, (codes, make) -> List.of());
  }

  private static <F> List<F> oneFor(
      List<PagerCode> codes, Class<? extends PagerCode> kind, Supplier<F> order) {
    return codes.stream().anyMatch(kind::isInstance) ? List.of(order.get()) : List.of();
  }
}
