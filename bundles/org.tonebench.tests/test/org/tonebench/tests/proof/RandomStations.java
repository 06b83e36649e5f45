package org.tonebench.tests.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;

/**
 * Small systems with an encoder of any make, on any channel. Their codes are drawn from few tones,
 * among them those of the alerts and the station ID, and their settings favour the ends of their
 * ranges.
 */
final class RandomStations {
  /** The key of the fixed stack, and the code with a substitute. */
  private static final String FIXED_KEY = "9";

  private static final String SUBSTITUTED = "999";
  private static final int PAGERS = 3;
  private static final List<String> MAKES =
      List.of("Model15T", "Model15R", "Model15B", "Model32", "Console", "Runtime");

  private final Random random;
  private final String make;
  private final List<Double> tones = new ArrayList<>();
  private final Map<String, List<String>> presets = new LinkedHashMap<>();
  private final String plan;
  private String timing;

  /**
   * A system's text.
   *
   * @param presets for the keys of each fixed stack and substitute, the pagers that they are for
   */
  record DrawnStation(String text, String make, Map<String, List<String>> presets) {}

  private RandomStations(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    make = MAKES.get((int) (seed % MAKES.size()));
    timing = any("MotTone", "MotTone", "NecD", "NecD", "NecL", "NecM", "NecM", "NecC");
    plan = any("MotB 3", "MotB 3", "General 5", "MotB 1");
    while (tones.size() < 3) {
      double tone =
          random.nextBoolean()
              ? Double.parseDouble(any("1000", "1200", "800", "1500", "250", "3500", "2175", "300"))
              : 260 * Math.pow(12, random.nextDouble());
      if (!tones.contains(tone)) {
        tones.add(tone);
      }
    }
  }

  static DrawnStation of(long seed) {
    var drawn = new RandomStations(seed);
    return new DrawnStation(drawn.system(), drawn.make, drawn.presets);
  }

  private String system() {
    boolean anyTones = !make.startsWith("Model");
    var text = new StringBuilder();
    if (anyTones && chance(4)) {
      timing = "Own";
      text.append(
          "timing Own { first %s gap %s second %s group %s }\n"
              .formatted(
                  any("50 ms", "0.2 s", "0.4 s"),
                  any("0 s", "0 s", "0.25 s"),
                  any("50 ms", "0.2 s", "0.5 s"),
                  any("0.3 s", "1 s")));
    }
    String path = path();
    text.append("channel East { frequency 154.430 MHz " + guard() + path + " }\n");
    boolean twoChannels = chance(5);
    if (twoChannels) {
      text.append(
          "channel West { frequency 154.430 MHz " + guard() + (chance(4) ? path() : path) + " }\n");
    }
    int family = random.nextInt(10);
    List<String> east = new ArrayList<>();
    for (int at = 0; at < PAGERS; at++) {
      boolean west = twoChannels && at == PAGERS - 1;
      text.append(pager("P" + at, west ? "West" : "East", family, anyTones));
      if (!west) {
        east.add("P" + at);
      }
    }
    if (chance(3)) {
      text.append(
          "stack S { "
              + String.join(", ", twoOf(List.of("P0", "P1", "P2")))
              + any("", " gap 0 s", " gap 0.3 s")
              + " }\n");
    }
    return text
        + "encoder Desk %s on East {\n  pages %s\n%s}\n"
            .formatted(
                make,
                String.join(", ", east),
                anyTones ? panel() : make.equals("Model32") ? terminal(family) : keypad(east));
  }

  private String guard() {
    return any(
        "", "", "", "", "guard 67.0 Hz", "guard 100.0 Hz", "guard 254.1 Hz", "guard dcs 023");
  }

  private String path() {
    return switch (random.nextInt(12)) {
      case 0 -> " vocoder " + any("p25", "p25-phase1", "p25-phase2");
      case 1 -> " path { opens-after " + any("0.05 s", "0.15 s", "0.3 s", "1.2 s") + " }";
      case 2 ->
          " path { high-pass "
              + any("300 Hz", "500 Hz")
              + " low-pass "
              + any("3000 Hz", "1100 Hz")
              + " }";
      case 3 ->
          " path { " + any("notch 2175 Hz", "notch 1000 Hz", "tilt -6 dB", "tilt 6 dB") + " }";
      default -> "";
    };
  }

