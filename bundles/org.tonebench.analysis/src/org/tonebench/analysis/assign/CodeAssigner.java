package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.PagerCode;

/**
 * Assigns codes that cause no falsing, not even a warning. It remembers what it assigned, so all
 * the codes from one assigner are safe together. Not for use by two threads at once.
 */
public final class CodeAssigner {
  private static final int NEXT_HUNDREDS = 10;
  private static final int MOST_PASSED_OVER = 20;

  private final ResolvedSystem resolved;
  private final Map<Optional<Object>, FrequencyUsage> usages = new HashMap<>();
  private final Map<List<Object>, CodeSupply> supplies = new HashMap<>();
  private final Map<List<Object>, CodeSupply> suppliesAsWritten = new HashMap<>();
  private final Map<Callee, PagerCode> replaced = new HashMap<>();
  private final Map<Callee, List<PagingTarget>> stacks = new HashMap<>();

  /**
   * Whether a code could be assigned, and what prevents it.
   *
   * @param obstacles the names of the pagers, groups and stacks that it would false with, of a
   *     channel whose radio path would spoil it, and of encoders that would send it in a wrong
   *     timing
   */
  public record CandidateVerdict(
      CodeSpace.NumberedAddress entry, boolean reachable, List<String> obstacles) {}

  /** Pages that follow each other in a stack. */
  private record AdjacentPages(PagingTarget stack, List<PagerCode> codes) {}

  public CodeAssigner(ResolvedSystem resolved) {
    this.resolved = resolved;
    for (PagingTarget stack : resolved.targets(PagingTarget.TargetKind.STACK)) {
      entriesOf(stack).stream()
          .distinct()
          .forEach(callee -> stacks.computeIfAbsent(callee, key -> new ArrayList<>()).add(stack));
    }
  }

  /**
   * The best codes for an address of the system that start with a prefix, the best first. They are
   * alternatives: each is safe alone.
   */
  public static List<SafeCode> suggest(
      ResolvedSystem resolved, Address address, String prefix, int most) {
    var assigner = new CodeAssigner(resolved);
    CodeRequest written = CodeRequest.at(resolved.system(), address);
    var request =
        new CodeRequest(
            CodeSpace.startingAt(resolved.system(), address, prefix),
            written.channel(),
            written.limits(),
            written.types());
    CodeSupply supply = assigner.supply(request);
    boolean charted = supply instanceof ChartSupply;
    Predicate<CandidateCode> typed = candidate -> candidate.entry.capcode().startsWith(prefix);
    List<SafeCode> safeCodes = new ArrayList<>();
    while (safeCodes.size() < most) {
      Optional<CandidateCode> next =
          supply.best(
              candidate ->
                  (!charted || typed.test(candidate))
                      && assigner.fitsStacks(address, request, candidate));
      // Numbers are counted on from the prefix, so the first without it ends the list.
      if (next.filter(typed).isEmpty()) {
        break;
      }
      next.get().unavailable = true;
      safeCodes.add(assigner.safeCode(supply, next.get()));
    }
    return safeCodes;
  }

  /** The addresses that say {@code auto}: the pagers', then the groups'. */
  public static List<Address> autos(WholeSystem system) {
    return Stream.<Callee>concat(
            system.all(PagingSystem::getPagers).stream(),
            system.all(PagingSystem::getGroups).stream())
        .flatMap(callee -> callee.getAddresses().stream())
        .filter(CodeResolver::isAuto)
        .toList();
  }

  /** So many codes, or as many as fit; those that the encoders reach come first. */
  public List<SafeCode> assign(CodeRequest request, int count) {
    return assign(request, count, OtherReadings.NONE);
  }

  List<SafeCode> assign(CodeRequest request, int count, OtherReadings others) {
    CodeSupply supply = supply(request);
    List<SafeCode> safeCodes = new ArrayList<>();
    while (safeCodes.size() < count) {
      Optional<CandidateCode> next = supply.best(others::allow);
      if (next.isEmpty()) {
        break;
      }
      others.take(next.get().entry);
      safeCodes.add(give(supply, next.get()));
    }
    return safeCodes;
  }

  /**
   * A code for an address of the system: the best for {@code auto}, else the nearest to the one it
   * has.
   */
  public Optional<SafeCode> replace(Address address) {
    return replace(address, OtherReadings.NONE);
  }

