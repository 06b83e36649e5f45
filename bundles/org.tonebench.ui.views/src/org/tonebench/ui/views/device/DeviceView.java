package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** An encoder's switches, select codes or script. A click on a switch rewrites the text. */
public final class DeviceView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new DeviceContent(parent);
  }

  private record DeviceViewState(List<String> encoders, ShownSettings settings) {}

  private final class DeviceContent implements ViewContent<DeviceViewState> {
    private final DropDown encoder;
    private final CLabel caption;
    private final SashForm sash;
    private final SwitchBankControl banks;
    private final RowTable table;
    private Optional<ConfiguredEncoder> unit = Optional.empty();

    DeviceContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 2);
      encoder = new DropDown(bar, "The encoder that is shown", DeviceView.this::refresh);
      caption = WidgetLayouts.caption(bar);
      sash = new SashForm(parent, SWT.VERTICAL);
      WidgetLayouts.fill(sash);
      banks = new SwitchBankControl(sash, this::flip);
      table = new RowTable(sash);
      sash.setWeights(55, 45);
    }

    @Override
    public BackgroundWork<DeviceViewState> work() {
      String wanted = encoder.wanted();
      return (parsed, monitor) -> {
        List<ConfiguredEncoder> units = parsed.resolved().encoders();
        ConfiguredEncoder chosen =
            DropDown.pick(units, ConfiguredEncoder::name, wanted)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "This system has no encoder yet. Type one, such as: encoder Desk "
                                + MakeRegistry.encoders().get(0).make()
                                + " { pages Station1 }"));
        return new DeviceViewState(
            units.stream().map(ConfiguredEncoder::name).toList(), ShownSettings.of(chosen));
      };
    }

    @Override
    public void show(DeviceViewState shown) {
      ShownSettings settings = shown.settings();
      unit = Optional.of(settings.unit());
      encoder.show(shown.encoders(), settings.unit().name());
      EncoderConfiguration configuration = settings.unit().configuration();
      WidgetLayouts.say(
          caption,
          configuration.device().title()
              + configuration.findings().stream()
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
              ViewEdits.apply(
                  known.declaration(),
                  new SuggestedFix("Flip switch " + number, known.configuration().flip(number)));
            } catch (Refusal refusal) {
              WidgetLayouts.say(caption, UserNotices.sentence(refusal.reason()));
            }
          });
    }
  }
}
