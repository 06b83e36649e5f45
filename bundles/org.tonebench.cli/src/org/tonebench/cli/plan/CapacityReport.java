package org.tonebench.cli.plan;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.CodeChart;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.analysis.capacity.NumberBlocks;
import org.tonebench.analysis.capacity.PlanCapacity;
import org.tonebench.analysis.capacity.TargetAirTime;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.model.system.Channel;

/** What {@code list --capacity} prints. */
public final class CapacityReport {
  /** A numbered format can have twenty thousand blocks. */
  private static final int MOST_BLOCKS = 100;

  private final List<PlanUse> plans = new ArrayList<>();
  private final List<TargetAirTime> times;

  /**
   * The use of a code plan, or of a numbered format's blocks of 100 codes.
   *
   * @param fit how many more pagers it takes; empty for a numbered format
   * @param unlisted how many more of its blocks are in use
   */
  private record PlanUse(CodeChart chart, List<BlockUse> blocks, OptionalInt fit, int unlisted) {
    BlockUse whole() {
      return new BlockUse("all", blocks.stream().flatMap(block -> block.codes().stream()).toList());
    }

    Optional<String> channel() {
      return chart.channel().map(Channel::getName);
    }
  }

  public CapacityReport(ResolvedSystem resolved) {
    var capacity = new PlanCapacity(resolved);
    for (CodeChart chart : CodeChart.inUse(resolved)) {
      plans.add(
          new PlanUse(
              chart, capacity.blocks(chart), OptionalInt.of(capacity.room(chart).size()), 0));
    }
    for (NumberBlocks hundreds : NumberBlocks.inUse(resolved)) {
      plans.add(
          new PlanUse(
              hundreds.chart(),
              capacity.blocks(hundreds.limit(MOST_BLOCKS)),
              OptionalInt.empty(),
              Math.max(0, hundreds.blocks().size() - MOST_BLOCKS)));
    }
    times = TargetAirTime.of(resolved);
  }

  /** Adds this report's keys to the JSON of the dialling directory. */
  public void addTo(JsonObject json) {
    JsonValues.object(
            "plans", plans.stream().map(CapacityReport::json).toList(),
            "airTime",
                times.stream()
                    .map(
                        time ->
                            JsonValues.object(
                                "name",
                                time.target().name(),
                                "kind",
                                time.target().kind().word(),
                                "seconds",
                                time.length()))
                    .toList())
        .asMap()
        .forEach(json::add);
  }

  private static JsonObject json(PlanUse plan) {
    return counted(
        plan.whole(),
        JsonValues.object(
            "name",
            plan.chart().name(),
            "channel",
            plan.channel(),
            "fit",
            plan.fit(),
            "blocks",
            plan.blocks().stream()
                .map(block -> counted(block, JsonValues.object("block", block.digit())))
                .toList(),
            "unlistedBlocks",
            plan.unlisted()));
  }

  private static JsonObject counted(BlockUse block, JsonObject json) {
    json.addProperty("used", block.used());
    json.addProperty("blocked", block.count(CodeUse.CodeState.BLOCKED));
    json.addProperty("free", block.count(CodeUse.CodeState.FREE));
    json.addProperty("reachable", block.freeAndReachable());
    return json;
  }

  public void print(CommandStreams terminal) {
    if (plans.isEmpty()) {
      terminal.say("No code plan is in use.");
      terminal.say("");
    }
    plans.forEach(plan -> print(terminal, plan));
    var table = new TextTable().row("Name", "Kind", "Air time");
    times.forEach(
        time ->
            table.row(
                time.target().name(),
                time.target().kind().word(),
                time.length()
                    .map(length -> Decimals.text(Durations.seconds(length), 2, 2) + " s")
                    .orElse("not public")));
    table.print(terminal);
  }

  private static void print(CommandStreams terminal, PlanUse plan) {
    terminal.say(
        plan.chart().name()
            + plan.channel().map(name -> " on " + name).orElse("")
            + (plan.fit().isPresent()
                ? ": room for " + EnglishText.count(plan.fit().getAsInt(), "more pager")
                : ""));
    var table = new TextTable().row("Block", "Used", "Blocked", "Free", "Free and reachable");
    plan.blocks().forEach(block -> row(table, block.digit() + "xx", block));
    if (plan.blocks().size() > 1) {
      row(table, "all", plan.whole());
    }
    table.print(terminal);
    if (plan.unlisted() > 0) {
      terminal.say("and " + EnglishText.count(plan.unlisted(), "more block"));
    }
    terminal.say("");
  }

  private static void row(TextTable table, String title, BlockUse block) {
    table.row(
        title,
        Long.toString(block.used()),
        Long.toString(block.count(CodeUse.CodeState.BLOCKED)),
        Long.toString(block.count(CodeUse.CodeState.FREE)),
        Long.toString(block.freeAndReachable()));
  }
}
