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
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.path.VocoderKind;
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
  private static final String NO_GROUPS = "No P25 groups";

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new MapAndList(parent);
  }

  private record ToneMapState(
      List<String> channels,
      String channel,
      List<MappedAddress> addresses,
      Optional<VocoderGroups> groups,
      List<NearMiss> misses) {}

  private static String titleOf(ToneGrid grid) {
    return "Groups of " + VocoderKind.of(grid).title();
  }

  /** Until the user chooses, the groups are those of the first channel that has a vocoder. */
  private static Optional<ToneGrid> gridFor(String wanted, List<MappedAddress> addresses) {
    return wanted.isEmpty()
        ? addresses.stream()
            .flatMap(mapped -> ChannelPaths.vocoder(mapped.address().channel()).grid().stream())
            .findFirst()
        : Stream.of(ToneGrid.values()).filter(grid -> titleOf(grid).equals(wanted)).findFirst();
  }

  private final class MapAndList implements ViewContent<ToneMapState> {
    private final DropDown channel;
    private final DropDown vocoder;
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
      WidgetLayouts.stretch(channel.control());
      vocoder =
          new DropDown(
              WidgetLayouts.bar(side, 1),
              "A P25 vocoder turns all the tones of one group into the same tone",
              ToneMapView.this::refresh);
      WidgetLayouts.stretch(vocoder.control());
      misses = new RowTable(side);
      WidgetLayouts.fill(misses.control());
      sash.setWeights(66, 34);
    }

    @Override
    public BackgroundWork<ToneMapState> work() {
      String wanted = channel.wanted();
      String phase = vocoder.wanted();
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
            gridFor(phase, addresses).map(grid -> VocoderGroups.of(grid, addresses)),
            NearMiss.among(addresses));
      };
    }

    @Override
    public void show(ToneMapState shown) {
      channel.show(shown.channels(), shown.channel());
      WidgetLayouts.present(channel.control(), shown.channels().size() > 2);
      vocoder.show(
          Stream.concat(
                  Stream.of(NO_GROUPS), Stream.of(ToneGrid.values()).map(ToneMapView::titleOf))
              .toList(),
          shown.groups().map(groups -> titleOf(groups.grid())).orElse(NO_GROUPS));
      plot.show(shown.addresses(), shown.groups());
      misses.show(
          List.of("Apart", "Closest pairs"),
          Stream.concat(
                  shown.groups().stream()
                      .flatMap(groups -> groups.faults().stream())
                      .map(fault -> row(fault.what(), fault.addresses())),
                  shown.misses().stream()
                      .map(
                          miss ->
                              row(
                                  Decimals.text(miss.percent(), 1, miss.percent() < 1 ? 2 : 1)
                                      + " %",
                                  List.of(miss.one(), miss.other()))))
              .toList());
    }

    private TableRow row(String apart, List<MappedAddress> addresses) {
      return TableRow.of(
              apart, String.join(", ", addresses.stream().map(MappedAddress::name).toList()))
          .onClick(
              () -> {
                plot.fit(addresses);
                CurrentSystem.get().select(addresses.get(addresses.size() - 1).address().source());
              });
    }

    @Override
    public void forget() {
      vocoder.forget();
      plot.fitAll();
    }

    @Override
    public Control focus() {
      return plot.control();
    }
  }
}
