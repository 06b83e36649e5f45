package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Setup;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Edits;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;

/** An encoder's switches, select codes or script. A click on a switch rewrites the text. */
public final class DeviceView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new Board(parent);
  }

  private record Shown(List<String> encoders, Settings settings) {}

  private final class Board implements ViewContent<Shown> {
    private final Choice encoder;
    private final CLabel caption;
    private final SashForm sash;
    private final SwitchBanks banks;
    private final RowTable table;
    private Optional<Unit> unit = Optional.empty();

    Board(Composite parent) {
      Composite bar = Widgets.bar(parent, 2);
      encoder = new Choice(bar, "The encoder that is shown", DeviceView.this::refresh);
      caption = Widgets.caption(bar);
      sash = new SashForm(parent, SWT.VERTICAL);
      Widgets.fill(sash);
      banks = new SwitchBanks(sash, this::flip);
      table = new RowTable(sash);
      sash.setWeights(55, 45);
    }

    @Override
    public Work<Shown> work() {
      String wanted = encoder.wanted();
      return (source, monitor) -> {
        List<Unit> units = source.network().units();
        Unit chosen =
            Choice.pick(units, Unit::name, wanted)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "This system has no encoder yet. Type one, such as: encoder Desk"
                                + " Model15T { pages Station1 }"));
        return new Shown(units.stream().map(Unit::name).toList(), Settings.of(chosen));
      };
    }

    @Override
    public void show(Shown shown) {
      Settings settings = shown.settings();
      unit = Optional.of(settings.unit());
      encoder.show(shown.encoders(), settings.unit().name());
      Setup setup = settings.unit().setup();
      Widgets.say(
          caption,
          setup.device().title()
              + setup.findings().stream()
                  .filter(Finding::isError)
                  .map(error -> ". Error: " + error.message())
                  .findFirst()
                  .orElse(
                      settings.switches().isPresent()
                          ? ". Click a switch to change the text."
                          : ". Key these lines in order."));
      settings.switches().ifPresent(banks::show);
      sash.setMaximizedControl(settings.switches().isPresent() ? null : table.control());
      table.show(settings.headings(), settings.rows());
    }

    @Override
    public Control focus() {
      return sash.getMaximizedControl() == null ? banks.control() : table.control();
    }

    private void flip(int number) {
      unit.ifPresent(
          known -> {
            try {
              Edits.apply(
                  known.encoder(), new Fix("Flip switch " + number, known.setup().flip(number)));
            } catch (Refusal refusal) {
              Widgets.say(caption, Notices.sentence(refusal.reason()));
            }
          });
    }
  }
}
