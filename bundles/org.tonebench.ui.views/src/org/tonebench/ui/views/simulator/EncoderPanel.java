package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.signal.air.Transmission;
import org.tonebench.ui.UserNotices;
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
  private final Supplier<String> message;
  private final Consumer<SentKeyUps> send;
  private Optional<InstalledEncoder> installed = Optional.empty();

  /** An encoder with its emulator, or with the reason why it has none. */
  record InstalledEncoder(
      ConfiguredEncoder configured, Optional<EncoderEmulator> emulator, String fault) {
    /** Keeps the emulator, with whatever has been keyed, while the settings stay the same. */
    static InstalledEncoder of(ConfiguredEncoder configured, Optional<InstalledEncoder> before) {
      try {
        EncoderEmulator emulator =
            before
                .filter(old -> old.emulator.isPresent() && areAlike(old.configured, configured))
                .flatMap(InstalledEncoder::emulator)
                .orElseGet(() -> configured.configuration().emulator());
        return new InstalledEncoder(configured, Optional.of(emulator), "");
      } catch (Refusal refusal) {
        return new InstalledEncoder(configured, Optional.empty(), refusal.reason());
      }
    }

    /** Whether two versions of an encoder have the same name and settings. */
    static boolean areAlike(ConfiguredEncoder old, ConfiguredEncoder now) {
      if (!old.name().equals(now.name())
          || old.configuration().getClass() != now.configuration().getClass()) {
        return false;
      }
      Map<String, String> files = now.configuration().files();
      return files.equals(old.configuration().files())
          // An encoder that is stored in encoder.jar has no files to show a change.
          && (!files.isEmpty()
              || now.configuration().changesFrom(old.configuration()).summary().isEmpty());
    }
  }

  /** {@code keyed} gets the emulator's timeline after each key. */
  EncoderPanel(
      Composite parent,
      Runnable changed,
      Consumer<List<ScenarioResult.TimelineEvent>> keyed,
      Supplier<String> message,
      Consumer<SentKeyUps> send) {
    this.message = message;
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

  boolean hasButtons() {
    return panel.hasButtons();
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
  void page(TargetRow targetRow, ResolvedSystem resolved) {
    String carried = targetRow.takesMessage() ? message.get() : "";
    targetRow
        .dial()
        .ifPresent(
            dial -> {
              encoder.want(dial.encoder().name());
              installed = Optional.of(InstalledEncoder.of(dial.encoder(), installed));
            });
    if (targetRow.dial().isPresent() && emulator().isPresent()) {
      ConfiguredEncoder sender = targetRow.dial().get().encoder();
      String keys = targetRow.dial().get().keys();
      List<Transmission> output =
          emulator().get().dial(sender.configuration().asDialled(keys), carried);
      update();
      send.accept(
          SentKeyUps.byEncoder(keys + " on " + sender.name(), sender, output, List.of())
              .dialling(targetRow.name(), sender.name(), keys));
    } else {
      send.accept(SentKeyUps.direct(resolved, targetRow.target(), carried));
    }
  }

  private void press(String key) {
    emulator()
        .ifPresent(
            emulator -> {
              try {
                List<String> chosen = emulator.latched();
                emulator.typeMessage(message.get());
                List<Transmission> output = emulator.press(key);
                update();
                if (!output.isEmpty()) {
                  ConfiguredEncoder sender = installed.orElseThrow().configured();
                  String title = chosen.isEmpty() ? "Sent by " : String.join("+", chosen) + " on ";
                  send.accept(SentKeyUps.byEncoder(title + sender.name(), sender, output, chosen));
                }
              } catch (Refusal refusal) {
                panel.show(emulator, refusal.reason());
              }
            });
  }

  private void update() {
    keyed.accept(emulator().map(EncoderEmulator::timeline).orElse(List.of()));
    emulator()
        .ifPresentOrElse(
            emulator -> panel.show(emulator, emulator.status()),
            () ->
                panel.explain(
                    UserNotices.sentence(installed.map(InstalledEncoder::fault).orElse(""))));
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
