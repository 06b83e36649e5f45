package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.path.KeyUpDelays;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.analysis.path.PathLoss;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * Finds the pagers that miss the start of their page because the path opens late: one finding for
 * each encoder, and one for each channel where no encoder reaches them.
 */
final class OpeningCheck {
  private static final String SETTING = "key-up-delay";
  private static final String FEATURE = "keyUpDelay";

  private final ResolvedSystem resolved;
  private final Map<ConfiguredEncoder, List<LateMiss>> byEncoder = new LinkedHashMap<>();
  private final Map<Channel, List<LateMiss>> unsent = new LinkedHashMap<>();

  private record LateMiss(PagedAddress address, Transmission keyUp, PathLoss loss) {}

  private OpeningCheck(ResolvedSystem resolved) {
    this.resolved = resolved;
  }

  static List<Finding> run(ResolvedSystem resolved) {
    if (!ChannelPaths.areAnyIn(resolved.system())) {
      return List.of();
    }
    var check = new OpeningCheck(resolved);
    resolved.targets().forEach(target -> target.addresses().forEach(check::checkAddress));
    List<Finding> found = new ArrayList<>();
    check.byEncoder.forEach((encoder, misses) -> found.add(tooShort(encoder, misses)));
    check.unsent.forEach((channel, misses) -> found.add(notKnown(channel, misses)));
    return found;
  }

  private void checkAddress(PagedAddress address) {
    boolean sent = false;
    for (ConfiguredEncoder encoder : resolved.encodersOn(address.channel())) {
      Optional<DialResult.DialKeys> keys = encoder.keysFor(address);
      sent |= keys.isPresent();
      if (keys.isPresent() && !ChannelPaths.of(encoder.channel()).opensAfter().isZero()) {
        missOf(address, encoder.channel(), encoder.configuration().keyUps(keys.get().keys()))
            .ifPresent(
                miss -> byEncoder.computeIfAbsent(encoder, key -> new ArrayList<>()).add(miss));
      }
    }
    if (!sent && !ChannelPaths.of(address.channel()).opensAfter().isZero()) {
      missOf(address, address.channel(), List.of(Transmission.of(List.of(Page.to(address.code())))))
          .ifPresent(
              miss ->
                  unsent
                      .computeIfAbsent(address.channel().orElseThrow(), key -> new ArrayList<>())
                      .add(miss));
    }
  }

  /** A pager that hears any of the key-ups, such as a repeat, has not missed its page. */
  private static Optional<LateMiss> missOf(
      PagedAddress address, Optional<Channel> channel, List<Transmission> output) {
    List<Transmission> keyUps =
        output.stream().map(keyUp -> ChannelGuards.keyed(channel, keyUp)).toList();
    if (keyUps.stream()
        .allMatch(keyUp -> KeyUpDelays.of(keyUp).compareTo(keyUp.path().opensAfter()) >= 0)) {
      return Optional.empty();
    }
    List<Reception> heard = keyUps.stream().map(RadioLink::predict).toList();
    for (MonitoredAddress monitored : address.monitoredAddresses()) {
      if (heard.stream().noneMatch(monitored::answers)) {
        for (Transmission keyUp : keyUps) {
          Optional<PathLoss> loss = PathLoss.of(keyUp, monitored);
          if (loss.isPresent() && loss.get().cause() == PathLoss.LossCause.LATE_OPENING) {
            return Optional.of(new LateMiss(address, keyUp, loss.get()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Finding tooShort(ConfiguredEncoder encoder, List<LateMiss> misses) {
    LateMiss first = misses.get(0);
    Duration enough = KeyUpDelays.enoughFor(first.keyUp().path());
    Optional<ModelPlace> written = delayIn(encoder.declaration());
    Finding finding =
        Finding.of(
                PathFinding.LATE_OPENING,
                written.orElse(ModelPlace.of(encoder.declaration())),
                encoder.name()
                    + " waits "
                    + Durations.text(KeyUpDelays.of(first.keyUp()))
                    + " before a page, but "
                    + first.loss().text()
                    + others(misses)
                    + "; a key-up delay of "
                    + Durations.text(enough)
                    + " makes up for it")
            .about(Stream.concat(Stream.of(encoder.name()), names(misses).stream()).toList());
    return delayEdit(encoder, written, enough)
        .map(
            edit ->
                new SuggestedFix("Use " + SETTING + " " + Durations.text(enough), List.of(edit)))
        .map(finding::with)
        .orElse(finding);
  }

  private static Finding notKnown(Channel channel, List<LateMiss> misses) {
    LateMiss first = misses.get(0);
    return Finding.of(
            PathFinding.LATE_OPENING,
            ModelPlace.of(channel.getPath(), SystemPackage.Literals.CHANNEL_PATH__OPENS_AFTER),
            "with no key-up delay, "
                + first.loss().text()
                + others(misses)
                + "; whatever sends these pages needs a key-up delay of "
                + Durations.text(KeyUpDelays.enoughFor(first.keyUp().path())))
        .about(Stream.concat(Stream.of(channel.getName()), names(misses).stream()).toList())
        .as(Severity.WARNING);
  }

  private static List<String> names(List<LateMiss> misses) {
    return misses.stream().map(miss -> miss.address().name()).distinct().toList();
  }

  private static String others(List<LateMiss> misses) {
    List<String> names = names(misses);
    return names.size() < 2
        ? ""
        : "; the pages of "
            + EnglishText.and(names.subList(1, names.size()))
            + " are cut short too";
  }

  /** Where an encoder's text states its delay, in its make's grammar or as a NAME VALUE line. */
  private static Optional<ModelPlace> delayIn(Encoder encoder) {
    if (encoder instanceof GenericEncoder generic) {
      return generic.getSettings().stream()
          .filter(line -> SETTING.equals(line.getKeyword()))
          .findFirst()
          .map(line -> ModelPlace.of(line, SystemPackage.Literals.WRITTEN_SETTING__VALUE));
    }
    return Optional.ofNullable(encoder.eClass().getEStructuralFeature(FEATURE))
        .filter(encoder::eIsSet)
        .map(feature -> ModelPlace.of(encoder, feature));
  }

  /** Empty where the make has no such setting, or cannot wait so long. */
  private static Optional<TextEdit> delayEdit(
      ConfiguredEncoder encoder, Optional<ModelPlace> written, Duration delay) {
    if (encoder
        .configuration()
        .device()
        .memoryMap()
        .flatMap(memory -> memory.settingFor(SETTING))
        .filter(
            setting -> setting.getMost() == null || Durations.seconds(delay) <= setting.getMost())
        .isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        written.isPresent()
            ? new TextEdit.Replace(written.get(), Durations.text(delay))
            : new TextEdit.InsertInside(
                encoder.declaration(), SETTING + " " + Durations.text(delay)));
  }
}
