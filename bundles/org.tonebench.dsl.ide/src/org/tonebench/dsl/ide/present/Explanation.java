package org.tonebench.dsl.ide.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Dialling;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.ide.live.Nodes;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.ide.names.Symbol;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.address.Address;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;

/**
 * What a hover says about a word: tones and dialling keys, or a chart's figures.
 *
 * @param lines plain text, with the title first
 */
public record Explanation(Span span, List<String> lines) {
  public static Optional<Explanation> at(Source source, int offset) {
    return Nodes.wordAt(source.resource(), offset)
        .flatMap(
            word -> {
              INode value = Nodes.valueOf(word);
              EObject element =
                  Symbol.referencedBy(value)
                      .orElseGet(() -> NodeModelUtils.findActualSemanticObjectFor(value));
              return Optional.ofNullable(element)
                  .map(
                      found ->
                          new Explanation(
                              Span.of(value),
                              describe(source, found).stream().map(Syntax::oneLine).toList()))
                  .filter(found -> !found.lines().isEmpty());
            });
  }

  /** The lines about any element; none where there is nothing to add to its text. */
  public static List<String> describe(Source source, EObject element) {
    if (element instanceof CatalogEntry entry) {
      return ChartLines.of(entry);
    }
    if (element instanceof Address address) {
      return address(source, address);
    }
    if (element instanceof Waiver waiver) {
      return TextFinding.withAllOthers().stream()
          .filter(kind -> kind.code().equals(waiver.getFinding()))
          .limit(1)
          .flatMap(kind -> Stream.of(kind.code(), kind.explanation()))
          .toList();
    }
    if (!(element instanceof Named named) || named.getName() == null) {
      return List.of();
    }
    Optional<Target> target =
        source.parses() && named instanceof Pageable pageable
            ? source.network().targetOf(pageable)
            : Optional.empty();
    if (target.isPresent()) {
      return target(source.network(), target.get());
    }
    Outline.Entry entry = Outline.entry(named);
    return Stream.of(entry.keyword() + " " + entry.name(), entry.detail())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static List<String> target(Network network, Target target) {
    List<String> lines = new ArrayList<>();
    lines.add(
        target.kind().word()
            + " "
            + target.name()
            + (target.label().isEmpty() ? "" : ": " + target.label()));
    (target.kind() == Target.Kind.STACK ? target.calls() : target.addresses())
        .forEach(
            address -> {
              String tones = Tones.text(address.code());
              lines.add(
                  address.text()
                      + (tones.isEmpty() || address.text().contains(" Hz")
                          ? ""
                          : " (" + tones + ")"));
            });
    if (target.kind() != Target.Kind.PAGER && !target.pagers().isEmpty()) {
      lines.add("Alerts " + Words.and(target.pagers().stream().map(Pager::getName).toList()));
    }
    lines.addAll(dialling(network, unit -> unit.keysFor(target)));
    return lines;
  }

  private static List<String> address(Source source, Address address) {
    List<String> lines = new ArrayList<>();
    Tones.resolved(source, address)
        .ifPresent(
            resolved -> {
              lines.add(resolved.text());
              if (!resolved.code().tones().isEmpty()) {
                lines.add("Tones: " + Tones.text(resolved.code()));
              }
              if (source.parses() && address.eContainer() instanceof Callee callee) {
                source.network().targetOf(callee).stream()
                    .flatMap(target -> target.addresses().stream())
                    .filter(sent -> sent.source() == address)
                    .findFirst()
                    .ifPresent(
                        sent ->
                            lines.addAll(
                                dialling(
                                    source.network(),
                                    unit -> unit.keysFor(sent).map(Dialling.Keys::keys))));
              }
            });
    return lines;
  }

  private static List<String> dialling(Network network, Function<Unit, Optional<String>> keys) {
    List<String> lines =
        network.units().stream()
            .flatMap(
                unit ->
                    keys.apply(unit).map(dial -> "Dial " + dial + " on " + unit.name()).stream())
            .toList();
    return lines.isEmpty() && !network.units().isEmpty()
        ? List.of("No encoder can dial this")
        : lines;
  }
}