  private String pager(String name, String channel, int family, boolean anyTones) {
    if (family == 0 && chance(2)) {
      timing = "MotToneVoice";
      return "pager %s EricssonPcs { table 1 motorola { capcode 13%s } slot 1 %s table 1 }\n"
          .formatted(name, digits("245", 1), channel);
    }
    if (family == 1 && chance(4)) {
      return "pager %s Tla853 on %s { pocsag 120000%s function 1 }\n"
          .formatted(name, channel, digits("0189", 1));
    }
    String address =
        switch (family) {
          case 1 -> "pocsag 120000" + digits("0189", 1) + " function 1";
          case 2 -> "five-tone " + any("ZVEI1 ", "ZVEI1 ", "EIA ") + digits("12", 5);
          case 3 ->
              make.equals("Model32")
                  ? "golay 12345" + digits("678", 1) + " function 5"
                  : "dtmf \"" + digits("123", 3) + "\"";
          default ->
              anyTones
                  ? free()
                  : "two-tone "
                      + plan
                      + twoOf(List.of("2", "7", "4")).stream().collect(Collectors.joining())
                      + " timing "
                      + timing;
        };
    String limits =
        chance(2)
            ? ""
            : any(
                " tolerance 0.2 %",
                " tolerance 3 %",
                " tolerance 20 %",
                " tone-share 100 %",
                " tone-share 10 %",
                " tone-share 1 %",
                " gap-slack 0 s",
                " gap-slack 1.2 s",
                " gap-slack 10 s",
                " carrier-squelch",
                " analog",
                " tone-share 20 % gap-slack 1 s");
    return "pager %s on %s { %s%s }\n".formatted(name, channel, address, limits);
  }

  private String free() {
    List<Double> two = twoOf(tones);
    return (chance(6)
            ? "long-tone " + tone(two.get(0))
            : "two-tone " + tone(two.get(0)) + " " + tone(two.get(1)))
        + " timing "
        + timing;
  }

  private String tone(double hertz) {
    double detuned = hertz * Double.parseDouble(any("1", "1", "1", "1", "1.006", "0.987"));
    return Decimals.text(Math.max(250, Math.min(3500, detuned)), 1, 1) + " Hz";
  }

  private String keypad(List<String> east) {
    String fixed = "";
    if (chance(2)) {
      presets.put(FIXED_KEY, twoOf(east));
      fixed =
          "  fixed-stack "
              + FIXED_KEY
              + " { "
              + String.join(", ", presets.get(FIXED_KEY))
              + any("", "", " alert warble")
              + " }\n";
    }
    return fixed
        + sounds()
        + delay("9.9 s")
        + gap("10 s")
        + "  talk-time "
        + any("0 s", "0 s", "0 s", "1 s")
        + "\n"
        + (chance(6) ? "  auto-page on\n" : "");
  }

  private String panel() {
    return sounds()
        + delay("60 s")
        + gap("60 s")
        + "  stack-limit "
        + any("1", "2", "1000")
        + "\n"
        + (make.equals("Console") && chance(3)
            ? "  "
                + any("tone-step 1 Hz", "tone-step 10 Hz", "time-step 0.1 s", "time-step 0.001 s")
                + "\n"
            : "");
  }

  private String terminal(int family) {
    String block = "";
    if (family == 2) {
      block =
          "  block 1 five-tone EIA prefix " + digits("12", 3) + " repeat " + any("1", "3") + "\n";
    } else if (family > 3 && plan.startsWith("MotB") && chance(2)) {
      String hundreds = plan.substring(plan.length() - 1);
      block =
          "  block %s two-tone MotB timing %s\n  code %s substitute %s27\n"
              .formatted(hundreds, timing, SUBSTITUTED, hundreds);
      presets.put(SUBSTITUTED, List.of());
    }
    return block + delay("5 s") + (chance(3) ? "  station-id \"" + any("E", "T1") + "\"\n" : "");
  }

  private String sounds() {
    return (chance(3) ? "  alert " + any("beep", "beep", "warble", "siren") + "\n" : "")
        + (chance(5) ? "  station-id \"" + any("T", "EN") + "\"\n" : "");
  }

  /** The longest is rare, since silence costs time too. */
  private String delay(String longest) {
    return "  key-up-delay " + (chance(60) ? longest : any("0 s", "0.1 s", "0.2 s")) + "\n";
  }

  private String gap(String longest) {
    return "  stack-gap "
        + (chance(60) ? longest : any("0 s", "0 s", "0.02 s", "0.3 s", "0.5 s", "1 s"))
        + "\n";
  }

  private String digits(String symbols, int count) {
    return random
        .ints(count, 0, symbols.length())
        .mapToObj(at -> symbols.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  private <T> List<T> twoOf(List<T> choices) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return List.copyOf(shuffled.subList(0, 2));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
