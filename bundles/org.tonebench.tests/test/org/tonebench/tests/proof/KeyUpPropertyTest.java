package org.tonebench.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/**
 * Holds {@code check} to the audio of every key-up that an encoder can send, over the channel's
 * path. Set {@code tonebench.systems} for a longer run, and {@code tonebench.firstSeed} to run it
 * in pieces.
 */
class KeyUpPropertyTest {
  private static final int SYSTEMS = Integer.getInteger("tonebench.systems", 300);
  private static final int FIRST = Integer.getInteger("tonebench.firstSeed", 0);

  private static final List<Integer> ONCE_WRONG =
      List.of(656, 1265, 1558, 2893, 3832, 4399, 4817, 4957, 5100, 5716, 6601, 7880, 8987);

  private static final Set<String> WAKING =
      Set.of(
          "same-tones",
          "same-code",
          "close-tones",
          "long-tone",
          "code-inside",
          "group-tone",
          "all-functions",
          "stack-falsing",
          "key-up-falsing",
          "stack-pairs",
          "vocoder-tones",
          "short-tones");
  private static final Set<String> SILENCING =
      Set.of(
          "missed-page",
          "encoder-timing",
          "lost-tone",
          "late-opening",
          "vocoder-data",
          "vocoder-tones",
          "short-tones",
          "stack-pairs");

  private final List<String> disagreements = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void checkMissesNothingAndInventsNothing() {
    for (int seed = FIRST; seed < FIRST + SYSTEMS; seed++) {
      compare(seed);
    }
    ONCE_WRONG.forEach(this::compare);
    if (System.getProperty("tonebench.systems") != null) {
      System.out.println(SYSTEMS + " systems from seed " + FIRST + ": " + counts);
    }
    assertThat(disagreements).isEmpty();
    assertThat(counts)
        .containsKeys(
            "stack-falsing",
            "stack-pairs",
            "key-up-falsing",
            "lost-tone",
            "late-opening",
            "vocoder-tones",
            "clean");
    assertThat(counts.get("sure"))
        .isGreaterThan(SYSTEMS)
        .isGreaterThan(3 * counts.getOrDefault("unsure", 0));
  }

  private void compare(int seed) {
    RandomStations.DrawnStation drawn = RandomStations.of(seed);
    ParsedSystem parsed = TestSystems.parse(drawn.text());
    List<TextDiagnostic> findings =
        parsed.diagnostics().stream()
            .filter(found -> WAKING.contains(found.code()) || SILENCING.contains(found.code()))
            .toList();
    parsed.diagnostics().forEach(found -> count(found.code(), 1));
    var listener = new KeyUpListener(parsed.resolved(), drawn.presets());
    List<HeardHarm> harms = listener.harms();
    count("key-ups", listener.keyUps());
    count("clean", harms.isEmpty() ? 1 : 0);
    // Where check says that a pager may sleep, either outcome is right.
    List<String> warnedOf =
        parsed.diagnostics().stream()
            .filter(found -> found.code().equals("crowded-tone"))
            .flatMap(found -> found.subjects().stream())
            .toList();
    List<String> faults = new ArrayList<>();
    listener
        .misstated()
        .forEach(keys -> faults.add("the emulator sends something else for " + keys));
    for (HeardHarm harm : harms) {
      boolean sure = harm.sure() && (harm.woke() || !warnedOf.contains(harm.pager()));
      count(sure ? "sure" : "unsure", 1);
      if (sure && findings.stream().noneMatch(found -> reports(found, harm, harms, drawn.text()))) {
        faults.add("missed: " + harm);
      }
    }
    findings.stream()
        .filter(found -> harms.stream().noneMatch(harm -> bearsOut(harm, found)))
        .forEach(found -> faults.add("invented: " + found.message()));
    if (!faults.isEmpty()) {
      disagreements.add("seed " + seed + "\n" + drawn.text() + String.join("\n", faults) + "\n");
    }
  }

  /** Whether a finding names a harm's pager and its cause, and is grave enough. */
  private static boolean reports(
      TextDiagnostic found, HeardHarm harm, List<HeardHarm> all, String text) {
    boolean grave =
        found.isError() || text.contains("vocoder p25 ") || found.code().equals("stack-pairs");
    // A stack that only repeats the fault of one entry is that entry's finding.
    return grave
        && all.stream()
            .filter(other -> other.pager().equals(harm.pager()) && other.woke() == harm.woke())
            .filter(
                other ->
                    other == harm
                        || !other.onTheSpot() && harm.paged().containsAll(entriesOf(other)))
            .anyMatch(other -> bearsOut(other, found));
  }

  private static List<String> entriesOf(HeardHarm harm) {
    return harm.paged().stream().filter(name -> name.startsWith("P")).toList();
  }

  private static boolean bearsOut(HeardHarm harm, TextDiagnostic found) {
    if (!(harm.woke() ? WAKING : SILENCING).contains(found.code())
        || !found.subjects().contains(harm.pager())) {
      return false;
    }
    if (found.code().equals("stack-pairs")) {
      return harm.onTheSpot() && harm.paged().stream().allMatch(found.message()::contains);
    }
    return !harm.onTheSpot() && harm.paged().stream().anyMatch(found.subjects()::contains);
  }

  private void count(String what, int more) {
    counts.merge(what, more, Integer::sum);
  }
}
