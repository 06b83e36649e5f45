package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Code;

/**
 * Gives out codes that bring no falsing, not even a warning. It remembers what it gave, so all the
 * codes from one assigner are safe together. Not for use by two threads at once.
 */
public final class Assigner {
  private static final int NEXT_HUNDREDS = 10;

  private final Network network;
  private final Map<Optional<Object>, Airspace> airspaces = new HashMap<>();
  private final Map<List<Object>, Supply> supplies = new HashMap<>();
  private final Map<List<Object>, Supply> suppliesAsWritten = new HashMap<>();
  private final Map<Callee, Code> replaced = new HashMap<>();
  private final Map<Callee, List<Target>> stacks = new HashMap<>();

  /**
   * A code of some plan, and who stands in its way.
   *
   * @param obstacles pagers, groups and stacks; a channel, for its vocoder; an encoder, for its
   *     timing
   */
  public record Verdict(CodeSpace.Entry entry, boolean reachable, List<String> obstacles) {}

  /** Pages that follow each other in a stack. */
  private record Row(Target stack, List<Code> codes) {}

  public Assigner(Network network) {
    this.network = network;
    for (Target stack : network.targets(Target.Kind.STACK)) {
      entriesOf(stack).stream()
          .distinct()
          .forEach(callee -> stacks.computeIfAbsent(callee, key -> new ArrayList<>()).add(stack));
    }
  }

  /**
   * The best codes for an address of the system that start with a prefix, the best first. They are
   * alternatives: each is safe alone.
   */
  public static List<Offer> suggest(Network network, Address address, String prefix, int most) {
    var assigner = new Assigner(network);
    Wish written = Wish.at(network.system(), address);
    var wish =
        new Wish(
            CodeSpace.startingAt(network.system(), address, prefix),
            written.channel(),
            written.limits());
    Supply supply = assigner.supply(wish);
    boolean charted = supply instanceof ChartSupply;
    Predicate<Candidate> typed = candidate -> candidate.entry.capcode().startsWith(prefix);
    List<Offer> offers = new ArrayList<>();
    while (offers.size() < most) {
      Optional<Candidate> next =
          supply.best(
              candidate ->
                  (!charted || typed.test(candidate))
                      && assigner.fitsStacks(address, wish, candidate));
      // Numbers are counted on from the prefix, so the first without it ends the list.
      if (next.filter(typed).isEmpty()) {
        break;
      }
      next.get().spent = true;
      offers.add(assigner.offer(supply, next.get()));
    }
    return offers;
  }

  /** The addresses that say {@code auto}: the pagers', then the groups'. */
  public static List<Address> autos(WholeSystem system) {
    return Stream.<Callee>concat(
            system.all(PagingSystem::getPagers).stream(),
            system.all(PagingSystem::getGroups).stream())
        .flatMap(callee -> callee.getAddresses().stream())
        .filter(Codes::isAuto)
        .toList();
  }

  /** So many codes, or as many as fit; those that the encoders reach come first. */
  public List<Offer> assign(Wish wish, int count) {
    Supply supply = supply(wish);
    List<Offer> offers = new ArrayList<>();
    while (offers.size() < count) {
      Optional<Candidate> next = supply.best(candidate -> true);
      if (next.isEmpty()) {
        break;
      }
      offers.add(give(supply, next.get()));
    }
    return offers;
  }

  /**
   * A code for an address of the system: the best for {@code auto}, else the nearest to the one it
   * has.
   */
  public Optional<Offer> replace(Address address) {
    Wish wish = Wish.at(network.system(), address);
    Supply supply = supply(wish);
    Predicate<Candidate> test = candidate -> fitsStacks(address, wish, candidate);
    Optional<Candidate> chosen =
        Codes.resolve(address) instanceof Resolution.Resolved present
            ? supply.nearest(present.code(), test)
            : supply.best(test);
    return chosen.map(
        candidate -> {
          rows(address, candidate.code())
              .forEach(row -> airspace(wish).addRow(wish.channel(), row.codes(), row.stack()));
          stackedOwner(address).ifPresent(callee -> replaced.put(callee, candidate.code()));
          return give(supply, candidate);
        });
  }

  /** The codes at some places of a wish's {@link CodeSpace}, long tones included. */
  public List<Verdict> survey(Wish wish, IntStream places) {
    CodeSpace space = CodeSpace.of(network.system(), wish.like());
    Airspace airspace = airspace(wish);
    List<Candidate> all =
        places
            .filter(place -> place < space.size())
            .mapToObj(space::at)
            .flatMap(Optional::stream)
            .map(entry -> new Candidate(entry, wish))
            .toList();
    var shelf = new Shelf(airspace, all);
    return all.stream()
        .map(
            candidate ->
                new Verdict(
                    candidate.entry,
                    candidate.sending(airspace).reachable(),
                    List.copyOf(shelf.obstacles(candidate))))
        .toList();
  }

