package org.tonebench.analysis;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/** One encoder of a system with its settings worked out, and the keys that reach each pager. */
public final class ConfiguredEncoder {
  private final Encoder declaration;
  private final Optional<Channel> channel;
  private final EncoderConfiguration configuration;
  private final Map<PagedAddress, DialResult> diallings =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private volatile @Nullable Set<String> listed;

  public ConfiguredEncoder(
      Encoder encoder, Optional<Channel> channel, EncoderConfiguration configuration) {
    this.declaration = encoder;
    this.channel = channel;
    this.configuration = configuration;
  }

  public Encoder declaration() {
    return declaration;
  }

  public Optional<Channel> channel() {
    return channel;
  }

  public EncoderConfiguration configuration() {
    return configuration;
  }

  /**
   * Several checks ask about each address, so the answer is cached. Candidate codes, which no pager
   * holds yet, are too many to cache.
   */
  public DialResult dialling(PagedAddress address) {
    return address.monitoredAddresses().isEmpty()
        ? configuration.dialling(address)
        : diallings.computeIfAbsent(address, configuration::dialling);
  }

  public String name() {
    return declaration.getName();
  }

  public String label() {
    return Objects.requireNonNullElse(declaration.getLabel(), "");
  }

  /**
   * Whether its transmitter sends the frequency and the guard that an address's pagers listen for.
   * A neighbour's encoder, whose channel is in another file, serves only those that its {@code
   * pages} list names.
   */
  public boolean serves(PagedAddress address) {
    return OfferedTargets.serves(channel, address, this::isToldToPage);
  }

  /** Whether its {@code pages} list names a pager or group, or a stack that holds it. */
  public boolean isToldToPage(String name) {
    Set<String> known = listed;
    if (known == null) {
      known = OfferedTargets.listedBy(declaration);
      listed = known;
    }
    return known.contains(name);
  }

  /** The keys that reach an address, if any do. */
  public Optional<DialResult.DialKeys> keysFor(PagedAddress address) {
    return dialled(address).filter(keys -> isAnswered(address, keys));
  }

  /** What it sends to reach an address, where that is not the page as it is written. */
  public Optional<PagerCode> variantOf(PagedAddress address) {
    return dialled(address)
        .filter(keys -> !keys.sent().code().equals(address.code()) && isAnswered(address, keys))
        .map(keys -> keys.sent().code());
  }

  /** What it sends for an address, where the tones are right but the pagers reject their timing. */
  public Optional<PagerCode> mistimed(PagedAddress address) {
    List<Frequency> tones = address.code().tones();
    return tones.isEmpty()
        ? Optional.empty()
        : dialled(address)
            .filter(
                keys ->
                    keys.sent().code().tones().size() == tones.size() && !isAnswered(address, keys))
            .map(keys -> keys.sent().code())
            .filter(
                sent ->
                    IntStream.range(0, tones.size())
                        .allMatch(
                            at ->
                                address.monitoredAddresses().stream()
                                    .map(MonitoredAddress::limits)
                                    .findFirst()
                                    .orElse(DecoderTolerances.DEFAULT)
                                    .tolerance()
                                    .accepts(tones.get(at), sent.tones().get(at))));
  }

  /**
   * The keys for a target: for the first of its addresses that can be reached, or for its stack.
   */
  public Optional<String> keysFor(PagingTarget target) {
    if (target.kind() != PagingTarget.TargetKind.STACK) {
      return target.addresses().stream()
          .flatMap(address -> keysFor(address).stream())
          .findFirst()
          .map(DialResult.DialKeys::keys);
    }
    return entriesOf(target)
        .flatMap(
            entries ->
                target.source() instanceof Stack stack
                    ? configuration.stackKeys(stack, entries)
                    : configuration.stackKeys(entries));
  }

  /** For each entry of a stack, the first address that it reaches; empty unless it reaches all. */
  public Optional<List<PagedAddress>> entriesOf(PagingTarget stack) {
    List<PagedAddress> entries =
        stack.entries().stream()
            .flatMap(
                entry ->
                    entry.addresses().stream()
                        .filter(address -> keysFor(address).isPresent())
                        .limit(1))
            .toList();
    return entries.size() == stack.entries().size() && !entries.isEmpty()
        ? Optional.of(entries)
        : Optional.empty();
  }

  private Optional<DialResult.DialKeys> dialled(PagedAddress address) {
    return serves(address) && dialling(address) instanceof DialResult.DialKeys keys
        ? Optional.of(keys)
        : Optional.empty();
  }

  /** An unaltered page needs no trial here, since {@code MissedCheck} tries each address once. */
  private static boolean isAnswered(PagedAddress address, DialResult.DialKeys keys) {
    return keys.sent().code().equals(address.code()) || address.isReachedBy(keys.sent());
  }
}
