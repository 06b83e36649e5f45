package org.tonebench.tests.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tonebench.tests.repair.RepairRuns.changed;
import static org.tonebench.tests.repair.RepairRuns.textOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.analysis.repair.RepairPlan;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.repair.RepairedFile;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.tests.TestSystems;

class RepairTest {
  private static final String SPARE =
      """
      pager Spare { two-tone MotB 542 }
      pager M1 { } pager M2 { } pager M3 { } pager M4 { } pager M5 { }
      group Station { two-tone MotB 542 members M1, M2, M3, M4, M5 }
      """;

  private static final String STACKED =
      """
      pager Engine { two-tone General 546 }
      pager Ladder { two-tone General 547 }
      pager Medic  { two-tone General 564 }
      stack Structure { Engine, Ladder gap 0 s }
      """;

  @Test
  void movesTheSpareAndKeepsOneOfItsTones() {
    SystemRepair repair = RepairRuns.of(SPARE);
    assertThat(changed(repair)).containsExactly("Spare");
    assertThat(repair.plan().summary())
        .isEqualTo("1 pager must be reprogrammed, which is proved least.");
    assertThat(tonesOf(textOf(repair), "Spare")).containsAnyElementsOf(tonesOf(SPARE, "Spare"));
  }

  @Test
  void honoursCountsAndLocksInRepairsAndQuickFixes() {
    for (String[] change :
        new String[][] {
          {"542 }", "542 }", "Spare"},
          {"542 }", "542 count 6 }", "Station"},
          {"542 }", "542 locked }", "Station"},
          {"542 }\npager M1 {", "542 count 6 }\npager M1 { locked", "Spare"}
        }) {
      String text = SPARE.replace(change[0], change[1]);
      assertThat(changed(RepairRuns.of(text))).as(text).containsExactly(change[2]);
      assertThat(TestSystems.only(text).fixes().get(0).title())
          .startsWith("Give " + change[2] + " ");
    }
  }

  @Test
  void countsAPagerWithTwoChangedCodesOnce() {
    SystemRepair repair =
        RepairRuns.of(
            """
            pager Ann { two-tone MotB 542  pocsag 1234567  count 3 }
            pager Bob { two-tone MotB 542  count 2 }
            pager Cy { pocsag 1234567  count 2 }
            """);
    assertThat(changed(repair)).containsExactly("Ann", "Ann");
    assertThat(repair.plan().pagersTouched()).isEqualTo(3);
  }

  @Test
  void namesOnlyTheLocksThatAreInTheWay() {
    RepairPlan plan =
        RepairRuns.of(
                SPARE.replace("M3 { }", "M3 { locked }")
                    + "pager Far { two-tone MotB 237 locked } pager Near { two-tone MotB 237 }",
                new RepairOptions(
                    false, VocoderKind.NONE, false, Set.of("Spare"), Duration.ofHours(1)))
            .plan();
    assertThat(plan.result()).isEmpty();
    assertThat(plan.obstacles())
        .singleElement()
        .satisfies(one -> assertThat(one.locks()).containsExactly("Spare", "M3"));
  }

  @Test
  void reordersAStackBeforeItTouchesAPager() {
    SystemRepair repair = RepairRuns.of(STACKED);
    assertThat(repair.plan().summary()).isEqualTo("No pager must be reprogrammed.");
    assertThat(textOf(repair)).isEqualTo(STACKED.replace("Engine, Ladder", "Ladder, Engine"));
  }

  @Test
  void lengthensAnEncodersGapWhereNoOrderIsSafe() {
    String text =
        STACKED.replace(" gap 0 s", "")
            + "pager Boat { two-tone General 574 }\nencoder Desk Console { stack-gap 0 s }\n";
    SystemRepair repair = RepairRuns.of(text);
    assertThat(changed(repair)).containsExactly("Desk");
    assertThat(TestSystems.check(textOf(repair))).noneMatch(TextDiagnostic::isError);
  }

  @Test
  void movesTheCheapestPagerThatEitherOrderWouldWake() {
    String text =
        STACKED
                .replace("564 }", "564 count 5 }")
                .replace("546 }", "546 count 5 }")
                .replace("547 }", "547 count 5 }")
            + "pager Boat { two-tone General 574 }\n";
    SystemRepair repair = RepairRuns.of(text, RepairRuns.WARNINGS);
    assertThat(changed(repair)).containsExactly("Structure", "Boat");
    assertThat(repair.plan().isOptimal()).isTrue();
    assertThat(TestSystems.check(textOf(repair))).isEmpty();
  }

  @Test
  void changesAnEncodersTimingWhereOnlyItsLongSecondToneFalses() {
    String text =
        """
        timing Brief { first 0.4 s second 0.8 s group 3 s }
        pager Engine { two-tone MotB 542 timing MotTone }
        pager Siren { long-tone 296.5 Hz timing Brief }
        encoder Desk Model15T { format two-tone MotB  timing MotToneVoice }
        """;
    assertThat(TestSystems.codes(text)).contains("long-tone");
    SystemRepair repair = RepairRuns.of(text);
    assertThat(changed(repair)).containsExactly("Desk");
    assertThat(TestSystems.check(textOf(repair))).noneMatch(TextDiagnostic::isError);
  }

