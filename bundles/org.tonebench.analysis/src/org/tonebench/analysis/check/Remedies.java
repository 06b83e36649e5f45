package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.analysis.falsing.Party;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Words;

/**
 * The fixes that take a search. They come from one assigner, so that any of them can be applied
 * together.
 */
final class Remedies {
  private static final int MOST_SEARCHES = 50;
  private static final int FEWEST_SEARCHES = 3;
  private static final int MOST_MOVED = 20;

  /** A search plays every sound of the system once; this bounds the plays. */
  private static final int MOST_PLAYS = 300_000;

  private final Network network;
  private final Map<Address, Optional<Offer>> offers = new HashMap<>();
  private @Nullable Assigner assigner;
  private int searches;

  Remedies(Network network) {
    this.network = network;
    searches =
        Math.max(
            FEWEST_SEARCHES, Math.min(MOST_SEARCHES, MOST_PLAYS / (network.sounds().size() + 1)));
  }

  /** Whether another search may be made. Later findings get theirs once the first are mended. */
  boolean allowsSearch() {
    return searches-- > 0;
  }

  /** The safe code for an address, whatever the cost; the same each time. */
  Optional<Offer> offer(Address address) {
    Assigner known = assigner;
    if (known == null) {
      known = new Assigner(network);
      assigner = known;
    }
    return offers.computeIfAbsent(address, known::replace);
  }

  /** The nearest safe code, where the source can be changed and the budget allows. */
  Optional<Fix> safeCode(String name, EObject source, Predicate<Offer> wanted) {
    return safeCodes(List.of(new Party(name, "", source)), wanted);
  }

  /** The same for several, in one fix; empty unless each gets a code. */
  Optional<Fix> safeCodes(List<Party> parties, Predicate<Offer> wanted) {
    if (parties.size() > MOST_MOVED
        || !parties.stream().map(Party::source).allMatch(this::canChange)
        || !parties.stream().map(Party::source).allMatch(offers::containsKey) && !allowsSearch()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Party party : parties) {
      var address = (Address) party.source();
      Optional<Offer> offer = offer(address).filter(wanted);
      if (offer.isEmpty()) {
        return Optional.empty();
      }
      edits.add(offer.get().replacing(address));
      texts.add(offer.get().text());
    }
    String names = Words.and(parties.stream().map(Party::name).distinct().toList());
    return Optional.of(
        new Fix(
            "Give "
                + names
                + (texts.size() == 1
                    ? " the nearest safe code, " + texts.get(0)
                    : " the nearest safe codes"),
            edits));
  }

  /** Whether a source is an address of the main file. */
  boolean canChange(EObject source) {
    return source instanceof Address
        && isInMainFile(source)
        && !(source.eContainer() instanceof Group group
            && group.getMembers().stream().anyMatch(this::hasOwnTables));
  }

  /** Such a radio does not follow its group to another code. */
  private boolean hasOwnTables(Pager pager) {
    return pager.getAddresses().isEmpty() && network.receivers().containsKey(pager);
  }

  boolean isInMainFile(EObject element) {
    return WholeSystem.fileOf(element) == network.system().root();
  }

  /** A name that starts with {@code stem} and is not taken. */
  String freeName(String stem) {
    return network.find(stem).isEmpty()
        ? stem
        : new NewPagers(network, Optional.empty(), stem).nextName();
  }
}
