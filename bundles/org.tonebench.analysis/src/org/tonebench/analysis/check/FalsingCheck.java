package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.ConflictParty;
import org.tonebench.analysis.falsing.ConflictSearch;
import org.tonebench.analysis.falsing.FalsingConflict;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Turns the conflicts of single pages into findings with fixes. */
final class FalsingCheck {
  private static final int MOST_GROUPED = 1000;

  private final ResolvedSystem resolved;
  private final FixSearch fixSearch;
  private final Map<String, Integer> order = new HashMap<>();
  private final Map<PagingSystem, RedirectedCalls> redirected = new HashMap<>();

  private FalsingCheck(ResolvedSystem resolved, FixSearch fixSearch) {
    this.resolved = resolved;
    this.fixSearch = fixSearch;
  }

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    var check = new FalsingCheck(resolved, fixSearch);
    List<FalsingConflict> conflicts = ConflictSearch.of(resolved);
    if (!conflicts.isEmpty()) {
      Set<String> named =
          conflicts.stream()
              .flatMap(conflict -> conflict.parties().stream())
              .map(ConflictParty::name)
              .collect(Collectors.toSet());
      resolved.targets().stream()
          .map(PagingTarget::name)
          .filter(named::contains)
          .forEach(name -> check.order.put(name, check.order.size() + 1));
    }
    return conflicts.stream().map(check::finding).toList();
  }

  private Finding finding(FalsingConflict conflict) {
    // The latest address of the main file is the likeliest to be the new one.
    List<ConflictParty> parties =
        conflict.parties().stream()
            .sorted(
                Comparator.comparing(
                        (ConflictParty party) -> fixSearch.isInMainFile(party.source()))
                    .thenComparing(party -> party.source() instanceof Address)
                    .thenComparing(party -> order.getOrDefault(party.name(), 0)))
            .toList();
    ConflictParty reported = parties.get(parties.size() - 1);
    List<SuggestedFix> fixes = new ArrayList<>();
    if (resolved.acceptedCases().accepting(conflict.kind(), conflict.subjects()).isEmpty()) {
      joinGroup(conflict).ifPresent(fixes::add);
      // Among several files, the cheapest side also decides where the finding stands.
      Optional<List<ConflictParty>> side =
          fixSearch.mayMoveAny(parties) || resolved.system().files().size() > 1
              ? fewestToMove(conflict, parties)
              : Optional.empty();
      side.flatMap(moved -> fixSearch.moving(moved, safeCode -> true)).ifPresent(fixes::add);
      // A fix edits the file that holds its finding.
      if (side.isPresent()
          && WholeSystem.fileOf(side.get().get(0).source())
              != WholeSystem.fileOf(reported.source())) {
        reported = side.get().get(side.get().size() - 1);
      }
      makeGroup(conflict).ifPresent(fixes::add);
    }
    return new Finding(
        conflict.kind(),
        conflict.severity(),
        ModelPlace.of(reported.source()),
        conflict.message(),
        conflict.subjects(),
        fixes);
  }

  /**
   * The addresses whose change ends the conflict and touches the fewest pagers: all but one, all
   * that are paged, or all that wrongly alert. Where that leaves a choice, the oldest stays.
   */
  private Optional<List<ConflictParty>> fewestToMove(
      FalsingConflict conflict, List<ConflictParty> oldestFirst) {
    Stream<List<ConflictParty>> allButOne =
        oldestFirst.stream()
            .filter(any -> oldestFirst.size() <= FixSearch.MOST_MOVED + 1)
            .map(kept -> oldestFirst.stream().filter(party -> party != kept).toList());
    return fixSearch.cheapest(
        Stream.concat(allButOne, conflict.sides().stream()).map(conflict::asWritten));
  }

  /** Pagers that a group call covers, and radios programmed with it, become its members. */
  private Optional<SuggestedFix> joinGroup(FalsingConflict conflict) {
    List<AddressCall> declared =
        conflict.calls().stream().filter(call -> call.target().source() instanceof Callee).toList();
    boolean radios =
        conflict.kind() == FalsingFinding.SAME_TONES
            && conflict.woken().stream().anyMatch(FalsingCheck::isSharedByRadios);
    if (conflict.kind() != FalsingFinding.GROUP_TONE && !radios
        || declared.size() != 1
        || !(declared.get(0).target().source() instanceof Group group)
        || group.getMembers().isEmpty()
        || !WholeSystem.isLinked(group.getMembers().get(0))) {
      return Optional.empty();
    }
    List<String> names =
        PagerPopulation.names(
            conflict.woken().stream()
                .filter(monitored -> !radios || isSharedByRadios(monitored))
                .toList());
    return Optional.of(
        SuggestedFix.replacing(
            "Add " + EnglishText.and(names) + " to group " + group.getName(),
            new ModelPlace(group, SystemPackage.Literals.GROUP__MEMBERS, 0),
            written(
                Stream.concat(Stream.of(group.getMembers().get(0).getName()), names.stream()))));
  }

  private static boolean isSharedByRadios(MonitoredAddress monitored) {
    return monitored.group().isPresent() && !(monitored.source() instanceof Address);
  }

  /** The shared address moves from the pagers to a new group. */
  private Optional<SuggestedFix> makeGroup(FalsingConflict conflict) {
    List<ConflictParty> parties = conflict.parties();
    Optional<Channel> channel = conflict.distinctPage().channel();
    boolean possible =
        (conflict.kind() == FalsingFinding.SAME_TONES
                || conflict.kind() == FalsingFinding.SAME_CODE)
            && conflict.calls().size() == parties.size()
            && parties.size() <= MOST_GROUPED
            && conflict.calls().stream()
                .allMatch(
                    call -> call.encoder().isEmpty() && call.address().channel().equals(channel))
            && parties.stream()
                .allMatch(
                    party ->
                        party.source() instanceof Address
                            && party.source().eContainer() instanceof Pager);
    if (!possible) {
      return Optional.empty();
    }
    String name = fixSearch.freeName(parties.get(0).name() + "Group");
    String on =
        ((Pager) parties.get(0).source().eContainer()).getChannel() == null
            ? ""
            : channel.map(known -> " on " + SourceSyntax.name(known.getName())).orElse("");
    List<TextEdit> edits = new ArrayList<>();
    parties.forEach(party -> edits.add(new TextEdit.Replace(ModelPlace.of(party.source()), "")));
    edits.addAll(
        redirected
            .computeIfAbsent(WholeSystem.fileOf(parties.get(0).source()), RedirectedCalls::new)
            .to(name, parties));
    edits.add(
        new TextEdit.Append(
            "group "
                + SourceSyntax.name(name)
                + on
                + " {\n  "
                + parties.get(0).text()
                + "\n  members "
                + written(parties.stream().map(ConflictParty::name))
                + "\n}"));
    return Optional.of(new SuggestedFix("Move the address to a new group, " + name, edits));
  }

  private static String written(Stream<String> names) {
    return names.distinct().map(SourceSyntax::name).collect(Collectors.joining(", "));
  }
}
