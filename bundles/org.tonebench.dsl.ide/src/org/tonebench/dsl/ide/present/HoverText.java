package org.tonebench.dsl.ide.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.analysis.path.PathOutcome;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.ChannelPath;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.SourceSyntax;

/**
 * What a hover says about a word: tones and dialling keys, or a chart's figures.
 *
 * @param lines plain text, with the title first
 */
public record HoverText(TextSpan span, List<String> lines) {
  public static Optional<HoverText> at(ParsedSystem parsed, int offset) {
    return ParseNodes.wordAt(parsed.resource(), offset)
        .flatMap(
            word -> {
              INode value = ParseNodes.valueOf(word);
              Optional<MemorySetting> setting = SettingHelp.at(value);
              if (setting.isPresent() && NameSymbol.referencedBy(value).isEmpty()) {
                return Optional.of(
                    new HoverText(TextSpan.of(value), SettingHelp.lines(setting.get())));
              }
              Optional<List<String>> ofKeyword = ModelHelp.at(word);
              if (ofKeyword.isPresent()) {
                return Optional.of(new HoverText(TextSpan.of(word), ofKeyword.get()));
              }
              EObject element =
                  NameSymbol.referencedBy(value)
                      .orElseGet(() -> NodeModelUtils.findActualSemanticObjectFor(value));
              return Optional.ofNullable(element)
                  .map(
                      found ->
                          new HoverText(
                              TextSpan.of(value),
                              describe(parsed, found).stream().map(SourceSyntax::oneLine).toList()))
                  .filter(found -> !found.lines().isEmpty());
            });
  }

  /** The lines about any element; none where there is nothing to add to its text. */
  public static List<String> describe(ParsedSystem parsed, EObject element) {
    if (element instanceof CatalogEntry entry) {
      return ChartLines.of(entry);
    }
    if (element instanceof Address address) {
      return address(parsed, address);
    }
    if (element instanceof Import line && line.getName() != null) {
      return List.of(
          ParseNodes.wordsOf(TextPlaces.whole(line)),
          "Its names are written " + line.getName() + ".NAME");
    }
    if (element instanceof ChannelPath && element.eContainer() instanceof Channel channel) {
      return ChannelHelp.lines(channel);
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
    if (named instanceof PagerType type) {
      return pagerType(parsed, type);
    }
    Optional<PagingTarget> target =
        parsed.parses() && named instanceof Pageable pageable
            ? parsed.resolved().targetOf(pageable)
            : Optional.empty();
    if (target.isPresent()) {
      return target(parsed.resolved(), target.get());
    }
    FileOutline.OutlineEntry entry = FileOutline.entry(named);
    return Stream.concat(
            Stream.of(entry.keyword() + " " + entry.name(), entry.detail()),
            named instanceof Channel channel ? ChannelHelp.lines(channel).stream() : Stream.empty())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static List<String> target(ResolvedSystem resolved, PagingTarget target) {
    List<String> lines = new ArrayList<>();
    lines.add(
        target.kind().word()
            + " "
            + target.name()
            + (target.label().isEmpty() ? "" : ": " + target.label()));
    (target.kind() == PagingTarget.TargetKind.STACK ? target.calls() : target.addresses())
        .forEach(
            address -> {
              String tones = ToneHints.text(address.code());
              lines.add(
                  address.text()
                      + (tones.isEmpty() || address.text().contains(" Hz")
                          ? ""
                          : " (" + tones + ")"));
            });
    PagerFleet fleet = PagerFleet.of(resolved);
    fleet.programOf(target).ifPresent(program -> lines.addAll(groupsHeld(resolved, program)));
    if (!fleet.particularsOf(target).isEmpty()) {
      lines.add(1, String.join(", ", fleet.particularsOf(target)));
    }
    if (target.kind() != PagingTarget.TargetKind.PAGER && !target.pagers().isEmpty()) {
      lines.add(
          "Alerts " + EnglishText.and(target.pagers().stream().map(PagerFleet::counted).toList()));
    }
    if (!target.holdsOnlyGroups()) {
      lines.addAll(dialling(resolved, unit -> unit.keysFor(target)));
    }
    return lines;
  }

  private static List<String> groupsHeld(ResolvedSystem resolved, PagerProgram program) {
    List<String> lines = new ArrayList<>();
    for (HeldChannel channel : program.channels()) {
      String on = resolved.system().hasSeveralChannels() ? " on " + channel.name() : "";
      for (HeldAddress address : channel.addresses()) {
        address
            .group()
            .ifPresent(group -> lines.add("In " + group.name() + on + ": " + address.text()));
      }
    }
    return lines;
  }

  /** A type's limits as they are written, and how many pagers have it. */
  private static List<String> pagerType(ParsedSystem parsed, PagerType type) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "pager-type "
                    + type.getName()
                    + (type.getTitle() == null ? "" : ": " + type.getTitle())));
    lines.addAll(TypeLimits.inWords(type));
    if (parsed.parses()) {
      List<Pager> pagers = parsed.resolved().system().all(PagingSystem::getPagers);
      lines.add(
          EnglishText.count(
                  WholeSystem.countOf(
                      pagers.stream().filter(pager -> pager.getType() == type).toList()),
                  "pager")
              + " of this type");
    }
    return lines;
  }

  private static List<String> address(ParsedSystem parsed, Address address) {
    List<String> lines = new ArrayList<>();
    ToneHints.resolved(parsed, address)
        .ifPresent(
            resolved -> {
              lines.add(resolved.text());
              if (!resolved.code().tones().isEmpty()) {
                lines.add("Tones: " + ToneHints.text(resolved.code()));
              }
              if (parsed.parses() && address.eContainer() instanceof Callee callee) {
                PathOutcome.of(
                        ChannelPaths.of(parsed.resolved().system().channelOf(callee)),
                        resolved.code())
                    .ifPresent(arriving -> lines.add("At the pager: " + arriving));
                parsed.resolved().targetOf(callee).stream()
                    .flatMap(target -> target.addresses().stream())
                    .filter(sent -> sent.source() == address)
                    .findFirst()
                    .ifPresent(
                        sent ->
                            lines.addAll(
                                dialling(
                                    parsed.resolved(),
                                    unit -> unit.keysFor(sent).map(DialResult.DialKeys::keys))));
              }
            });
    return lines;
  }

  private static List<String> dialling(
      ResolvedSystem resolved, Function<ConfiguredEncoder, Optional<String>> keys) {
    List<String> lines =
        resolved.encoders().stream()
            .flatMap(
                unit ->
                    keys.apply(unit).map(dial -> "Dial " + dial + " on " + unit.name()).stream())
            .toList();
    return lines.isEmpty() && !resolved.encoders().isEmpty()
        ? List.of("No encoder can dial this")
        : lines;
  }
}