  private Offer give(Supply supply, Candidate candidate) {
    Offer offer = offer(supply, candidate);
    airspace(candidate.wish).give(candidate);
    return offer;
  }

  private Offer offer(Supply supply, Candidate candidate) {
    CodeSpace.Entry entry = candidate.entry;
    return new Offer(
        entry.written(),
        entry.text(),
        entry.code(),
        candidate.sending(airspace(candidate.wish)).reachable(),
        supply.marginPercent(candidate));
  }

  private Airspace airspace(Wish wish) {
    return airspaces.computeIfAbsent(
        Guards.carrier(wish.channel()), carrier -> new Airspace(network, wish.channel()));
  }

  /**
   * Finding the space of an {@code auto} takes a pass over the pagers, so it is done once a kind.
   */
  private Supply supply(Wish wish) {
    Address like = wish.like();
    List<Object> written =
        new ArrayList<>(
            List.of(like.eClass(), like.eContainer() == null, wish.channel(), wish.limits()));
    like.eClass()
        .getEAllStructuralFeatures()
        .forEach(feature -> written.add(Optional.ofNullable(like.eGet(feature))));
    return suppliesAsWritten.computeIfAbsent(written, key -> supplyOfSpace(wish));
  }

  private Supply supplyOfSpace(Wish wish) {
    CodeSpace space = CodeSpace.of(network.system(), wish.like());
    // Two spaces are the same where their first valid address reads the same.
    Optional<String> sample = space.example().map(CodeSpace.Entry::text);
    // A written address gets its fix while the user types, so its search must be brief.
    boolean brief = wish.like().eContainer() != null && !Codes.isAuto(wish.like());
    return supplies.computeIfAbsent(
        List.of(sample, wish.channel(), wish.limits(), brief && !space.isCharted()),
        key ->
            space.isCharted()
                ? new ChartSupply(airspace(wish), space, wish)
                : new NumberSupply(
                    airspace(wish),
                    sample.isPresent() ? space : space.emptied(),
                    wish,
                    brief ? likelyHundreds(space)::contains : hundred -> true));
  }

  /** The hundreds that have pagers, and a few from the space's start. */
  private Set<Integer> likelyHundreds(CodeSpace space) {
    Set<Integer> hundreds = new HashSet<>();
    IntStream.range(0, NEXT_HUNDREDS)
        .forEach(step -> hundreds.add(space.start() / CodeSpace.HUNDRED + step));
    network
        .watches()
        .forEach(
            watch ->
                CodeSpace.numberIn(watch.code().digits())
                    .ifPresent(number -> hundreds.add(number / CodeSpace.HUNDRED)));
    return hundreds;
  }

  private boolean fitsStacks(Address address, Wish wish, Candidate candidate) {
    return rows(address, candidate.code()).stream().noneMatch(row -> falses(wish, row));
  }

  private boolean falses(Wish wish, Row row) {
    return airspace(wish)
        .falsesInRow(wish.channel(), row.codes(), row.stack().gap(), row.stack().pagers());
  }

  /** A code with its neighbours, in each stack that would send it. */
  private List<Row> rows(Address address, Code code) {
    List<Row> rows = new ArrayList<>();
    stackedOwner(address)
        .ifPresent(
            owner -> {
              for (Target stack : stacks.getOrDefault(owner, List.of())) {
                List<Callee> entries = entriesOf(stack);
                for (int at = 0; at < entries.size(); at++) {
                  if (entries.get(at) == owner) {
                    rows.add(
                        new Row(
                            stack,
                            entries
                                .subList(Math.max(0, at - 1), Math.min(entries.size(), at + 2))
                                .stream()
                                .flatMap(
                                    entry ->
                                        entry == owner ? Stream.of(code) : codeOf(entry).stream())
                                .toList()));
                  }
                }
              }
            });
    return rows;
  }

  private Optional<Code> codeOf(Callee callee) {
    return Optional.ofNullable(replaced.get(callee))
        .or(
            () ->
                network
                    .targetOf(callee)
                    .flatMap(target -> target.calls().stream().findFirst())
                    .map(Destination::code));
  }

  /** A stack sends the first address of each entry. */
  private static Optional<Callee> stackedOwner(Address address) {
    return address.eContainer() instanceof Callee callee && callee.getAddresses().get(0) == address
        ? Optional.of(callee)
        : Optional.empty();
  }

  private static List<Callee> entriesOf(Target stack) {
    return stack.entries().stream().map(entry -> (Callee) entry.source()).toList();
  }
}
