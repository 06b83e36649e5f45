package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.path.KeyUpDelays;
import org.tonebench.analysis.path.SleepReasons;
import org.tonebench.base.Durations;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.KeyUpOptions;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.audio.ReceiverReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench page}. */
@Command(
    name = "page",
    description = "Page a pager, group or stack, and hear who alerts.",
    footer = {
      "  tonebench page examples/county.paging Station1 --wav page.wav",
      "  tonebench page examples/dial-in.paging Nurse --message 5551234"
    })
public final class PageCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TARGET",
      description = "A pager, group or stack, by its name or number.")
  private String name = "";

  @Option(
      names = {"-m", "--message"},
      order = 1,
      paramLabel = "TEXT",
      description = "For a display pager.")
  private String message = "";

  @Option(
      names = "--received",
      order = 103,
      description = "Write or play the audio as the pagers get it, after the radio path.")
  private boolean received;

  @Mixin private AudioOptions audio = new AudioOptions();
  @Mixin private KeyUpOptions keyUp = new KeyUpOptions();

  @Override
  public int run(CommandStreams terminal) {
    ResolvedSystem resolved = FaultySystem.parsed(file).resolved();
    PagingTarget target =
        resolved.find(name).or(() -> numbered(resolved)).orElseGet(() -> resolved.target(name));
    List<Transmission> sent =
        target.keyUps(message).stream()
            .map(
                pages ->
                    keyUp.around(pages, KeyUpDelays.assumedFor(resolved, target, pages.path())))
            .toList();
    List<MonitoredAddress> answering = new ArrayList<>();
    Map<String, ReceiverEmulator> emulators = new LinkedHashMap<>();
    for (Transmission each : sent) {
      Reception heard = RadioLink.decode(each);
      List<MonitoredAddress> now = resolved.pagerPopulation().answering(target.channel(), heard);
      answering.addAll(now);
      resolved.emulatorsAfter(now, heard).forEach(emulators::putIfAbsent);
    }
    List<String> alerted = PagerPopulation.names(answering);
    audio.deliver(
        sent,
        received,
        Stream.concat(Stream.of(file), keyUp.voiceFile().stream()).toArray(Path[]::new));
    List<String> meant = target.pagers().stream().map(Pager::getName).toList();
    List<String> woke = without(alerted, meant);
    List<String> slept = without(meant, alerted);
    List<String> reasons = SleepReasons.of(target, sent, slept);
    print(
        terminal,
        () ->
            JsonValues.object(
                "target",
                target.name(),
                "pages",
                sent.stream().flatMap(each -> each.pages().stream()).map(PageJson::of).toList(),
                "keyUps",
                sent.stream().map(PageCommand::keyUpJson).toList(),
                "alerted",
                alerted,
                "woke",
                woke,
                "slept",
                slept,
                "reasons",
                reasons,
                "receivers",
                emulators.entrySet().stream()
                    .map(one -> ReceiverReport.json(one.getKey(), one.getValue()))
                    .toList(),
                "file",
                audio.file()),
        () -> {
          saySent(sent, terminal);
          terminal.say("Alerted: " + (alerted.isEmpty() ? "nobody" : String.join(", ", alerted)));
          emulators.forEach(
              (pager, emulator) -> ReceiverReport.lines(pager, emulator).forEach(terminal::say));
          if (!woke.isEmpty()) {
            terminal.say("Should not have alerted: " + String.join(", ", woke));
          }
          if (!slept.isEmpty()) {
            terminal.say("Should have alerted: " + String.join(", ", slept));
          }
          reasons.forEach(reason -> terminal.say("  " + reason));
          audio.file().ifPresent(wav -> terminal.say("Wrote " + wav));
        });
    return ExitCode.OK;
  }

  private static JsonObject keyUpJson(Transmission keyUp) {
    return JsonValues.object(
        "guard", keyUp.guard().map(Guard::text), "pages", keyUp.pages().size());
  }

  private static void saySent(List<Transmission> sent, CommandStreams terminal) {
    for (Transmission each : sent) {
      if (sent.size() > 1) {
        terminal.say(
            "Key-up with "
                + each.guard().map(guard -> "guard " + guard.text()).orElse("no guard")
                + ":");
      }
      for (Page page : each.pages()) {
        terminal.say(
            "Sent: "
                + PageText.of(page)
                + (page.code().whyNoAudio().isPresent() ? " (simulated by address)" : ""));
      }
      if (!each.path().isWire()) {
        terminal.say(
            "Path: "
                + each.path().text()
                + (each.path().opensAfter().isZero()
                    ? ""
                    : "; key-up delay " + Durations.text(KeyUpDelays.of(each))));
      }
    }
  }

  private static List<String> without(List<String> names, List<String> others) {
    Set<String> left = new LinkedHashSet<>(names);
    others.forEach(left::remove);
    return List.copyOf(left);
  }

  private Optional<PagingTarget> numbered(ResolvedSystem resolved) {
    return resolved.targets().stream()
        .filter(target -> target.number().equals(Optional.of(name)))
        .findFirst();
  }
}
