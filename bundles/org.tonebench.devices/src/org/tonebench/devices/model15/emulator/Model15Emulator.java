package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.Emulator;
import org.tonebench.devices.Trial;
import org.tonebench.devices.model15.files.Hardware;
import org.tonebench.devices.model15.format.Messaging;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.model15.BusySense;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.Messages;
import org.tonebench.signal.morse.Morse;

/** A Model 15T, 15R or 15B that knows only its order and its switches or memory. */
public final class Model15Emulator implements Emulator {
  private final Transmitter transmitter = new Transmitter();
  private final Map<String, Integer> cells;
  private Hardware hardware;
  private Settings settings;
  private Paging paging;
  private Mode mode;
  private boolean terminalActive;

  public Model15Emulator(Hardware hardware) {
    this.hardware = hardware;
    cells = new HashMap<>(hardware.cells());
    settings = hardware.settle().settings();
    paging = new Paging(settings, transmitter);
    mode = paging;
    transmitter.powerUp();
  }

  /** The settings that it works by now, which program mode may have changed. */
  public Settings settings() {
    return settings;
  }

  @Override
  public List<Transmission> dial(String keys, String message) {
    List<String> pressed = Keys.of(keys);
    if (mode != paging) {
      restart();
    }
    paging.clear();
    transmitter.expect(Sequence.Operator.IDLE);
    List<Transmission> sent = new ArrayList<>();
    pressed.forEach(key -> sent.addAll(press(key)));
    if (isPending() && paging.entry().messaging().isEmpty()) {
      sent.addAll(press(Keys.PAGE));
    }
    if (isPending() && paging.entry().messaging().isPresent()) {
      enter(message, paging.entry().messaging().get());
      sent.addAll(press(Keys.PAGE));
      if (!message.isEmpty() && paging.fault().isPresent()) {
        throw new Refusal(paging.fault().get());
      }
    } else if (!message.isEmpty() && !sent.isEmpty()) {
      throw new Refusal(
          "the Model 15 asks for no message after " + keys + ", so it cannot send one");
    }
    return sent;
  }

  @Override
  public AirTime airTime(String keys, String message) {
    transmitter.postponeId(settings.idInterval());
    AirTime whole = AirTime.of(dial(keys, message));
    Duration talk = transmitter.lastTalk();
    return new AirTime(whole.keyUp(), whole.signal().minus(talk), talk, whole.codes());
  }

  @Override
  public Optional<AirTime.StationId> stationId() {
    return Optional.ofNullable(settings.unit().getStationId())
        .map(id -> new AirTime.StationId(Morse.signal(id).length(), settings.idInterval()));
  }

  @Override
  public List<List<String>> keypad() {
    return Stream.concat(
            Stream.of("123A", "456B", "789C", "*0#D").map(row -> List.of(row.split(""))),
            Stream.of(List.of(Keys.CLEAR, Keys.ENTER, Keys.PAGE)))
        .toList();
  }

  @Override
  public List<Control> controls() {
    List<Control> controls =
        new ArrayList<>(
            List.of(
                new Control(Keys.BUSY, "Channel busy"),
                new Control(Keys.FREE, "Channel free"),
                new Control("<wait 10>", "Wait 10 s"),
                new Control("<stop 2>", "Stop the next page after 2 s"),
                new Control(
                    Keys.CLEAR_WITH_C, isModel15B() ? "Programming mode" : "Continuous transmit"),
                new Control(Keys.POWER, "Power up"),
                new Control(Keys.TONE_TEST, "Test tones"),
                new Control(Keys.DATA_TEST, "Data test")));
    if (settings.hasDtmf()) {
      controls.add(new Control(Keys.DTMF_TEST, "DTMF test"));
    }
    if (settings.make() == Model15Make.MODEL15R) {
      controls.add(new Control(Keys.POWER_WITH_0, "Program mode"));
    }
    return controls;
  }

  @Override
  public List<Transmission> press(String written) {
    String key = Keys.checked(written);
    Optional<Duration> wait = Keys.timeOf("wait", key);
    Optional<Duration> talk = Keys.timeOf("talk", key);
    Optional<Duration> stop = Keys.timeOf("stop", key);
    if (wait.isPresent()) {
      Duration until = transmitter.now().plus(wait.get());
      mode.runUntil(until);
      transmitter.advanceTo(until);
    } else if (talk.isPresent() || stop.isPresent()) {
      transmitter.expectToo(talk, stop);
    } else if (key.equals(Keys.BUSY) || key.equals(Keys.FREE)) {
      senseBusy(key.equals(Keys.BUSY));
    } else if (key.startsWith("<power")) {
      powerUp(key);
    } else if (key.equals(Keys.CLEAR_WITH_C)) {
      clearWithC();
    } else if (!mode.press(key)) {
      restart();
    }
    return transmitter.takeOutput();
  }

  @Override
  public String display() {
    return terminalActive ? "CRT ON" : mode.display();
  }

  @Override
  public String status() {
    return mode.status();
  }

  @Override
  public List<Trial.Moment> timeline() {
    return transmitter.events().stream()
        .map(
            event ->
                new Trial.Moment(
                    event.time(),
                    (event.display().length() < 2 ? "" : "[" + event.display() + "] ")
                        + event.text()))
        .toList();
  }

  /** The terminal on a Model 15B's serial port; refuses on the other makes. */
  public Crt connectTerminal() {
    if (!isModel15B()) {
      throw new Refusal("only the Model15B has a terminal");
    }
    terminalActive = true;
    return new Crt(this, transmitter);
  }

  Paging paging() {
    return paging;
  }

  private boolean isPending() {
    return mode == paging && paging.isPending();
  }

  private void enter(String message, Messaging kind) {
    Messages.requireLength(message, kind.limit(), "this format of the Model 15");
    (kind.text() ? message : kind.keysOf(message))
        .chars()
        .forEach(character -> paging.entry().addToMessage((char) character, kind.text()));
  }

  private void senseBusy(boolean busy) {
    if (settings.unit().isSetBusyInput() && settings.unit().getBusyInput() == BusySense.NONE) {
      transmitter.log("", "the channel-busy input is not connected");
      return;
    }
    transmitter.senseBusy(busy);
    mode.runUntil(transmitter.now());
  }

  private void powerUp(String key) {
    terminalActive = false;
    restart();
    transmitter.powerUp();
    if (key.equals(Keys.POWER_WITH_0) && settings.make() == Model15Make.MODEL15R) {
      mode = new SelectCodeMode(hardware.order(), cells);
    } else if (key.equals(Keys.TONE_TEST)
        || key.equals(Keys.DATA_TEST)
        || key.equals(Keys.DTMF_TEST) && settings.hasDtmf()) {
      mode = new TestMode(key, transmitter, settings);
    }
  }

  private void clearWithC() {
    restart();
    if (isModel15B()) {
      hardware.store().cellsOf(settings).forEach(cells::putIfAbsent);
      transmitter.log("ConFIG", "programming mode");
      mode = new PromptMode(cells);
    } else {
      paging.makeContinuous();
    }
  }

  private void restart() {
    if (mode instanceof PromptMode) {
      transmitter.log("rESEt", "the new values are in force");
    }
    hardware = hardware.holding(cells);
    settings = hardware.settle().settings();
    paging = new Paging(settings, transmitter);
    mode = paging;
  }

  private boolean isModel15B() {
    return settings.make() == Model15Make.MODEL15B;
  }
}
