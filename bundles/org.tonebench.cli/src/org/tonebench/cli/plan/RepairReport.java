package org.tonebench.cli.plan;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.repair.RepairChange;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.analysis.repair.RepairPlan;
import org.tonebench.analysis.repair.SharedCode;
import org.tonebench.analysis.repair.VocodedAddress;
import org.tonebench.analysis.repair.VocoderOutlook;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.Severity;

/**
 * What {@code repair} prints.
 *
 * @param result the repaired system, or where there is none, the system as it is
 * @param written empty where nothing was to be written
 */
public record RepairReport(
    RepairPlan plan, RepairOptions options, ParsedSystem result, Optional<List<Path>> written) {
  private static final int MOST_HINTS = 3;

  public JsonObject json() {
    JsonObject json =
        JsonValues.object(
            "changes",
            plan.changes().stream().map(RepairReport::json).toList(),
            "pagersTouched",
            plan.pagersTouched(),
            "optimal",
            plan.isOptimal(),
            "bound",
            plan.bound(),
            "obstacles",
            plan.obstacles().stream()
                .map(
                    one ->
                        JsonValues.object(
                            "message",
                            one.message(),
                            "locks",
                            one.locks(),
                            "certain",
                            one.certain()))
                .toList(),
            "notes",
            plan.notes(),
            "shared",
            plan.sharedCodes().stream()
                .map(
                    one ->
                        JsonValues.object(
                            "names", one.names(), "text", one.address(), "group", one.group()))
                .toList(),
            "vocoder",
            plan.vocoded().stream().map(RepairReport::json).toList(),
            "files",
            written.orElse(List.of()),
            "diagnostics",
            DiagnosticPrinter.json(result.diagnostics()));
    if (plan.result().isEmpty()) {
      json.addProperty(
          "error",
          plan.obstacles().stream()
              .map(RepairPlan.RepairObstacle::message)
              .collect(Collectors.joining("; ", plan.summary() + " ", "")));
    }
    return json;
  }

  private static JsonObject json(RepairChange change) {
    return JsonValues.object(
        "name",
        change.name(),
        "kind",
        change.part().word(),
        "from",
        change.from(),
        "to",
        change.to(),
        "pagers",
        change.pagers());
  }

  private static JsonObject json(VocodedAddress address) {
    return JsonValues.object(
        "name",
        address.name(),
        "text",
        address.text(),
        "phase",
        address.grid().ordinal() + 1,
        "before",
        address.tones(),
        "after",
        address.after(),
        "deaf",
        address.deaf(),
        "deafAnalog",
        address.deafAnalog(),
        "untried",
        address.untried());
  }

  public void print(CommandStreams terminal) {
    if (!plan.changes().isEmpty()) {
      var table = new TextTable().row("Name", "From", "To", "Pagers");
      plan.changes()
          .forEach(
              change -> table.row(change.name(), change.from(), change.to(), change.costText()));
      table.print(terminal);
    }
    terminal.say(plan.summary());
    plan.obstacles().forEach(obstacle -> terminal.say("  " + obstacle.message()));
    if (!options.imports()
        && plan.result().isEmpty()
        && result.resolved().system().files().size() > 1) {
      terminal.say("With --imports, the imported files may change too.");
    }
    plan.notes().forEach(terminal::say);
    for (SharedCode shared : plan.sharedCodes().stream().limit(MOST_HINTS).toList()) {
      terminal.say(shared.advice());
      terminal.say("  " + shared.group());
    }
    if (plan.sharedCodes().size() > MOST_HINTS) {
      terminal.say(
          "The same goes for "
              + EnglishText.count(plan.sharedCodes().size() - MOST_HINTS, "more shared code")
              + "; --json lists them.");
    }
    if (!plan.vocoded().isEmpty()) {
      printVocoder(terminal);
    }
    if (plan.result().isPresent()) {
      printResult(terminal);
    }
  }

  private void printVocoder(CommandStreams terminal) {
    var outlook = new VocoderOutlook(plan.vocoded(), options.vocoder());
    var table = new TextTable().row(outlook.headings().toArray(String[]::new));
    outlook.rows().forEach(cells -> table.row(cells.toArray(String[]::new)));
    terminal.say("");
    table.print(terminal);
    outlook.warnings().forEach(terminal::say);
  }

  private void printResult(CommandStreams terminal) {
    DiagnosticPrinter.print(
        result.diagnostics().stream().filter(found -> found.severity() != Severity.INFO).toList(),
        terminal::say);
    String found = DiagnosticPrinter.summary(result.diagnostics());
    if (written.filter(files -> !files.isEmpty()).isPresent()) {
      terminal.say(
          "Wrote "
              + String.join(", ", written.get().stream().map(Path::toString).toList())
              + ": "
              + found);
    } else if (plan.changes().isEmpty()) {
      terminal.say(result.path() + ": " + found);
    } else {
      terminal.say(
          "The result has "
              + found
              + ". Nothing was written; give -o "
              + (options.imports() ? "FOLDER" : "OUT.paging")
              + " or --write");
    }
  }
}
