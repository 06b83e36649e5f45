package org.tonebench.cli.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.analysis.margin.MarginKind;
import org.tonebench.analysis.margin.MarginLimit;
import org.tonebench.analysis.margin.PageMargin;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;

/** The margins of a system's pages, worst first, as a table and as JSON. */
public record MarginReport(List<PageMargin> margins) {
  public void print(CommandStreams terminal) {
    if (margins.isEmpty()) {
      return;
    }
    var table =
        new TextTable()
            .row("Page", "Encoder", "Dial", "Drift", "Lost from the start", "Signal to noise");
    for (PageMargin page : margins) {
      String unmeasured =
          page.undisturbed().isNone()
              ? "no public waveform"
              : "fails: " + page.undisturbed().text();
      table.row(
          page.target(),
          page.encoder().orElse(""),
          page.keys(),
          page.limits().isEmpty() ? unmeasured : cell(page, MarginKind.DRIFT),
          cell(page, MarginKind.LOSS),
          cell(page, MarginKind.NOISE));
    }
    table.print(terminal);
    terminal.say("Weakest: " + margins.get(0).weakestText() + ".");
  }

  public JsonElement json() {
    var pages = new JsonArray();
    for (PageMargin page : margins) {
      pages.add(
          JsonValues.object(
              "target", page.target(),
              "encoder", page.encoder(),
              "keys", page.encoder().map(any -> page.keys()),
              "slept", page.undisturbed().slept(),
              "woke", page.undisturbed().woke(),
              "weakest",
                  page.limits().stream()
                      .findFirst()
                      .map(limit -> limit.kind().name().toLowerCase(Locale.ROOT)),
              "drift", json(page, MarginKind.DRIFT, "percent"),
              "loss", json(page, MarginKind.LOSS, "seconds"),
              "noise", json(page, MarginKind.NOISE, "snr")));
    }
    return pages;
  }

  private static String cell(PageMargin page, MarginKind kind) {
    return page.limit(kind).map(MarginLimit::text).orElse(page.limits().isEmpty() ? "" : "-");
  }

  private static Optional<JsonObject> json(PageMargin page, MarginKind kind, String unit) {
    return page.limit(kind)
        .map(
            limit ->
                JsonValues.object(
                    unit,
                    limit.amount(),
                    "slept",
                    limit.beyond().slept(),
                    "woke",
                    limit.beyond().woke()));
  }
}
