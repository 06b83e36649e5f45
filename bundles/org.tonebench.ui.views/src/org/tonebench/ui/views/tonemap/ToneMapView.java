package org.tonebench.ui.views.tonemap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.base.Decimals;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** Every tone address with its tolerance box, beside a list of the closest pairs. */
public final class ToneMapView extends SystemView {
  private static final String ALL_CHANNELS = "All channels";

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new MapAndList(parent);
  }

  private record ToneMapState(
      List<String> channels,
      String channel,
      List<MappedAddress> addresses,
      List<NearMiss> misses) {}

  private final class MapAndList implements ViewContent<ToneMapState> {
    private final DropDown channel;
    private final TonePlot plot;
    private final RowTable misses;

    MapAndList(Composite parent) {
      var sash = new SashForm(parent, SWT.HORIZONTAL);
      WidgetLayouts.fill(sash);
      plot = new TonePlot(sash);
      Composite side = WidgetLayouts.column(sash);
      Composite bar = WidgetLayouts.bar(side, 2);
      WidgetLayouts.button(
          bar,
          "Show All",
          "Zoom out to every pager. The wheel zooms, and dragging moves the map.",
          plot::fitAll);
      channel = new DropDown(bar, "The channel whose pagers are shown", ToneMapView.this::refresh);
      misses = new RowTable(side);
      WidgetLayouts.fill(misses.control());
      sash.setWeights(66, 34);
    }

    @Override
    public BackgroundWork<ToneMapState> work() {
      String wanted = channel.wanted();
      return (parsed, monitor) -> {
        List<Channel> channels = parsed.resolved().system().all(PagingSystem::getChannels);
        Optional<Channel> chosen =
            channels.stream().filter(any -> wanted.equals(any.getName())).findFirst();
        List<MappedAddress> addresses =
            MappedAddress.all(parsed).stream()
                .filter(
                    mapped ->
                        chosen.isEmpty() || ChannelGuards.meet(chosen, mapped.address().channel()))
                .toList();
        return new ToneMapState(
            Stream.concat(Stream.of(ALL_CHANNELS), channels.stream().map(Channel::getName))
                .toList(),
            chosen.map(Channel::getName).orElse(ALL_CHANNELS),
            addresses,
            NearMiss.among(addresses));
      };
    }

    @Override
    public void show(ToneMapState shown) {
      channel.show(shown.channels(), shown.channel());
      WidgetLayouts.present(channel.control(), shown.channels().size() > 2);
      plot.show(shown.addresses());
      misses.show(
          List.of("Apart", "Closest pairs"),
          shown.misses().stream()
              .map(
                  miss ->
                      TableRow.of(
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