  Optional<SafeCode> replace(Address address, OtherReadings others) {
    if (address.eContainer() instanceof Callee holder
        && holder.isLocked()
        && !CodeResolver.isAuto(address)) {
      return Optional.empty();
    }
    CodeRequest request = CodeRequest.at(resolved.system(), address);
    CodeSupply supply = supply(request);
    Predicate<CandidateCode> test =
        candidate -> fitsStacks(address, request, candidate) && others.allow(candidate);
    Optional<CandidateCode> chosen =
        CodeResolver.resolve(address) instanceof AddressResolution.Resolved present
            ? nearest(supply, present.code(), test)
            : supply.best(test);
    return chosen.map(
        candidate -> {
          recordInStacks(address, request, candidate.code());
          others.take(candidate.entry);
          return give(supply, candidate);
        });
  }

  /**
   * The verdict on the codes at some indexes of a request's {@link CodeSpace}, long tones included.
   */
  public List<CandidateVerdict> survey(CodeRequest request, IntStream places) {
    CodeSpace space = CodeSpace.of(resolved.system(), request.like());
    FrequencyUsage usage = usage(request);
    List<CandidateCode> all =
        places
            .filter(place -> place < space.size())
            .mapToObj(space::at)
            .flatMap(Optional::stream)
            .map(entry -> new CandidateCode(entry, request))
            .toList();
    var candidateIndex = new CandidateIndex(usage, all);
    return all.stream()
        .map(
            candidate ->
                new CandidateVerdict(
                    candidate.entry,
                    candidate.coverage(usage).reachable(),
                    List.copyOf(candidateIndex.obstacles(candidate))))
        .toList();
  }

  /** Whether it would give this code for a request, were it the best. */
  public boolean isSafe(CodeRequest request, CodeSpace.NumberedAddress entry) {
    var candidate = new CandidateCode(entry, request);
    boolean fewTones = FalsingCauses.isTonal(entry.code()) && entry.code().tones().size() <= 2;
    return usage(request).obstacles(candidate).isEmpty()
        && !(fewTones && usage(request).wakesByTones(candidate))
        && fitsStacks(request.like(), request, candidate);
  }

  /** Whether a code's number is in use, or given out, on a request's frequency. */
  public boolean hasNumberOf(CodeRequest request, PagerCode code) {
    return usage(request).hasNumberOf(code);
  }

  /** Whether a P25 vocoder would keep a code's tones apart, and apart from those in use. */
  public boolean suitsVocoder(CodeRequest request, PagerCode code) {
    return !VocoderEffect.isDocumented(code) || usage(request).vocodedCodes().haveRoomFor(code);
  }

  /** Records that a code is given out, so that later ones keep clear of it. */
  public void take(CodeRequest request, CodeSpace.NumberedAddress entry) {
    recordInStacks(request.like(), request, entry.code());
    usage(request).give(new CandidateCode(entry, request));
  }

  /** The nearest code that would also survive a move to P25, if one is among the nearest few. */
  private Optional<CandidateCode> nearest(
      CodeSupply supply, PagerCode old, Predicate<CandidateCode> test) {
    var passedOver = new AtomicInteger();
    Predicate<CandidateCode> lasting =
        candidate -> suitsVocoder(candidate.request, candidate.code());
    Optional<CandidateCode> found =
        supply.nearest(
            old, test.and(lasting.or(any -> passedOver.incrementAndGet() > MOST_PASSED_OVER)));
    return passedOver.get() == 0
        ? found
        : found.filter(lasting).or(() -> supply.nearest(old, test));
  }

  private void recordInStacks(Address address, CodeRequest request, PagerCode code) {
    sequences(address, code)
        .forEach(
            sequence ->
                usage(request).addSequence(request.channel(), sequence.codes(), sequence.stack()));
    stackedOwner(address).ifPresent(callee -> replaced.put(callee, code));
  }

  private SafeCode give(CodeSupply supply, CandidateCode candidate) {
    SafeCode safeCode = safeCode(supply, candidate);
    usage(candidate.request).give(candidate);
    return safeCode;
  }

  private SafeCode safeCode(CodeSupply supply, CandidateCode candidate) {
    CodeSpace.NumberedAddress entry = candidate.entry;
    return new SafeCode(
        entry.written(),
        entry.text(),
        entry.code(),
        candidate.coverage(usage(candidate.request)).reachable(),
        supply.marginPercent(candidate));
  }

  private FrequencyUsage usage(CodeRequest request) {
    return usages.computeIfAbsent(
        ChannelGuards.carrier(request.channel()),
        carrier -> new FrequencyUsage(resolved, request.channel()));
  }

