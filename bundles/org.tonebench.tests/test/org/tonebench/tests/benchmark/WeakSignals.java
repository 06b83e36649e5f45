package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** Lowers the signal a decibel at a time, and gives both decoders the same audio. */
final class WeakSignals {
  static final int STRONGEST = 12;
  static final int WEAKEST = -24;

  /** De-emphasis of 750 µs, a fourth-order high-pass and a low-pass, as SoX effects. */
  private static final String LOUDSPEAKER =
      "lowpass -1 212 highpass 300 highpass 300 lowpass 3000 gain 10";

  /** The share of pages that each decoder got right, from {@link #STRONGEST} down. */
  record Curves(String title, List<Double> ours, List<Double> theirs) {}

  private record Trial(
      String title, String decoder, Function<BenchmarkTraffic, Page> pages, int goal) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial(
              "POCSAG, 1200 baud, 15 letters", "POCSAG1200", traffic -> traffic.pocsag(1200), 9),
          new Trial("DTMF, 6 digits", "DTMF", BenchmarkTraffic::dtmf, 3),
          new Trial(
              "5-tone, ZVEI1", "ZVEI1", traffic -> traffic.fiveTone(FiveToneSeries.ZVEI1), 3));

  private WeakSignals() {}

  static List<Figure> measure(BenchmarkSetup rig) throws IOException {
    List<Figure> figures = new ArrayList<>();
    List<Curves> all = new ArrayList<>();
    for (Trial trial : TRIALS) {
      Curves curves = sweep(rig, trial, List.of());
      double ours = half(curves.ours());
      double theirs = half(curves.theirs());
      all.add(curves);
      figures.add(
          new Figure(
              "Signal to noise for half the pages: " + trial.title(),
              decibels(ours)
                  + ", against multimon-ng's "
                  + decibels(theirs)
                  + ": "
                  + decibels(theirs - ours)
                  + " better",
              trial.goal() + " dB better",
              theirs - ours >= trial.goal()));
    }
    figures.add(loudspeaker(rig));
    Path plot = rig.folder().resolve("weak-signals.svg");
    Files.writeString(plot, SensitivityPlot.svg(all));
    System.err.println("The curves are in " + plot);
    return figures;
  }

  /** The noise comes before the receiver's filters, as it does on the air. */
  private static Figure loudspeaker(BenchmarkSetup rig) throws IOException {
    Curves curves = sweep(rig, TRIALS.get(0), List.of(LOUDSPEAKER.split(" ")));
    boolean theirs = curves.theirs().stream().anyMatch(share -> share >= 0.5);
    return new Figure(
        "Signal to noise for half the pages: POCSAG, 1200 baud, from a loudspeaker output",
        decibels(half(curves.ours()))
            + ", against multimon-ng's "
            + (theirs
                ? decibels(half(curves.theirs()))
                : "none at " + decibels(STRONGEST) + " or less"),
        "read at " + decibels(STRONGEST),
        curves.ours().get(0) >= 0.5);
  }

  private static Curves sweep(BenchmarkSetup rig, Trial trial, List<String> soxEffects)
      throws IOException {
    var curves = new Curves(trial.title(), new ArrayList<>(), new ArrayList<>());
    var traffic = new BenchmarkTraffic(5);
    Path file = rig.folder().resolve("weak.raw");
    boolean anyHeard = true;
    for (int decibels = STRONGEST; decibels >= WEAKEST && anyHeard; decibels--) {
      List<Page> sent =
          Stream.generate(() -> trial.pages().apply(traffic)).limit(rig.scaled(100)).toList();
      try (OutputStream out = Files.newOutputStream(file)) {
        for (Page page : sent) {
          BenchmarkTraffic.write(traffic.noisy(page, decibels, 3), out);
        }
      }
      Path heard = soxEffects.isEmpty() ? file : filtered(rig, file, soxEffects);
      double ours = share(sent, ours(heard));
      double theirs = share(sent, theirs(rig, trial, heard));
      curves.ours().add(ours);
      curves.theirs().add(theirs);
      anyHeard = ours + theirs > 0;
    }
    return curves;
  }

  private static Path filtered(BenchmarkSetup rig, Path raw, List<String> effects)
      throws IOException {
    Path file = raw.resolveSibling("filtered.raw");
    Stream<Object> files =
        Stream.of(
            "sox", "-R", "-t", "s16", "-r", BenchmarkTraffic.RATE, "-c", 1, raw, "-t", "s16", file);
    rig.run(BenchmarkSetup.command(Stream.concat(files, effects.stream()).toArray()));
    return file;
  }

  /** With no hint of the format; the whole address and message must be right. */
  private static Predicate<Page> ours(Path file) {
    try (Recording recording = RecordingFiles.open(file, OptionalInt.of(BenchmarkTraffic.RATE))) {
      List<Page> heard =
          RecordingTimeline.of(recording, RecordingScanner.ScanOptions.all(), (block, count) -> {})
              .pages()
              .stream()
              .map(page -> page.heard().page())
              .toList();
      return sent ->
          heard.stream()
              .anyMatch(
                  page ->
                      page.code().format().equals(sent.code().format())
                          && page.code().digits().equals(sent.code().digits())
                          && page.message().equals(sent.message()));
    }
  }

  /**
   * Told the format, at its strongest error correction, and forgiven stray digits around a page.
   */
  private static Predicate<Page> theirs(BenchmarkSetup rig, Trial trial, Path file)
      throws IOException {
    String out =
        rig.run(
                BenchmarkSetup.command(
                    "multimon-ng",
                    "-q",
                    "-b",
                    2,
                    "-f",
                    "alpha",
                    "-t",
                    "raw",
                    "-a",
                    trial.decoder(),
                    file))
            .out();
    String digits = out.replace(trial.decoder() + ":", "").replaceAll("\\s", "");
    return sent ->
        sent.message().isEmpty()
            ? digits.contains(sent.code().digits())
            : out.lines()
                .anyMatch(
                    line ->
                        line.contains(" " + Integer.parseInt(sent.code().digits()) + " ")
                            && line.contains(sent.message()));
  }

  private static double share(List<Page> sent, Predicate<Page> heard) {
    return (double) sent.stream().filter(heard).count() / sent.size();
  }

  /** The weakest level at which a curve still crosses one half. */
  private static double half(List<Double> curve) {
    for (int i = curve.size() - 1; i >= 0; i--) {
      if (curve.get(i) >= 0.5) {
        return STRONGEST
            - i
            - (i + 1 == curve.size()
                ? 0
                : (curve.get(i) - 0.5) / (curve.get(i) - curve.get(i + 1)));
      }
    }
    return STRONGEST;
  }

  private static String decibels(double value) {
    return Decimals.text(value, 1, 1) + " dB";
  }
}
