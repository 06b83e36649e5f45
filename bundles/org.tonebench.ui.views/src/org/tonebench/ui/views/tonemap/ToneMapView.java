package org.tonebench.ui.views.tonemap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Decimals;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;

/** Every tone address with its tolerance box, beside a list of the closest pairs. */
public final class ToneMapView extends SystemView {
  private static final String ALL_CHANNELS = "All channels";

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new MapAndList(parent);
  }

  private record Shown(
      List<String> channels, String channel, List<Mark> marks, List<NearMiss> misses) {}

  private final class MapAndList implements ViewContent<Shown> {
    private final Choice channel;
    private final Plot plot;
    private final RowTable misses;

    MapAndList(Composite parent) {
      var sash = new SashForm(parent, SWT.HORIZONTAL);
      Widgets.fill(sash);
      plot = new Plot(sash);
      Composite side = Widgets.column(sash);
      Composite bar = Widgets.bar(side, 2);
      Widgets.button(
          bar,
          "Show All",
          "Zoom out to every pager. The wheel zooms, and dragging moves the map.",
          plot::fitAll);
      channel = new Choice(bar, "The channel whose pagers are shown", ToneMapView.this::refresh);
      misses = new RowTable(side);
      Widgets.fill(misses.control());
      sash.setWeights(66, 34);
    }

    @Override
    public Work<Shown> work() {
      String wanted = channel.wanted();
      return (source, monitor) -> {
        List<Channel> channels = source.network().system().all(PagingSystem::getChannels);
        Optional<Channel> chosen =
            channels.stream().filter(any -> wanted.equals(any.getName())).findFirst();
        List<Mark> marks =
            Mark.all(source).stream()
                .filter(mark -> chosen.isEmpty() || Guards.meet(chosen, mark.address().channel()))
                .toList();
        return new Shown(
            Stream.concat(Stream.of(ALL_CHANNELS), channels.stream().map(Channel::getName))
                .toList(),
            chosen.map(Channel::getName).orElse(ALL_CHANNELS),
            marks,
            NearMiss.among(marks));
      };
    }

    @Override
    public void show(Shown shown) {
      channel.show(shown.channels(), shown.channel());
      Widgets.present(channel.control(), shown.channels().size() > 2);
      plot.show(shown.marks());
      misses.show(
          List.of("Apart", "Closest pairs"),
          shown.misses().stream()
              .map(
                  miss ->
                      Row.of(
                              Decimals.text(miss.percent(), 1, miss.percent() < 1 ? 2 : 1) + " %",
                              miss.one().name() + ", " + miss.other().name())
                          .onClick(
                              () -> {
                                plot.fit(List.of(miss.one(), miss.other()));
                                CurrentSystem.get().select(miss.other().address().source());
                              }))
              .toList());
    }

    @Override
    public void forget() {
      plot.fitAll();
    }

    @Override
    public Control focus() {
      return plot.control();
    }
  }
}
