package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.devices.Watch;
import org.tonebench.dsl.load.Language;
import org.tonebench.model.chart.CapcodeLookup;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;
import org.tonebench.signal.reach.ReachPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench lookup}. */
@Command(
    name = "lookup",
    description = "Find the capcodes of some tones, or the tones of an address.",
    footer = {
      "  tonebench lookup 410.8 296.5",
      "  tonebench lookup \"two-tone MotB 542\"",
      "  tonebench lookup 411 296 --system examples/county.paging"
    })
public final class LookupCommand extends ToneCommand {
  private static final Pattern TONE = Pattern.compile("(?i)(\\d+(?:[.,]\\d+)?)\\h*(k?hz)?");
  private static final Pattern TONES =
      Pattern.compile("(?:" + TONE.pattern() + "(?:,?[\\h/]+|$))+");

  @Parameters(
      paramLabel = "TONE|ADDRESS",
      arity = "1..*",
      description = "One or two tones in Hz, or an address.")
  private List<String> words = List.of();

  @Option(
      names = "--system",
      paramLabel = "FILE",
      description = "Use this system's own charts too, and name its pagers.")
  private @Nullable Path system;

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "How far off the tones may be (default: 1).")
  private double percent = Tolerance.DEFAULT.percent();

  private record Match(String text, List<Frequency> tones, double percentOff) {}

  @Override
  public int run(Terminal terminal) {
    if (!(percent >= 0 && percent <= 20)) {
      throw new Refusal("--tolerance is from 0 to 20 percent");
    }
    Optional<Network> network =
        Optional.ofNullable(system).map(file -> FaultySystem.parsed(file).network());
    Charts charts = network.map(known -> known.system().charts()).orElseGet(Charts::builtIn);
    String query = String.join(" ", words).strip();
    List<Match> matches = new ArrayList<>();
    List<Frequency> tones;
    Predicate<Watch> listens;
    if (TONES.matcher(query).matches()) {
      tones = tones(query);
      matches.addAll(capcodes(charts, tones, new Tolerance(percent)));
      listens = watch -> isTunedTo(watch, tones);
    } else {
      Resolution.Resolved address =
          Language.standalone().address(query, Optional.ofNullable(system));
      tones = address.code().tones();
      matches.add(new Match(address.text(), tones, 0));
      if (address.code().digits().isEmpty()) {
        capcodes(charts, tones, new Tolerance(0)).stream()
            .filter(match -> !match.text().equals(address.text()))
            .forEach(matches::add);
      }
      Reception heard = Air.ideal(Transmission.of(List.of(Page.to(address.code()))));
      listens = watch -> watch.code().answers(heard, watch.limits());
    }
    List<String> pagers =
        Audience.names(
            network.map(Network::watches).orElse(List.of()).stream().filter(listens).toList());
    print(
        terminal,
        () ->
            Json.object(
                "matches",
                matches.stream()
                    .map(
                        match ->
                            Json.object(
                                "text",
                                match.text(),
                                "tones",
                                match.tones(),
                                "percentOff",
                                Math.round(match.percentOff() * 100) / 100.0))
                    .toList(),
                "pagers",
                pagers),
        () -> {
          printMatches(terminal, matches, tones);
          network.ifPresent(
              known ->
                  terminal.say(
                      "Pagers: " + (pagers.isEmpty() ? "none" : String.join(", ", pagers))));
        });
    return Exit.OK;
  }

  private void printMatches(Terminal terminal, List<Match> matches, List<Frequency> tones) {
    if (matches.isEmpty()) {
      terminal.say(
          "No capcode is within "
              + new Tolerance(percent)
              + "; write "
              + (tones.size() == 1 ? "long-tone " : "two-tone ")
              + text(tones));
      return;
    }
    var table = new TextTable().row("Address", "Tones", "Off by");
    matches.forEach(
        match ->
            table.row(
                match.text(),
                text(match.tones()),
                match.percentOff() == 0 ? "" : Decimals.text(match.percentOff(), 2, 2) + " %"));
    table.print(terminal);
  }

  private static List<Frequency> tones(String query) {
    List<Frequency> tones =
        TONE.matcher(query)
            .results()
            .map(
                tone ->
                    Frequency.valueOf(
                        tone.group(1).replace(',', '.')
                            + Objects.requireNonNullElse(tone.group(2), "Hz")))
            .toList();
    if (tones.size() > 2) {
      throw new Refusal("give one long tone or two tones, not " + tones.size());
    }
    return tones;
  }

  private static List<Match> capcodes(Charts charts, List<Frequency> tones, Tolerance tolerance) {
    Stream<Match> charted =
        CapcodeLookup.find(charts, tones, tolerance).stream()
            .map(capcode -> new Match(capcode.text(), capcode.tones(), capcode.percentOff()));
    Stream<Match> reach =
        ReachPlan.codes(false).stream()
            .filter(code -> code.tones().size() == tones.size())
            .map(
                code ->
                    new Match(
                        code.text().replace(" fast", ""),
                        code.tones(),
                        CapcodeLookup.percentOff(code.tones(), tones)))
            .filter(match -> match.percentOff() <= tolerance.percent());
    return Stream.concat(charted, reach)
        .sorted(Comparator.comparingDouble(Match::percentOff))
        .toList();
  }

  private static boolean isTunedTo(Watch watch, List<Frequency> tones) {
    List<Frequency> own = watch.code().tones();
    return own.size() == tones.size()
        && CapcodeLookup.percentOff(own, tones) <= watch.limits().tolerance().percent();
  }

  private static String text(List<Frequency> tones) {
    return tones.stream().map(Frequency::toString).collect(Collectors.joining(" "));
  }
}
