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
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.TextTable;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.model.chart.CapcodeLookup;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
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
public final class LookupCommand extends BaseCommand {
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

  private record LookupMatch(String text, List<Frequency> tones, double percentOff) {}

  @Override
  public int run(CommandStreams terminal) {
    if (!(percent >= 0 && percent <= 20)) {
      throw new Refusal("--tolerance is from 0 to 20 percent");
    }
    Optional<ResolvedSystem> resolved =
        Optional.ofNullable(system).map(file -> FaultySystem.parsed(file).resolved());
    ToneCharts charts =
        resolved.map(known -> known.system().charts()).orElseGet(ToneCharts::builtIn);
    String query = String.join(" ", words).strip();
    List<LookupMatch> matches = new ArrayList<>();
    List<Frequency> tones;
    Predicate<MonitoredAddress> listens;
    if (TONES.matcher(query).matches()) {
      tones = tones(query);
      matches.addAll(capcodes(charts, tones, new Tolerance(percent)));
      listens = monitored -> isTunedTo(monitored, tones);
    } else {
      AddressResolution.Resolved address =
          PagingLanguage.standalone().address(query, Optional.ofNullable(system));
      tones = address.code().tones();
      matches.add(new LookupMatch(address.text(), tones, 0));
      if (address.code().digits().isEmpty()) {
        capcodes(charts, tones, new Tolerance(0)).stream()
            .filter(match -> !match.text().equals(address.text()))
            .forEach(matches::add);
      }
      Reception heard = RadioLink.predict(Transmission.of(List.of(Page.to(address.code()))));
      listens = monitored -> monitored.code().answers(heard, monitored.limits());
    }
    List<String> pagers =
        PagerPopulation.names(
            resolved.map(ResolvedSystem::monitoredAddresses).orElse(List.of()).stream()
                .filter(listens)
                .toList());
    print(
        terminal,
        () ->
            JsonValues.object(
                "matches",
                matches.stream()
                    .map(
                        match ->
                            JsonValues.object(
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
          resolved.ifPresent(
              known ->
                  terminal.say(
                      "Pagers: " + (pagers.isEmpty() ? "none" : String.join(", ", pagers))));
        });
    return ExitCode.OK;
  }

  private void printMatches(
      CommandStreams terminal, List<LookupMatch> matches, List<Frequency> tones) {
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

  private static List<LookupMatch> capcodes(
      ToneCharts charts, List<Frequency> tones, Tolerance tolerance) {
    Stream<LookupMatch> charted =
        CapcodeLookup.find(charts, tones, tolerance).stream()
            .map(capcode -> new LookupMatch(capcode.text(), capcode.tones(), capcode.percentOff()));
    Stream<LookupMatch> reach =
        ReachPlan.codes(false).stream()
            .filter(code -> code.tones().size() == tones.size())
            .map(
                code ->
                    new LookupMatch(
                        code.text().replace(" fast", ""),
                        code.tones(),
                        CapcodeLookup.percentOff(code.tones(), tones)))
            .filter(match -> match.percentOff() <= tolerance.percent());
    return Stream.concat(charted, reach)
        .sorted(Comparator.comparingDouble(LookupMatch::percentOff))
        .toList();
  }

  private static boolean isTunedTo(MonitoredAddress monitored, List<Frequency> tones) {
    List<Frequency> own = monitored.code().tones();
    return own.size() == tones.size()
        && CapcodeLookup.percentOff(own, tones) <= monitored.limits().tolerance().percent();
  }

  private static String text(List<Frequency> tones) {
    return tones.stream().map(Frequency::toString).collect(Collectors.joining(" "));
  }
}
