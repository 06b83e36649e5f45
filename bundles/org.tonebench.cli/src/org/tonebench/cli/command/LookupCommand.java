package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.tonebench.model.chart.ListedTones;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.VocodedTones;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.VocoderKind;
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

  @Option(
      names = "--vocoder",
      paramLabel = "KIND",
      description =
          "The tones came through p25, p25-phase1 or p25-phase2, or none (default: told from the tones).")
  private @Nullable String vocoder;

  /** {@code vocoder} is the one through which the address becomes the tones that were asked for. */
  private record LookupMatch(
      String text, List<Frequency> tones, double percentOff, Optional<VocoderKind> vocoder) {
    LookupMatch(String text, List<Frequency> tones, double percentOff) {
      this(text, tones, percentOff, Optional.empty());
    }
  }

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
    List<VocodedTones> vocoded = new ArrayList<>();
    if (TONES.matcher(query).matches()) {
      tones = tones(query);
      vocoded.addAll(vocoded(charts, tones));
      matches.addAll(matches(charts, tones, vocoded));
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
    List<String> pagers = pagers(resolved, listens);
    List<String> ifVocoded =
        new ArrayList<>(
            pagers(
                resolved,
                monitored ->
                    vocoded.stream().anyMatch(heard -> heard.standFor(monitored.code().tones()))));
    ifVocoded.removeAll(new HashSet<>(pagers));
    print(
        terminal,
        () ->
            JsonValues.object(
                "matches",
                matches.stream().map(LookupCommand::json).toList(),
                "pagers",
                pagers,
                "pagersIfVocoded",
                ifVocoded),
        () -> {
          vocoded.forEach(
              heard ->
                  terminal.say(
                      "After a "
                          + heard.vocoder().title()
                          + " vocoder, this stands for "
                          + heard.rangesText()
                          + "."));
          printMatches(terminal, matches, tones);
          printListed(terminal, matches, tones);
          resolved.ifPresent(
              known ->
                  terminal.say(
                      "Pagers: " + (pagers.isEmpty() ? "none" : String.join(", ", pagers))));
          if (!ifVocoded.isEmpty()) {
            terminal.say("It can also be the page of: " + String.join(", ", ifVocoded));
          }
        });
    return ExitCode.OK;
  }

  private static List<String> pagers(
      Optional<ResolvedSystem> resolved, Predicate<MonitoredAddress> listens) {
    return PagerPopulation.names(
        resolved.map(ResolvedSystem::monitoredAddresses).orElse(List.of()).stream()
            .filter(listens)
            .toList());
  }

  private static JsonObject json(LookupMatch match) {
    return JsonValues.object(
        "text", match.text(),
        "tones", match.tones(),
        "percentOff", Math.round(match.percentOff() * 100) / 100.0,
        "vocoder", match.vocoder().map(VocoderKind::keyword));
  }

  /** The tones as those of each vocoder that they came through, or seem to have. */
  private List<VocodedTones> vocoded(ToneCharts charts, List<Frequency> tones) {
    String named = vocoder;
    return named == null
        ? VocodedTones.recognised(tones, () -> charts).stream().toList()
        : VocoderKind.named(named).grids().stream()
            .map(grid -> new VocodedTones(grid, tones))
            .toList();
  }

  /** Those within the tolerance, and those that the tones can stand for; the nearest first. */
  private List<LookupMatch> matches(
      ToneCharts charts, List<Frequency> tones, List<VocodedTones> vocoded) {
    Map<String, LookupMatch> matches = new LinkedHashMap<>();
    for (VocodedTones heard : vocoded) {

      for (LookupMatch near : capcodes(charts, tones, heard.reach())) {
        if (heard.standFor(near.tones())) {
          VocoderKind kind = matches.containsKey(near.text()) ? VocoderKind.P25 : heard.vocoder();
          matches.put(
              near.text(),
              new LookupMatch(near.text(), near.tones(), near.percentOff(), Optional.of(kind)));
        }
      }
    }
    if (vocoder == null || vocoded.isEmpty()) {
      capcodes(charts, tones, new Tolerance(percent))
          .forEach(match -> matches.putIfAbsent(match.text(), match));
    }
    return matches.values().stream()
        .sorted(Comparator.comparingDouble(LookupMatch::percentOff))
        .toList();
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
    boolean vocoded = matches.stream().anyMatch(match -> match.vocoder().isPresent());
    var table = new TextTable().row("Address", "Tones", "Off by", vocoded ? "Through" : "");
    matches.forEach(
        match ->
            table.row(
                match.text(),
                text(match.tones()),
                match.percentOff() == 0 ? "" : Decimals.text(match.percentOff(), 2, 2) + " %",
                match.vocoder().map(VocoderKind::title).orElse("")));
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
        && IntStream.range(0, own.size())
            .allMatch(at -> monitored.limits().accepts(own.get(at), tones.get(at)));
  }

  private static String text(List<Frequency> tones) {
    return tones.stream().map(Frequency::toString).collect(Collectors.joining(" "));
  }

  private void printListed(
      CommandStreams terminal, List<LookupMatch> matches, List<Frequency> tones) {
    ListedTones.closerThan(
            matches.stream().map(LookupMatch::percentOff), tones, new Tolerance(percent))
        .ifPresent(listed -> terminal.say("Near: " + listed.text()));
  }
}
