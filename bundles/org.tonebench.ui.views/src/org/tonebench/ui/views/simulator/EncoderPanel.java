package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Transmission;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/**
 * The encoder in use: its emulator behind a front panel. The emulator knows only the encoder's
 * files.
 */
final class EncoderPanel {
  private final DropDown encoder;
  private final Button more;
  private final FrontPanel panel;
  private final Consumer<List<ScenarioResult.TimelineEvent>> keyed;
  private final Consumer<PendingKeyUps> send;
  private Optional<InstalledEncoder> installed = Optional.empty();

  /** An encoder with its emulator, or with the reason why it has none. */
  record InstalledEncoder(
      ConfiguredEncoder configured,
      Map<String, String> files,
      Optional<EncoderEmulator> emulator,
      String fault) {
    /** Keeps the emulator, with whatever has been keyed, while the settings stay the same. */
    static InstalledEncoder of(ConfiguredEncoder configured, Optional<InstalledEncoder> before) {
      Map<String, String> files = Map.of();
      try {
        files = configured.configuration().files();
        boolean same =
            before.isPresent()
                && before.get().files.equals(files)
                // An encoder that is stored in encoder.jar has no files to show a change.
                && (!files.isEmpty()
                    || configured
                        .configuration()
                        .changesFrom(before.get().configured.configuration())
                        .summary()
                        .isEmpty())
                && before.get().configured.name().equals(configured.name())
                && before.get().emulator.isPresent();
        return new InstalledEncoder(
            configured,
            files,
            same ? before.get().emulator : Optional.of(configured.configuration().emulator()),
            "");
      } catch (Refusal refusal) {
        return new InstalledEncoder(configured, files, Optional.empty(), refusal.reason());
      }
    }
  }

  /** Key-ups that are about to be transmitted, guard included. */
  record PendingKeyUps(String title, List<Transmission> keyUps, Optional<String> channel) {}

  /** {@code keyed} gets the emulator's timeline after each key. */
  EncoderPanel(
      Composite parent,
      Runnable changed,
      Consumer<List<ScenarioResult.TimelineEvent>> keyed,
      Consumer<PendingKeyUps> send) {
    this.keyed = keyed;
    this.send = send;
    Composite bar = WidgetLayouts.bar(parent, 2);
    encoder = new DropDown(bar, "The encoder that is emulated", changed);
    WidgetLayouts.stretch(encoder.control());
    more =
        WidgetLayouts.menuButton(
            bar,
            "More",
            "A busy channel, time passing, and what else can happen to this encoder",
            this::offerControls);
    panel = new FrontPanel(parent, this::press);
    WidgetLayouts.fill(panel.control());
  }

  String wanted() {
    return encoder.wanted();
  }

  void forget() {
    encoder.forget();
    installed = Optional.empty();
  }

  Optional<InstalledEncoder> installed() {
    return installed;
  }

  Control focus() {
    return panel.control();
  }

  void show(List<String> encoders, Optional<InstalledEncoder> chosen) {
    installed = chosen;
    encoder.show(encoders, chosen.map(known -> known.configured().name()).orElse(""));
    more.setEnabled(emulator().filter(emulator -> !emulator.controls().isEmpty()).isPresent());
    update();
  }

  /**
   * Pages a row's target by dialling its keys, changing to their encoder if need be. If no encoder
   * reaches it, the page is transmitted directly.
   */
  void page(TargetRow targetRow, String message) {
    String carried = targetRow.takesMessage() ? message : "";
    targetRow
        .dial()
        .ifPresent(
            dial -> {
              encoder.want(dial.encoder().name());
              installed = Optional.of(InstalledEncoder.of(dial.encoder(), installed));
            });
    if (targetRow.dial().isPresent() && emulator().isPresent()) {
      String keys = targetRow.dial().get().keys();
      List<Transmission> keyUps =
          emulator()
              .get()
              .dial(targetRow.dial().get().encoder().configuration().asDialled(keys), carried);
      update();
      transmit(keys + " on ", keyUps);
    } else {
      send.accept(
          new PendingKeyUps(
              targetRow.name() + ", with no encoder",
              targetRow.target().keyUps(carried),
              targetRow.target().channel().map(Channel::getName)));
    }
  }

  private void press(String key) {
    emulator()
        .ifPresent(
            emulator -> {
              try {
                List<Transmission> keyUps = emulator.press(key);
                update();
                if (!keyUps.isEmpty()) {
                  transmit("Sent by ", keyUps);
                }
              } catch (Refusal refusal) {
                panel.show(emulator.keypad(), emulator.display(), refusal.reason());
              }
            });
  }

  private void transmit(String prefix, List<Transmission> keyUps) {
    ConfiguredEncoder configured = installed.orElseThrow().configured();
    send.accept(
        new PendingKeyUps(
            prefix + configured.name(),
            keyUps.stream()
                .map(output -> ChannelGuards.keyed(configured.channel(), output))
                .toList(),
            configured.channel().map(Channel::getName)));
  }

  private void update() {
    keyed.accept(emulator().map(EncoderEmulator::timeline).orElse(List.of()));
    emulator()
        .ifPresentOrElse(
            emulator -> panel.show(emulator.keypad(), emulator.display(), emulator.status()),
            () ->
                panel.show(
                    List.of(),
                    "",
                    installed
                        .map(InstalledEncoder::fault)
                        .orElse("This system has no encoder. The Page buttons still work.")));
  }

  private void offerControls(Menu menu) {
    for (EncoderEmulator.EmulatorControl control :
        emulator().map(EncoderEmulator::controls).orElse(List.of())) {
      WidgetLayouts.item(menu, control.title(), () -> press(control.key()));
    }
  }

  private Optional<EncoderEmulator> emulator() {
    return installed.flatMap(InstalledEncoder::emulator);
  }
}
