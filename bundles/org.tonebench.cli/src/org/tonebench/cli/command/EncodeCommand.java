package org.tonebench.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Target;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.KeyUpOptions;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.load.Language;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.Audio;
import org.tonebench.signal.keyup.KeyUp;
import org.tonebench.signal.radio.Air;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench encode}. */
@Command(
    name = "encode",
    description = "Make the audio of a page, with no system file.",
    footer = {
      "  tonebench encode \"two-tone MotB 542\" --guard 100.0 --wav page.wav",
      "  tonebench encode \"pocsag 1234567 alpha\" --message \"Call in\" --wav page.wav"
    })
public final class EncodeCommand extends ToneCommand {
  @Parameters(
      paramLabel = "ADDRESS",
      arity = "1..*",
      description = "An address in quotes. Several make one transmission.")
  private List<String> addresses = new ArrayList<>();

  @Option(
      names = {"-m", "--message"},
      order = 1,
      paramLabel = "TEXT",
      description = "The message: once for all addresses, or once for each.")
  private List<String> messages = new ArrayList<>();

  @Option(
      names = "--gap",
      order = 2,
      paramLabel = "TIME",
      description = "Between pages (default 1 s; POCSAG and Golay are packed).")
  private @Nullable String gap;

  @Option(
      names = "--system",
      order = 3,
      paramLabel = "FILE",
      description = "Use this system's own code plans and timings.")
  private @Nullable Path system;

  @Mixin private AudioOptions audio = new AudioOptions();
  @Mixin private KeyUpOptions keyUp = new KeyUpOptions();

  @Override
  public int run(Terminal terminal) {
    List<Page> pages = pages();
    Transmission transmission = keyUp.around(Transmission.of(spaced(pages)));
    Audio rendered = Air.render(transmission, audio.rate());
    if (!audio.isWanted()) {
      throw new Refusal("encode needs --wav FILE or --play");
    }
    audio.deliver(transmission, keyUp.voiceFile().stream().toArray(Path[]::new));
    Duration length = Durations.ofSeconds((double) rendered.length() / audio.rate());
    print(
        terminal,
        () ->
            Json.object(
                "file",
                audio.file(),
                "rate",
                audio.rate(),
                "length",
                length,
                "pages",
                pages.stream().map(PageJson::of).toList()),
        () -> {
          pages.forEach(page -> terminal.say(PageText.of(page)));
          terminal.say(
              audio.file().map(file -> "wrote " + file + ": ").orElse("played ")
                  + Decimals.text(Durations.seconds(length), 2, 2)
                  + " s at "
                  + audio.rate()
                  + " Hz");
        });
    return Exit.OK;
  }

  private List<Page> pages() {
    // No address is a single word, so the shell must have split one that had no quotes.
    boolean split = addresses.stream().anyMatch(text -> text.strip().matches("\\S*"));
    List<String> texts = split ? List.of(String.join(" ", addresses)) : addresses;
    if (messages.size() > 1 && messages.size() != texts.size()) {
      throw new Refusal("give --message once for all addresses, or once for each");
    }
    List<Code> codes =
        texts.stream()
            .map(text -> Language.standalone().address(text, Optional.ofNullable(system)).code())
            .toList();
    boolean shared = messages.size() == 1 && codes.stream().anyMatch(Code::carriesMessage);
    List<Page> pages = new ArrayList<>();
    for (Code code : codes) {
      String message =
          messages.isEmpty() || shared && !code.carriesMessage()
              ? ""
              : messages.get(Math.min(pages.size(), messages.size() - 1));
      code.checkMessage(message);
      pages.add(new Page(code, message));
    }
    return pages;
  }

  private List<Part> spaced(List<Page> pages) {
    Optional<Duration> given = Optional.ofNullable(gap).map(KeyUp::time);
    List<Part> parts = new ArrayList<>(List.of(pages.get(0)));
    for (int i = 1; i < pages.size(); i++) {
      Code code = pages.get(i).code();
      boolean packed =
          code.tones().isEmpty() && code.format().equals(pages.get(i - 1).code().format());
      Duration pause = given.orElse(packed ? Duration.ZERO : Target.DEFAULT_GAP);
      if (!pause.isZero()) {
        parts.add(Signal.silence(pause));
      }
      parts.add(pages.get(i));
    }
    return parts;
  }
}