  /**
   * Finding the code space of an {@code auto} takes a pass over the pagers, so the supply is shared
   * by all addresses that are written alike.
   */
  private CodeSupply supply(CodeRequest request) {
    Address like = request.like();
    List<Object> written =
        new ArrayList<>(
            List.of(
                like.eClass(),
                like.eContainer() == null,
                request.hearing(),
                request.channel(),
                request.limits(),
                request.types()));
    like.eClass()
        .getEAllStructuralFeatures()
        .forEach(feature -> written.add(Optional.ofNullable(like.eGet(feature))));
    return suppliesAsWritten.computeIfAbsent(written, key -> supplyOfSpace(request));
  }

  private CodeSupply supplyOfSpace(CodeRequest request) {
    CodeSpace space = CodeSpace.of(resolved.system(), request.like());
    // Two code spaces are equal where their first valid address reads the same.
    Optional<String> sample = space.example().map(CodeSpace.NumberedAddress::text);
    boolean usable =
        sample.isPresent()
            && !isLostInVocoder(space, request)
            && request.types().stream()
                .allMatch(type -> TypeLimits.whyNot(type, space.format().keyword()).isEmpty());
    // A written address gets its fix while the user types, so its search must be brief.
    boolean brief = request.like().eContainer() != null && !CodeResolver.isAuto(request.like());
    return supplies.computeIfAbsent(
        List.of(
            sample,
            request.hearing(),
            request.channel(),
            request.limits(),
            request.types(),
            brief && !space.isCharted()),
        key ->
            space.isCharted()
                ? new ChartSupply(usage(request), space, request)
                : new NumberSupply(
                    usage(request),
                    usable ? space : space.emptied(),
                    request,
                    brief ? likelyHundreds(space)::contains : hundred -> true));
  }

  /** A vocoder that stops one code of a data format stops them all, so no other need be tried. */
  private static boolean isLostInVocoder(CodeSpace space, CodeRequest request) {
    return VocoderEffect.isOn(request.channel())
        && space
            .example()
            .filter(
                entry ->
                    !FalsingCauses.isTonal(entry.code())
                        && !new CandidateCode(entry, request).suitsPath())
            .isPresent();
  }

  /**
   * The blocks of a hundred numbers that have pagers, and the first few from where numbering goes
   * on.
   */
  private Set<Integer> likelyHundreds(CodeSpace space) {
    Set<Integer> hundreds = new HashSet<>();
    IntStream.range(0, NEXT_HUNDREDS)
        .forEach(step -> hundreds.add(space.start() / CodeSpace.HUNDRED + step));
    resolved
        .monitoredAddresses()
        .forEach(
            monitored ->
                CodeSpace.numberIn(monitored.code().digits())
                    .ifPresent(number -> hundreds.add(number / CodeSpace.HUNDRED)));
    return hundreds;
  }

  private boolean fitsStacks(Address address, CodeRequest request, CandidateCode candidate) {
    return sequences(address, candidate.code()).stream()
        .noneMatch(sequence -> falses(request, sequence));
  }

  private boolean falses(CodeRequest request, AdjacentPages sequence) {
    return usage(request)
        .falsesInSequence(
            request.channel(), sequence.codes(), sequence.stack().gap(), sequence.stack().pagers());
  }

  /** A code with its neighbours, in each stack that would send it. */
  private List<AdjacentPages> sequences(Address address, PagerCode code) {
    List<AdjacentPages> sequences = new ArrayList<>();
    stackedOwner(address)
        .ifPresent(
            owner -> {
              for (PagingTarget stack : stacks.getOrDefault(owner, List.of())) {
                List<Callee> entries = entriesOf(stack);
                for (int at = 0; at < entries.size(); at++) {
                  if (entries.get(at) == owner) {
                    sequences.add(
                        new AdjacentPages(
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
    return sequences;
  }

  private Optional<PagerCode> codeOf(Callee callee) {
    return Optional.ofNullable(replaced.get(callee))
        .or(
            () ->
                resolved
                    .targetOf(callee)
                    .flatMap(target -> target.calls().stream().findFirst())
                    .map(PagedAddress::code));
  }

  /** A stack sends the first address of each entry. */
  private static Optional<Callee> stackedOwner(Address address) {
    return address.eContainer() instanceof Callee callee && callee.getAddresses().get(0) == address
        ? Optional.of(callee)
        : Optional.empty();
  }

  private static List<Callee> entriesOf(PagingTarget stack) {
    return stack.entries().stream().map(entry -> (Callee) entry.source()).toList();
  }
}
