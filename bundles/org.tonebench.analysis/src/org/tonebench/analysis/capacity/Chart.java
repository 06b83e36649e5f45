package org.tonebench.analysis.capacity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Receiver;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressFactory;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.address.ReachAddress;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Syntax;

/**
 * A code plan, two tone groups, Reach or a numbered format, on one channel.
 *
 * @param name as an address writes it: {@code MotB}, {@code Mot1 Mot3}, {@code reach}
 * @param like an address from it, with the timing and diagonal that new codes would have
 */
public record Chart(String name, Optional<Channel> channel, Address like) {
  /** A plan that need not be in use. */
  public static Chart of(CodePlan plan, Optional<Channel> channel) {
    PlanAddress like = AddressFactory.eINSTANCE.createPlanAddress();
    like.setPlan(plan);
    like.setCapcode("auto");
    return new Chart(Syntax.name(plan), channel, like);
  }

  /** Two tone groups that need not be in use. */
  public static Chart of(ToneGroup first, ToneGroup second, Optional<Channel> channel) {
    ToneGroupAddress like = AddressFactory.eINSTANCE.createToneGroupAddress();
    like.setFirstGroup(first);
    like.setSecondGroup(second);
    like.setCapcode("auto");
    return new Chart(Syntax.name(first) + " " + Syntax.name(second), channel, like);
  }

  /**
   * The charts that addresses are written in, then those that encoders are set to; each once a
   * channel.
   */
  public static List<Chart> inUse(Network network) {
    Map<List<Object>, Chart> charts = new LinkedHashMap<>();
    Consumer<Chart> add =
        chart -> charts.putIfAbsent(List.of(chart.name(), chart.channel()), chart);
    for (Target target : network.targets()) {
      for (Destination address : target.addresses()) {
        if (address.source() instanceof Address written) {
          nameOf(written)
              .ifPresent(name -> add.accept(new Chart(name, address.channel(), written)));
        }
      }
    }
    for (Map.Entry<Pager, Receiver> radio : network.receivers().entrySet()) {
      radio.getValue().watches().stream()
          .limit(1)
          .forEach(watch -> namedIn(network, radio.getKey(), watch.channel()).forEach(add));
    }
    network.units().forEach(unit -> namedIn(network, unit.encoder(), unit.channel()).forEach(add));
    return List.copyOf(charts.values());
  }

  private static Optional<String> nameOf(Address address) {
    if (address instanceof PlanAddress planned) {
      return Optional.of(Syntax.name(planned.getPlan()));
    }
    if (address instanceof ToneGroupAddress groups) {
      return Optional.of(
          Syntax.name(groups.getFirstGroup()) + " " + Syntax.name(groups.getSecondGroup()));
    }
    return address instanceof ReachAddress reach && !reach.isGroupCall()
        ? Optional.of("reach")
        : Optional.empty();
  }

  /**
   * Whatever the make, a setting that refers to a plan, or to two tone groups, selects that chart.
   */
  private static List<Chart> namedIn(Network network, EObject device, Optional<Channel> channel) {
    List<EObject> settings = new ArrayList<>(List.of(device));
    device.eAllContents().forEachRemaining(settings::add);
    List<Chart> charts = new ArrayList<>();
    for (EObject setting : settings) {
      List<ToneGroup> groups = new ArrayList<>();
      for (EObject entry : setting.eCrossReferences()) {
        if (entry instanceof CodePlan plan && network.system().charts().plans().contains(plan)) {
          charts.add(of(plan, channel));
        } else if (entry instanceof ToneGroup group && Charts.isComplete(group)) {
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
