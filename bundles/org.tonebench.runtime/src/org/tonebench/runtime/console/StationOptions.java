package org.tonebench.runtime.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.server.SharedSecret;
import org.tonebench.runtime.server.StationProtocol;
import org.tonebench.runtime.transmit.AudioSettings;
import org.tonebench.runtime.transmit.AudioSink;
import org.tonebench.runtime.transmit.BusySignal;
import org.tonebench.runtime.transmit.Cm108Line;
import org.tonebench.runtime.transmit.HostProgram;
import org.tonebench.runtime.transmit.PacedStream;
import org.tonebench.runtime.transmit.PttLine;
import org.tonebench.runtime.transmit.RigctldLink;
import org.tonebench.runtime.transmit.SoundDevice;
import org.tonebench.runtime.transmit.TransmitLoop;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.keyup.KeyUp;

/** The options that belong to the station's host. All are checked before anything is touched. */
final class StationOptions {
  private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?([0-9]{1,5})");
  private static final int LAST_PORT = 65_535;
  private static final Decibels LOWEST_LEVEL = new Decibels(-60);

  final SharedSecret secret;
  final Map<StationProtocol, InetSocketAddress> addresses = new EnumMap<>(StationProtocol.class);
  final PttLine ptt;
  final BusySignal busy;
  final AudioSettings audio;
  final Duration expiry;
  final Duration busyLimit;
  final Duration idle;
  private final EncoderArguments given;

  StationOptions(EncoderArguments given, StationProfile profile) {
    this.given = given;
    for (String option : List.of("--wav", "--message", "--key-up", "--alert", "--id", "--list")) {
      if (given.has(option)) {
        throw new Refusal(option + " is not for a station; --help lists its options");
      }
    }
    require(
        given.target().isEmpty(),
        "a station takes no TARGET; it reads its pages from its servers and standard input");
    require(
        given.has("--play") != given.has("--raw"),
        "say where the audio goes: either --play or --raw");
    require(given.has("--play") || !given.has("--device"), "--device goes with --play");
    require(
        !given.has("--serve") || !given.has("--test-tone"), "give either --serve or --test-tone");
    require(
        !given.value("--journal").isEmpty() || !given.has("--serve") && !given.has("--journal"),
        "--serve needs a folder for its journal: --journal DIR");
    secret =
        given.has("--secret-file")
            ? SharedSecret.in(Path.of(given.value("--secret-file")))
            : SharedSecret.NONE;
    for (StationProtocol protocol : StationProtocol.values()) {
      if (given.has(protocol.option())) {
        addresses.put(protocol, listenAddress(protocol.option()));
      }
    }
    ptt = ptt(given.value("--ptt"));
    require(
        ptt instanceof Cm108Line || !given.has("--gpio"), "--gpio goes with --ptt cm108:DEVICE");
    busy = busy(given.value("--busy"));
    audio = new AudioSettings(given.rate(), level(profile), given.has("--inverted"));
    expiry = time("--expire", StationLimits.DEFAULT_EXPIRY);
    busyLimit = time("--busy-limit", TransmitLoop.DEFAULT_BUSY_LIMIT);
    idle = time("--idle", StationLimits.DEFAULT_IDLE);
    for (PanelButton button : profile.buttons()) {
      if (button instanceof PanelButton.PageButton page) {
        page.code()
            .tones()
            .forEach(
                tone ->
                    require(
                        tone.hertz() * 2 < audio.rate(),
                        button.name() + "'s tone of " + tone + " needs a higher --rate"));
      }
    }
  }

  AudioSink sink() {
    return given.has("--raw")
        ? new PacedStream(new FileOutputStream(FileDescriptor.out))
        : SoundDevice.named(given.value("--device"), audio.rate());
  }

  private InetSocketAddress listenAddress(String option) {
    InetSocketAddress written = address(given.value(option), option + " needs [HOST:]PORT");
    try {
      InetAddress host = InetAddress.getByName(written.getHostString());
      require(
          host.isLoopbackAddress() || secret.isSet(),
          option
              + " "
              + given.value(option)
              + " could be reached from other computers, so it needs a secret: --secret-file FILE");
      return new InetSocketAddress(host, written.getPort());
    } catch (UnknownHostException e) {
      throw new Refusal(option + ": there is no host called " + written.getHostString(), e);
    }
  }

  private static InetSocketAddress address(String text, String need) {
    Matcher parts = ADDRESS.matcher(text);
    require(
        parts.matches() && Integer.parseInt(parts.group(2)) <= LAST_PORT,
        need + ", not '" + text + "'");
    return InetSocketAddress.createUnresolved(
        Objects.toString(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2)));
  }

  private PttLine ptt(String text) {
    if (!given.has("--ptt")) {
      return PttLine.NONE;
    } else if (text.startsWith("rigctld:")) {
      InetSocketAddress address = address(afterColon(text), "--ptt rigctld: needs HOST:PORT");
      return new RigctldLink(address.getHostString(), address.getPort());
    } else if (text.matches("cm108:.+")) {
      require(
          !given.has("--gpio") || given.value("--gpio").matches("[1-4]"), "--gpio is from 1 to 4");
      return new Cm108Line(
          Path.of(afterColon(text)),
          given.has("--gpio") ? Integer.parseInt(given.value("--gpio")) : Cm108Line.USUAL_GPIO);
    }
    require(
        text.matches("command:.+"),
        "--ptt is rigctld:HOST:PORT, cm108:DEVICE or command:PROGRAM, not '" + text + "'");
    return new HostProgram(afterColon(text));
  }

  private BusySignal busy(String text) {
    if (!given.has("--busy")) {
      return BusySignal.NONE;
    } else if (text.equals("rigctld")) {
      require(ptt instanceof RigctldLink, "--busy rigctld needs --ptt rigctld:HOST:PORT");
      return (RigctldLink) ptt;
    }
    require(text.matches("command:.+"), "--busy is rigctld or command:PROGRAM, not '" + text + "'");
    return new HostProgram(afterColon(text));
  }

  private Decibels level(StationProfile profile) {
    if (!given.has("--level")) {
      return AudioSettings.USUAL_LEVEL;
    }
    String number = given.value("--level").replaceFirst("(?i)\\s*dB(FS)?$", "");
    Decibels highest =
        profile.guard().isPresent() ? AudioSettings.HIGHEST_WITH_GUARD : Decibels.ZERO;
    double level = number.matches("-?[0-9]+(\\.[0-9]+)?") ? Double.parseDouble(number) : Double.NaN;
    require(
        level >= LOWEST_LEVEL.value() && level <= highest.value(),
        "--level is a tone's peak against full scale, from "
            + LOWEST_LEVEL
            + " to "
            + highest
            + (profile.guard().isPresent() ? ", which leaves room for the guard" : "")
            + ", not '"
            + given.value("--level")
            + "'");
    return new Decibels(level);
  }

  private Duration time(String option, Duration usual) {
    String need =
        option
            + " needs a time of up to a week, such as 30s or 15min, not '"
            + given.value(option)
            + "'";
    Duration time;
    try {
      time = given.has(option) ? KeyUp.time(given.value(option)) : usual;
    } catch (Refusal e) {
      throw new Refusal(need, e);
    }
    require(time.compareTo(Duration.ZERO) > 0 && time.compareTo(Duration.ofDays(7)) <= 0, need);
    return time;
  }

  private static String afterColon(String text) {
    return text.substring(text.indexOf(':') + 1);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(otherwise);
    }
  }
}
