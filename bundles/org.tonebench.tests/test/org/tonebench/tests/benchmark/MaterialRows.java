package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.tests.benchmark.Benchmark.Figure;
import org.tonebench.tests.material.HardRecording;
import org.tonebench.tests.material.MaterialScore;

/** False and missed pages in hard material, on seeds that the decoder was not tuned on. */
final class MaterialRows {
  private static final int RECORDINGS_AN_HOUR = 3600 / HardRecording.SECONDS;
  private static final long FIRST_SEED_WITH_PAGES = HardRecording.FIRST_UNSEEN_SEED + 1000;

  private MaterialRows() {}

  static List<Figure> measure(BenchmarkSetup rig) throws IOException {
    int hours = rig.scaled(24);
    MaterialScore empty =
        MaterialScore.of(HardRecording.FIRST_UNSEEN_SEED, hours * RECORDINGS_AN_HOUR, false);
    MaterialScore paged =
        MaterialScore.of(FIRST_SEED_WITH_PAGES, rig.scaled(2) * RECORDINGS_AN_HOUR, true);
    Stream.of(empty.invented(), empty.doubted(), paged.missed(), paged.invented())
        .flatMap(List::stream)
        .forEach(System.err::println);
    return List.of(
        new Figure(
            "False pages in " + hours + " hours of hard material",
            empty.invented().size() + ", and " + empty.doubted().size() + " marked as doubtful",
            "under one an hour with no mark",
            empty.invented().size() < hours),
        new Figure(
            "Pages laid over that material",
            paged.found()
                + " of "
                + paged.sent()
                + " found; "
                + paged.invented().size()
                + " wrong with no mark",
            "95 %",
            paged.found() >= 0.95 * paged.sent()));
  }
}
