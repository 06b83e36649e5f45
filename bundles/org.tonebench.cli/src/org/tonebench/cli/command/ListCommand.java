package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.plan.CapacityReport;
import org.tonebench.cli.plan.CodeCells;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Pager;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench list}. */
@Command(
    name = "list",
    description = "Print the directory: who, which tones, what to dial.",
    footer = {
      "  tonebench list examples/county.paging",
      "  tonebench list examples/county.paging --capacity"
    })
public final class ListCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--capacity",
      description = "Show instead how full each code plan is, and the air time of each page.")
  private boolean capacity;

  @Override
  public int run(CommandStreams terminal) {
    ResolvedSystem resolved = FaultySystem.parsed(file).resolved();
    Optional<CapacityReport> report =
        capacity ? Optional.of(new CapacityReport(resolved)) : Optional.empty();
    print(
        terminal,
        () -> json(DiallingDirectory.of(resolved), report),
        () ->
            report.ifPresentOrElse(
                known -> known.print(terminal),
                () -> table(DiallingDirectory.of(resolved)).print(terminal)));
    return ExitCode.OK;
  }

  private static JsonObject json(
      List<DiallingDirectory.DirectoryEntry> entries, Optional<CapacityReport> report) {
    JsonObject json =
        JsonValues.object(
            "pagers",
            json(entries, PagingTarget.TargetKind.PAGER),
            "groups",
            json(entries, PagingTarget.TargetKind.GROUP),
            "stacks",
            json(entries, PagingTarget.TargetKind.STACK));
    report.ifPresent(known -> known.addTo(json));
    return json;
  }

  private static List<JsonObject> json(
      List<DiallingDirectory.DirectoryEntry> entries, PagingTarget.TargetKind kind) {
    return entries.stream()
        .filter(entry -> entry.target().kind() == kind)
        .map(ListCommand::json)
        .toList();
  }

  private static JsonObject json(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    return JsonValues.object(
        "name",
        target.name(),
        "label",
        Optional.of(target.label()).filter(label -> !label.isEmpty()),
        "addresses",
        target.addresses().stream()
            .map(
                address ->
                    JsonValues.object(
                        "format",
                        address.code().format(),
                        "text",
                        address.text(),
                        "tones",
                        address.code().tones()))
            .toList(),
        "dial",
        entry.dial().stream()
            .map(dial -> JsonValues.object("encoder", dial.encoder().name(), "keys", dial.keys()))
            .toList(),
        "alerts",
        target.pagers().stream().map(Pager::getName).toList());
  }

  private static TextTable table(List<DiallingDirectory.DirectoryEntry> entries) {
    var table = new TextTable().row("Name", "Label", "Address", "Tones (Hz)", "Dial", "Alerts");
    for (DiallingDirectory.DirectoryEntry entry : entries) {
      PagingTarget target = entry.target();
      String dial = CodeCells.dial(entry.dial());
      String alerts =
          target.kind() == PagingTarget.TargetKind.PAGER
              ? ""
              : EnglishText.and(target.pagers().stream().map(Pager::getName).toList());
      List<PagedAddress> addresses = target.addresses();
      if (addresses.isEmpty()) {
        table.row(
            target.name(),
            target.label(),
            target.kind() == PagingTarget.TargetKind.STACK
                ? "stack of " + target.entries().size()
                : "(none that is valid)",
            "",
            dial,
            alerts);
      } else {
        table.row(
            target.name(),
            target.label(),
            addresses.get(0).text(),
            CodeCells.tones(addresses.get(0).code()),
            dial,
            alerts);
        addresses.stream()
            .skip(1)
            .forEach(address -> table.row("", "", address.text(), CodeCells.tones(address.code())));
      }
    }
    return table;
  }
}
