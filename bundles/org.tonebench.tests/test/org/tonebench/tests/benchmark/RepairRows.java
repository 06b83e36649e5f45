package org.tonebench.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.tonebench.base.Decimals;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** How long {@code repair} takes, beside {@code check} and on a system ten times the size. */
final class RepairRows {
  private static final int SETS_A_CHANNEL = 1000;

  private RepairRows() {}

  static List<Figure> measure(BenchmarkSetup rig) throws IOException {
    int sets = rig.scaled(SETS_A_CHANNEL);
    Path county = Files.writeString(rig.folder().resolve("faulty.paging"), system(sets));
    Path state = Files.writeString(rig.folder().resolve("faulty-large.paging"), system(10 * sets));
    // The repaired file is the harder yardstick, since check has no fixes to search for in it.
    Path repaired = rig.folder().resolve("repaired.paging");
    rig.run(rig.tonebench("repair", county, "-o", repaired, "--force"));
    List<BenchmarkSetup.Timed> runs =
        rig.race(
            rig.tonebench("check", repaired),
            rig.tonebench("repair", county, "--json"),
            BenchmarkSetup.withHeap("2g", rig.tonebench("repair", state, "--json")));
    return List.of(
        figure(sets, runs.get(1), runs.get(0), "`check`", 10),
        figure(10 * sets, runs.get(2), runs.get(1), sets + " tone sets", 12));
  }

  private static Figure figure(
      int sets, BenchmarkSetup.Timed run, BenchmarkSetup.Timed base, String baseName, int goal) {
    double ratio = run.seconds() / base.seconds();
    boolean proved = run.json().get("optimal").getAsBoolean();
    return new Figure(
        "`repair` on " + sets + " tone sets with " + sets / 10 + " conflicts",
        run.text()
            + ", "
            + Decimals.text(ratio, 1, 1)
            + " times the "
            + base.text()
            + " for "
            + baseName
            + (proved ? "; proved least" : "; not proved least"),
        "at most " + goal + " times; proved least",
        ratio <= goal && proved);
  }

  /**
   * Each tone set is held by a crew, and by an officer who holds nine more. Every tenth has the
   * tones of another, so the officers tie most of a channel's conflicts together.
   */
  static String system(int sets) {
    var random = new Random(1);
    var text = new StringBuilder();
    for (int set = 0; set < sets; set++) {
      int first = set - set % SETS_A_CHANNEL;
      String channel = "C" + set / SETS_A_CHANNEL;
      if (set == first) {
        text.append(
            "channel " + channel + " { frequency " + (151 + set / SETS_A_CHANNEL) + ".1 MHz }\n");
        text.append("encoder Desk" + channel + " Console on " + channel + " { }\n");
      }
      if (set % 10 == 0) {
        text.append("pager Officer" + set / 10 + " on " + channel + " { }\n");
      }
      int tones =
          set % 10 == 9
              ? 10 * random.nextInt(Math.min(sets, SETS_A_CHANNEL) / 10) + random.nextInt(9)
              : set - first;
      text.append(
          "pager Crew" + set + " on " + channel + " { count " + (1 + random.nextInt(20)) + " }\n");
      text.append(
          "group Set"
              + set
              + " on "
              + channel
              + " { "
              + SystemRows.twoTone(tones)
              + " members Crew"
              + set
              + ", Officer"
              + set / 10
              + " }\n");
    }
    return text.toString();
  }
}
