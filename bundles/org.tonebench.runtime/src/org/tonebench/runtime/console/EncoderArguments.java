package org.tonebench.runtime.console;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.base.Refusal;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.keyup.KeyUp;
import org.tonebench.signal.morse.MorseCode;
import org.tonebench.signal.render.RenderedSignal;

/**
 * The arguments of {@code java -jar encoder.jar}. The jar has no room or time for a parser library.
 */
final class EncoderArguments {
  static final String USAGE =
      """
      Usage: java -jar encoder.jar TARGET [--message TEXT] OUTPUT [OPTIONS]
             java -jar encoder.jar - OUTPUT [OPTIONS]
             java -jar encoder.jar --list
             java -jar encoder.jar --serve --journal DIR (--play | --raw) [STATION OPTIONS]
             java -jar encoder.jar --test-tone (--play | --raw) [STATION OPTIONS]
             java -jar encoder.jar --devices

      With - for TARGET, each line of standard input is a target, then any message.

      Output:
        --wav FILE      a WAV file
        --raw           signed 16-bit little-endian samples on standard output
        --play          the sound card

      Options:
        --encoder NAME  page as this Runtime encoder of the system, with its delay, alert and ID;
                          a TARGET may then be several names, joined by +
        --rate N        samples a second, from 8000 to 96000 (default 22050)
        --key-up TIME   carrier before the page, such as 0.5 or 300ms
        --alert SOUND   after the page: beep, siren or warble
        --id CALL       then this call sign in Morse
        --inverted      send POCSAG and Golay upside down

      Station options, with --encoder, --rate and --inverted:
        --journal DIR       where every page is recorded, and found again after a restart
        --snpp [HOST:]PORT  take pages by SNPP; HOST is 127.0.0.1 unless it is given
        --tap [HOST:]PORT   take pages by TAP
        --http [HOST:]PORT  take pages as JSON, and show the dispatcher's panel
        --secret-file FILE  the secret that senders must give; any other HOST needs one
        --ptt WAY           key by rigctld:HOST:PORT, cm108:DEVICE or command:PROGRAM
        --gpio N            the CM108 card's keying pin (default 3)
        --busy WAY          wait for a clear channel, by rigctld or command:PROGRAM
        --busy-limit TIME   but for no longer than this (default 15s)
        --device NAME       the sound card, as --devices lists it
        --level DB          a tone's peak against full scale (default -3.1)
        --expire TIME       drop a page that has waited this long (default 15min)
        --idle TIME         hang up on a client that is silent this long (default 60s)
      """;

  /** Each takes a value. */
  private static final List<String> OF_STATION =
      List.of(
          "--journal",
          "--snpp",
          "--tap",
          "--http",
          "--secret-file",
          "--ptt",
          "--gpio",
          "--busy",
          "--busy-limit",
          "--device",
          "--level",
          "--expire",
          "--idle");

  private static final Set<String> WITH_VALUE =
      Set.of("--message", "--wav", "--rate", "--key-up", "--alert", "--id", "--encoder");
  private static final Set<String> SWITCHES =
      Set.of(
          "--list",
          "--raw",
          "--play",
          "--inverted",
          "--stdin",
          "--help",
          "--serve",
          "--test-tone",
          "--devices");
  private static final Map<String, String> OTHER_NAMES =
      Map.of("-m", "--message", "-h", "--help", "-l", "--list", "-", "--stdin");

  private final Map<String, String> options = new HashMap<>();
  private Optional<String> target = Optional.empty();

  EncoderArguments(String... args) {
    Deque<String> rest = new ArrayDeque<>();
    Collections.addAll(rest, args);
    boolean optionsEnded = false;
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      if (optionsEnded || !arg.startsWith("-")) {
        if (target.isPresent()) {
          throw new Refusal(
              "one target at a time, not '"
                  + target.get()
                  + "' and '"
                  + arg
                  + "'; put a name or message with spaces in quotes");
        }
        target = Optional.of(arg);
      } else if (arg.equals("--")) {
        optionsEnded = true;
      } else {
        option(arg, rest);
      }
    }
  }

  private void option(String arg, Deque<String> rest) {
    int equals = arg.indexOf('=');
    String written = equals < 0 ? arg : arg.substring(0, equals);
    String name = OTHER_NAMES.getOrDefault(written, written);
    boolean valued = WITH_VALUE.contains(name) || OF_STATION.contains(name);
    if (!valued && (equals >= 0 || !SWITCHES.contains(name))) {
      throw new Refusal("there is no option " + arg + "; --help lists them");
    }
    if (valued && equals < 0 && rest.isEmpty()) {
      throw new Refusal(name + " needs a value");
    }
    if (has(name)) {
      throw new Refusal(name + " is given twice");
    }
    options.put(name, !valued ? "" : equals < 0 ? rest.remove() : arg.substring(equals + 1));
  }

  Optional<String> target() {
    return target;
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  String value(String option) {
    return options.getOrDefault(option, "");
  }

  /**
   * @throws Refusal if an option of the station is given, and no station is asked for
   */
  boolean isForStation() {
    boolean station = has("--serve") || has("--test-tone");
    for (String option : OF_STATION) {
      if (!station && has(option)) {
        throw new Refusal(option + " goes with --serve");
      }
    }
    return station;
  }

  boolean hasOutput() {
    return has("--wav") || has("--raw") || has("--play");
  }

  int rate() {
    try {
      int rate = has("--rate") ? Integer.parseInt(value("--rate")) : WavWriter.DEFAULT_RATE;
      RenderedSignal.requireRate(rate);
      return rate;
    } catch (NumberFormatException e) {
      throw new Refusal("--rate needs a whole number, not '" + value("--rate") + "'", e);
    }
  }

  KeyUp keyUp() {
    for (String own : List.of("--key-up", "--alert", "--id")) {
      if (has("--encoder") && has(own)) {
        throw new Refusal(
            own + " cannot go with --encoder, whose settings come from the system and are proved");
      }
    }
    return new KeyUp(
        has("--key-up") ? KeyUp.time(value("--key-up")) : Duration.ZERO,
        has("--alert") ? Optional.of(AlertTone.named(value("--alert"))) : Optional.empty(),
        Optional.empty(),
        has("--id") ? Optional.of(MorseCode.signal(value("--id"))) : Optional.empty(),
        has("--inverted"));
  }
}
