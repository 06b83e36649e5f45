package org.tonebench.cli.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.plan.CapacityReport;
import org.tonebench.cli.plan.CodeCells;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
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
        () -> json(resolved, report),
        () ->
            report.ifPresentOrElse(
                known -> known.print(terminal), () -> table(resolved).print(terminal)));
    return ExitCode.OK;
  }

  private static JsonObject json(ResolvedSystem resolved, Optional<CapacityReport> report) {
    List<DiallingDirectory.DirectoryEntry> entries = DiallingDirectory.of(resolved);
    var json = new JsonObject();
    for (PagingTarget.TargetKind kind : PagingTarget.TargetKind.values()) {
      var listed = new JsonArray();
      entries.stream()
          .filter(entry -> entry.target().kind() == kind)
          .forEach(entry -> listed.add(json(resolved, entry)));
      json.add(kind.word() + "s", listed);
    }
    report.ifPresent(known -> known.addTo(json));
    return json;
  }

  private static JsonObject json(ResolvedSystem resolved, DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    JsonObject json =
        JsonValues.object(
            "name", target.name(),
            "label", written(target.label()),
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
                    .map(
                        dial ->
                            JsonValues.object(
                                "encoder", dial.encoder().name(), "keys", dial.keys()))
                    .toList(),
            "alerts", target.pagers().stream().map(Pager::getName).toList(),
            "count", WholeSystem.countOf(target.pagers()),
            "number", target.number(),
            "locked", target.source() instanceof Callee callee && callee.isLocked());
    PagerFleet.of(resolved)
        .programOf(target)
        .ifPresent(program -> json(program).asMap().forEach(json::add));
    return json;
  }

  private static JsonObject json(PagerProgram program) {
    List<JsonObject> holds = new ArrayList<>();
    for (HeldChannel channel : program.channels()) {
      for (HeldAddress address : channel.addresses()) {
        holds.add(
            JsonValues.object(
                "channel",
                written(channel.name()),
                "text",
                address.text(),
                "tones",
                address.tones(),
                "group",
                address.group().map(PagingTarget::name),
                "lengths",
                written(address.lengths()),
                "purpose",
                address.purpose()));
      }
    }
    return JsonValues.object(
        "model",
        written(program.model()),
        "serial",
        written(program.serial()),
        "owner",
        written(program.owner()),
        "channels",
        program.channels().stream()
            .filter(channel -> channel.channel().isPresent())
            .map(
                channel ->
                    JsonValues.object(
                        "name",
                        channel.name(),
                        "frequency",
                        channel.frequency(),
                        "bandwidth",
                        channel.bandwidth(),
                        "guard",
                        channel.guard().map(Guard::text)))
            .toList(),
        "holds",
        holds);
  }

  private static Optional<String> written(String text) {
    return Optional.of(text).filter(known -> !known.isEmpty());
  }

  private static TextTable table(ResolvedSystem resolved) {
    var table =
        new TextTable()
            .row(
                "Name",
                "Label",
                "Address",
                "Tones (Hz)",
                "Channel",
                "Group",
                "Dial",
                "Alerts",
                "Details");
    for (DiallingDirectory.DirectoryEntry entry : DiallingDirectory.of(resolved)) {
      PagingTarget target = entry.target();
      List<DirectoryLine> lines = DirectoryLine.of(resolved, target);
      for (int at = 0; at < lines.size(); at++) {
        DirectoryLine line = lines.get(at);
        boolean first = at == 0;
        table.row(
            first ? target.name() : "",
            first ? target.label() : "",
            line.text(),
            line.code().map(CodeCells::tones).orElse(""),
            line.channel(),
            line.group(),
            first ? CodeCells.dial(entry.dial()) : "",
            first && target.kind() != PagingTarget.TargetKind.PAGER
                ? EnglishText.and(target.pagers().stream().map(PagerFleet::counted).toList())
                : "",
            first ? String.join(", ", PagerFleet.of(resolved).particularsOf(target)) : "");
      }
    }
    return table;
  }

  /**
   * One address of a target.
   *
   * @param channel empty where the system has no choice of channel
   * @param group the group for which a pager holds it; empty for its own
   */
  private record DirectoryLine(
      String text, Optional<PagerCode> code, String channel, String group) {
    static List<DirectoryLine> of(ResolvedSystem resolved, PagingTarget target) {
      boolean several = resolved.system().hasSeveralChannels();
      List<DirectoryLine> lines = new ArrayList<>();
      PagerFleet.of(resolved)
          .programOf(target)
          .ifPresentOrElse(
              program ->
                  program
                      .channels()
                      .forEach(
                          channel ->
                              channel
                                  .addresses()
                                  .forEach(
                                      held ->
                                          lines.add(
                                              new DirectoryLine(
                                                  held.text(),
                                                  Optional.of(held.code()),
                                                  several ? channel.name() : "",
                                                  held.group()
                                                      .map(PagingTarget::name)
                                                      .orElse(""))))),
              () ->
                  target
                      .addresses()
                      .forEach(
                          address ->
                              lines.add(
                                  new DirectoryLine(
                                      address.text(),
                                      Optional.of(address.code()),
                                      address
                                          .channel()
                                          .filter(any -> several)
                                          .map(Channel::getName)
                                          .orElse(""),
                                      ""))));
      // The keys in the first row are for the pager's own address.
      lines.sort(Comparator.comparing(line -> !line.group().isEmpty()));
      String none =
          target.kind() == PagingTarget.TargetKind.STACK
              ? "stack of " + target.entries().size()
              : "(none that is valid)";
      return lines.isEmpty() ? List.of(new DirectoryLine(none, Optional.empty(), "", "")) : lines;
    }
  }
}
