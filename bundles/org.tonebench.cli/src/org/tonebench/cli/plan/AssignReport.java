package org.tonebench.cli.plan;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.text.SourceSyntax;

/**
 * What {@code assign} prints.
 *
 * @param wanted how many new pagers were asked for
 * @param fit how many of those have a code
 */
public record AssignReport(List<CodeAssignment.AssignedCode> assignedCodes, int wanted, int fit) {
  /** Says how many fit. */
  public String shortage(String like) {
    if (fit == 0) {
      return "0 of "
          + EnglishText.count(wanted, "pager")
          + " fit: no code like "
          + SourceSyntax.quoted(like)
          + " is safe; 'list --capacity' shows what is used and blocked";
    }
    long reachable =
        assignedCodes.subList(assignedCodes.size() - fit, assignedCodes.size()).stream()
            .filter(assigned -> assigned.safeCode().reachable())
            .count();
    return "only "
        + fit
        + " of "
        + wanted
        + " pagers fit on codes like "
        + SourceSyntax.quoted(like)
        + (reachable < fit ? ", " + reachable + " of them within the encoders' reach" : "");
  }

  public JsonObject failed(String why) {
    return JsonValues.object(
        "error",
        why,
        "wanted",
        wanted,
        "fit",
        fit,
        "assigned",
        List.of(),
        "file",
        Optional.empty());
  }

  /** {@code result} is the system with the codes in it. */
  public JsonObject json(ParsedSystem result, Optional<Path> written) {
    return JsonValues.object(
        "wanted",
        wanted,
        "fit",
        fit,
        "assigned",
        assignedCodes.stream().map(assigned -> json(assigned, result.resolved())).toList(),
        "file",
        written,
        "diagnostics",
        DiagnosticPrinter.json(result.diagnostics()));
  }

  private static JsonObject json(CodeAssignment.AssignedCode assigned, ResolvedSystem resolved) {
    SafeCode safeCode = assigned.safeCode();
    return JsonValues.object(
        "name",
        assigned.name(),
        "format",
        safeCode.code().format(),
        "text",
        safeCode.text(),
        "tones",
        safeCode.code().tones(),
        "reachable",
        safeCode.reachable(),
        "margin",
        margin(safeCode).map(BigDecimal::new),
        "dial",
        dial(assigned, resolved).stream()
            .map(dial -> JsonValues.object("encoder", dial.encoder().name(), "keys", dial.keys()))
            .toList());
  }

  public void print(CommandStreams terminal, ParsedSystem result, Optional<Path> written) {
    if (assignedCodes.isEmpty()) {
      terminal.say("No address in this file says 'auto'; to add pagers, give --count and --like.");
    } else {
      table(result.resolved()).print(terminal);
    }
    List<String> unreached =
        assignedCodes.stream()
            .filter(assigned -> !assigned.safeCode().reachable())
            .map(CodeAssignment.AssignedCode::name)
            .toList();
    if (!unreached.isEmpty()) {
      terminal.say(
          "No encoder can reach "
              + EnglishText.and(unreached)
              + " as it is set: no such code was left.");
    }
    String found = DiagnosticPrinter.summary(result.diagnostics());
    terminal.say(
        written
            .map(path -> "Wrote " + path + ": " + found)
            .orElse("Nothing was written; give -o OUT.paging or --write"));
  }

  private TextTable table(ResolvedSystem resolved) {
    var table = new TextTable().row("Name", "Address", "Tones (Hz)", "Margin", "Dial");
    for (CodeAssignment.AssignedCode assigned : assignedCodes) {
      SafeCode safeCode = assigned.safeCode();
      table.row(
          assigned.name(),
          safeCode.text(),
          CodeCells.tones(safeCode.code()),
          margin(safeCode).map(percent -> percent + " %").orElse(""),
          CodeCells.dial(dial(assigned, resolved)));
    }
    return table;
  }

  private static Optional<String> margin(SafeCode safeCode) {
    return safeCode.marginPercent().stream()
        .mapToObj(percent -> Decimals.text(percent, 1, 1))
        .findFirst();
  }

  private static List<DiallingDirectory.EncoderKeys> dial(
      CodeAssignment.AssignedCode assigned, ResolvedSystem resolved) {
    return DiallingDirectory.entry(resolved, resolved.target(assigned.name())).dial();
  }
}
