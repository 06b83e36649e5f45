package org.tonebench.tests.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;

/** Small systems whose codes are drawn from few tones and digits, so that many of them clash. */
final class RandomSystems {
  private static final List<String> TIMINGS =
      List.of("MotTone", "NecC", "NecD", "NecL", "NecM", "NecA");
  private static final List<String> GUARDS =
      List.of("", "", "guard 100.0 Hz", "guard 123.0 Hz", "guard dcs 023", "guard dcs 340");
  private static final List<Double> DETUNINGS = List.of(0.0, 0.0, 0.0, 0.4, -0.7, 1.25, -1.3, 1.8);

  private final Random random;
  private final List<Supplier<String>> formats;
  private final List<Double> tones;
  private final boolean withEncoder;

  private RandomSystems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    tones =
        IntStream.range(0, 3)
            .mapToObj(at -> 320 * Math.pow(2, at + 0.8 * random.nextDouble()))
            .toList();
    List<List<Supplier<String>>> families =
        List.of(
            List.of(this::pair, this::pair, this::longTone),
            List.of(this::pair, this::pair, this::pair, this::longTone),
            List.of(this::charted, this::charted, this::reach),
            List.of(this::fiveTone),
            List.of(this::dtmf, this::dtmf, this::pulse),
            List.of(this::pocsag, this::pocsag, this::golay, this::byAddress),
            List.of(
                this::pair, this::longTone, this::fiveTone, this::dtmf, this::pocsag, this::reach));
    formats = families.get((int) (seed % families.size()));
    // The third family's tones are in the encoder's plan.
    withEncoder = seed % (2 * families.size()) == 2;
  }

  static String of(long seed) {
    return new RandomSystems(seed).system();
  }

  private String system() {
    var text = new StringBuilder();
    List<String> channels = random.nextInt(3) == 0 ? List.of("East", "West") : List.of("East");
    for (String channel : channels) {
      text.append(
          "channel %s { frequency %s MHz %s }\n"
              .formatted(channel, random.nextInt(6) == 0 ? "154.445" : "154.430", any(GUARDS)));
    }
    List<String> east = new ArrayList<>();
    for (int at = 0; at < 6; at++) {
      String channel = at < 3 ? "East" : any(channels);
      String second = random.nextInt(8) == 0 ? " " + any(formats).get() : "";
      String limits =
          any(List.of("", "", "", "", " tolerance 2 %", " tolerance 0.5 %", " gap-slack 1.2 s"));
      text.append(
          "pager P"
              + at
              + " on "
              + channel
              + " { "
              + any(formats).get()
              + second
              + limits
              + " }\n");
      if (channel.equals("East")) {
        east.add("P" + at);
      }
    }
    if (random.nextBoolean()) {
      text.append("group G on East { " + any(formats).get() + " members " + some(east) + " }\n");
      east.add("G");
    }
    if (withEncoder) {
      return text + "encoder Desk Model15T on East { format two-tone MotB" + timing() + " }\n";
    }
    return text
        + "stack S { "
        + some(east)
        + any(List.of("", " gap 0 s", " gap 0.2 s", " gap 0.6 s"))
        + " }\n";
  }

  private String pair() {
    int first = random.nextInt(tones.size());
    return "two-tone "
        + tone(first)
        + " "
        + tone((first + 1 + random.nextInt(2)) % tones.size())
        + timing();
  }

  private String longTone() {
    return "long-tone " + tone(random.nextInt(tones.size())) + timing();
  }

  private String charted() {
    return "two-tone "
        + any(List.of("MotB 2", "General 2", "MotB 6", "Mot2 Mot1 ", "MotB 1", "General 3"))
        + digits("04", 2)
        + timing()
        + any(List.of("", "", " diagonal first", " diagonal second"));
  }

  private String reach() {
    return "reach " + any(List.of("134", "234", "143", "530", "033 group-call", "134 slow"));
  }

  private String fiveTone() {
    return "five-tone "
        + any(List.of("ZVEI1 123", "ZVEI1 123", "ZVEI3 234", "EIA 123"))
        + digits("4455A", 2)
        + any(List.of("", "", "", " preamble 1"));
  }

  private String dtmf() {
    return "dtmf \"" + digits("12#", 2 + random.nextInt(3)) + "\"";
  }

  private String pulse() {
    return "pulse 2805 Hz " + digits("23", 2 + random.nextInt(2));
  }

  private String pocsag() {
    return "pocsag 123456"
        + digits("07", 1)
        + any(List.of("", " function 1", " function 2"))
        + any(List.of(" baud 1200", " baud 1200", " baud 2400"));
  }

  private String golay() {
    return "golay 123456 function " + digits("5690", 1);
  }

  private String byAddress() {
    return any(List.of("nec 123456", "metro 123456", "hsc 00059"));
  }

  private String tone(int index) {
    return Decimals.text(tones.get(index) * (1 + any(DETUNINGS) / 100), 1, 1) + " Hz";
  }

  private String timing() {
    return " timing " + any(TIMINGS);
  }

  private String digits(String symbols, int count) {
    return random
        .ints(count, 0, symbols.length())
        .mapToObj(at -> symbols.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  private String some(List<String> names) {
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, random);
    return String.join(", ", shuffled.subList(0, 2 + random.nextInt(2)));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
