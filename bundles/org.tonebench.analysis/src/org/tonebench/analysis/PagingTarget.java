package org.tonebench.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/**
 * A pager, group or stack: anything that can be paged by name.
 *
 * @param addresses a pager's or group's; empty for a stack
 * @param entries a stack's; empty otherwise
 * @param pagers who should alert
 * @param groups the names of the groups whose addresses a pager holds; empty otherwise
 */
public record PagingTarget(
    TargetKind kind,
    String name,
    String label,
    EObject source,
    List<PagedAddress> addresses,
    List<PagingTarget> entries,
    Duration gap,
    List<Pager> pagers,
    List<String> groups) {
  /** The pause between a stack's pages, unless it names another. */
  public static final Duration DEFAULT_GAP = Duration.ofSeconds(1);

  /** The three kinds of target. */
  public enum TargetKind {
    PAGER,
    GROUP,
    STACK;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What is sent for it, in order: the first address of the target, or of each entry. */
  public List<PagedAddress> calls() {
    return kind == TargetKind.STACK
        ? entries.stream().flatMap(entry -> entry.calls().stream()).toList()
        : addresses.size() > 1 ? List.of(addresses.get(0)) : addresses;
  }

  /** The channel of each of its addresses, or of its entries' addresses. */
  public Stream<Optional<Channel>> channels() {
    return kind == TargetKind.STACK
        ? entries.stream().flatMap(PagingTarget::channels)
        : addresses.stream().map(PagedAddress::channel);
  }

  /** Whether it is a pager that is reached through its groups, and cannot be paged alone. */
  public boolean holdsOnlyGroups() {
    return addresses.isEmpty() && !groups.isEmpty();
  }

  /** What other systems call it by. */
  public Optional<String> number() {
    return source instanceof Pageable declared
        ? Optional.ofNullable(declared.getNumber())
        : Optional.empty();
  }

  /** The channel of the first page that needs a guard, or else of the first page. */
  public Optional<Channel> channel() {
    List<PagedAddress> calls = calls();
    return calls.stream()
        .filter(call -> ChannelGuards.sentOn(call.channel(), call.code()).isPresent())
        .findFirst()
        .or(() -> calls.stream().findFirst())
        .flatMap(PagedAddress::channel);
  }

  /** The guard that its first key-up carries. */
  public Optional<Guard> guard() {
    return calls().stream()
        .flatMap(call -> ChannelGuards.sentOn(call.channel(), call.code()).stream())
        .findFirst();
  }

  /**
   * One part for each key-up. A key-up carries one guard, so a stack's entries are sorted by the
   * guard that they need. An entry that needs none goes with the entry before it.
   */
  public List<PagingTarget> perGuard() {
    List<Guard> guards = new ArrayList<>();
    Map<Integer, List<PagingTarget>> parts = new TreeMap<>();
    int place = 0;
    for (PagingTarget entry : entries) {
      Optional<Guard> needed = entry.guard();
      if (needed.isPresent()) {
        place = (int) guards.stream().takeWhile(sent -> !needed.get().opensFor(sent)).count();
        if (place == guards.size()) {
          guards.add(needed.get());
        }
      }
      parts.computeIfAbsent(place, key -> new ArrayList<>()).add(entry);
    }
    return parts.size() < 2 ? List.of(this) : parts.values().stream().map(this::with).toList();
  }

  private PagingTarget with(List<PagingTarget> some) {
    return new PagingTarget(
        kind,
        name,
        label,
        source,
        addresses,
        some,
        gap,
        some.stream().flatMap(entry -> entry.pagers().stream()).distinct().toList(),
        groups);
  }

  /**
   * The key-ups that page it, one for each guard.
   *
   * @throws Refusal as {@link #transmission} does
   */
  public List<Transmission> keyUps(String message) {
    Transmission whole = transmission(message);
    List<PagingTarget> parts = perGuard();
    return parts.size() == 1
        ? List.of(whole)
        : parts.stream()
            .map(
                part ->
                    part.transmission(
                        part.calls().stream().anyMatch(call -> call.code().carriesMessage())
                            ? message
                            : ""))
            .toList();
  }

  /**
   * All its pages on one key-up, with its channel's guard. A stack under several guards needs
   * {@link #keyUps}.
   *
   * @param message empty for none; in a stack it goes to those entries that can show one
   * @throws Refusal if it has no usable address, or nothing that can show the message
   */
  public Transmission transmission(String message) {
    List<PagedAddress> calls = calls();
    if (holdsOnlyGroups()) {
      throw new Refusal(
          name + " holds only groups, so it cannot be paged alone; page " + EnglishText.or(groups));
    }
    if (calls.isEmpty()) {
      throw new Refusal(
          name
              + " has no address that can be paged: a pager needs one that check accepts, and a radio a slot that decodes a tone table");
    }
    if (!message.isEmpty() && calls.stream().noneMatch(call -> call.code().carriesMessage())) {
      throw new Refusal(name + " cannot take a message: " + calls.get(0).text() + " carries none");
    }
    List<KeyUpPart> parts = new ArrayList<>();
    for (PagedAddress call : calls) {
      if (!parts.isEmpty() && !gap.isZero()) {
        parts.add(Signal.silence(gap));
      }
      parts.add(new Page(call.code(), call.code().carriesMessage() ? message : ""));
    }
    return ChannelGuards.keyed(channel(), Transmission.of(parts));
  }
}