  @Test
  void givesOnlyCodesThatTheEncoderTypeAndPathAllow() {
    String text =
        """
        channel Fire { frequency 154.1 MHz  path { notch 640 Hz } }
        pager-type Narrow { tones 550 Hz to 900 Hz }
        pager Old { two-tone 569.1 Hz 788.5 Hz  locked }
        pager New Narrow { two-tone 569.1 Hz 788.5 Hz }
        encoder Desk Model15T { format two-tone MotB }
        """;
    String repaired = textOf(RepairRuns.of(text));
    assertThat(TestSystems.check(repaired)).isEmpty();
  }

  @Test
  void lengthensAKeyUpDelayForAPathThatOpensLate() {
    String text =
        """
        channel Fire { frequency 154.1 MHz  path { opens-after 0.9 s } }
        pager Engine { two-tone MotB 542 }
        encoder Desk Console { key-up-delay 0.1 s }
        """;
    assertThat(TestSystems.codes(text)).contains("late-opening");
    SystemRepair repair = RepairRuns.of(text);
    assertThat(changed(repair)).containsExactly("Desk");
    assertThat(TestSystems.check(textOf(repair))).isEmpty();
  }

  @Test
  void movesTheDecimalPointOfAToneOutOfRange() {
    assertThat(
            textOf(RepairRuns.of("pager A { two-tone /* first */ 600.9 Hz   24650 Hz } // kept")))
        .isEqualTo("pager A { two-tone /* first */ 600.9 Hz   2465.0 Hz } // kept");
  }

  @Test
  void leavesWarningsAndAcceptedCasesUnlessAsked() {
    String text =
        """
        pager A { two-tone 600 Hz 900 Hz }
        pager B { two-tone 608 Hz 900 Hz }
        pager Chief { two-tone MotB 237 }
        pager Spare { two-tone MotB 237 }
        pager Third { two-tone MotB 237 count 1 }
        accept same-tones Chief, Spare because "a clone"
        """;
    assertThat(changed(RepairRuns.of(text))).containsExactly("Third");
    assertThat(changed(RepairRuns.of(text, RepairRuns.WARNINGS))).containsExactly("B", "Third");
  }

  @Test
  void partsHundredsOnOneNumberAndKeepsTheCostliest() {
    String text = pagers(300, at -> "pocsag 1234567" + (at == 150 ? " count 2" : ""));
    SystemRepair repair = RepairRuns.of(text);
    assertThat(changed(repair)).hasSize(299).doesNotContain("P150");
    assertThat(repair.plan().isOptimal()).isTrue();
  }

  @Test
  void seesAtOnceThatAPlanIsFull() {
    RepairPlan plan =
        RepairRuns.of(pagers(101, at -> "two-tone Mot1 Mot2 " + at % 100 / 10 + at % 10)).plan();
    assertThat(plan.summary()).isEqualTo("No repair exists.");
    assertThat(plan.obstacles().get(0).message())
        .startsWith("the plan is full")
        .contains("101 codes", "only 100");
  }

  @Test
  void givesARepairAndABoundWithNoTime() {
    String ring =
        pagers(7, at -> "two-tone " + (1000 + 8 * at) + " Hz 500 Hz count " + (1 + at % 3));
    long least = RepairRuns.of(ring).plan().pagersTouched();
    SystemRepair hurried =
        RepairRuns.of(
            ring, new RepairOptions(false, VocoderKind.NONE, false, Set.of(), Duration.ZERO));
    assertThat(least).isBetween(hurried.plan().bound(), hurried.plan().pagersTouched());
    assertThat(hurried.plan().isOptimal()).isFalse();
    assertThat(hurried.plan().summary()).contains("best found");
    assertThat(TestSystems.check(textOf(hurried))).noneMatch(TextDiagnostic::isError);
  }

  @Test
  void showsAGroupThatMakesTheSharingLegal() {
    String text = "pager A { two-tone MotB 542 }\npager B { two-tone MotB 542 }\n";
    String group = RepairRuns.of(text).plan().sharedCodes().get(0).group();
    assertThat(TestSystems.check(text.replace("two-tone MotB 542", "") + group)).isEmpty();
  }

  @Test
  void previewsLinesReportsStepsAndCanBeCancelled() {
    RepairedFile file = RepairRuns.of("// head\r\n" + SPARE).files().get(0);
    assertThat(file.changedLines())
        .singleElement()
        .satisfies(lines -> assertThat(lines.line()).isEqualTo(2));
    assertThat(file.fix().applyTo(file.before())).isEqualTo(file.after());
    for (String after : List.of("a\nx\ny\nb\nc\n", "c\n", "", "a\nb\nc\nd")) {
      var other = new RepairedFile(file.path(), "a\nb\nc\n", after);
      assertThat(other.fix().applyTo(other.before())).isEqualTo(after);
    }
    List<String> steps = new ArrayList<>();
    var monitor =
        new RepairMonitor() {
          @Override
          public void begins(String step) {
            steps.add(step);
          }

          @Override
          public boolean isCancelled() {
            return steps.size() > 1;
          }
        };
    assertThatThrownBy(
            () ->
                SystemRepair.of(
                    PagingLanguage.standalone(),
                    TestSystems.parse(SPARE),
                    RepairRuns.ERRORS,
                    monitor))
        .isInstanceOf(CancellationException.class);
    assertThat(steps).containsExactly("checking the system", "choosing 1 new code");
  }

  private static String pagers(int count, IntFunction<String> body) {
    return IntStream.range(0, count)
        .mapToObj(at -> "pager P" + at + " { " + body.apply(at) + " }\n")
        .collect(Collectors.joining());
  }

  private static List<Frequency> tonesOf(String text, String name) {
    return TestSystems.resolved(text).target(name).addresses().get(0).code().tones();
  }
}
