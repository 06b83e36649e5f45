package org.tonebench.cli.emulate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code emulate} does for every make: the message, the audio and the report. */
public abstract class EmulateMakeCommand extends BaseCommand {
  private static final Duration BETWEEN_KEY_UPS = Duration.ofSeconds(1);

  @Option(
      names = "--message",
      order = 50,
      paramLabel = "TEXT",
      description = "The message for a display pager.")
  private String message = "";

  @Mixin private final AudioOptions audio = new AudioOptions();

  protected final String message() {
    return message;
  }

  /**
   * Gives the key-ups as audio, a second apart, and prints their pages; {@code inputs} are not
   * overwritten.
   */
  protected final int report(
      CommandStreams terminal, EncoderEmulator emulator, List<Transmission> sent, Path... inputs) {
    List<KeyUpPart> parts = new ArrayList<>();
    boolean inverted = !sent.isEmpty() && sent.get(0).inverted();
    for (Transmission keyUp : sent) {
      if (!parts.isEmpty()) {
        parts.add(Signal.silence(BETWEEN_KEY_UPS));
      }
      parts.addAll(
          keyUp.inverted() == inverted
              ? keyUp.parts()
              : List.of(RadioLink.signal(keyUp).inverted()));
    }
    var all =
        new Transmission(
            parts.isEmpty() ? List.of(Signal.silence(BETWEEN_KEY_UPS)) : parts,
            Optional.empty(),
            inverted);
    audio.deliver(all, inputs);
    List<HeardPage> pages = RadioLink.predict(all).pages();
    print(
        terminal,
        () ->
            JsonValues.object(
                "pages",
                pages.stream().map(page -> PageJson.of(page, List.of())).toList(),
                "display",
                emulator.display(),
                "status",
                emulator.status(),
                "timeline",
                emulator.timeline().stream()
                    .map(
                        moment -> JsonValues.object("time", moment.time(), "event", moment.event()))
                    .toList()),
        () -> {
          emulator
              .timeline()
              .forEach(
                  moment -> terminal.say(PageText.clock(moment.time()) + "  " + moment.event()));
          terminal.say(
              (emulator.display().isBlank() ? "" : "Display: " + emulator.display().strip() + "  ")
                  + "("
                  + emulator.status()
                  + ")");
          pages.forEach(page -> terminal.say("Sent " + PageText.of(page.page())));
          if (pages.isEmpty()) {
            terminal.say("No page was sent.");
          }
        });
    return ExitCode.OK;
  }
}
