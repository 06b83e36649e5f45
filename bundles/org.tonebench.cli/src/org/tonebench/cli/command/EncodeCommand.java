package org.tonebench.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.KeyUpOptions;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.gestar.StarBurst;
import org.tonebench.signal.keyup.KeyUp;
import org.tonebench.signal.radio.RadioLink;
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
public final class EncodeCommand extends BaseCommand {
  private static final Duration AFTER_ID = Duration.ofMillis(200);

  @Parameters(
      paramLabel = "ADDRESS",
      arity = "0..*",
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

  @Option(
      names = "--ani",
      order = 4,
      paramLabel = "ID",
      description = "Begin with this radio ID in GE-STAR; it needs no address.")
  private @Nullable Integer ani;

  @Mixin private AudioOptions audio = new AudioOptions();
  @Mixin private KeyUpOptions keyUp = new KeyUpOptions();

  @Override
  public int run(CommandStreams terminal) {
    Optional<StarBurst> burst = Optional.ofNullable(ani).map(StarBurst::new);
    if (addresses.isEmpty() && burst.isEmpty()) {
      throw new Refusal("encode needs an ADDRESS, such as \"two-tone MotB 542\"");
    }
    List<Page> pages = pages();
    List<KeyUpPart> parts = new ArrayList<>();
    burst.ifPresent(id -> parts.addAll(List.of(id.signal(), Signal.silence(AFTER_ID))));
    parts.addAll(pages.isEmpty() ? List.of() : spaced(pages));
    Transmission transmission = keyUp.around(Transmission.of(parts));
    AudioClip rendered = RadioLink.render(transmission, audio.rate());
    if (!audio.isWanted()) {
      throw new Refusal("encode needs --wav FILE or --play");
    }
    audio.deliver(transmission, keyUp.voiceFile().stream().toArray(Path[]::new));
    Duration length = Durations.ofSeconds((double) rendered.length() / audio.rate());
    print(
        terminal,
        () ->
            JsonValues.object(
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
    return ExitCode.OK;
  }

  private List<Page> pages() {
    // No address is a single word, so the shell must have split one that had no quotes.
    boolean split = addresses.stream().anyMatch(text -> text.strip().matches("\\S*"));
    List<String> texts = split ? List.of(String.join(" ", addresses)) : addresses;
    if (messages.size() > 1 && messages.size() != texts.size()) {
      throw new Refusal("give --message once for all addresses, or once for each");
    }
    List<PagerCode> codes =
        texts.stream()
            .map(
                text ->
                    PagingLanguage.standalone().address(text, Optional.ofNullable(system)).code())
            .toList();
    boolean shared = messages.size() == 1 && codes.stream().anyMatch(PagerCode::carriesMessage);
    List<Page> pages = new ArrayList<>();
    for (PagerCode code : codes) {
      String message =
          messages.isEmpty() || shared && !code.carriesMessage()
              ? ""
              : messages.get(Math.min(pages.size(), messages.size() - 1));
      code.checkMessage(message);
      pages.add(new Page(code, message));
    }
    return pages;
  }

  private List<KeyUpPart> spaced(List<Page> pages) {
    Optional<Duration> given = Optional.ofNullable(gap).map(KeyUp::time);
    List<KeyUpPart> parts = new ArrayList<>(List.of(pages.get(0)));
    for (int i = 1; i < pages.size(); i++) {
      PagerCode code = pages.get(i).code();
      boolean packed =
          code.tones().isEmpty() && code.format().equals(pages.get(i - 1).code().format());
      Duration pause = given.orElse(packed ? Duration.ZERO : PagingTarget.DEFAULT_GAP);
      if (!pause.isZero()) {
        parts.add(Signal.silence(pause));
      }
      parts.add(pages.get(i));
    }
    return parts;
  }
}
