package org.tonebench.model.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.path.VocoderKind;

/** Tones that have come out of a vocoder, and so stand for any tones of their groups. */
public record VocodedTones(ToneGrid grid, List<Frequency> tones) {
  /** The tones heard on a real system lie this close to the standard frequencies, in hertz. */
  private static final double MOST_OFF = 1.5;

  /**
   * Present where one or two tones are all standard frequencies of one grid, and no capcode fits
   * them better.
   */
  public static Optional<VocodedTones> recognised(
      List<Frequency> tones, Supplier<ToneCharts> charts) {
    if (tones.isEmpty() || tones.size() > 2) {
      return Optional.empty();
    }
    return Stream.of(ToneGrid.values())
        .map(grid -> new VocodedTones(grid, tones))
        .min(Comparator.comparingDouble(one -> one.hertzOff()))
        .filter(one -> one.hertzOff() <= MOST_OFF)
        .filter(
            one ->
                CapcodeLookup.find(charts.get(), tones, Tolerance.DEFAULT).stream()
                    .allMatch(capcode -> hertzOff(capcode.tones(), tones) > one.hertzOff()));
  }

  public VocoderKind vocoder() {
    return VocoderKind.of(grid);
  }

  /** Whether some tones, as they are sent, leave the vocoder as these. */
  public boolean standFor(List<Frequency> sent) {
    return sent.size() == tones.size()
        && IntStream.range(0, sent.size()).allMatch(at -> grid.merges(sent.get(at), tones.get(at)));
  }

  /** Every capcode that they can stand for. All fit equally, so the best known come first. */
  public List<Capcode> capcodes(ToneCharts charts) {
    return CapcodeLookup.find(charts, tones, reach()).stream()
        .filter(capcode -> standFor(capcode.tones()))
        .sorted(
            Comparator.comparing(
                    (Capcode capcode) -> !capcode.chart().equals(NearestCapcodes.BEST_KNOWN))
                .thenComparing(capcode -> !capcode.inPlan()))
        .toList();
  }

  /** What each tone may have been: {@code 546.9 to 578.1 Hz, then 1078.1 to 1109.4 Hz}. */
  public String rangesText() {
    return tones.stream()
        .map(
            tone ->
                grid.groupOf(tone)
                    .map(
                        group ->
                            Decimals.text(group.from().hertz(), 1, 1)
                                + " to "
                                + Decimals.text(group.to().hertz(), 1, 1)
                                + " Hz")
                    .orElse("nothing that it carries"))
        .collect(Collectors.joining(", then "));
  }

  /** No tone of their groups is farther off than this. */
  public Tolerance reach() {
    return new Tolerance(
        tones.stream()
            .flatMap(tone -> grid.groupOf(tone).stream())
            .mapToDouble(group -> group.from().percentFrom(group.to()))
            .max()
            .orElse(0));
  }

  private double hertzOff() {
    List<Frequency> standards =
        tones.stream().flatMap(tone -> grid.standardOf(tone).stream()).toList();
    return standards.size() == tones.size() ? hertzOff(standards, tones) : Double.POSITIVE_INFINITY;
  }

  private static double hertzOff(List<Frequency> some, List<Frequency> others) {
    return IntStream.range(0, some.size())
        .mapToDouble(at -> Math.abs(some.get(at).hertz() - others.get(at).hertz()))
        .max()
        .orElse(0);
  }
}
