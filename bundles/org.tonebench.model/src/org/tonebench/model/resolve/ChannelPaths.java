package org.tonebench.model.resolve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.ChannelPath;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage.Literals;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.AudioFilter.AudioTilt;
import org.tonebench.signal.path.AudioFilter.HighPass;
import org.tonebench.signal.path.AudioFilter.LowPass;
import org.tonebench.signal.path.AudioFilter.NotchFilter;
import org.tonebench.signal.path.ChannelWidth;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;

/** A channel's radio path and bandwidth as values. A faulty setting counts as not written. */
public final class ChannelPaths {
  private final ChannelPath written;
  private final BiConsumer<ModelPlace, String> faults;

  private ChannelPaths(ChannelPath written, BiConsumer<ModelPlace, String> faults) {
    this.written = written;
    this.faults = faults;
  }

  /** The path with its vocoder; a wire where neither is written. */
  public static RadioPath of(Optional<Channel> channel) {
    if (channel.isEmpty()) {
      return RadioPath.WIRE;
    }
    ChannelPath written = channel.get().getPath();
    RadioPath path =
        written == null ? RadioPath.WIRE : new ChannelPaths(written, (place, reason) -> {}).path();
    VocoderKind vocoder = vocoder(channel);
    return vocoder == VocoderKind.NONE ? path : path.withVocoder(vocoder);
  }

  /** Whether any channel of a system is more than a wire. */
  public static boolean areAnyIn(WholeSystem system) {
    return system.all(PagingSystem::getChannels).stream()
        .anyMatch(channel -> !of(Optional.of(channel)).isWire());
  }

  /** The groups by which a pager decodes on a channel; none where it goes by its tolerance. */
  public static Optional<ToneGrid> gridOf(Pager pager, Optional<Channel> channel) {
    return pager.isAnalog() ? Optional.empty() : vocoder(channel).grid();
  }

  public static VocoderKind vocoder(Optional<Channel> channel) {
    return switch (channel.isEmpty() ? Vocoder.NONE : channel.get().getVocoder()) {
      case P25 -> VocoderKind.P25;
      case P25_PHASE1 -> VocoderKind.P25_PHASE1;
      case P25_PHASE2 -> VocoderKind.P25_PHASE2;
      default -> VocoderKind.NONE;
    };
  }

  /** The value to set on a copy of a channel, to ask what it would do with that vocoder. */
  public static Vocoder written(VocoderKind kind) {
    return Vocoder.get(kind.keyword());
  }

  /** Empty where no bandwidth is written. */
  public static Optional<ChannelWidth> width(Optional<Channel> channel) {
    try {
      return channel.map(Channel::getBandwidth).map(ChannelWidth::of);
    } catch (Refusal faulty) {
      return Optional.empty();
    }
  }

  /** Reports each setting of the bandwidth and the path that cannot be used, with the reason. */
  public static void check(Channel channel, BiConsumer<ModelPlace, String> faults) {
    try {
      Optional.ofNullable(channel.getBandwidth()).ifPresent(ChannelWidth::of);
    } catch (Refusal refusal) {
      faults.accept(ModelPlace.of(channel, Literals.CHANNEL__BANDWIDTH), refusal.reason());
    }
    if (channel.getPath() != null) {
      var reader = new ChannelPaths(channel.getPath(), faults);
      reader.path();
      reader.checkTogether();
    }
  }

  private RadioPath path() {
    List<AudioFilter> filters = new ArrayList<>();
    read(
            Literals.CHANNEL_PATH__HIGH_PASS,
            () -> new HighPass(written.getHighPass(), HighPass.USUAL_ORDER))
        .map(
            usual ->
                read(
                        Literals.CHANNEL_PATH__HIGH_PASS_ORDER,
                        () -> new HighPass(usual.corner(), written.getHighPassOrder()))
                    .orElse(usual))
        .ifPresent(filters::add);
    read(
            Literals.CHANNEL_PATH__LOW_PASS,
            () -> new LowPass(written.getLowPass(), LowPass.USUAL_ORDER))
        .map(
            usual ->
                read(
                        Literals.CHANNEL_PATH__LOW_PASS_ORDER,
                        () -> new LowPass(usual.corner(), written.getLowPassOrder()))
                    .orElse(usual))
        .ifPresent(filters::add);
    read(
            Literals.CHANNEL_PATH__NOTCH,
            () -> new NotchFilter(written.getNotch(), NotchFilter.USUAL_WIDTH))
        .map(
            usual ->
                read(
                        Literals.CHANNEL_PATH__NOTCH_WIDTH,
                        () -> new NotchFilter(usual.centre(), written.getNotchWidth()))
                    .orElse(usual))
        .ifPresent(filters::add);
    read(Literals.CHANNEL_PATH__TILT, () -> new AudioTilt(written.getTilt()))
        .filter(tilt -> tilt.perOctave().value() != 0)
        .ifPresent(filters::add);
    Duration opensAfter =
        read(
                Literals.CHANNEL_PATH__OPENS_AFTER,
                () -> RadioPath.WIRE.withOpening(written.getOpensAfter()).opensAfter())
            .orElse(Duration.ZERO);
    return read(
            Literals.CHANNEL_PATH__LOSS_LIMIT,
            () -> of(filters, opensAfter, written.getLossLimit()))
        .orElseGet(() -> of(filters, opensAfter, RadioPath.USUAL_LOSS_LIMIT));
  }

  private static RadioPath of(List<AudioFilter> filters, Duration opensAfter, Decibels limit) {
    return new RadioPath(filters, opensAfter, VocoderKind.NONE, limit);
  }

  private <T> Optional<T> read(EStructuralFeature setting, Supplier<T> value) {
    try {
      return written.eIsSet(setting) ? Optional.ofNullable(value.get()) : Optional.empty();
    } catch (Refusal refusal) {
      faults.accept(ModelPlace.of(written, setting), refusal.reason());
      return Optional.empty();
    }
  }

  private void checkTogether() {
    requireFilter(
        Literals.CHANNEL_PATH__HIGH_PASS_ORDER, written.getHighPass() != null, "high-pass");
    requireFilter(Literals.CHANNEL_PATH__LOW_PASS_ORDER, written.getLowPass() != null, "low-pass");
    requireFilter(Literals.CHANNEL_PATH__NOTCH_WIDTH, written.getNotch() != null, "notch");
    Frequency from = written.getHighPass();
    Frequency to = written.getLowPass();
    if (from != null && to != null && from.compareTo(to) >= 0) {
      faults.accept(
          ModelPlace.of(written, Literals.CHANNEL_PATH__LOW_PASS),
          "this path passes nothing: 'high-pass' is the lowest tone that passes, and 'low-pass'"
              + " the highest");
    }
  }

  private void requireFilter(EStructuralFeature shape, boolean isWritten, String filter) {
    if (written.eIsSet(shape) && !isWritten) {
      faults.accept(
          ModelPlace.of(written, shape), "this path has no '" + filter + "' for this to shape");
    }
  }
}
