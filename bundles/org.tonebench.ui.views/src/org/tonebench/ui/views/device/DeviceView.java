package org.tonebench.ui.views.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;
import org.tonebench.ui.views.widgets.WidgetLayouts;
import org.tonebench.ui.views.wizards.AddHandler;

/**
 * An encoder's switches or script, or a receiver's memory. A click on a switch rewrites the text.
 */
public final class DeviceView extends SystemView {
  private static final String RECEIVER = " (receiver)";

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new DeviceContent(parent);
  }

  private static Optional<String> firstError(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::isError)
        .map(error -> ". Error: " + error.message())
        .findFirst();
  }

  private record DeviceViewState(
      List<String> devices,
      String name,
      Optional<ShownSettings> settings,
      String title,
      List<TableRow> rows) {}

  private final class DeviceContent implements ViewContent<DeviceViewState> {
    private final DropDown encoder;
    private final CLabel caption;
    private final SashForm sash;
    private final SwitchBankControl banks;
    private final RowTable table;
    private Optional<ConfiguredEncoder> unit = Optional.empty();
    private String shownName = "";

    DeviceContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 4);
      encoder =
          new DropDown(bar, "The encoder or receiver that is shown", DeviceView.this::refresh);
      caption = WidgetLayouts.caption(bar);
      WidgetLayouts.button(
          bar, "Properties", "Change its settings in a form", this::showProperties);
      WidgetLayouts.menuButton(bar, "Add", "Add an encoder, or anything else", AddHandler::fill);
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
        Map<Pager, ProgrammedReceiver> receivers = parsed.resolved().receivers();
        // A pager may have the name of an encoder, so its entry says what it is.
        Map<String, Pager> pagers = new LinkedHashMap<>();
        parsed.resolved().system().all(PagingSystem::getPagers).stream()
            .filter(receivers::containsKey)
            .forEach(pager -> pagers.put(pager.getName() + RECEIVER, pager));
        List<String> names =
            Stream.concat(units.stream().map(ConfiguredEncoder::name), pagers.keySet().stream())
                .toList();
        String name =
            DropDown.pick(names, each -> each, wanted)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "This system has no encoder yet. System > Add > Encoder makes one."));
        Pager pager = pagers.get(name);
        ProgrammedReceiver receiver = pager == null ? null : receivers.get(pager);
        if (pager == null || receiver == null) {
          return new DeviceViewState(
              names,
              name,
              Optional.of(ShownSettings.of(units.get(names.indexOf(name)))),
              "",
              List.of());
        }
        return new DeviceViewState(
            names,
            name,
            Optional.empty(),
            receiver.device().title()
                + firstError(receiver.findings()).orElse(". It is programmed with these values."),
            ShownReceiver.rows(pager, receiver));
      };
    }

    @Override
    public void show(DeviceViewState shown) {
      shownName = shown.name();
      unit = shown.settings().map(ShownSettings::unit);
      encoder.show(shown.devices(), shown.name());
      shown.settings().ifPresent(this::showEncoder);
      if (unit.isEmpty()) {
        WidgetLayouts.say(caption, shown.title());
        sash.setMaximizedControl(table.control());
        table.show(ShownReceiver.HEADINGS, shown.rows());
      }
    }

    private void showProperties() {
      CommandJobs.refusing(
          () -> {
            WholeSystem system = ViewEdits.current().resolved().system();
            Stream.<Named>concat(
                    system.all(PagingSystem::getEncoders).stream()
                        .filter(each -> shownName.equals(each.getName())),
                    system.all(PagingSystem::getPagers).stream()
                        .filter(each -> shownName.equals(each.getName() + RECEIVER)))
                .findFirst()
                .ifPresent(CurrentSystem.get()::select);
            ViewEdits.showProperties();
          });
    }

    private void showEncoder(ShownSettings settings) {
      EncoderConfiguration configuration = settings.unit().configuration();
      WidgetLayouts.say(
          caption,
          configuration.device().title()
              + firstError(configuration.findings())
                  .orElse(
                      settings.switches().isPresent()
                          ? ". Click a switch to change the text."
                          : settings.headings().equals(ShownSettings.KEY_LINES)
                              ? ". Key these lines in order."
                              : ". It is set up with these values."));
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
