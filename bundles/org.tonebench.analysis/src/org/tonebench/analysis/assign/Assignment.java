package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tonebench.analysis.Network;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Refusal;

/** Codes that are given out in one go, and the edits that write them into the main file. */
public final class Assignment {
  /** Why a system that is not whole is refused. */
  public static final String NOT_WHOLE =
      "no code is known to be safe while an import cannot be read";

  private final Network network;
  private final Assigner assigner;
  private final List<Grant> grants = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  /** A code, and the pager or group that gets it. */
  public record Grant(String name, Offer offer) {}

  /** Refuses a system with an import that cannot be read, since no code is known to be safe. */
  public Assignment(Network network) {
    if (!isWhole(network)) {
      throw new Refusal(NOT_WHOLE);
    }
    this.network = network;
    assigner = new Assigner(network);
  }

  /**
   * Gives a code to each {@code auto} of the main file.
   *
   * @return the names of those for whom there is none
   */
  public List<String> fillAutos() {
    List<String> left = new ArrayList<>();
    for (Address address : Assigner.autos(network.system())) {
      if (WholeSystem.fileOf(address) == network.system().root()) {
        String name = ((Callee) address.eContainer()).getName();
        assigner
            .replace(address)
            .ifPresentOrElse(
                offer -> {
                  grants.add(new Grant(name, offer));
                  edits.add(offer.replacing(address));
                },
                () -> left.add(name));
      }
    }
    return left;
  }

  /**
   * Adds pagers, named {@code stem} and a number.
   *
   * @return how many fit, up to {@code count}
   */
  public int addPagers(Wish wish, int count, String stem) {
    var pagers = new NewPagers(network, wish.channel(), stem);
    List<String> declarations = new ArrayList<>();
    for (Offer offer : assigner.assign(wish, count)) {
      String name = pagers.nextName();
      grants.add(new Grant(name, offer));
      declarations.add(pagers.declaration(name, offer.text()));
    }
    if (!declarations.isEmpty()) {
      edits.add(new Edit.Append(String.join("\n\n", declarations)));
    }
    return declarations.size();
  }

  /** Whether all its imports were read. */
  public static boolean isWhole(Network network) {
    return network.system().all(PagingSystem::getImports).stream()
        .allMatch(line -> WholeSystem.isLinked(line.getImported()));
  }

  public List<Grant> grants() {
    return Collections.unmodifiableList(grants);
  }

  public List<Edit> edits() {
    return Collections.unmodifiableList(edits);
  }
}
