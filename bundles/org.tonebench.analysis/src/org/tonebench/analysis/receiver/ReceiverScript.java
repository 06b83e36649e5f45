package org.tonebench.analysis.receiver;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.timing.CodeTimings;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.receiver.ReceiverStep;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.format.BatchFraming;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.signal.radio.RadioLink;

/**
 * Runs steps on an emulated receiver: presses of its controls, and pages from the system, decoded
 * from audio.
 */
public record ReceiverScript(ResolvedSystem resolved, ReceiverEmulator emulator) {
  private static final Pattern MESSAGE = Pattern.compile("(?s)(.*?)(?:\\s+message\\s+(.*))?");
  private static final Pattern OPTION =
      Pattern.compile("\\s+(?=(timing|guard|preamble|frame|times)\\s)");
  private static final int MOST_TIMES = 10_000;

  /**
   * Runs one step: {@code page Porter preamble 96 message Gate 4}, {@code dial Desk 123}, {@code
   * mon}.
   *
   * @throws Refusal with the cause
   */
  public void run(String text) {
    ReceiverStep step = ReceiverStep.of(text);
    Matcher parts = MESSAGE.matcher(step.rest());
    String head = parts.matches() ? parts.group(1) : "";
    String message = Objects.requireNonNullElse(parts.group(2), "");
    switch (step.verb()) {
      case "page" -> page(head, message);
      case "dial" -> dial(head, message);
      default -> emulator.press(text);
    }
  }

  private void page(String head, String message) {
    if (head.isEmpty()) {
      throw new Refusal("page takes the name of a pager, group or stack");
    }
    String[] clauses = resolved.find(head).isPresent() ? new String[] {head} : OPTION.split(head);
    PagingTarget target = resolved.target(clauses[0]);
    target.keyUps(message).forEach(keyUp -> page(target, keyUp, clauses));
  }

  private void page(PagingTarget target, Transmission keyUp, String[] clauses) {
    Transmission sent = keyUp;
    OptionalInt preamble = OptionalInt.empty();
    OptionalInt frame = OptionalInt.empty();
    int times = 1;
    for (ReceiverStep option : Stream.of(clauses).skip(1).map(ReceiverStep::of).toList()) {
      switch (option.verb()) {
        case "timing" -> sent = timed(sent, option.rest());
        case "guard" ->
            sent =
                sent.withGuard(
                    option.rest().equalsIgnoreCase("none")
                        ? Optional.empty()
                        : Optional.of(GuardNames.parse(option.rest())));
        case "preamble" -> preamble = OptionalInt.of(option.number());
        case "frame" -> frame = OptionalInt.of(option.number());
        default -> times = option.number();
      }
    }
    if (times < 1 || times > MOST_TIMES) {
      throw new Refusal("a page is sent 1 to " + MOST_TIMES + " times, not " + times);
    }
    boolean usual = frame.isEmpty() && preamble.stream().allMatch(ReceiverScript::isUsualPreamble);
    send(target.channel(), usual ? sent : framed(sent, preamble, frame), times);
  }

  private Transmission timed(Transmission sent, String name) {
    if (sent.pages().stream().allMatch(page -> CodeTimings.of(page.code()).isEmpty())) {
      throw new Refusal("only two-tone and long-tone pages take a timing");
    }
    List<ToneTiming> timings = resolved.system().charts().timings();
    TwoToneTiming timing =
        timings.stream()
            .filter(known -> name.equalsIgnoreCase(known.getName()))
            .findFirst()
            .map(ToneCharts::valueOf)
            .orElseThrow(
                () ->
                    new Refusal(
                        "there is no timing "
                            + name
                            + SpellingHints.hint(
                                name, timings.stream().map(ToneTiming::getName).toList())));
    return withEachPage(
        sent, page -> new Page(CodeTimings.with(page.code(), timing), page.message()));
  }

  private static boolean isUsualPreamble(int bits) {
    return PagingFormats.all().stream()
        .flatMap(format -> format.batches().stream())
        .anyMatch(batches -> batches.preambleBits() == bits);
  }

  private static Transmission framed(Transmission sent, OptionalInt preamble, OptionalInt frame) {
    if (sent.pages().stream().allMatch(page -> batchesOf(page).isEmpty())) {
      List<String> batched =
          PagingFormats.all().stream()
              .filter(format -> format.batches().isPresent())
              .map(format -> format.keyword().toUpperCase(Locale.ROOT))
              .toList();
      throw new Refusal("only " + EnglishText.and(batched) + " pages take a preamble or a frame");
    }
    return withEachPage(
        sent,
        page ->
            batchesOf(page)
                .<KeyUpPart>map(
                    batches -> batches.signal(page, preamble.orElse(batches.preambleBits()), frame))
                .orElse(page));
  }

  private static Optional<BatchFraming> batchesOf(Page page) {
    return PagingFormats.named(page.code().format()).batches();
  }

  private static Transmission withEachPage(Transmission sent, Function<Page, KeyUpPart> change) {
    return new Transmission(
        sent.parts().stream()
            .map(part -> part instanceof Page page ? change.apply(page) : part)
            .toList(),
        sent.guard(),
        sent.inverted(),
        sent.path());
  }

  private void dial(String head, String message) {
    int split = head.lastIndexOf(' ');
    if (split < 0) {
      throw new Refusal("dial takes an encoder and its keys, as in 'dial Desk 123'");
    }
    String name = head.substring(0, split).strip();
    List<String> names = resolved.encoders().stream().map(ConfiguredEncoder::name).toList();
    if (!names.contains(name)) {
      throw new Refusal("there is no encoder called " + name + SpellingHints.hint(name, names));
    }
    ConfiguredEncoder encoder = resolved.encoders().get(names.indexOf(name));
    EncoderEmulator emulator = encoder.configuration().emulator();
    List<Transmission> sent = emulator.dial(head.substring(split + 1), message);
    if (sent.isEmpty()) {
      throw new Refusal(name + " sends nothing for these keys (" + emulator.status() + ")");
    }
    sent.forEach(
        keyUp -> send(encoder.channel(), ChannelGuards.keyed(encoder.channel(), keyUp), 1));
  }

  private void send(Optional<Channel> channel, Transmission sent, int times) {
    Duration length = RadioLink.signal(sent).length();
    Reception heard = RadioLink.decode(sent);
    for (int time = 0; time < times; time++) {
      emulator.hear(channel, heard, length);
    }
  }
}
