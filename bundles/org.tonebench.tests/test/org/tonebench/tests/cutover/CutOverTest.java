package org.tonebench.tests.cutover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.DispatchOrder;
import org.tonebench.analysis.cutover.EncoderStep;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.tests.TestSystems;

class CutOverTest {
  private static final String TWO = "pager A { two-tone MotB %s } pager B { two-tone MotB %s } ";
  private static final String FIRE = "channel Fire { frequency 154.43 MHz %s } ";

  private static CutOver between(String old, String now) {
    return CutOver.between(TestSystems.resolved(old), TestSystems.resolved(now));
  }

  private static List<String> visits(CutOver cutOver) {
    return cutOver.stages().stream()
        .map(
            stage ->
                stage.visits().stream()
                    .map(visit -> visit.action().word() + " " + visit.latest().name())
                    .collect(Collectors.joining(", ")))
        .toList();
  }

  private static List<String> titles(CutOver cutOver) {
    return cutOver.stages().stream().map(CutOverStage::title).toList();
  }

  @Test
  void sendsOldAndNewUntilTheLastMemberIsDone() {
    String text =
        "pager A {} pager B {} group G { two-tone MotB %s members A, B } encoder Desk Model15T { pages G }";
    CutOver cutOver = between(text.formatted("542"), text.formatted("543"));
    assertThat(cutOver.lines())
        .containsExactly(
            "Stage 1: tell the dispatchers and visit 2 pagers",
            "  for G, send old and new, one after the other: two-tone MotB 542 (dial 42 on Desk); two-tone MotB 543 (dial 43 on Desk)",
            "  reprogram A",
            "  reprogram B",
            "Stage 2: tell the dispatchers",
            "  for G, send only this: two-tone MotB 543 (dial 43 on Desk)",
            "In this order nobody is out of reach, and the work adds no false alert.");
    assertThat(cutOver.stages().get(0).system().get().targets())
        .map(PagingTarget::name)
        .containsExactly("A", "A (old)", "B", "B (old)", "G", "G (old)");
  }

  @Test
  void movesFirstThePagerWhoseCodeAnotherTakes() {
    CutOver cutOver = between(TWO.formatted("542", "237"), TWO.formatted("237", "561"));
    assertThat(visits(cutOver)).containsExactly("reprogram B", "reprogram A", "");
    assertThat(cutOver.isSafe()).isTrue();
  }

  @Test
  void waitsAlsoForACodeThatIsOnlyClose() {
    String text = "pager A { two-tone %s Hz 800 Hz } pager B { two-tone %s Hz 800 Hz }";
    assertThat(visits(between(text.formatted(500, 600), text.formatted(603, 700))))
        .containsExactly("reprogram B", "reprogram A", "");
  }

  @Test
  void aSwapKeepsBothInReachAndSaysWhoIsWoken() {
    CutOver cutOver = between(TWO.formatted("542", "237"), TWO.formatted("237", "542"));
    assertThat(cutOver.keepsAllInReach()).isTrue();
    CutOverStage first = cutOver.stages().get(0);
    assertThat(first.falseAlerts())
        .map(CutOverStage.FalseAlert::text)
        .contains(
            "paging A also alerts B until its visit", "paging B also alerts A after its visit");
    assertThat(first.findings()).map(finding -> finding.kind().code()).contains("same-tones");
  }

  @Test
  void aConflictThatIsBeingRepairedIsNotHeldAgainstTheWork() {
    CutOver cutOver = between(TWO.formatted("542", "542"), TWO.formatted("542", "237"));
    assertThat(visits(cutOver)).containsExactly("reprogram B", "");
    assertThat(cutOver.isSafe()).isTrue();
  }

  @Test
  void aConsoleGetsButtonsForBothCodes() {
    String text = TWO + "stack S { A, B } encoder Desk Console { }";
    CutOver cutOver = between(text.formatted("542", "237"), text.formatted("561", "237"));
    assertThat(titles(cutOver))
        .containsExactly(
            "set Desk for old and new codes, tell the dispatchers and visit 1 pager",
            "set Desk and tell the dispatchers");
    assertThat(cutOver.stages().get(0).dispatch())
        .map(order -> order.pages().stream().map(DispatchOrder.DispatchPage::dialling).toList())
        .hasSize(2)
        .startsWith(List.of("A (old) on Desk", "A on Desk"));
    assertThat(cutOver.isSafe()).isTrue();
  }

