package org.tonebench.analysis.capacity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressFactory;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.PagerCode;

/**
 * A code plan, two tone groups, a format's fixed chart or a numbered format, on one channel.
 *
 * @param name as an address writes it: {@code MotB}, {@code Mot1 Mot3}, {@code reach}
 * @param like an address from it, with the timing and diagonal that new codes would have
 */
public record CodeChart(String name, Optional<Channel> channel, Address like) {
  /** A plan that need not be in use. */
  public static CodeChart of(CodePlan plan, Optional<Channel> channel) {
    PlanAddress like = AddressFactory.eINSTANCE.createPlanAddress();
    like.setPlan(plan);
    like.setCapcode("auto");
    return new CodeChart(SourceSyntax.name(plan), channel, like);
  }

  /** Two tone groups that need not be in use. */
  public static CodeChart of(ToneGroup first, ToneGroup second, Optional<Channel> channel) {
    ToneGroupAddress like = AddressFactory.eINSTANCE.createToneGroupAddress();
    like.setFirstGroup(first);
    like.setSecondGroup(second);
    like.setCapcode("auto");
    return new CodeChart(SourceSyntax.name(first) + " " + SourceSyntax.name(second), channel, like);
  }

  /**
   * The charts that addresses are written in, then those that encoders are set to; each once a
   * channel.
   */
  public static List<CodeChart> inUse(ResolvedSystem resolved) {
    Map<List<Object>, CodeChart> charts = new LinkedHashMap<>();
    Consumer<CodeChart> add =
        chart -> charts.putIfAbsent(List.of(chart.name(), chart.channel()), chart);
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        if (address.source() instanceof Address written) {
          nameOf(written, address.code())
              .ifPresent(name -> add.accept(new CodeChart(name, address.channel(), written)));
        }
      }
    }
    for (Map.Entry<Pager, ProgrammedReceiver> radio : resolved.receivers().entrySet()) {
      radio.getValue().monitoredAddresses().stream()
          .limit(1)
          .forEach(
              monitored -> namedIn(resolved, radio.getKey(), monitored.channel()).forEach(add));
    }
    resolved
        .encoders()
        .forEach(
            encoder -> namedIn(resolved, encoder.declaration(), encoder.channel()).forEach(add));
    return List.copyOf(charts.values());
  }

  private static Optional<String> nameOf(Address address, PagerCode code) {
    if (address instanceof PlanAddress planned) {
      return Optional.of(SourceSyntax.name(planned.getPlan()));
    }
    if (address instanceof ToneGroupAddress groups) {
      return Optional.of(
          SourceSyntax.name(groups.getFirstGroup())
              + " "
              + SourceSyntax.name(groups.getSecondGroup()));
    }
    return code.isInFixedChart() ? Optional.of(code.format()) : Optional.empty();
  }

  /**
   * The charts that a device's settings name: any reference to a code plan, or to two tone groups,
   * whatever the make.
   */
  private static List<CodeChart> namedIn(
      ResolvedSystem resolved, EObject device, Optional<Channel> channel) {
    List<EObject> settings = new ArrayList<>(List.of(device));
    device.eAllContents().forEachRemaining(settings::add);
    List<CodeChart> charts = new ArrayList<>();
    for (EObject setting : settings) {
      List<ToneGroup> groups = new ArrayList<>();
      for (EObject entry : setting.eCrossReferences()) {
        if (entry instanceof CodePlan plan && resolved.system().charts().plans().contains(plan)) {
          charts.add(of(plan, channel));
        } else if (entry instanceof ToneGroup group && ToneCharts.isComplete(group)) {
          groups.add(group);
        }
      }
      if (groups.size() == 2) {
        charts.add(of(groups.get(0), groups.get(1), channel));
      }
    }
    return charts;
  }
}
