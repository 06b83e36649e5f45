package org.tonebench.ui.views.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.Capacity;
import org.tonebench.analysis.capacity.Chart;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.devices.Destination;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Edits;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;

/**
 * The codes of a plan, and what each is to the system. A double click on a free one adds a pager.
 */
public final class CodePlanView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new Plan(parent);
  }

  private record Shown(
      Network network, List<String> titles, String title, Chart chart, List<BlockUse> blocks) {}

  /** The charts in use, then the catalog's other plans, each by its title. */
  private static Map<String, Chart> charts(Network network) {
    List<Channel> channels = network.system().all(PagingSystem::getChannels);
    Function<Chart, String> title =
        chart ->
            chart.name()
                + chart
                    .channel()
                    .filter(any -> channels.size() > 1)
                    .map(channel -> " on " + channel.getName())
                    .orElse("");
    Map<String, Chart> charts = new LinkedHashMap<>();
    List<Chart> used = Chart.inUse(network);
    used.forEach(chart -> charts.put(title.apply(chart), chart));
    Set<String> taken = Set.copyOf(charts.keySet());
    for (Optional<Channel> channel :
        channels.isEmpty()
            ? List.of(Optional.<Channel>empty())
            : channels.stream().map(Optional::of).toList()) {
      network.system().charts().plans().stream()
          .map(plan -> Chart.of(plan, channel))
          .filter(chart -> !taken.contains(title.apply(chart)))
          .forEach(chart -> charts.put(title.apply(chart), chart));
    }
    return charts;
  }

  private final class Plan implements ViewContent<Shown> {
    private final Choice chart;
    private final CLabel caption;
    private final Grids grids;
    private Optional<Shown> last = Optional.empty();

    Plan(Composite parent) {
      Composite bar = Widgets.bar(parent, 3);
      chart =
          new Choice(
              bar, "The plan that is shown; those in use come first", CodePlanView.this::refresh);
      caption = Widgets.caption(bar);
      Widgets.label(bar, "Double-click a free code to add a pager. ");
      grids = new Grids(parent, this::select, this::add);
      Widgets.fill(grids.control());
    }

    @Override
    public Work<Shown> work() {
      String wanted = chart.wanted();
      return (source, monitor) -> {
        Network network = source.network();
        Map<String, Chart> charts = charts(network);
        var chosen =
            Choice.pick(List.copyOf(charts.entrySet()), Map.Entry::getKey, wanted).orElseThrow();
        return new Shown(
            network,
            List.copyOf(charts.keySet()),
            chosen.getKey(),
            chosen.getValue(),
            new Capacity(network).blocks(chosen.getValue()));
      };
    }

    @Override
    public void show(Shown shown) {
      last = Optional.of(shown);
      chart.show(shown.titles(), shown.title());
      Widgets.say(caption, Grids.tally(shown.blocks()));
      grids.show(shown.blocks());
    }

    @Override
    public void forget() {
      chart.forget();
      grids.forget();
    }

    @Override
    public Control focus() {
      return grids.control();
    }

    /**
     * Selects the address that holds or blocks a code; of several tone addresses, that with its
     * tones.
     */
    private void select(CodeUse use) {
      Network network = last.orElseThrow().network();
      use.by().stream()
          .flatMap(name -> network.find(name).stream())
          .findFirst()
          .ifPresent(
              holder ->
                  CurrentSystem.get()
                      .select(
                          holder.addresses().stream()
                              .filter(address -> address.code().tones().equals(use.code().tones()))
                              .map(Destination::source)
                              .findFirst()
                              .orElse(holder.source())));
    }

    private void add(CodeUse use) {
      if (use.state() != CodeUse.State.FREE) {
        select(use);
        return;
      }
      Shown shown = last.orElseThrow();
      try {
        Edits.apply(
            shown.network().system().root(),
            new Fix(
                "Add a pager",
                List.of(
                    new NewPagers(shown.network(), shown.chart().channel(), "Pager")
                        .adding(List.of(use.text())))));
      } catch (Refusal refusal) {
        Widgets.say(caption, Widgets.sentence(refusal.reason()));
      }
    }
  }
}
