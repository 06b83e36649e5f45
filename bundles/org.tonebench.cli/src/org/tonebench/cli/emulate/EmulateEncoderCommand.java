package org.tonebench.cli.emulate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateResult;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code tonebench emulate} for a make of encoder: its options, the audio and the report. */
final class EmulateEncoderCommand extends BaseCommand {
  private static final Duration BETWEEN_KEY_UPS = Duration.ofSeconds(1);

  @Option(
      names = "--message",
      order = 50,
      paramLabel = "TEXT",
      description = "The message for a display pager.")
  private String message = "";

  @Mixin private final AudioOptions audio = new AudioOptions();

  private final DeviceMake make;
  private final EncoderEmulation emulation;
  private final Map<EmulateOption, OptionSpec> options = new LinkedHashMap<>();

  private EmulateEncoderCommand(DeviceMake make, EncoderEmulation emulation) {
    this.make = make;
    this.emulation = emulation;
    emulation.options().forEach(option -> options.put(option, specOf(option, options.size())));
  }

  static CommandSpec specOf(DeviceMake make, EncoderEmulation emulation) {
    var command = new EmulateEncoderCommand(make, emulation);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    command.options.values().forEach(spec::addOption);
    spec.usageMessage().description(HelpLines.literal(emulation.summary()));
    return spec;
  }

  private static OptionSpec specOf(EmulateOption option, int order) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names().toArray(String[]::new))
            .order(order)
            .paramLabel(option.label())
            .description(HelpLines.literal(option.help()))
            .required(option.isRequired());
    return switch (option.value()) {
      case TEXT -> builder.type(String.class).build();
      case REPEATED_TEXT -> builder.type(List.class).auxiliaryTypes(String.class).build();
      case PATH -> builder.type(Path.class).build();
    };
  }

  @Override
  public int run(CommandStreams terminal) {
    EmulateResult result =
        emulation.run(new ParsedEmulateRequest(make, options, message, terminal));
    if (!json()) {
      result.screen().forEach(line -> terminal.say("| " + line));
    }
    Transmission all = joined(result.sent());
    audio.deliver(all, result.inputs().toArray(Path[]::new));
    report(terminal, result.emulator(), RadioLink.predict(all).pages());
    return ExitCode.OK;
  }

  /** The key-ups as one, a second apart. */
  private static Transmission joined(List<Transmission> sent) {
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
    return new Transmission(
        parts.isEmpty() ? List.of(Signal.silence(BETWEEN_KEY_UPS)) : parts,
        Optional.empty(),
        inverted);
  }

  private void report(CommandStreams terminal, EncoderEmulator emulator, List<HeardPage> pages) {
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
  }
}
