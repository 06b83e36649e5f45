package org.tonebench.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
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
        : addresses.stream().limit(1).toList();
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

  public Optional<Channel> channel() {
    return calls().stream().findFirst().flatMap(PagedAddress::channel);
  }

  /**
   * One key-up that pages it, with its channel's guard.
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