  @Test
  void oneEncoderCannotCoverAMoveToAnotherFrequency() {
    String text =
        "channel Fire { frequency %s MHz } pager A { two-tone MotB 542 } encoder Desk Console { }";
    CutOver cutOver = between(text.formatted("154.43"), text.formatted("155.1"));
    assertThat(cutOver.stages().get(0).outOfReach())
        .map(CutOverStage.ReachGap::text)
        .containsExactly(
            "A is out of reach from its visit until the end of stage 1: Desk cannot send its new code then");
    assertThat(cutOver.verdict())
        .startsWith("No order was found that keeps everybody in reach: A misses");
  }

  @Test
  void interimSettingsNeverNeedALargerUnit() {
    String text = "pager A { two-tone %s } encoder Phone Model32 { pages A }";
    CutOver cutOver = between(text.formatted("MotB 542"), text.formatted("GeX 123"));
    assertThat(cutOver.stages()).flatMap(CutOverStage::encoders).noneMatch(EncoderStep::isInterim);
    assertThat(cutOver.keepsAllInReach()).isFalse();
  }

  @Test
  void twoEncodersCoverItByMovingOneFirstAndOneLast() {
    String text =
        "channel Fire { frequency %s MHz } pager A { two-tone MotB 542 } encoder Desk Console { } encoder Spare Model15T { pages A }";
    CutOver cutOver = between(text.formatted("154.43"), text.formatted("155.1"));
    assertThat(cutOver.isSafe()).as(cutOver.lines().toString()).isTrue();
    assertThat(cutOver.stages()).map(stage -> stage.encoders().size()).containsExactly(1, 1);
  }

  @Test
  void thePathChangesLastUnlessTheNewCodesNeedIt() {
    String text = FIRE + "pager A { two-tone 600 Hz %s Hz }";
    String notch = "path { notch 2175 Hz }";
    assertThat(titles(between(text.formatted("", 2175), text.formatted(notch, 900))))
        .containsExactly(
            "tell the dispatchers and visit 1 pager",
            "change the radio path and tell the dispatchers");
    assertThat(titles(between(text.formatted(notch, 900), text.formatted("", 2175))))
        .containsExactly(
            "change the radio path, tell the dispatchers and visit 1 pager",
            "tell the dispatchers");
  }

  @Test
  void aStackThatWouldFalseHalfWayIsPagedSingly() {
    String text =
        """
        pager A { two-tone %s } pager B { two-tone %s } pager C { two-tone %s }
        pager X { two-tone 900 Hz 1000 Hz } stack S { A, B, C gap 0 s }
        """;
    // C and B wait for A. Until then the stack has A's new second tone before B's old first one.
    CutOver cutOver =
        between(
            text.formatted("500 Hz 600 Hz", "1000 Hz 700 Hz", "1300 Hz 1400 Hz"),
            text.formatted("800 Hz 900 Hz", "500 Hz 600 Hz", "1300 Hz 1400 Hz"));
    assertThat(cutOver.stages().get(0).dispatch())
        .as(cutOver.lines().toString())
        .anyMatch(
            order ->
                order.name().equals("S") && order.action() == DispatchOrder.DispatchAction.SINGLY);
    assertThat(cutOver.isSafe()).as(cutOver.lines().toString()).isTrue();
  }

