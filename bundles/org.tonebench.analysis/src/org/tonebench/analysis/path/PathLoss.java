package org.tonebench.analysis.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.signal.radio.RadioLink;

/**
 * Why a pager sleeps through a key-up that would alert it over a wire.
 *
 * @param text the reason in numbers, as a clause that names the pager
 */
public record PathLoss(LossCause cause, String text) {
  /** The part of the path that is to blame. */
  public enum LossCause {
    FILTERS,
    VOCODER,
    LATE_OPENING
  }

  /**
   * Empty where the pager alerts, or would not alert over a wire either.
   *
   * @param sent with its guard and its path, as {@code ChannelGuards.keyed} gives it
   */
  public static Optional<PathLoss> of(Transmission sent, MonitoredAddress monitored) {
    RadioPath path = sent.path();
    if (path.isWire()
        || monitored.answers(RadioLink.predict(sent))
        || !answersUntuned(sent, RadioPath.WIRE, monitored)) {
      return Optional.empty();
    }
    String name = monitored.group().orElse(monitored.pager().getName());
    if (!answersUntuned(sent, path.opened().withVocoder(VocoderKind.NONE), monitored)) {
      return Optional.of(new PathLoss(LossCause.FILTERS, filtered(path, monitored.code(), name)));
    }
    return Optional.of(
        monitored.answers(RadioLink.predict(sent.withPath(path.opened())))
            ? new PathLoss(LossCause.LATE_OPENING, late(sent, monitored, name))
            : new PathLoss(LossCause.VOCODER, vocoded(path, monitored, name)));
  }

  /** {@code high-pass 300.0 Hz takes 4.6 dB from 288.5 Hz}. */
  public static String lossText(RadioPath path, Frequency tone) {
    Decibels loss = path.lossAt(tone).rounded();
    Optional<AudioFilter> alone =
        path.worstFilterAt(tone)
            .filter(filter -> Math.abs(filter.lossAt(tone).value() - loss.value()) < 1);
    return alone.map(AudioFilter::text).orElse("the path")
        + " takes "
        + (loss.value() > 60 ? "over 60 dB" : loss)
        + " from "
        + tone;
  }

  /** Whether it answers by its own tolerance, and not by a vocoder's groups. */
  private static boolean answersUntuned(
      Transmission sent, RadioPath path, MonitoredAddress monitored) {
    return monitored
        .rule()
        .answers(
            RadioLink.predict(sent.withPath(path)), monitored.limits().withGrid(Optional.empty()));
  }

  private static String filtered(RadioPath path, PagerCode code, String name) {
    List<Frequency> tones = code.tones().stream().distinct().toList();
    List<String> cut = tones.stream().filter(path::cuts).map(one -> lossText(path, one)).toList();
    if (!cut.isEmpty()) {
      return EnglishText.and(cut) + ", and " + name + " bears a loss of " + path.lossLimit();
    }
    double[] losses =
        tones.stream().mapToDouble(tone -> path.lossAt(tone).value()).sorted().toArray();
    return "the path ("
        + path.opened().text()
        + ") leaves "
        + name
        + "'s tones up to "
        + new Decibels(losses.length == 0 ? 0 : losses[losses.length - 1] - losses[0]).rounded()
        + " apart in level";
  }

  private static String late(Transmission sent, MonitoredAddress monitored, String name) {
    Duration opens = sent.path().opensAfter();
    PagerCode code = monitored.code();
    Reception whole = RadioLink.predict(sent.withPath(RadioPath.WIRE));
    String head = "the path opens " + Durations.text(opens) + " after the key-up, so " + name;
    DecoderTolerances limits = monitored.limits().withGrid(Optional.empty());
    List<HeardTone> firsts =
        code.tones().isEmpty() || code.tones().size() > 2 || !FalsingCauses.isTonal(code)
            ? List.of()
            : ToneRules.through(code.tones().get(0), whole, limits);
    if (firsts.isEmpty()) {
      Duration start = whole.pages().isEmpty() ? Duration.ZERO : whole.pages().get(0).start();
      return head + " misses the first " + seconds(opens.minus(start)) + " of its page";
    }
    Duration heard = Durations.min(firsts.get(0).length(), firsts.get(0).end().minus(opens));
    Duration own = code.signal("").segments().get(0).length();
    return head
        + " hears "
        + (heard.isNegative() || heard.isZero() ? "nothing" : seconds(heard))
        + (code.tones().size() == 1 ? " of its tone" : " of its first tone")
        + ", and needs "
        + seconds(Durations.ofSeconds(Durations.seconds(own) * limits.toneShare()));
  }

  private static String vocoded(RadioPath path, MonitoredAddress monitored, String name) {
    List<Frequency> tones = monitored.code().tones();
    String vocoder = "the " + path.vocoder().title() + " vocoder";
    ToneGrid grid = path.vocoder().grid().orElse(ToneGrid.PHASE_1);
    if (tones.isEmpty()) {
      return "data does not pass " + vocoder + ", which carries only speech and tones";
    }
    List<String> outside =
        tones.stream()
            .filter(tone -> grid.groupOf(tone).isEmpty())
            .map(Frequency::toString)
            .toList();
    if (!outside.isEmpty()) {
      return vocoder
          + " carries tones from 265.6 to 3109.4 Hz, and not "
          + EnglishText.and(outside.stream().distinct().toList());
    }
    for (int at = 1; at < tones.size(); at++) {
      if (grid.merges(tones.get(at - 1), tones.get(at))) {
        return vocoder
            + " turns "
            + (tones.size() == 2 ? name + "'s page" : "two of " + name + "'s tones")
            + " into one tone: "
            + VocoderEffect.mergeText(path.vocoder(), tones.get(at - 1), tones.get(at));
      }
    }
    List<String> moved = new ArrayList<>();
    Tolerance tolerance = monitored.limits().tolerance();
    for (Frequency tone : tones.stream().distinct().toList()) {
      grid.standardOf(tone)
          .filter(standard -> !tolerance.accepts(tone, standard))
          .map(
              standard ->
                  tone
                      + " into "
                      + standard
                      + " ("
                      + Decimals.text(tone.percentFrom(standard), 1, 1)
                      + " % off)")
          .ifPresent(moved::add);
    }
    return moved.isEmpty()
        ? vocoder + " moves " + name + "'s tones too far for its decoder"
        : vocoder
            + " turns "
            + EnglishText.and(moved)
            + ", and "
            + name
            + " listens for its own tones with a tolerance of "
            + tolerance;
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 0, 3) + " s";
  }
}
