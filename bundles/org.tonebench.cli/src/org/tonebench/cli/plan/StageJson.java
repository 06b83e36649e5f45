package org.tonebench.cli.plan;

import java.util.Optional;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.DispatchOrder;
import org.tonebench.analysis.cutover.EncoderStep;
import org.tonebench.analysis.cutover.PagerVisit;
import org.tonebench.analysis.cutover.SystemVersion;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.model.finding.Finding;

/** A stage of a cut-over, as {@code diff --json} gives it. */
public final class StageJson {
  private StageJson() {}

  public static Object of(CutOverStage stage) {
    return JsonValues.object(
        "stage", stage.number(),
        "title", stage.title(),
        "paths", stage.paths(),
        "encoders", stage.encoders().stream().map(StageJson::encoder).toList(),
        "dispatch", stage.dispatch().stream().map(StageJson::order).toList(),
        "pagers", stage.visits().stream().map(StageJson::visit).toList(),
        "outOfReach", stage.outOfReach().stream().map(StageJson::gap).toList(),
        "falseAlerts", stage.falseAlerts().stream().map(StageJson::alert).toList(),
        "findings", stage.findings().stream().map(StageJson::finding).toList());
  }

  private static Object encoder(EncoderStep step) {
    return JsonValues.object(
        "name",
        step.encoder().name(),
        "change",
        step.changeKind().word(),
        "interim",
        step.isInterim(),
        "details",
        step.details());
  }

  private static Object order(DispatchOrder order) {
    return JsonValues.object(
        "name",
        order.name(),
        "action",
        order.action().word(),
        "pages",
        order.pages().stream().map(StageJson::page).toList());
  }

  private static Object page(DispatchOrder.DispatchPage page) {
    return JsonValues.object(
        "text", page.text(),
        "channel", page.tuning(),
        "dial",
            page.keys().entrySet().stream()
                .map(dial -> JsonValues.object("encoder", dial.getKey(), "keys", dial.getValue()))
                .toList());
  }

  private static Object visit(PagerVisit visit) {
    PagerProgram pager = visit.latest();
    return JsonValues.object(
        "name",
        pager.name(),
        "action",
        visit.action().word(),
        "count",
        visit.count(),
        "owner",
        pager.owner(),
        "serial",
        pager.serial(),
        "from",
        PagerVisit.holdings(visit.old()),
        "to",
        PagerVisit.holdings(visit.now()));
  }

  private static Object gap(CutOverStage.ReachGap gap) {
    return JsonValues.object(
        "pager",
        gap.pager(),
        "target",
        gap.target(),
        "programming",
        word(gap.programming()),
        "when",
        gap.when(),
        "cause",
        gap.cause());
  }

  private static Object alert(CutOverStage.FalseAlert alert) {
    return JsonValues.object(
        "pager",
        alert.pager(),
        "target",
        alert.target(),
        "programming",
        word(alert.programming()),
        "when",
        alert.when());
  }

  private static Object finding(Finding finding) {
    return JsonValues.object(
        "severity",
        finding.severity().word(),
        "code",
        finding.kind().code(),
        "message",
        finding.message(),
        "subjects",
        finding.subjects());
  }

  private static String word(Optional<SystemVersion> programming) {
    return programming.map(SystemVersion::word).orElse("unchanged");
  }
}
