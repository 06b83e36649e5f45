package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model15.files.InstalledModel15;
import org.tonebench.devices.model15.format.MessageRules;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.BusySense;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.MessageRefusals;
import org.tonebench.signal.morse.MorseCode;

/** A Model 15T, 15R or 15B that knows only its order and its switches or memory. */
public final class Model15Emulator implements EncoderEmulator {
  private final Model15Transmitter transmitter = new Model15Transmitter();
  private final InstalledModel15 hardware;
  private Model15Settings settings;
  private PagingMode paging;
  private OperatingMode mode;
  private boolean terminalActive;

  public Model15Emulator(InstalledModel15 hardware) {
    this.hardware = hardware.copy();
    settings = hardware.derive().settings();
    paging = new PagingMode(settings, transmitter);
    mode = paging;
    transmitter.powerUp();
  }

  /** The settings that it works by now, which program mode may have changed. */
  public Model15Settings settings() {
    return settings;
  }

  @Override
  public List<Transmission> dial(String keys, String message) {
    List<String> pressed = KeyNames.of(keys);
    if (mode != paging) {
      restart();
    }
    paging.clear();
    transmitter.expect(PagingSequence.OperatorActions.IDLE);
    List<Transmission> sent = new ArrayList<>();
    pressed.forEach(key -> sent.addAll(press(key)));
    if (isPending() && paging.entry().messaging().isEmpty()) {
      sent.addAll(press(KeyNames.PAGE));
    }
    if (isPending() && paging.entry().messaging().isPresent()) {
      enter(message, paging.entry().messaging().get());
      sent.addAll(press(KeyNames.PAGE));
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
        .map(id -> new AirTime.StationId(MorseCode.signal(id).length(), settings.idInterval()));
  }

  @Override
  public void makeIdDue() {
    transmitter.postponeId(Duration.ZERO);
  }

  @Override
  public List<List<String>> keypad() {
    return Stream.concat(
            Stream.of("123A", "456B", "789C", "*0#D").map(row -> List.of(row.split(""))),
            Stream.of(List.of(KeyNames.CLEAR, KeyNames.ENTER, KeyNames.PAGE)))
        .toList();
  }

  @Override
  public List<EmulatorControl> controls() {
    List<EmulatorControl> controls =
        new ArrayList<>(
            List.of(
                new EmulatorControl(KeyNames.BUSY, "Channel busy"),
                new EmulatorControl(KeyNames.FREE, "Channel free"),
                new EmulatorControl("<wait 10>", "Wait 10 s"),
                new EmulatorControl("<stop 2>", "Stop the next page after 2 s"),
                new EmulatorControl(
                    KeyNames.CLEAR_WITH_C,
                    isModel15B() ? "Programming mode" : "Continuous transmit"),
                new EmulatorControl(KeyNames.POWER, "Power up"),
                new EmulatorControl(KeyNames.TONE_TEST, "Test tones"),
                new EmulatorControl(KeyNames.DATA_TEST, "Data test")));
    if (settings.hasDtmf()) {
      controls.add(new EmulatorControl(KeyNames.DTMF_TEST, "DTMF test"));
    }
    if (settings.make() == Model15Make.MODEL15R) {
      controls.add(new EmulatorControl(KeyNames.POWER_WITH_0, "Program mode"));
    }
    return controls;
  }

  @Override
  public List<Transmission> press(String written) {
    String key = KeyNames.checked(written);
    Optional<Duration> wait = KeyNames.timeOf("wait", key);
    Optional<Duration> talk = KeyNames.timeOf("talk", key);
    Optional<Duration> stop = KeyNames.timeOf("stop", key);
    if (wait.isPresent()) {
      Duration until = transmitter.now().plus(wait.get());
      mode.runUntil(until);
      transmitter.advanceTo(until);
    } else if (talk.isPresent() || stop.isPresent()) {
      transmitter.expectToo(talk, stop);
    } else if (key.equals(KeyNames.BUSY) || key.equals(KeyNames.FREE)) {
      senseBusy(key.equals(KeyNames.BUSY));
    } else if (key.startsWith("<power")) {
      powerUp(key);
    } else if (key.equals(KeyNames.CLEAR_WITH_C)) {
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
  public List<ScenarioResult.TimelineEvent> timeline() {
    return transmitter.events().stream()
        .map(
            event ->
                new ScenarioResult.TimelineEvent(
                    event.time(),
                    (event.display().length() < 2 ? "" : "[" + event.display() + "] ")
                        + event.text()))
        .toList();
  }

  /** The terminal on a Model 15B's serial port; refuses on the other makes. */
  public CrtTerminal connectTerminal() {
    if (!isModel15B()) {
      throw new Refusal("only the Model15B has a terminal");
    }
    terminalActive = true;
    return new CrtTerminal(this, transmitter);
  }

  PagingMode paging() {
    return paging;
  }

  private boolean isPending() {
    return mode == paging && paging.isPending();
  }

  private void enter(String given, MessageRules kind) {
    String message = kind.content(given);
    MessageRefusals.requireLength(message, kind.limit(), "this format of the Model 15");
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
    if (key.equals(KeyNames.POWER_WITH_0) && settings.make() == Model15Make.MODEL15R) {
      mode = new SelectCodeMode(hardware.order(), hardware.stored());
    } else if (key.equals(KeyNames.TONE_TEST)
        || key.equals(KeyNames.DATA_TEST)
        || key.equals(KeyNames.DTMF_TEST) && settings.hasDtmf()) {
      mode = new TestMode(key, transmitter, settings);
    }
  }

  private void clearWithC() {
    restart();
    if (isModel15B()) {

      transmitter.log("ConFIG", "programming mode");
      mode = new PromptMode(hardware.stored());
    } else {
      paging.makeContinuous();
    }
  }

  private void restart() {
    if (mode instanceof PromptMode) {
      transmitter.log("rESEt", "the new values are in force");
    }

    settings = hardware.derive().settings();
    paging = new PagingMode(settings, transmitter);
    mode = paging;
  }

  private boolean isModel15B() {
    return settings.make() == Model15Make.MODEL15B;
  }
}
