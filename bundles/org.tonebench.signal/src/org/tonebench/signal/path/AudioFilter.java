package org.tonebench.signal.path;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;

/**
 * One filter of a radio path. Its sections give both the loss that is predicted and the audio that
 * is heard, so the two cannot differ. Makers publish corners and not shapes, so each shape is an
 * assumption.
 */
public sealed interface AudioFilter {
  /** The samples a second at which every filter works. */
  int RATE = 48_000;

  /** The keyword in the language: {@code high-pass}. */
  String keyword();

  /** As it is written in the language, without its assumptions: {@code high-pass 300.0 Hz}. */
  String text();

  /** The settings that change its usual shape, each after a space; empty where there are none. */
  default String overrides() {
    return "";
  }

  /** What it does, as a sentence. */
  String effect();

  /** Its assumed shape, in words. */
  String shape();

  List<FilterSection> sections();

  /** By how much it weakens a steady tone. */
  default Decibels lossAt(Frequency tone) {
    double gain = 1;
    for (FilterSection section : sections()) {
      gain *= section.gainAt(tone);
    }
    // The floor keeps the middle of a notch finite.
    return new Decibels(-20 * Math.log10(Math.max(gain, 1e-6)));
  }

  /** A filter that is 3 dB down at its corner, and as flat as can be on the side that it passes. */
  sealed interface ButterworthFilter extends AudioFilter {
    Frequency corner();

    int order();

    @Override
    default String keyword() {
      return isHighPass() ? "high-pass" : "low-pass";
    }

    @Override
    default String text() {
      return keyword() + " " + corner();
    }

    @Override
    default String effect() {
      return "Weakens the tones " + (isHighPass() ? "below " : "above ") + corner() + ".";
    }

    @Override
    default String shape() {
      return "a Butterworth filter of order " + order();
    }

    @Override
    default String overrides() {
      int usual = isHighPass() ? HighPass.USUAL_ORDER : LowPass.USUAL_ORDER;
      return order() == usual ? "" : " " + keyword() + "-order " + order();
    }

    @Override
    default List<FilterSection> sections() {
      return butterworth(corner(), order(), isHighPass());
    }

    private boolean isHighPass() {
      return this instanceof HighPass;
    }
  }

  /** Passes the tones above its corner. */
  record HighPass(Frequency corner, int order) implements ButterworthFilter {
    /** Steep, since its job is to keep CTCSS tones of up to 254 Hz out of the audio. */
    public static final int USUAL_ORDER = 8;

    public HighPass {
      requireAudio(corner);
      requireOrder(order);
    }
  }

  /** Passes the tones below its corner. */
  record LowPass(Frequency corner, int order) implements ButterworthFilter {
    public static final int USUAL_ORDER = 4;

    public LowPass {
      requireAudio(corner);
      requireOrder(order);
    }
  }

  /**
   * Takes out the guard tone of a remote control line.
   *
   * @param width between the two frequencies that are 3 dB down
   */
  record NotchFilter(Frequency centre, Frequency width) implements AudioFilter {
    public static final Frequency USUAL_WIDTH = new Frequency(150);

    public NotchFilter {
      requireAudio(centre);
      if (width.hertz() < 10 || width.hertz() > 1000) {
        throw new Refusal("a notch is from 10 to 1000 Hz wide, not " + width);
      }
    }

    @Override
    public String keyword() {
      return "notch";
    }

    @Override
    public String text() {
      return keyword() + " " + centre;
    }

    @Override
    public String effect() {
      return "Takes out the tones near " + centre + ".";
    }

    @Override
    public String shape() {
      return "a two-pole notch, " + width + " wide at 3 dB";
    }

    @Override
    public String overrides() {
      return width.equals(USUAL_WIDTH) ? "" : " notch-width " + width;
    }

    @Override
    public List<FilterSection> sections() {
      return List.of(FilterSection.notch(centre, centre.hertz() / width.hertz()));
    }
  }

  /** A straight slope over the voice band, as where emphasis is applied at one end only. */
  record AudioTilt(Decibels perOctave) implements AudioFilter {
    /** The tone that keeps its level, since levels are set with it. */
    public static final Frequency PIVOT = new Frequency(1000);

    private static final double STEEPEST = 12;
    private static final double FROM_HERTZ = 62.5;
    private static final int OCTAVES = 8;

    public AudioTilt {
      if (Math.abs(perOctave.value()) > STEEPEST) {
        throw new Refusal("a tilt is from -12 to 12 dB an octave, not " + perOctave);
      }
    }

    @Override
    public String keyword() {
      return "tilt";
    }

    @Override
    public String text() {
      return keyword() + " " + perOctave;
    }

    @Override
    public String effect() {
      return "Changes the level by " + perOctave + " for each octave up.";
    }

    @Override
    public String shape() {
      return "a straight slope, with no change at " + PIVOT;
    }

    /** One gentle step for each octave; together they make a straight line. */
    @Override
    public List<FilterSection> sections() {
      double step = Math.pow(10, perOctave.value() / 20);
      List<FilterSection> sections = new ArrayList<>();
      double atPivot = 1;
      for (int octave = 0; octave < OCTAVES; octave++) {
        double middle = FROM_HERTZ * Math.pow(2, octave + 0.5);
        var shelf = FilterSection.shelf(new Frequency(middle * Math.sqrt(step)), 1, step);
        sections.add(shelf);
        atPivot *= shelf.gainAt(PIVOT);
      }
      sections.add(FilterSection.gain(1 / atPivot));
      return sections;
    }
  }

  private static void requireAudio(Frequency at) {
    if (at.hertz() < 20 || at.hertz() > 20_000) {
      throw new Refusal("a filter lies from 20 to 20000 Hz, not at " + at);
    }
  }

  private static void requireOrder(int order) {
    if (order < 1 || order > 20) {
      throw new Refusal("a filter's order is from 1 to 20, not " + order);
    }
  }

  private static List<FilterSection> butterworth(Frequency corner, int order, boolean high) {
    List<FilterSection> sections = new ArrayList<>();
    for (int pair = 0; pair < order / 2; pair++) {
      double quality = 1 / (2 * Math.sin(Math.PI * (2 * pair + 1) / (2 * order)));
      sections.add(
          high ? FilterSection.highPass(corner, quality) : FilterSection.lowPass(corner, quality));
    }
    if (order % 2 == 1) {
      sections.add(FilterSection.shelf(corner, high ? 0 : 1, high ? 1 : 0));
    }
    return sections;
  }
}
