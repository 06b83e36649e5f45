package org.tonebench.ui.views.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.path.KeyUpDelays;
import org.tonebench.base.Refusal;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/**
 * Key-ups as they go on the air, with their guard and path.
 *
 * @param channel its name, since the system is parsed anew after each edit
 * @param names the targets that the user asked for; none where digits were keyed
 * @param stillSent whether a later version of the system would send the same
 */
record SentKeyUps(
    String title,
    List<Transmission> keyUps,
    Optional<String> channel,
    List<String> names,
    Predicate<ResolvedSystem> stillSent) {
  /** What an emulated encoder has put out. */
  static SentKeyUps byEncoder(
      String title, ConfiguredEncoder sender, List<Transmission> output, List<String> names) {
    List<Transmission> keyUps = keyed(sender, output);
    Optional<String> channel = sender.channel().map(Channel::getName);
    return new SentKeyUps(
        title,
        keyUps,
        channel,
        names,
        resolved ->
            resolved.encoders().stream()
                .anyMatch(
                    now ->
                        EncoderPanel.InstalledEncoder.areAlike(sender, now)
                            && now.channel().map(Channel::getName).equals(channel)
                            && keyed(now, output).equals(keyUps)));
  }

  /** A target's pages as they are written, for one that no encoder reaches. */
  static SentKeyUps direct(ResolvedSystem resolved, PagingTarget target, String message) {
    List<Transmission> keyUps = written(resolved, target, message);
    Optional<String> channel = target.channel().map(Channel::getName);
    return new SentKeyUps(
        target.name() + ", with no encoder",
        keyUps,
        channel,
        List.of(target.name()),
        later ->
            later
                .find(target.name())
                .filter(now -> now.channel().map(Channel::getName).equals(channel))
                .filter(now -> written(later, now, message).equals(keyUps))
                .isPresent());
  }

  /** The same key-ups, which stay current only while these keys still dial the target. */
  SentKeyUps dialling(String target, String encoder, String keys) {
    return new SentKeyUps(
        title,
        keyUps,
        channel,
        List.of(target),
        stillSent.and(
            resolved ->
                resolved.encoders().stream()
                    .filter(now -> now.name().equals(encoder))
                    .anyMatch(
                        now ->
                            resolved
                                .find(target)
                                .flatMap(now::keysFor)
                                .equals(Optional.of(keys)))));
  }

  boolean isCurrentIn(ResolvedSystem resolved) {
    try {
      return stillSent.test(resolved);
    } catch (Refusal noLongerSendable) {
      return false;
    }
  }

  Optional<Channel> channelIn(ResolvedSystem resolved) {
    return CapturedAudio.named(channel, resolved);
  }

  /** Whom it is for; several targets are joined into a stack. Empty for a code that is nobody's. */
  Optional<PagingTarget> meantIn(ResolvedSystem resolved) {
    List<PagingTarget> named =
        names.stream().flatMap(name -> resolved.find(name).stream()).toList();
    List<PagingTarget> targets =
        !names.isEmpty() && named.size() == names.size()
            ? named
            : keyUps.stream()
                .flatMap(keyUp -> keyUp.pages().stream())
                .flatMap(page -> ownerOf(page.code(), resolved).stream())
                .toList();
    if (targets.size() < 2) {
      return targets.stream().findFirst();
    }
    return Optional.of(
        new PagingTarget(
            PagingTarget.TargetKind.STACK,
            targets.stream().map(PagingTarget::name).collect(Collectors.joining(" + ")),
            "",
            targets.get(0).source(),
            List.of(),
            targets,
            PagingTarget.DEFAULT_GAP,
            targets.stream().flatMap(target -> target.pagers().stream()).distinct().toList(),
            List.of()));
  }

  /** An encoder may send a code with its own timing, so the tones are enough. */
  private Optional<PagingTarget> ownerOf(PagerCode code, ResolvedSystem resolved) {
    Optional<Channel> on = channelIn(resolved);
    return resolved.targets().stream()
        .filter(
            target ->
                target.addresses().stream()
                    .anyMatch(
                        address ->
                            ChannelGuards.meet(on, address.channel())
                                && address.code().signatures().equals(code.signatures())))
        .min(
            Comparator.comparing(
                target -> target.addresses().stream().noneMatch(own -> own.channel().equals(on))));
  }

  private static List<Transmission> keyed(ConfiguredEncoder sender, List<Transmission> output) {
    return output.stream().map(keyUp -> ChannelGuards.keyed(sender.channel(), keyUp)).toList();
  }

  /** With the key-up delay that the command line assumes too. */
  private static List<Transmission> written(
      ResolvedSystem resolved, PagingTarget target, String message) {
    List<Transmission> keyUps = new ArrayList<>();
    for (Transmission pages : target.keyUps(message)) {
      Duration delay = KeyUpDelays.assumedFor(resolved, target, pages.path());
      List<KeyUpPart> parts = new ArrayList<>(pages.parts());
      if (!delay.isZero()) {
        parts.add(0, Signal.silence(delay));
      }
      keyUps.add(pages.withParts(parts));
    }
    return keyUps;
  }
}
