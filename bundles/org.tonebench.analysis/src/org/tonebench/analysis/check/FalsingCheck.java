package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Call;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.falsing.Clash;
import org.tonebench.analysis.falsing.Clashes;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.Party;
import org.tonebench.devices.Watch;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;

/** Turns the clashes of single pages into findings with fixes. */
final class FalsingCheck {
  private static final int MOST_GROUPED = 1000;

  private final Network network;
  private final Remedies remedies;
  private final Map<String, Integer> order = new HashMap<>();

  private FalsingCheck(Network network, Remedies remedies) {
    this.network = network;
    this.remedies = remedies;
  }

  static List<Finding> run(Network network, Remedies remedies) {
    var check = new FalsingCheck(network, remedies);
    List<Clash> clashes = Clashes.of(network);
    if (!clashes.isEmpty()) {
      network.targets().forEach(target -> check.order.put(target.name(), check.order.size()));
    }
    return clashes.stream().map(check::finding).toList();
  }

  private Finding finding(Clash clash) {
    // The latest address of the main file is the likeliest to be the new one.
    List<Party> parties =
        clash.parties().stream()
            .sorted(
                Comparator.comparing((Party party) -> remedies.isInMainFile(party.source()))
                    .thenComparing(party -> party.source() instanceof Address)
                    .thenComparing(party -> order.getOrDefault(party.name(), 0)))
            .toList();
    Party blamed = parties.get(parties.size() - 1);
    List<Fix> fixes = new ArrayList<>();
    if (network.waivers().accepting(clash.kind(), clash.subjects()).isEmpty()) {
      joinGroup(clash).ifPresent(fixes::add);
      fewestToMove(clash, parties)
          .flatMap(side -> remedies.safeCodes(side, offer -> true))
          .ifPresent(fixes::add);
      makeGroup(clash).ifPresent(fixes::add);
    }
    return new Finding(
        clash.kind(),
        clash.kind().severity(),
        Place.of(blamed.source()),
        clash.message(),
        clash.subjects(),
        fixes);
  }

  /** All but the oldest party, or one whole side, whichever is fewer and can be changed here. */
  private Optional<List<Party>> fewestToMove(Clash clash, List<Party> oldestFirst) {
    return Stream.concat(
            Stream.of(oldestFirst.subList(1, oldestFirst.size())), clash.sides().stream())
        .map(clash::asWritten)
        .filter(
            side ->
                !side.isEmpty()
                    && side.stream().allMatch(party -> remedies.canChange(party.source())))
        .min(Comparator.comparingInt(List::size));
  }

  /** Pagers that a group call covers, and radios programmed with it, become its members. */
  private Optional<Fix> joinGroup(Clash clash) {
    List<Call> declared =
        clash.calls().stream().filter(call -> call.target().source() instanceof Callee).toList();
    boolean radios =
        clash.kind() == FalsingFinding.SAME_TONES
            && clash.woken().stream().anyMatch(FalsingCheck::isSharedByRadios);
    if (clash.kind() != FalsingFinding.GROUP_TONE && !radios
        || declared.size() != 1
        || !(declared.get(0).target().source() instanceof Group group)
        || group.getMembers().isEmpty()
        || !WholeSystem.isLinked(group.getMembers().get(0))) {
      return Optional.empty();
    }
    List<String> names =
        Audience.names(
            clash.woken().stream().filter(watch -> !radios || isSharedByRadios(watch)).toList());
    return Optional.of(
        Fix.replacing(
            "Add " + Words.and(names) + " to group " + group.getName(),
            new Place(group, SystemPackage.Literals.GROUP__MEMBERS, 0),
            written(
                Stream.concat(Stream.of(group.getMembers().get(0).getName()), names.stream()))));
  }

  private static boolean isSharedByRadios(Watch watch) {
    return watch.group().isPresent() && !(watch.source() instanceof Address);
  }

  /** The shared address moves from the pagers to a new group. */
  private Optional<Fix> makeGroup(Clash clash) {
    List<Party> parties = clash.parties();
    Optional<Channel> channel = clash.sound().channel();
    boolean possible =
        (clash.kind() == FalsingFinding.SAME_TONES || clash.kind() == FalsingFinding.SAME_CODE)
            && clash.calls().size() == parties.size()
            && parties.size() <= MOST_GROUPED
            && clash.calls().stream()
                .allMatch(
                    call -> call.unit().isEmpty() && call.destination().channel().equals(channel))
            && parties.stream()
                .allMatch(
                    party ->
                        party.source() instanceof Address
                            && party.source().eContainer() instanceof Pager);
    if (!possible) {
      return Optional.empty();
    }
    String name = remedies.freeName(parties.get(0).name() + "Group");
    String on =
        ((Pager) parties.get(0).source().eContainer()).getChannel() == null
            ? ""
            : channel.map(known -> " on " + Syntax.name(known.getName())).orElse("");
    List<Edit> edits = new ArrayList<>();
    parties.forEach(party -> edits.add(new Edit.Replace(Place.of(party.source()), "")));
    edits.add(
        new Edit.Append(
            "group "
                + Syntax.name(name)
                + on
                + " {\n  "
                + parties.get(0).text()
                + "\n  members "
                + written(parties.stream().map(Party::name))
                + "\n}"));
    return Optional.of(new Fix("Move the address to a new group, " + name, edits));
  }

  private static String written(Stream<String> names) {
    return names.distinct().map(Syntax::name).collect(Collectors.joining(", "));
  }
}
