package org.tonebench.cli.plan;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.Assignment;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.cli.shell.Diagnostics;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Decimals;

/**
 * What {@code assign} prints.
 *
 * @param wanted how many new pagers were asked for
 * @param fit how many of those have a code
 */
public record AssignReport(List<Assignment.Grant> grants, int wanted, int fit) {
  /** Says how many fit. */
  public String shortage(String like) {
    if (fit == 0) {
      return "0 of "
          + Words.count(wanted, "pager")
          + " fit: no code like "
          + Syntax.quoted(like)
          + " is safe; 'list --capacity' shows what is used and blocked";
    }
    long reachable =
        grants.subList(grants.size() - fit, grants.size()).stream()
            .filter(grant -> grant.offer().reachable())
            .count();
    return "only "
        + fit
        + " of "
        + wanted
        + " pagers fit on codes like "
        + Syntax.quoted(like)
        + (reachable < fit ? ", " + reachable + " of them within the encoders' reach" : "");
  }

  public JsonObject failed(String why) {
    return Json.object(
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
  public JsonObject json(Source result, Optional<Path> written) {
    return Json.object(
        "wanted",
        wanted,
        "fit",
        fit,
        "assigned",
        grants.stream().map(grant -> json(grant, result.network())).toList(),
        "file",
        written,
        "diagnostics",
        Diagnostics.json(result.diagnostics()));
  }

  private static JsonObject json(Assignment.Grant grant, Network network) {
    Offer offer = grant.offer();
    return Json.object(
        "name",
        grant.name(),
        "format",
        offer.code().format(),
        "text",
        offer.text(),
        "tones",
        offer.code().tones(),
        "reachable",
        offer.reachable(),
        "margin",
        margin(offer).map(BigDecimal::new),
        "dial",
        dial(grant, network).stream()
            .map(dial -> Json.object("encoder", dial.unit().name(), "keys", dial.keys()))
            .toList());
  }

  public void print(Terminal terminal, Source result, Optional<Path> written) {
    if (grants.isEmpty()) {
      terminal.say("No address in this file says 'auto'; to add pagers, give --count and --like.");
    } else {
      table(result.network()).print(terminal);
    }
    List<String> unreached =
        grants.stream()
            .filter(grant -> !grant.offer().reachable())
            .map(Assignment.Grant::name)
            .toList();
    if (!unreached.isEmpty()) {
      terminal.say(
          "No encoder can reach " + Words.and(unreached) + " as it is set: no such code was left.");
    }
    String found = Diagnostics.summary(result.diagnostics());
    terminal.say(
        written
            .map(path -> "Wrote " + path + ": " + found)
            .orElse("Nothing was written; give -o OUT.paging or --write"));
  }

  private TextTable table(Network network) {
    var table = new TextTable().row("Name", "Address", "Tones (Hz)", "Margin", "Dial");
    for (Assignment.Grant grant : grants) {
      Offer offer = grant.offer();
      table.row(
          grant.name(),
          offer.text(),
          Cells.tones(offer.code()),
          margin(offer).map(percent -> percent + " %").orElse(""),
          Cells.dial(dial(grant, network)));
    }
    return table;
  }

  private static Optional<String> margin(Offer offer) {
    return offer.marginPercent().stream()
        .mapToObj(percent -> Decimals.text(percent, 1, 1))
        .findFirst();
  }

  private static List<Directory.Dial> dial(Assignment.Grant grant, Network network) {
    return Directory.entry(network, network.target(grant.name())).dial();
  }
}
