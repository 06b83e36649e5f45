package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.guard.Dcs;
import org.tonebench.signal.pulse.PulseCode;
import org.tonebench.signal.reach.ReachCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * Pagers must answer a measured reception as they do the predicted one, which `check` relies on.
 */
class AgreementTest {
  private static final List<TwoToneTiming> TIMINGS =
      List.of(
          TwoToneTiming.DEFAULT,
          timing(1000, 250, 3000, 6000),
          timing(400, 0, 800, 4000),
          timing(400, 0, 400, 3000),
          timing(1000, 0, 1000, 4000));
  private static final double[] TONES = {
    288.5, 296.5, 304.7, 313.0, 600.9, 1400, 1403, 1449, 1530, 2274, 2807
  };
  private static final DecoderTolerances STRICT =
      new DecoderTolerances(new Tolerance(0.9), 0.64, Duration.ofMillis(280));
  private static final DecoderTolerances LAX =
      new DecoderTolerances(new Tolerance(1.1), 0.56, Duration.ofMillis(320));
  private final Random random = new Random(3);

  private static TwoToneTiming timing(int first, int gap, int second, int group) {
    return TwoToneTiming.unnamed(
        Duration.ofMillis(first),
        Duration.ofMillis(gap),
        Duration.ofMillis(second),
        Duration.ofMillis(group));
  }

  private Frequency tone() {
    return new Frequency(TONES[random.nextInt(TONES.length)]);
  }

  private String digits(String from, int count) {
    return random
        .ints(count, 0, from.length())
        .mapToObj(at -> from.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  private PagerCode code() {
    TwoToneTiming timing = TIMINGS.get(random.nextInt(TIMINGS.size()));
    FiveToneSeries series = FiveToneSeries.values()[random.nextInt(FiveToneSeries.values().length)];
    return switch (random.nextInt(9)) {
      case 0 -> new LongToneCode(tone(), timing);
      case 1 -> new ReachCode(digits("12356", 3), random.nextBoolean(), false);
      case 2, 3 ->
          new FiveToneCode(
              series,
              digits(series.has(FiveToneSeries.GROUP) ? "01245A" : "01245", 5),
              random.nextInt(3) == 0 ? OptionalInt.of(1) : OptionalInt.empty(),
              !series.secondAddressTones().isEmpty() && random.nextInt(3) == 0);
      case 4 -> new DtmfCode(digits("12#", 2 + random.nextInt(2)));
      case 5 -> new PulseCode(new Frequency(2805), digits("123", 3));
      default -> new TwoToneCode(tone(), tone(), timing);
    };
  }

  @Test
  void stacksWakeTheSamePagersButWithinAHairOfALimit() {
    List<PagerCode> pagers = Stream.generate(this::code).limit(400).toList();
    List<String> disagreements = new ArrayList<>();
    for (int round = 0; round < 250; round++) {
      List<KeyUpPart> parts = new ArrayList<>();
      int gap = new int[] {0, 0, 200, 1000}[random.nextInt(4)];
      for (int page = random.nextInt(3); page >= 0; page--) {
        parts.addAll(
            List.of(
                Page.to(pagers.get(random.nextInt(pagers.size()))), ToneTestSignals.pause(gap)));
      }
      Transmission stack =
          Transmission.of(parts)
              .withGuard(
                  random.nextBoolean()
                      ? Optional.empty()
                      : Optional.of(
                          random.nextBoolean()
                              ? new Dcs("023", false)
                              : new Ctcss(
                                  Ctcss.STANDARD.get(random.nextInt(Ctcss.STANDARD.size())))));
      Reception ideal = RadioLink.predict(stack);
      Reception measured = RadioLink.decode(stack);
      if (!measured
          .guard()
          .map(heard -> stack.guard().orElseThrow().opensFor(heard))
          .orElse(stack.guard().isEmpty())) {
        disagreements.add(
            stack.guard()
                + " is heard as "
                + measured.guard()
                + " under "
                + stack.pages().stream().map(page -> page.code().text()).toList());
      }
      for (PagerCode pager : pagers) {
        boolean alerts = pager.answers(measured, DecoderTolerances.DEFAULT);
        if (alerts != pager.answers(ideal, DecoderTolerances.DEFAULT)
            && alerts != pager.answers(ideal, alerts ? LAX : STRICT)) {
          disagreements.add(
              pager.text()
                  + (alerts ? " alerts on " : " misses ")
                  + stack.pages().stream().map(page -> page.code().text()).toList()
                  + " at "
                  + gap
                  + " ms, guard "
                  + stack.guard().map(Guard::text).orElse("none"));
        }
      }
    }
    assertThat(disagreements).isEmpty();
  }
}
