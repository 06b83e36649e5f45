package org.tonebench.tests.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.tests.TestSystems;

/**
 * Holds {@code repair} to a search of every assignment. That search shares no code with the
 * product: it works out from the documented limits, by arithmetic, who alerts.
 */
class RepairPropertyTest {
  private static final int SYSTEMS = Integer.getInteger("systems", 60);

  /**
   * 604 Hz is within 1 % of 600 Hz, 612 Hz within 1.5 % of 604 Hz, and 620 Hz shares 612 Hz's P25
   * group.
   */
  private static final double[] TONES = {600, 604, 612, 620, 700, 800, 900, 1000, 1100, 1200};

  private static final int PAGERS = 5;

  /** An address: whose it is, and the digits of its two tones. */
  private record DrawnAddress(
      String name, List<Integer> pagers, int code, int highest, boolean locked) {}

  private record DrawnSystem(
      String text, List<DrawnAddress> addresses, int[] counts, List<Integer> stack) {}

  @ParameterizedTest
  @CsvSource({"false, none", "true, none", "false, p25-phase2"})
  void touchesAsFewPagersAsBruteForce(boolean warnings, String vocoder) {
    int impossible = 0;
    int costly = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      DrawnSystem system =
          drawn(new Random(new SplittableRandom(seed).nextLong()), !vocoder.equals("none"));
      long least = new BruteForce(system, warnings, !vocoder.equals("none")).least();
      SystemRepair repair =
          RepairRuns.of(system.text(), RepairRuns.options(warnings, VocoderKind.named(vocoder)));
      String story =
          "seed "
              + seed
              + "\n"
              + system.text()
              + repair.plan().changes()
              + repair.plan().obstacles();
      if (least == Long.MAX_VALUE) {
        impossible++;
        assertThat(repair.plan().summary()).as(story).isEqualTo("No repair exists.");
        continue;
      }
      costly += least > 0 ? 1 : 0;
      assertThat(repair.after()).as(story).isPresent();
      assertThat(repair.plan().pagersTouched()).as(story).isEqualTo(least);
      assertThat(repair.plan().isOptimal()).as(story).isTrue();
      String repaired = RepairRuns.textOf(repair);
      String moved = repaired.replace("154.1 MHz", "154.1 MHz vocoder " + vocoder);
      assertThat(TestSystems.check(vocoder.equals("none") ? repaired : moved))
          .as(story)
          .noneMatch(TextDiagnostic::isError)
          .noneMatch(found -> warnings && found.severity() == Severity.WARNING);
    }
    assertThat(impossible).isBetween(SYSTEMS / 40, SYSTEMS * 9 / 10);
    assertThat(costly).isGreaterThan(SYSTEMS / 10);
  }

  /** A pager's type leaves it only the lowest few tones, so that codes are scarce. */
  private static DrawnSystem drawn(Random random, boolean vocoder) {
    var text = new StringBuilder("channel Fire { frequency 154.1 MHz }\ntone-group Own { tones");
    IntStream.range(0, 10).forEach(at -> text.append(" " + TONES[at] + " Hz"));
    text.append(" }\n");
    int[] counts = random.ints(PAGERS, 1, 5).toArray();
    int[] highest = random.ints(PAGERS, vocoder ? 4 : 2, 6).toArray();
    List<DrawnAddress> addresses = new ArrayList<>();
    List<Integer> locked = new ArrayList<>();
    for (int pager = 0; pager < PAGERS; pager++) {
      boolean lock = random.nextInt(6) == 0;
      var own =
          new DrawnAddress(
              "P" + pager, List.of(pager), code(random, highest[pager]), highest[pager], lock);
      addresses.add(own);
      text.append(
          "pager-type T%d { tones 300 Hz to %s Hz }\n".formatted(pager, TONES[highest[pager]]));
      text.append(
          "pager P%d T%d { %s count %d %s }\n"
              .formatted(pager, pager, written(own), counts[pager], lock ? "locked" : ""));
      if (lock) {
        locked.add(pager);
      }
    }
    for (int group = random.nextInt(3); group > 0; group--) {
      List<Integer> members =
          random.ints(0, PAGERS).distinct().limit(1 + random.nextInt(3)).boxed().toList();
      int top = members.stream().mapToInt(pager -> highest[pager]).min().orElseThrow();
      var shared =
          new DrawnAddress(
              "G" + group,
              members,
              code(random, top),
              top,
              members.stream().anyMatch(locked::contains));
      addresses.add(shared);
      text.append(
          "group G%d { %s members %s }\n"
              .formatted(
                  group,
                  written(shared),
                  members.stream().map(pager -> "P" + pager).collect(Collectors.joining(", "))));
    }
    List<Integer> stack = random.nextBoolean() ? List.of() : List.of(0, 1);
    text.append(stack.isEmpty() ? "" : "stack S { P0, P1 gap " + random.nextInt(2) + " s }\n");
    return new DrawnSystem(text.toString(), addresses, counts, stack);
  }

  private static int code(Random random, int highest) {
    int[] digits = random.ints(0, highest + 1).distinct().limit(2).toArray();
    return 10 * digits[0] + digits[1];
  }

  private static String written(DrawnAddress address) {
    return "two-tone Own Own " + address.code() / 10 + address.code() % 10;
  }

  /** Tries every code for every address, and leaves a branch that falses or costs too much. */
  private static final class BruteForce {
    private final DrawnSystem system;
    private final boolean warnings;
    private final boolean vocoder;
    private final int[] codes;
    private long least = Long.MAX_VALUE;

    BruteForce(DrawnSystem system, boolean warnings, boolean vocoder) {
      this.system = system;
      this.warnings = warnings;
      this.vocoder = vocoder;
      codes = new int[system.addresses().size()];
    }

    long least() {
      extend(0, Set.of());
      return least;
    }

    private void extend(int at, Set<Integer> touched) {
      long cost = touched.stream().mapToLong(pager -> system.counts()[pager]).sum();
      if (cost >= least) {
        return;
      }
      if (at == codes.length) {
        // Without its gap a stack brings only a warning, and a gap costs no pager.
        least =
            !warnings || system.stack().isEmpty() || isSafeStack(0, 1) || isSafeStack(1, 0)
                ? cost
                : least;
        return;
      }
      DrawnAddress address = system.addresses().get(at);
      Set<Integer> more = new HashSet<>(touched);
      more.addAll(address.pagers());
      for (int code = 0; code < 100; code++) {
        codes[at] = code;
        boolean fits =
            code / 10 != code % 10 && Math.max(code / 10, code % 10) <= address.highest();
        if (fits && (code == address.code() || !address.locked()) && isSafe(at)) {
          extend(at + 1, code == address.code() ? touched : more);
        }
      }
    }

    private boolean isSafe(int at) {
      return !(vocoder && step(codes[at] / 10) == step(codes[at] % 10))
          && IntStream.range(0, at).noneMatch(other -> falses(at, other) || falses(other, at));
    }

    private boolean falses(int paged, int other) {
      return !pagersOf(paged).containsAll(pagersOf(other)) && wakes(codes[paged], codes[other]);
    }

    /**
     * A second tone lasts 3 s, which is enough to pass for both tones of a pager that takes it for
     * both.
     */
    private boolean wakes(int sent, int own) {
      return (takes(own / 10, sent / 10) || takes(own / 10, sent % 10))
              && takes(own % 10, sent % 10)
          || vocoder && step(own / 10) == step(sent / 10) && step(own % 10) == step(sent % 10);
    }

    /** With no gap, the end of one page and the start of the next make a further pair. */
    private boolean isSafeStack(int first, int second) {
      return IntStream.range(0, codes.length)
          .filter(other -> !system.stack().containsAll(pagersOf(other)))
          .noneMatch(
              other ->
                  takes(codes[other] / 10, codes[first] % 10)
                      && takes(codes[other] % 10, codes[second] / 10));
    }

    private boolean takes(int own, int heard) {
      return Math.abs(TONES[heard] - TONES[own]) <= TONES[own] * (warnings ? 0.015 : 0.01);
    }

    private List<Integer> pagersOf(int address) {
      return system.addresses().get(address).pagers();
    }

    private static long step(int tone) {
      return Math.round(TONES[tone] / 31.25);
    }
  }
}
