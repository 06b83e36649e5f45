package org.tonebench.dsl.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.tonebench.base.Durations;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.ide.assist.CompletionProposal.ProposalKind;
import org.tonebench.dsl.ide.live.NearbyFiles;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.FileOutline;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ListedTones;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.hsc.HscSeries;
import org.tonebench.signal.path.ChannelWidth;
import org.tonebench.signal.radio.PagingFormats;

/** The values that fit a place in the grammar: names, charts, series, findings, files and units. */
final class ValueProposals {
  private static final Map<String, List<String>> UNITS =
      Map.of(
          "Frequency",
          List.of("Hz", "kHz", "MHz"),
          "Duration",
          List.of("s", "ms", "min"),
          "Decibels",
          List.of("dB"),
          "Percent",
          List.of("%"));

  private final ParsedSystem parsed;
  private final CaretContext caret;

  ValueProposals(ParsedSystem parsed, CaretContext caret) {
    this.parsed = parsed;
    this.caret = caret;
  }

  /** The units of the quantity that an element of the grammar reads, if it reads one. */
  static List<CompletionProposal> units(AbstractElement element) {
    return element instanceof RuleCall call ? units(call.getRule().getName()) : List.of();
  }

  /** The same by the name of the rule. */
  static List<CompletionProposal> units(String rule) {
    return UNITS.getOrDefault(rule, List.of()).stream()
        .map(unit -> CompletionProposal.of(ProposalKind.UNIT, unit, ""))
        .toList();
  }

  List<CompletionProposal> of(Assignment assignment) {
    if (assignment.getTerminal() instanceof CrossReference reference) {
      EClass type = (EClass) reference.getType().getClassifier();
      return type == SystemPackage.Literals.PAGING_SYSTEM ? files() : names(type, assignment);
    }
    return switch (assignment.getFeature()) {
      case "first", "second", "tone" -> listedTones(assignment);
      case "series" ->
          GrammarUtil.containingRule(assignment).getName().startsWith("Dtmf")
              ? List.of(
                  CompletionProposal.of(
                      ProposalKind.CHOICE, DtmfKeypad.KNOX_NAME, "a key box's tones"))
              : GrammarUtil.containingRule(assignment).getName().startsWith("Hsc")
                  ? Stream.of(HscSeries.values())
                      .map(series -> CompletionProposal.of(ProposalKind.CHOICE, series.name(), ""))
                      .toList()
                  : Stream.of(FiveToneSeries.values())
                      .map(
                          series ->
                              CompletionProposal.of(
                                  ProposalKind.CHOICE,
                                  series.name(),
                                  Durations.millisText(series.toneLength()) + " a tone"))
                      .toList();
      case "formats" ->
          PagingFormats.all().stream()
              .map(format -> CompletionProposal.of(ProposalKind.CHOICE, format.keyword(), ""))
              .toList();
      case "bandwidth" ->
          Stream.of(ChannelWidth.values())
              .map(
                  width ->
                      CompletionProposal.of(
                          ProposalKind.CHOICE,
                          width.text(),
                          "peak deviation " + width.peakDeviation()))
              .toList();
      case "make" ->
          MakeRegistry.entries().stream()
              .filter(MakeEntry::isEncoder)
              .map(make -> CompletionProposal.of(ProposalKind.CHOICE, make.name(), make.title()))
              .toList();
      case "finding" ->
          TextFinding.withAllOthers().stream()
              .filter(kind -> !(kind instanceof TextFinding))
              .map(
                  kind ->
                      new CompletionProposal(
                          ProposalKind.CHOICE,
                          kind.code(),
                          kind.code(),
                          "",
                          List.of(kind.explanation())))
              .toList();
      default -> List.of();
    };
  }

  /** Only once a digit is typed, since so many tones would bury the names of the plans. */
  private List<CompletionProposal> listedTones(Assignment assignment) {
    if (!GrammarUtil.containingRule(assignment).getName().matches("(Two|Long)ToneAddress")
        || !caret.typed().matches("[\\d.]+")) {
      return List.of();
    }
    return BuiltInCatalog.catalog().getToneLists().stream()
        .flatMap(
            list ->
                list.getTones().stream()
                    .map(
                        tone ->
                            CompletionProposal.of(
                                ProposalKind.CHOICE, tone.toString(), ListedTones.title(list))))
        .toList();
  }

  private List<CompletionProposal> names(EClass type, Assignment assignment) {
    // Some names are a plan's and a tone group's, so the parser alone cannot rule a second group
    // out.
    if (assignment.getFeature().equals("secondGroup")
        && scope(type).getSingleElement(QualifiedName.create(caret.previous())) == null) {
      return List.of();
    }
    List<CompletionProposal> names = new ArrayList<>();
    for (IEObjectDescription known : scope(type).getAllElements()) {
      EObject element = known.getEObjectOrProxy();
      String name = known.getName().toString();
      String text =
          element instanceof CatalogEntry
              ? SourceSyntax.catalogName(name)
              : SourceSyntax.name(name);
      if (names.size() < CompletionService.MOST_OF_A_KIND
          && CompletionProposal.of(ProposalKind.NAME, text, "").matches(caret.typed())) {
        names.add(
            element instanceof CatalogEntry entry
                ? new CompletionProposal(
                    ProposalKind.NAME,
                    text,
                    text,
                    Objects.requireNonNullElse(entry.getTitle(), ""),
                    HoverText.describe(parsed, entry))
                : CompletionProposal.of(
                    ProposalKind.NAME, text, FileOutline.entry(element).detail()));
      }
    }
    return names;
  }

  private IScope scope(EClass type) {
    return TextAnalyser.language().service(SystemScopeProvider.class).scopeOf(parsed.root(), type);
  }

  private List<CompletionProposal> files() {
    Path folder = parsed.path().getParent();
    return NearbyFiles.under(folder, 2).stream()
        .filter(file -> !file.equals(parsed.path()))
        .map(
            file ->
                CompletionProposal.of(
                    ProposalKind.NAME,
                    SourceSyntax.quoted(folder.relativize(file).toString().replace('\\', '/')),
                    ""))
        .toList();
  }
}