  @Test
  void knowsWhichFactsNeedAVisit() {
    String old =
        """
        pager Same { dtmf 1001 } pager Was { dtmf 1002 serial "7" } pager Broken { dtmf 1003 serial "8" }
        pager Lot { dtmf 1004 count 5 } pager Gone { dtmf 1005 }
        """;
    String now =
        FIRE.formatted("guard 100.0 Hz")
            + """
            pager Same "Label" { dtmf 1001 serial "6" owner "Ann" } pager Is { dtmf 1002 serial "7" }
            pager Broken { dtmf 1003 serial "9" } pager Lot { dtmf 1004 count 7 } pager Come { dtmf 1006 }
            """;
    CutOver cutOver = between(old, now);
    assertThat(visits(cutOver)).startsWith("exchange Broken, issue Lot, issue Come, withdraw Gone");
    assertThat(cutOver.pagerCount()).isEqualTo(5);
    assertThat(cutOver.isSafe()).as(cutOver.lines().toString()).isTrue();
  }

  @Test
  void theComparisonKnowsTheFactsOfAFleet() {
    String text =
        FIRE.formatted("")
            + "channel Aid { frequency 155.1 MHz } pager-type V { } pager A %s { dtmf 12 %s } group G on %s { dtmf 34 members A }";
    CutOver cutOver =
        between(
            text.formatted("on Fire, Aid", "serial \"1\"", "Fire"),
            text.formatted(
                "V on Fire, Aid", "serial \"2\" owner \"Ann\" count 3 locked number 40", "Aid"));
    assertThat(cutOver.comparison().affected().get(0).details())
        .contains(
            "serial: 2 (was 1)",
            "owner: Ann (was none)",
            "count: 3 (was 1)",
            "locked: yes (was no)",
            "number: 40 (was none)",
            "model: V (was none)",
            "on 155.100 MHz: dtmf \"34\" (was none)");
  }

  @Test
  void makingAGroupOfASharedCodeVisitsNobody() {
    CutOver cutOver =
        between(
            TWO.formatted("542", "542"),
            "pager A {} pager B {} group G { two-tone MotB 542 members A, B }");
    assertThat(titles(cutOver)).containsExactly("tell the dispatchers");
  }

  @Test
  void everyExampleNeedsNoWorkAndCanBeInstalledAndRemoved() throws IOException {
    for (Path example : TestSystems.examples()) {
      ResolvedSystem system = PagingLanguage.standalone().read(example).resolved();
      assertThat(
              CutOver.between(system, PagingLanguage.standalone().read(example).resolved())
                  .stages())
          .isEmpty();
      for (CutOver cutOver :
          List.of(
              CutOver.between(TestSystems.resolved(""), system),
              CutOver.between(system, TestSystems.resolved("")))) {
        assertThat(cutOver.isSafe()).as("%s: %s", example, cutOver.lines()).isTrue();
        assertThat(cutOver.pagerCount()).isEqualTo(PagerFleet.of(system).size());
      }
    }
  }

  @Test
  void aPagerThatLosesItsLastEncoderIsOutOfReach() {
    String pagers = TWO.formatted("542", "237");
    String old = pagers + "encoder D Console { }";
    CutOver narrowed = between(old, pagers + "encoder D Console { pages A }");
    assertThat(narrowed.lines()).anyMatch(line -> line.contains("B is out of reach from then on"));
    assertThat(narrowed.lines()).noneMatch(line -> line.contains("A is out of reach"));
    assertThat(narrowed.keepsAllInReach()).isFalse();
    assertThat(between(old, pagers).keepsAllInReach()).isFalse();
  }

  /** General 546 and then 547 make 564, which M holds from its visit on. */
  @Test
  void aStackThatWouldFalseDuringAStageIsPagedEntryByEntry() {
    String text =
        "pager E { two-tone General %s } pager L { two-tone General 547 } pager M { two-tone General %s } stack S { %s gap 0 s } encoder D Console { }";
    assertThat(between(text.formatted(546, 123, "E, L"), text.formatted(536, 564, "L, E")).lines())
        .contains("  for S, page its entries one by one, not the stack");
  }

  @Test
  void aTimingThatChangesUnderItsNameIsAVisit() {
    String text = "timing Q { first %s s second 3 s } pager A { two-tone MotB 542 timing Q } ";
    assertThat(visits(between(text.formatted(1) + "pager B { dtmf \"123\" }", text.formatted(0.4))))
        .first()
        .isEqualTo("reprogram A, withdraw B");
  }
}
