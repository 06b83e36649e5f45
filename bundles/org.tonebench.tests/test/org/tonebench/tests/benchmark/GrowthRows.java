package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** What ten times the system costs, for the shapes that grow the worst. Each is run once. */
final class GrowthRows {
  private static final int SMALL = 3000;
  private static final int MOST_TIMES = 12;

  private GrowthRows() {}

  static List<Figure> check(BenchmarkSetup rig) throws IOException {
    List<Figure> figures = new ArrayList<>();
    for (LargeSystem shape : LargeSystem.values()) {
      figures.add(growth(rig, shape, "check"));
    }
    return figures;
  }

  /** These take about eight minutes. */
  static List<Figure> others(BenchmarkSetup rig) throws IOException {
    Path out = rig.folder().resolve("growth");
    return List.of(
        growth(rig, LargeSystem.MIXED, "generate", "-o", out),
        growth(rig, LargeSystem.RADIOS, "generate", "-o", out),
        growth(rig, LargeSystem.MIXED, "verify"),
        growth(rig, LargeSystem.CHANNELS, "repair"),
        growth(rig, LargeSystem.STACKS, "export", "-o", out.resolve("list.xlsx")));
  }

  private static Figure growth(
      BenchmarkSetup rig, LargeSystem shape, String command, Object... options) throws IOException {
    int size = rig.scaled(SMALL);
    // The launcher makes its archive of classes on first use, which must not be timed.
    rig.run(rig.tonebench("--version"));
    BenchmarkSetup.Timed small = run(rig, shape, size, command, options);
    BenchmarkSetup.Timed large = run(rig, shape, 10 * size, command, options);
    double ratio = large.seconds() / small.seconds();
    return new Figure(
        "`" + command + "`, " + 10 * size + " " + shape.title() + ", 2 GB heap",
        large.text()
            + ", "
            + Decimals.text(ratio, 1, 1)
            + " times the "
            + small.text()
            + " for "
            + size,
        "at most " + MOST_TIMES + " times",
        ratio <= MOST_TIMES);
  }

  private static BenchmarkSetup.Timed run(
      BenchmarkSetup rig, LargeSystem shape, int size, String command, Object... options)
      throws IOException {
    Path file = Files.writeString(rig.folder().resolve("growth.paging"), shape.text(size));
    ProcessBuilder process =
        rig.tonebench(Stream.concat(Stream.of(command, file), Stream.of(options)).toArray());
    return rig.run(BenchmarkSetup.withHeap("2g", process), out -> {}, shape.hasErrors() ? 1 : 0);
  }
}
