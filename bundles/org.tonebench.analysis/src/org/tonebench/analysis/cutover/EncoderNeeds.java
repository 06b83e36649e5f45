package org.tonebench.analysis.cutover;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;

/**
 * The pagers that tie the setting of one encoder to their own visit.
 *
 * @param before those whose old codes it cannot send once it is set
 * @param after those whose new codes it cannot send until it is set
 * @param loses the targets that it sends only as it is set now
 * @param gains the targets that it sends only once it is set
 */
record EncoderNeeds(
    VersionPair<ConfiguredEncoder> encoder,
    Set<VersionPair<PagingTarget>> before,
    Set<VersionPair<PagingTarget>> after,
    Set<VersionPair<PagingTarget>> loses,
    Set<VersionPair<PagingTarget>> gains) {

  /** For an encoder that is in both versions. */
  static EncoderNeeds of(MatchedVersions versions, VersionPair<ConfiguredEncoder> encoder) {
    Set<VersionPair<PagingTarget>> loses = sentOnlyIn(SystemVersion.OLD, versions, encoder);
    Set<VersionPair<PagingTarget>> gains = sentOnlyIn(SystemVersion.NEW, versions, encoder);
    return new EncoderNeeds(
        encoder,
        holders(versions, loses, SystemVersion.OLD),
        holders(versions, gains, SystemVersion.NEW),
        loses,
        gains);
  }

  /** Whether it takes over, from another encoder, a target that keeps its pagers unvisited. */
  boolean takesOverFrom(EncoderNeeds other) {
    return other != this
        && gains.stream()
            .anyMatch(
                target ->
                    !loses.contains(target)
                        && other.loses.contains(target)
                        && !other.gains.contains(target));
  }

  private static Set<VersionPair<PagingTarget>> sentOnlyIn(
      SystemVersion version, MatchedVersions versions, VersionPair<ConfiguredEncoder> encoder) {
    ConfiguredEncoder own = encoder.in(version).orElseThrow();
    SystemVersion otherVersion =
        version == SystemVersion.OLD ? SystemVersion.NEW : SystemVersion.OLD;
    ConfiguredEncoder other = encoder.in(otherVersion).orElseThrow();
    Set<VersionPair<PagingTarget>> found = new LinkedHashSet<>();
    for (VersionPair<PagingTarget> pair : versions.targets()) {
      pair.in(version)
          .filter(target -> !target.addresses().isEmpty() && own.keysFor(target).isPresent())
          .filter(
              target ->
                  target.addresses().stream()
                      .noneMatch(address -> sends(other, pair.in(otherVersion), address, versions)))
          .ifPresent(target -> found.add(pair));
    }
    return found;
  }

  /** Asks an encoder of one version about an address of the other. */
  private static boolean sends(
      ConfiguredEncoder encoder,
      Optional<PagingTarget> ownTarget,
      PagedAddress address,
      MatchedVersions versions) {
    boolean heard =
        !versions.bothStateChannels()
            || ChannelGuards.meet(encoder.channel(), address.channel())
                && ChannelGuards.sentOn(address.channel(), address.code())
                    .map(
                        needed ->
                            ChannelGuards.of(encoder.channel())
                                .filter(needed::opensFor)
                                .isPresent())
                    .orElse(true);
    return heard
        && new ConfiguredEncoder(
                encoder.declaration(),
                address.channel(),
                new InstalledSettings(encoder.configuration(), name -> ownTarget))
            .keysFor(address)
            .isPresent();
  }

  private static Set<VersionPair<PagingTarget>> holders(
      MatchedVersions versions, Set<VersionPair<PagingTarget>> targets, SystemVersion version) {
    return targets.stream()
        .flatMap(target -> versions.pagersOf(target, version))
        .filter(versions.visits()::containsKey)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
