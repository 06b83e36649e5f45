package org.tonebench.tests.model32;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;

/** Whole systems with one Model 32 that has random settings, and a pager in each block. */
public final class RandomModel32 {
  private static final String[] GROUPS =
      "Mot1 Mot2 Mot3 Mot4 Mot5 Mot6 MotA MotB MotZ GeA GeB GeC".split(" ");
  private static final String[] TIMINGS =
      "MotToneVoice GeToneVoice MotTone NecA NecB NecC NecD NecL NecM".split(" ");

  /** The pagers' codes end in this, and the attributes keep clear of it. */
  private static final int ENDING = 98;

  private final Random random;
  private final boolean large;
  private final StringBuilder pagers = new StringBuilder();
  private final StringBuilder settings = new StringBuilder();

  private RandomModel32(Random random, boolean large) {
    this.random = random;
    this.large = large;
  }

  public static String system(Random random) {
    return system(random, random.nextInt(4) > 0);
  }

  static String system(Random random, boolean large) {
    var system = new RandomModel32(random, large);
    system.write("capacity " + (large ? 1000 : 100));
    int always = large ? random.nextInt(10) : 0;
    for (int block = 0; block < (large ? 10 : 1); block++) {
      if (block == always || random.nextInt(3) > 0) {
        system.block(block);
      }
    }
    system.codes();
    system.systemSettings();
    if (large && random.nextBoolean()) {
      system.talkback();
    }
    return system.pagers + "encoder T Model32 {\n" + system.settings + "}\n";
  }

  /** A block's format, and the address of a pager in it. */
  private record Filled(String format, String address) {}

  private void block(int number) {
    Filled block =
        List.<Supplier<Filled>>of(
                this::twoTone, this::reach, this::fiveTone, this::hsc, this::pocsag, this::golay)
            .get(random.nextInt(6))
            .get();
    write(
        "block "
            + number
            + " "
            + block.format()
            + any("", "", " talk-code " + random.nextInt(4))
            + (large ? any("", "", "", " two-way") : ""));
    pagers.append("pager P" + number + " { " + block.address() + " }\n");
  }

  private Filled twoTone() {
    String groups = "two-tone " + any(GROUPS) + " " + any(GROUPS);
    String timing = " timing " + any(TIMINGS);
    return new Filled(
        groups
            + timing
            + any("", " diagonal first", " diagonal second", " diagonal second 742.5 Hz"),
        groups + " " + ENDING + timing);
  }

  private Filled reach() {
    String prefix = digits(1);
    String speed = any(" fast", " slow");
    return new Filled("reach prefix " + prefix + speed, "reach " + prefix + ENDING + speed);
  }

  private Filled fiveTone() {
    String series = "five-tone " + any("EIA", "ZVEI", "CCIR");
    String prefix = digits(3);
    String preamble = any("", " preamble " + digits(1));
    String options = any("", " dual-address") + " repeat " + random.nextInt(4);
    return new Filled(
        series + " prefix " + prefix + preamble + options,
        series + " " + prefix + ENDING + preamble);
  }

  private Filled hsc() {
    String prefix = digits(3);
    String service = digits(1);
    String beep = digits(1);
    String options =
        " function %s group-call %s repeat %d"
            .formatted(any(digits(1), "caller"), any("0", "9", "99"), random.nextInt(4));
    return new Filled(
        "hsc prefix %s service-block %s beep %s".formatted(prefix, service, beep) + options,
        "hsc " + String.join("-", prefix + ENDING, service, beep));
  }

  private Filled pocsag() {
    String prefix = "1" + digits(4);
    String function = any("1", "2", "3", "4");
    return new Filled(
        "pocsag prefix " + prefix + " function " + any(function, function + " display", "caller"),
        "pocsag " + prefix + ENDING + " function " + function);
  }

  private Filled golay() {
    String prefix = any("1234", "0000", "2345");
    String function = digits(1);
    return new Filled(
        "golay prefix " + prefix + " function " + any(function, "caller"),
        "golay " + prefix + ENDING + " function " + function);
  }

  private void codes() {
    maybe("default-talk-code " + random.nextInt(4));
    for (int left = random.nextInt(8); left > 0; left--) {
      int hundred = large ? 100 * random.nextInt(10) : 0;
      int first = random.nextInt(ENDING);
      int last = random.nextBoolean() ? first : random.nextInt(first, ENDING);
      write(
          "code "
              + Decimals.padded(hundred + first, 3)
              + " to "
              + Decimals.padded(hundred + last, 3)
              + " "
              + any(
                  "invalid",
                  "valid",
                  "talk-code " + random.nextInt(4),
                  large ? "two-way" : "one-way",
                  "substitute " + (large ? digits(3) : "0" + digits(2))));
    }
  }

  private void systemSettings() {
    maybe("key-up-delay " + random.nextInt(51) * 100 + " ms");
    maybe("station-id \"" + any("KAB1234", "WQZX907", "N0CALL", "JLMOPRSY") + "\"");
    maybe("mobile-id on");
    maybe("id-interval 30 min");
    maybe("polarity inverted");
    maybe("dial-click auto-calibrating");
    maybe("auto-page on");
    maybe("rings " + digits(1) + "." + digits(1));
    maybe("battery-saver " + random.nextInt(100) + " s");
    IntStream.range(0, 4)
        .forEach(code -> maybe("talk-time " + code + " " + random.nextInt(100) + " s"));
    maybe("access-code \"" + (large ? any("#", "A") : "#") + digits(2) + "\"");
    if (random.nextBoolean()) {
      write("security-code \"" + any("1", "#", "D") + digits(2) + "\"");
      if (large) {
        maybe("landline-security off");
        maybe("mobile-security off");
      }
    }
  }

  private void talkback() {
    maybe("call-limit " + 10 * random.nextInt(100) + " s");
    maybe("mobile-activity " + random.nextInt(100) + " s");
    maybe("warning-beep " + 10 * random.nextInt(100) + " s");
    maybe("cor-hold " + 100 * random.nextInt(100) + " ms");
    maybe("originate on");
    maybe("auto-dial \"" + digits(random.nextInt(1, 9)) + "\"");
    maybe("toll-restrict " + any("0", "1", "1, 0"));
    maybe("mobile-dialling dtmf");
  }

  private String digits(int count) {
    return Decimals.padded(random.nextInt((int) Math.pow(10, count)), count);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void maybe(String line) {
    if (random.nextInt(3) == 0) {
      write(line);
    }
  }

  private void write(String line) {
    settings.append(line).append('\n');
  }
}
