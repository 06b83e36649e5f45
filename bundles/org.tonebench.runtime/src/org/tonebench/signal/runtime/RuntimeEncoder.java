package org.tonebench.signal.runtime;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.panel.StationKeyer;
import org.tonebench.runtime.roster.JarRoster;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.render.RenderedSignal;

/**
 * Pages the system that its encoder.jar was generated from. It is safe to share between threads.
 *
 * <pre>{@code
 * RuntimeEncoder.load().page("Chief", "555-1234").writeWav(Path.of("page.wav"));
 * }</pre>
 */
public final class RuntimeEncoder {
  /**
   * Something that can be paged.
   *
   * @param kind {@code pager}, {@code group} or {@code stack}
   * @param label empty where it has none
   * @param addresses what is sent for it, in order, in the language's syntax
   */
  public record Listing(
      String name, String kind, String label, List<String> addresses, boolean takesMessage) {}

  private final JarRoster roster;
  private final int sampleRate;
  private final Optional<StationKeyer> keyer;

  private RuntimeEncoder(JarRoster roster, int sampleRate, Optional<StationKeyer> keyer) {
    this.keyer = keyer;
    this.roster = roster;
    this.sampleRate = sampleRate;
  }

  /**
   * The encoder of the encoder.jar on the class path, at 22050 samples a second.
   *
   * @throws IllegalStateException if there is none
   */
  public static RuntimeEncoder load() {
    try {
      return new RuntimeEncoder(JarRoster.load(), WavWriter.DEFAULT_RATE, Optional.empty());
    } catch (Refusal e) {
      throw new IllegalStateException(e.reason(), e);
    }
  }

  /**
   * The same encoder at another sample rate.
   *
   * @throws IllegalArgumentException outside 8000 to 96000
   */
  public RuntimeEncoder withSampleRate(int rate) {
    try {
      RenderedSignal.requireRate(rate);
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
    return new RuntimeEncoder(roster, rate, keyer);
  }

  /** The names of the system's {@code Runtime} encoders. */
  public List<String> encoders() {
    return StoredStations.load().names();
  }

  /**
   * The same, set up as one of the system's {@code Runtime} encoders. It has only that encoder's
   * targets, and takes several names joined by {@code +} as a stack. Each page is a whole key-up,
   * with the encoder's key-up delay, alert, talk time and station ID.
   *
   * @throws IllegalArgumentException if the system has no such encoder
   */
  public RuntimeEncoder withEncoder(String name) {
    try {
      return new RuntimeEncoder(
          roster, sampleRate, Optional.of(new StationKeyer(StoredStations.load().profile(name))));
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }

  /** The system's title. */
  public String title() {
    return roster.title();
  }

  /** Pagers, then groups, then stacks. */
  public List<Listing> targets() {
    return keyer.map(roster::entriesOf).orElseGet(roster::entries).stream()
        .map(
            entry ->
                new Listing(
                    entry.name(),
                    entry.kind(),
                    entry.label(),
                    entry.addresses(),
                    entry.takesMessage()))
        .toList();
  }

  /** A page with no message; see {@link #page(String, String)}. */
  public PageAudio page(String target) {
    return page(target, "");
  }

  /**
   * The audio that pages a pager, group or stack, with its channel's guard. A stack whose entries
   * need different guards is sent once for each, with a pause between.
   *
   * @param message empty for none
   * @throws IllegalArgumentException with a message for the user, if there is no such target, it
   *     cannot show the message, or its format has no public waveform
   */
  public PageAudio page(String target, String message) {
    try {
      List<Transmission> keyUps =
          keyer.isPresent()
              ? List.of(keyer.get().keyUp(target, message, true))
              : roster.entry(target).with(message);
      return new PageAudio(RadioLink.render(keyUps, sampleRate));
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }
}
