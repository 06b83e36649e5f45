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
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.ide.assist.Proposal.Kind;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Folders;
import org.tonebench.dsl.ide.present.Explanation;
import org.tonebench.dsl.ide.present.Outline;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Durations;
import org.tonebench.signal.fivetone.Series;
import org.tonebench.signal.hsc.HscSeries;

/** The values that fit a place in the grammar: names, charts, series, findings, files and units. */
final class Values {
  private static final Map<String, List<String>> UNITS =
      Map.of(
          "Frequency",
          List.of("Hz", "kHz", "MHz"),
          "Duration",
          List.of("s", "ms", "min"),
          "Percent",
          List.of("%"));

  private final Source source;
  private final Caret caret;

  Values(Source source, Caret caret) {
    this.source = source;
    this.caret = caret;
  }

  /** The units of the quantity that an element of the grammar reads, if it reads one. */
  static List<Proposal> units(AbstractElement element) {
    return element instanceof RuleCall call
        ? UNITS.getOrDefault(call.getRule().getName(), List.of()).stream()
            .map(unit -> Proposal.of(Kind.UNIT, unit, ""))
            .toList()
        : List.of();
  }

  List<Proposal> of(Assignment assignment) {
    if (assignment.getTerminal() instanceof CrossReference reference) {
      EClass type = (EClass) reference.getType().getClassifier();
      return type == SystemPackage.Literals.PAGING_SYSTEM ? files() : names(type, assignment);
    }
    return switch (assignment.getFeature()) {
      case "series" ->
          GrammarUtil.containingRule(assignment).getName().startsWith("Hsc")
              ? Stream.of(HscSeries.values())
                  .map(series -> Proposal.of(Kind.CHOICE, series.name(), ""))
                  .toList()
              : Stream.of(Series.values())
                  .map(
                      series ->
                          Proposal.of(
                              Kind.CHOICE,
                              series.name(),
                              Durations.millisText(series.toneLength()) + " a tone"))
                  .toList();
      case "finding" ->
          TextFinding.withAllOthers().stream()
              .filter(kind -> !(kind instanceof TextFinding))
              .map(
                  kind ->
                      new Proposal(
                          Kind.CHOICE, kind.code(), kind.code(), "", List.of(kind.explanation())))
              .toList();
      default -> List.of();
    };
  }

  private List<Proposal> names(EClass type, Assignment assignment) {
    // Some names are a plan's and a tone group's, so the parser alone cannot rule a second group
    // out.
    if (assignment.getFeature().equals("secondGroup")
        && scope(type).getSingleElement(QualifiedName.create(caret.previous())) == null) {
      return List.of();
    }
    List<Proposal> names = new ArrayList<>();
    for (IEObjectDescription known : scope(type).getAllElements()) {
      EObject element = known.getEObjectOrProxy();
      String name = known.getName().toString();
      String text = element instanceof CatalogEntry ? Syntax.catalogName(name) : Syntax.name(name);
      if (names.size() < Completion.MOST_OF_A_KIND
          && Proposal.of(Kind.NAME, text, "").matches(caret.typed())) {
        names.add(
            element instanceof CatalogEntry entry
                ? new Proposal(
                    Kind.NAME,
                    text,
                    text,
                    Objects.requireNonNullElse(entry.getTitle(), ""),
                    Explanation.describe(source, entry))
                : Proposal.of(Kind.NAME, text, Outline.entry(element).detail()));
      }
    }
    return names;
  }

  private IScope scope(EClass type) {
    return Analyser.language().service(SystemScopeProvider.class).scopeOf(source.root(), type);
  }

  private List<Proposal> files() {
    Path folder = source.path().getParent();
    return Folders.under(folder, 2).stream()
        .filter(file -> !file.equals(source.path()))
        .map(
            file ->
                Proposal.of(
                    Kind.NAME,
                    Syntax.quoted(folder.relativize(file).toString().replace('\\', '/')),
                    ""))
        .toList();
  }
}
