package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The main class of {@code ./benchmark}: measures the rows that are named, and prints a table. */
public final class Benchmark {
  private Benchmark() {}

  /** One piece of work that is measured. */
  interface Row {
    List<Figure> measure(BenchmarkSetup rig) throws IOException;
  }

  /** One line of the table. */
  record Figure(String work, String measured, String goal, boolean met) {}

  private static Map<String, Row> rows() {
    Map<String, Row> rows = new LinkedHashMap<>();
    rows.put("decode", DecodeRows::speed);
    rows.put("weak-signals", WeakSignals::measure);
    rows.put("false-pages", DecodeRows::falsePages);
    rows.put("hard-material", MaterialRows::measure);
    rows.put("ten-hours", DecodeRows::tenHours);
    rows.put("check", SystemRows::county);
    rows.put("check-large", SystemRows::large);
    rows.put("growth-check", GrowthRows::check);
    rows.put("growth-others", GrowthRows::others);
    rows.put("repair", RepairRows::measure);
    rows.put("typing", TypingRows::measure);
    rows.put("verify", SystemRows::verify);
    rows.put("encoder", SystemRows::encoder);
    rows.put("station-latency", StationRows::latency);
    rows.put("station-kills", StationRows::kills);
    rows.put("station-packing", StationRows::packing);
    return rows;
  }

  /** Takes the checkout and a folder to work in, then the user's arguments. */
  public static void main(String[] args) throws IOException {
    Map<String, Row> rows = rows();
    List<String> named = new ArrayList<>(List.of(args).subList(2, args.length));
    boolean quick = named.remove("--quick");
    if (!rows.keySet().containsAll(named)) {
      System.out.println(
          "Usage: ./benchmark [--quick] [ROW...]\nRows: "
              + String.join(" ", rows.keySet())
              + "\n--quick does a tenth of the work, to try the benchmark itself.");
      System.exit(named.contains("--help") ? 0 : 2);
    }
    var rig = new BenchmarkSetup(Path.of(args[0]), Path.of(args[1]), quick);
    System.out.println(
        Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.arch")
            + ", Java "
            + System.getProperty("java.version")
            + (quick ? "; a quick run, whose figures do not count" : ""));
    System.out.println("\n| Work | Measured | Goal | Met |\n| --- | --- | --- | --- |");
    boolean allMet = true;
    for (String name : named.isEmpty() ? rows.keySet() : named) {
      for (Figure figure : measure(name, Objects.requireNonNull(rows.get(name)), rig)) {
        System.out.println(
            "| "
                + String.join(
                    " | ",
                    figure.work(),
                    figure.measured(),
                    figure.goal(),
                    figure.met() ? "yes" : "**no**")
                + " |");
        allMet &= figure.met();
      }
    }
    System.exit(allMet ? 0 : 1);
  }

  private static List<Figure> measure(String name, Row row, BenchmarkSetup rig) {
    try {
      return row.measure(rig);
    } catch (IOException e) {
      return List.of(new Figure(name, "failed: " + e.getMessage(), "", false));
    }
  }
}
