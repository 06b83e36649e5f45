package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** How long {@code check}, {@code verify} and the runtime encoder take, start-up included. */
final class SystemRows {
  /** Tones 2.4 % apart are safe from each other, and 101 of them make 10,100 pairs. */
  private static final int TONES = 101;

  private static final double TONE_STEP = 1.024;
  private static final List<String> BLOCKS =
      List.of(
          "two-tone Mot1 Mot2",
          "two-tone Mot2 Mot1",
          "two-tone Mot3 Mot4",
          "two-tone Mot4 Mot3",
          "two-tone Mot5 Mot6",
          "two-tone Mot6 Mot5");

  private SystemRows() {}

  static List<Figure> county(BenchmarkSetup rig) throws IOException {
    BenchmarkSetup.Timed run = rig.race(rig.tonebench("check", countyFile(rig))).get(0);
    return List.of(
        new Figure("`check` on the county example", run.text(), "about 1 s", run.seconds() < 1.5));
  }

  static List<Figure> large(BenchmarkSetup rig) throws IOException {
    int many = rig.scaled(10_000);
    List<BenchmarkSetup.Timed> runs =
        rig.race(
            check(rig, "one", 1, SystemRows::twoTone),
            check(rig, "tones", many, SystemRows::twoTone),
            check(rig, "pocsag", many, SystemRows::pocsag),
            check(rig, "huge", 10 * many, SystemRows::pocsag));
    return List.of(
        times("`check` on " + many + " two-tone pagers", runs.get(1), runs.get(0), "one pager", 3),
        times("`check` on " + many + " POCSAG pagers", runs.get(2), runs.get(0), "one pager", 3),
        times(
            "`check` on " + 10 * many + " POCSAG pagers, 2 GB heap",
            runs.get(3),
            runs.get(2),
            many + " pagers",
            8));
  }

  /**
   * Six blocks of two-tone, two of 5-tone, one of POCSAG and one of Golay, with a pager on every
   * code.
   */
  static List<Figure> verify(BenchmarkSetup rig) throws IOException {
    List<String> blocks = new ArrayList<>(BLOCKS);
    blocks.addAll(
        List.of(
            "five-tone EIA prefix 123",
            "five-tone ZVEI prefix 456",
            "pocsag prefix 12345 function 1 display",
            "golay prefix 1239 function 5"));
    var text =
        new StringBuilder("system \"A full Model 32\"\nencoder Phone Model32 {\n  capacity 1000\n");
    IntStream.range(0, blocks.size())
        .forEach(block -> text.append("  block " + block + " " + blocks.get(block) + "\n"));
    text.append("}\n");
    int calls = 0;
    for (int call = 0; call < 1000; call += rig.quick() ? 10 : 1, calls++) {
      String block = blocks.get(call / 100).replace(" display", "");
      String digits = Decimals.padded(call % 100, 2);
      text.append(
          "pager P"
              + call
              + " { "
              + (block.contains("prefix")
                  ? block.replaceFirst("prefix (\\d+)", "$1" + digits)
                  : block + " " + digits)
              + " }\n");
    }
    BenchmarkSetup.Timed run =
        rig.run(
            rig.tonebench(
                "verify",
                Files.writeString(rig.folder().resolve("model32.paging"), text),
                "--json"));
    int pages = run.json().get("pages").getAsInt();
    return List.of(
        new Figure(
            "`verify` on a Model 32 with " + calls + " calls",
            pages + " pages in " + run.text(),
            "under 15 s",
            run.seconds() < 15 && pages >= calls));
  }

  static List<Figure> encoder(BenchmarkSetup rig) throws IOException {
    Path jar = rig.folder().resolve("generated/encoder.jar");
    rig.run(rig.tonebench("generate", countyFile(rig), "-o", jar.getParent()));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<BenchmarkSetup.Timed> runs =
        rig.race(
            BenchmarkSetup.command(java, "-version"),
            BenchmarkSetup.command(
                java, "-jar", jar, "Station1", "--wav", rig.folder().resolve("page.wav")));
    return List.of(
        new Figure(
            "`encoder.jar` writing a page",
            runs.get(1).text()
                + ", against "
                + runs.get(0).text()
                + " for `java -version`; "
                + Files.size(jar) / 1000
                + " kB",
            "within 0.2 s of it; under 1 MB",
            runs.get(1).seconds() < runs.get(0).seconds() + 0.2 && Files.size(jar) < 1_000_000));
  }

  private static Path countyFile(BenchmarkSetup rig) {
    return rig.checkout().resolve("examples/county.paging");
  }

  private static ProcessBuilder check(
      BenchmarkSetup rig, String name, int pagers, IntFunction<String> address) throws IOException {
    String text =
        IntStream.range(0, pagers)
            .mapToObj(i -> "pager P" + i + " \"Pager " + i + "\" { " + address.apply(i) + " }\n")
            .collect(Collectors.joining("", "system \"Large\"\n", ""));
    return BenchmarkSetup.withHeap(
        "2g",
        rig.tonebench("check", Files.writeString(rig.folder().resolve(name + ".paging"), text)));
  }

  static String twoTone(int index) {
    int first = index % TONES;
    return "two-tone " + tone(first) + " " + tone((first + 1 + index / TONES) % TONES);
  }

  private static String tone(int index) {
    return Decimals.text(300 * Math.pow(TONE_STEP, index), 1, 1) + " Hz";
  }

  static String pocsag(int index) {
    return "pocsag " + (100_000 + 9 * index) + " function 1 baud 1200 alpha";
  }

  private static Figure times(
      String work, BenchmarkSetup.Timed run, BenchmarkSetup.Timed base, String baseName, int goal) {
    double ratio = run.seconds() / base.seconds();
    return new Figure(
        work,
        run.text()
            + ", "
            + Decimals.text(ratio, 1, 1)
            + " times the "
            + base.text()
            + " for "
            + baseName,
        "at most " + goal + " times",
        ratio <= goal);
  }
}
