package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.cli.plan.CapacityReport;
import org.tonebench.cli.plan.Cells;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.devices.Destination;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Words;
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
public final class ListCommand extends ToneCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--capacity",
      description = "Show instead how full each code plan is, and the air time of each page.")
  private boolean capacity;

  @Override
  public int run(Terminal terminal) {
    Network network = FaultySystem.parsed(file).network();
    Optional<CapacityReport> report =
        capacity ? Optional.of(new CapacityReport(network)) : Optional.empty();
    print(
        terminal,
        () -> json(Directory.of(network), report),
        () ->
            report.ifPresentOrElse(
                known -> known.print(terminal),
                () -> table(Directory.of(network)).print(terminal)));
    return Exit.OK;
  }

  private static JsonObject json(List<Directory.Entry> entries, Optional<CapacityReport> report) {
    JsonObject json =
        Json.object(
            "pagers",
            json(entries, Target.Kind.PAGER),
            "groups",
            json(entries, Target.Kind.GROUP),
            "stacks",
            json(entries, Target.Kind.STACK));
    report.ifPresent(known -> known.addTo(json));
    return json;
  }

  private static List<JsonObject> json(List<Directory.Entry> entries, Target.Kind kind) {
    return entries.stream()
        .filter(entry -> entry.target().kind() == kind)
        .map(ListCommand::json)
        .toList();
  }

  private static JsonObject json(Directory.Entry entry) {
    Target target = entry.target();
    return Json.object(
        "name",
        target.name(),
        "label",
        Optional.of(target.label()).filter(label -> !label.isEmpty()),
        "addresses",
        target.addresses().stream()
            .map(
                address ->
                    Json.object(
                        "format",
                        address.code().format(),
                        "text",
                        address.text(),
                        "tones",
                        address.code().tones()))
            .toList(),
        "dial",
        entry.dial().stream()
            .map(dial -> Json.object("encoder", dial.unit().name(), "keys", dial.keys()))
            .toList(),
        "alerts",
        target.pagers().stream().map(Pager::getName).toList());
  }

  private static TextTable table(List<Directory.Entry> entries) {
    var table = new TextTable().row("Name", "Label", "Address", "Tones (Hz)", "Dial", "Alerts");
    for (Directory.Entry entry : entries) {
      Target target = entry.target();
      String dial = Cells.dial(entry.dial());
      String alerts =
          target.kind() == Target.Kind.PAGER
              ? ""
              : Words.and(target.pagers().stream().map(Pager::getName).toList());
      List<Destination> addresses = target.addresses();
      if (addresses.isEmpty()) {
        table.row(
            target.name(),
            target.label(),
            target.kind() == Target.Kind.STACK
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
            Cells.tones(addresses.get(0).code()),
            dial,
            alerts);
        addresses.stream()
            .skip(1)
            .forEach(address -> table.row("", "", address.text(), Cells.tones(address.code())));
      }
    }
    return table;
  }
}
