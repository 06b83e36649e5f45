package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.load.ChannelLoad;
import org.tonebench.analysis.load.SystemLoad;
import org.tonebench.analysis.load.TargetMix;
import org.tonebench.analysis.load.TargetTraffic;
import org.tonebench.analysis.load.TrafficDemand;
import org.tonebench.analysis.load.WaitingTimes;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.devices.AirTime;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.keyup.KeyUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench load}. */
@Command(
    name = "load",
    description = "Simulate traffic: how busy the channel is, and how long a page waits.",
    footer = {
      "  tonebench load examples/county.paging --calls-per-hour 120 --talk 10",
      "  tonebench load examples/dial-in.paging --calls-per-hour 200 \\",
      "      --mix Nurse=6,Vet=3,Plumber=1 --message 5551234"
    })
public final class LoadCommand extends BaseCommand {
  private static final int MOST_ROWS = 20;
  private static final Duration LONGEST_TIME = Duration.ofHours(1);

  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--calls-per-hour",
      order = 1,
      required = true,
      paramLabel = "N",
      description = "Calls an hour, to all of the mix together.")
  private double callsPerHour;

  @Option(
      names = "--mix",
      order = 2,
      paramLabel = "NAME=WEIGHT,...",
      description = "Who is called, and how often (default: every pager, group and stack alike).")
  private List<String> mix = new ArrayList<>();

  @Option(
      names = {"-m", "--message"},
      order = 3,
      paramLabel = "TEXT",
      description = "A typical message, for those that can show one.")
  private String message = "";

  @Option(
      names = "--encoder",
      order = 4,
      paramLabel = "NAME",
      description = "Send every call by this encoder (default: the first that can).")
  private @Nullable String encoder;

  @Option(
      names = {"--key-up", "--key-up-delay"},
      order = 5,
      paramLabel = "TIME",
      description = "In place of the encoders' key-up delays, such as 0.5 or 300ms.")
  private @Nullable String keyUp;

  @Option(
      names = {"--talk", "--talk-time"},
      order = 6,
      paramLabel = "TIME",
      description = "In place of their talk times: the voice after a tone or voice page.")
  private @Nullable String talk;

  @Option(
      names = "--page-time",
      order = 7,
      paramLabel = "TIME",
      description = "The length of an HSC, NEC or Metro page, which is not public.")
  private @Nullable String pageTime;

  @Option(
      names = "--seed",
      order = 8,
      paramLabel = "N",
      description = "For the random calls (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--samples",
      order = 9,
      paramLabel = "N",
      description = "Calls to simulate on each channel (default: ${DEFAULT-VALUE}).")
  private int samples = SystemLoad.USUAL_CALLS;

  @Override
  public int run(CommandStreams terminal) {
    ResolvedSystem resolved = FaultySystem.parsed(file).resolved();
    var demand =
        new TrafficDemand(
            callsPerHour,
            TargetMix.parse(mix, resolved),
            message,
            Optional.ofNullable(encoder),
            time("--key-up", keyUp),
            time("--talk", talk),
            time("--page-time", pageTime));
    SystemLoad load = SystemLoad.simulate(resolved, demand, samples, seed);
    print(
        terminal,
        () ->
            JsonValues.object(
                "callsPerHour",
                callsPerHour,
                "seed",
                seed,
                "samples",
                samples,
                "channels",
                load.channels().stream().map(LoadCommand::json).toList(),
                "notes",
                load.notes()),
        () -> {
          load.channels().forEach(channel -> report(terminal, channel));
          load.notes().forEach(terminal::say);
          if (load.channels().stream().anyMatch(channel -> channel.waits().isPresent())) {
            terminal.say("From " + samples + " simulated calls a channel, seed " + seed + ".");
          }
        });
    return load.isOverloaded() ? ExitCode.FINDING : ExitCode.OK;
  }

  private static Optional<Duration> time(String option, @Nullable String text) {
    Optional<Duration> time;
    try {
      time = Optional.ofNullable(text).map(KeyUp::time);
    } catch (Refusal refusal) {
      throw new Refusal(option + ": " + refusal.reason(), refusal);
    }
    if (time.filter(given -> given.compareTo(LONGEST_TIME) > 0).isPresent()) {
      throw new Refusal(option + " is at most " + Durations.text(LONGEST_TIME));
    }
    return time;
  }

  private static void report(CommandStreams terminal, ChannelLoad load) {
    terminal.say(
        (load.channels().isEmpty()
                ? "The channel"
                : SourceSyntax.oneLine(EnglishText.and(load.channels())))
            + ": "
            + rate(load.callsPerHour())
            + " calls an hour, of "
            + seconds(load.meanAirTime())
            + " on average");
    List<TargetTraffic> perTarget =
        load.traffic().stream()
            .sorted(Comparator.comparing(targetTraffic -> -targetTraffic.offered()))
            .limit(MOST_ROWS)
            .toList();
    var table =
        new TextTable()
            .row("  Target", "Encoder", "An hour", "Key-up", "Signal", "Talk", "Air time");
    for (TargetTraffic targetTraffic : perTarget) {
      AirTime time = targetTraffic.airTime();
      table.row(
          "  " + targetTraffic.target().name(),
          targetTraffic.encoder().map(ConfiguredEncoder::name).orElse(""),
          rate(targetTraffic.callsPerHour()),
          seconds(time.keyUp()),
          seconds(time.signal()),
          seconds(time.talk()),
          seconds(time.total()));
    }
    table.print(terminal);
    if (perTarget.size() < load.traffic().size()) {
      terminal.say(
          "  and " + (load.traffic().size() - perTarget.size()) + " more, which --json lists");
    }
    String full = "full at " + rate(load.fullAt()) + " calls an hour";
    load.waits()
        .ifPresentOrElse(
            waits -> {
              terminal.say("Occupancy: " + percent(load.occupancy()) + " (" + full + ")");
              terminal.say(
                  "Wait: mean "
                      + seconds(waits.mean())
                      + " (within "
                      + seconds(waits.margin())
                      + "), 95th percentile "
                      + seconds(waits.percentile95())
                      + "; "
                      + percent(waits.share())
                      + " of pages wait");
            },
            () ->
                terminal.say(
                    "Overloaded: the calls need "
                        + percent(load.offered())
                        + " of the time, so waits grow without end ("
                        + full
                        + ")"));
    terminal.say("");
  }

  private static JsonObject json(ChannelLoad load) {
    Optional<WaitingTimes> waits = load.waits();
    return JsonValues.object(
        "names", load.channels(),
        "callsPerHour", rounded(load.callsPerHour()),
        "meanAirTime", load.meanAirTime(),
        "offered", rounded(load.offered()),
        "occupancy", rounded(load.occupancy()),
        "fullAt", rounded(load.fullAt()),
        "overloaded", waits.isEmpty(),
        "meanWait", waits.map(WaitingTimes::mean),
        "meanWaitMargin", waits.map(WaitingTimes::margin),
        "p95Wait", waits.map(WaitingTimes::percentile95),
        "shareWaiting", waits.map(known -> rounded(known.share())),
        "targets", load.traffic().stream().map(LoadCommand::json).toList());
  }

  private static JsonObject json(TargetTraffic targetTraffic) {
    AirTime time = targetTraffic.airTime();
    return JsonValues.object(
        "name",
        targetTraffic.target().name(),
        "encoder",
        targetTraffic.encoder().map(ConfiguredEncoder::name),
        "callsPerHour",
        rounded(targetTraffic.callsPerHour()),
        "keyUp",
        time.keyUp(),
        "signal",
        time.signal(),
        "talk",
        time.talk(),
        "airTime",
        time.total());
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(Decimals.text(value, 1, 5));
  }

  private static String rate(double callsPerHour) {
    return Decimals.text(callsPerHour, 0, callsPerHour < 1 ? 3 : 1);
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 2, 2) + " s";
  }

  private static String percent(double share) {
    return Decimals.text(100 * share, 1, 1) + " %";
  }
}
