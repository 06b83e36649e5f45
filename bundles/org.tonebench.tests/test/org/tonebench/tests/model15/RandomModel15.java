package org.tonebench.tests.model15;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random systems with one Model 15 that has no error and reaches all of their pagers. */
public final class RandomModel15 {
  private static final String OWN =
      """
      tone-group Own { tones 500 Hz 600 Hz 700 Hz 800 Hz 900 Hz 1000 Hz 1100 Hz 1200 Hz 1300 Hz 1400 Hz diagonal 1500 Hz }
      code-plan OwnPlan { block 1 Own Mot2  block 2 Own Own }
      timing Brisk { first 0.7 s  gap 0.1 s  second 1.2 s  group 5 s }
      """;
  private final Random random;
  private final String make;
  private final List<String> addresses = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();

  private RandomModel15(String make, Random random) {
    this.make = make;
    this.random = random;
  }

  public static String system(String make, Random random) {
    return new RandomModel15(make, random).text();
  }

  private String text() {
    switched();
    List<Runnable> others =
        new ArrayList<>(
            List.of(
                this::fiveTone,
                this::pocsag,
                this::preset,
                this::plectron,
                () ->
                    format(
                        "dtmf " + one("", "digits 4", "tone-length 60 ms pause 50 ms"),
                        "dtmf \"" + digits(3) + one("#", "*", "A") + "\""),
                () -> format("pulse 1500 Hz", "pulse 1500 Hz " + digits(3)),
                () ->
                    format(
                        "hsc CCIR" + one("", " battery-saver 30 s"),
                        "hsc CCIR "
                            + digits(5)
                            + "-"
                            + digits(1)
                            + "-3 function "
                            + one("0", "1", "2", "7")),
                () -> format("golay", "golay 123456 function " + digits(1)),
                () -> format("nec", "nec 1" + digits(4 + random.nextInt(2))),
                () -> format("metro strap 12", "metro 12" + digits(4))));
    Collections.shuffle(others, random);
    others.stream().limit(random.nextInt(4)).forEach(Runnable::run);
    Stream.of(
            "auto-page " + one("on", "off"),
            "auto-scroll " + one("on", "off"),
            "polarity " + one("low", "high"),
            "talk-time " + random.nextInt(31) + " s",
            "key-up-delay " + random.nextInt(100) * 100 + " ms",
            "station-id \"K" + digits(2) + one("", "/R", ", X") + "\" " + one("", "every 30 min"),
            "alert " + one("beep", "siren", "warble"),
            "digital-mode " + one("low", "high"),
            "ptt-common " + one("grounded", "floating"),
            "tone-filter de-emphasis",
            "stack-gap 1.5 s",
            "fixed-stack D { P0, P1 " + one("", "alert siren") + " }",
            make.endsWith("B")
                ? "terminal-baud 1200 busy-input inverted second-ptt normally-closed"
                    + " aux-follows-ptt on aux-common grounded"
                : "")
        .filter(setting -> random.nextInt(3) == 0)
        .forEach(settings::add);
    return OWN
        + IntStream.range(0, addresses.size())
            .mapToObj(at -> "pager P" + at + " { " + addresses.get(at) + " }\n")
            .collect(Collectors.joining())
        + "encoder E "
        + make
        + " {\n"
        + String.join("\n", settings)
        + "\npages "
        + IntStream.range(0, addresses.size())
            .mapToObj(at -> "P" + at)
            .collect(Collectors.joining(", "))
        + "\n}";
  }

  private void switched() {
    String timing =
        " timing " + one("MotToneVoice", "MotTone", "NecA", "NecB", "NecC", "NecD", "NecL", "NecM");
    String diagonal = one("", " diagonal first", " diagonal second");
    String groups = group() + " " + group();
    String plan = one("MotB", "MotK", "MotW", "MotY", "GeX", "General", "Special", "OwnPlan");
    String speed = one("fast", "slow");
    switch (random.nextInt(4)) {
      case 0 ->
          add(
              "two-tone " + groups + timing + diagonal,
              "two-tone " + groups + " 12" + timing,
              "two-tone " + groups + " 90" + timing);
      case 1 ->
          add(
              "two-tone " + plan + timing + diagonal,
              "two-tone " + plan + " 134" + timing,
              "two-tone " + plan + " 255" + timing + diagonal);
      case 2 ->
          add(
              "universal" + timing,
              "two-tone " + groups + " 12" + timing,
              "two-tone " + group() + " " + group() + " 90" + timing);
      default ->
          add(
              "reach " + speed,
              "reach 1" + digits(2) + " " + speed,
              "reach 033 " + speed + one("", " group-call"));
    }
  }

  private void fiveTone() {
    String series = one("EIA", "CCIR", "ZVEI");
    format(
        "five-tone " + series + one("", " extra-digit"),
        "five-tone "
            + series
            + " "
            + digits(5)
            + one("", " preamble " + digits(1), " second-address"));
  }

  private void pocsag() {
    String baud = " baud " + one("512", "1200");
    format(
        "pocsag" + baud + one("", " strap 10"),
        "pocsag 10"
            + digits(5)
            + " function "
            + one("1", "2", "3", "4")
            + baud
            + one("", " numeric", " alpha"));
  }

  private void preset() {
    settings.add("format two-tone Own Own preset { timing Brisk diagonal second }");
  }

  private void plectron() {
    settings.add(
        "format plectron talk off { call 1 2600 Hz 3100 Hz timing Brisk alert beep  call 2 2900 Hz"
            + " talk on }");
  }

  private void add(String format, String first, String second) {
    settings.add("format " + format);
    addresses.add(first);
    addresses.add(second);
  }

  /** The format is written, or left to be derived. */
  private void format(String format, String address) {
    addresses.add(address);
    if (random.nextBoolean()) {
      settings.add("format " + format);
    }
  }

  private String group() {
    return one(
        "Mot1", "Mot2", "Mot3", "Mot4", "Mot5", "Mot6", "MotA", "MotB", "MotZ", "GeA", "GeB", "GeC",
        "Mot10", "Mot11");
  }

  private String digits(int count) {
    return random.ints(count, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
  }

  private String one(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
