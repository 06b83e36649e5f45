package org.tonebench.signal.runtime;

import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.roster.JarRoster;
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

  private RuntimeEncoder(JarRoster roster, int sampleRate) {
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
      return new RuntimeEncoder(JarRoster.load(), WavWriter.DEFAULT_RATE);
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
    return new RuntimeEncoder(roster, rate);
  }

  /** The system's title. */
  public String title() {
    return roster.title();
  }

  /** Pagers, then groups, then stacks. */
  public List<Listing> targets() {
    return roster.entries().stream()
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
   * The audio that pages a pager, group or stack, with its channel's guard.
   *
   * @param message empty for none
   * @throws IllegalArgumentException with a message for the user, if there is no such target, it
   *     cannot show the message, or its format has no public waveform
   */
  public PageAudio page(String target, String message) {
    try {
      return new PageAudio(RadioLink.render(roster.entry(target).with(message), sampleRate));
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }
}
