package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tonebench.devices.model15.format.DtmfKeying;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;

/** The three output tests for setting levels. Each lasts until CLEAR. */
final class TestMode implements OperatingMode {
  /** Assumed: how long one test tone, or the data that one key asks for, is given. */
  private static final Duration STRETCH = Duration.ofSeconds(2);

  private static final List<Frequency> TONES =
      List.of(new Frequency(1000), new Frequency(500), new Frequency(2000));
  private static final Map<String, Integer> BAUDS =
      Map.of("2", 200, "3", 300, "5", 512, "6", 600, "7", 1200);
  private final Model15Transmitter transmitter;
  private final Model15Settings settings;
  private final String test;

  TestMode(String test, Model15Transmitter transmitter, Model15Settings settings) {
    this.test = test;
    this.transmitter = transmitter;
    this.settings = settings;
    if (test.equals(KeyNames.TONE_TEST)) {
      tones();
    }
  }

  @Override
  public boolean press(String key) {
    if (test.equals(KeyNames.DTMF_TEST) && KeyNames.isDigit(key)) {
      transmitter.test(
          new Signal(
              List.of(new SignalSegment.Tone(DtmfKeying.CHIP.tones(key.charAt(0)), STRETCH))),
          "DTMF test key " + key,
          settings);
    } else if (test.equals(KeyNames.DATA_TEST) && (key.matches("[01]") || BAUDS.containsKey(key))) {
      data(key);
    }
    return !key.equals(KeyNames.CLEAR);
  }

  @Override
  public void runUntil(Duration time) {
    while (test.equals(KeyNames.TONE_TEST) && transmitter.now().compareTo(time) < 0) {
      tones();
    }
  }

  @Override
  public String display() {
    return Model15Transmitter.PAGING;
  }

  @Override
  public String status() {
    return switch (test) {
          case KeyNames.TONE_TEST -> "test tones";
          case KeyNames.DTMF_TEST -> "DTMF test: each key sends its tones";
          default ->
              "data test: 0 and 1 send a steady level; 2, 3, 5, 6 and 7 send 200, 300, 512, 600 and"
                  + " 1200 baud";
        }
        + ", until CLEAR";
  }

  private void tones() {
    transmitter.test(
        Signal.join(TONES.stream().map(tone -> Signal.tone(tone, STRETCH)).toList()),
        "test tones of 1000, 500 and 2000 Hz",
        settings);
  }

  private void data(String key) {
    boolean steady = !BAUDS.containsKey(key);
    int baud = BAUDS.getOrDefault(key, 1);
    int count = baud * (int) STRETCH.toSeconds();
    var high = new BitSet();
    IntStream.range(0, count)
        .filter(bit -> steady ? key.equals("1") : bit % 2 == 1)
        .forEach(high::set);
    transmitter.test(
        new Signal(List.of(new SignalSegment.Levels(high, count, baud))),
        steady ? "a steady logic " + key : "alternate bits at " + baud + " baud",
        settings);
  }
}
