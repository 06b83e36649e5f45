package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Emulator;
import org.tonebench.devices.Trial;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Widgets;

/**
 * The encoder in use: its emulator behind a front panel. The emulator knows only the encoder's
 * files.
 */
final class Desk {
  private final Choice encoder;
  private final Button more;
  private final FrontPanel panel;
  private final Consumer<List<Trial.Moment>> keyed;
  private final Consumer<Sending> send;
  private Optional<Installed> installed = Optional.empty();

  /** A unit with its emulator, or with the reason why it has none. */
  record Installed(
      Unit unit, Map<String, String> files, Optional<Emulator> emulator, String fault) {
    /** Keeps the emulator, with whatever has been keyed, while the settings stay the same. */
    static Installed of(Unit unit, Optional<Installed> before) {
      Map<String, String> files = Map.of();
      try {
        files = unit.setup().files();
        boolean same =
            before.isPresent()
                && before.get().files.equals(files)
                && before.get().unit.name().equals(unit.name())
                && before.get().emulator.isPresent();
        return new Installed(
            unit,
            files,
            same
                ? before.get().emulator
                : Optional.of(unit.setup().device().emulator(DeviceFiles.ofText(files))),
            "");
      } catch (Refusal refusal) {
        return new Installed(unit, files, Optional.empty(), refusal.reason());
      }
    }
  }

  /** Key-ups on their way to the air, guard included. */
  record Sending(String title, List<Transmission> keyUps, Optional<String> channel) {}

  /** {@code keyed} gets the emulator's timeline after each key. */
  Desk(
      Composite parent,
      Runnable changed,
      Consumer<List<Trial.Moment>> keyed,
      Consumer<Sending> send) {
    this.keyed = keyed;
    this.send = send;
    Composite bar = Widgets.bar(parent, 2);
    encoder = new Choice(bar, "The encoder that is emulated", changed);
    Widgets.stretch(encoder.control());
    more =
        Widgets.menuButton(
            bar,
            "More",
            "A busy channel, time passing, and what else can happen to this encoder",
            this::offerControls);
    panel = new FrontPanel(parent, this::press);
    Widgets.fill(panel.control());
  }

  String wanted() {
    return encoder.wanted();
  }

  void forget() {
    encoder.forget();
    installed = Optional.empty();
  }

  Optional<Installed> installed() {
    return installed;
  }

  Control focus() {
    return panel.control();
  }

  void show(List<String> encoders, Optional<Installed> chosen) {
    installed = chosen;
    encoder.show(encoders, chosen.map(known -> known.unit().name()).orElse(""));
    more.setEnabled(emulator().filter(emulator -> !emulator.controls().isEmpty()).isPresent());
    update();
  }

  /**
   * Pages by the keys that reach the card's target, changing to their encoder if need be; or
   * straight onto the air where none do.
   */
  void page(Card card, String message) {
    String carried = card.takesMessage() ? message : "";
    card.dial()
        .ifPresent(
            dial -> {
              encoder.want(dial.unit().name());
              installed = Optional.of(Installed.of(dial.unit(), installed));
            });
    if (card.dial().isPresent() && emulator().isPresent()) {
      String keys = card.dial().get().keys();
      List<Transmission> keyUps =
          emulator().get().dial(card.dial().get().unit().setup().asDialled(keys), carried);
      update();
      transmit(keys + " on ", keyUps);
    } else {
      send.accept(
          new Sending(
              card.name() + ", with no encoder",
              List.of(card.target().transmission(carried)),
              card.target().channel().map(Channel::getName)));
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
    Unit unit = installed.orElseThrow().unit();
    send.accept(
        new Sending(
            prefix + unit.name(),
            keyUps.stream().map(output -> Guards.keyed(unit.channel(), output)).toList(),
            unit.channel().map(Channel::getName)));
  }

  private void update() {
    keyed.accept(emulator().map(Emulator::timeline).orElse(List.of()));
    emulator()
        .ifPresentOrElse(
            emulator -> panel.show(emulator.keypad(), emulator.display(), emulator.status()),
            () ->
                panel.show(
                    List.of(),
                    "",
                    installed
                        .map(Installed::fault)
                        .orElse("This system has no encoder. The Page buttons still work.")));
  }

  private void offerControls(Menu menu) {
    for (Emulator.Control control : emulator().map(Emulator::controls).orElse(List.of())) {
      Widgets.item(menu, control.title(), () -> press(control.key()));
    }
  }

  private Optional<Emulator> emulator() {
    return installed.flatMap(Installed::emulator);
  }
}
