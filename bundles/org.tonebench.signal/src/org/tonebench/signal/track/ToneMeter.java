package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;

/**
 * Measures a spectral peak in the samples: its exact frequency, its edges, and whether it is
 * steady.
 */
public final class ToneMeter {
  /** The samples that it reads on each side of a run of frames. */
  static final int MARGIN = 40 * Baseband.TICK;

  private static final int REACH_TICKS = 30;
  private static final int LONGEST_STAIR = 300 / PhaseTrack.STEP;
  private static final int SHORTEST_PIECE = 45 / PhaseTrack.STEP;

  /**
   * A phase that leaves its straight line by this many radians shows a new frequency, not just a
   * phase jump.
   */
  private static final double SURE_BEND = 8;

  private static final double LEAST_BEND = 0.7;

  /** The relative drift allowed in each part of a split run. The parts of a siren drift by more. */
  private static final double PIECE_DRIFT = 0.0012;

  private final RecentSamples recent;
  private final Baseband band = new Baseband();
  private final PhaseTrack track = new PhaseTrack();
  private double mixed;
  private double scatter;

  ToneMeter(RecentSamples recent) {
    this.recent = recent;
  }

  /**
   * The steady tones in a run of frames: none in a glide, several where close tones follow each
   * other.
   *
   * @param first the centre of the run's first frame
   * @param noise the noise in a frame's bin, as a share of the peak's power
   */
  public List<MeasuredTone> measure(long first, long last, double hertz, double noise) {
    int margin = MARGIN / Baseband.TICK;
    int ticks = (int) (last - first) / Baseband.TICK + 2 * margin;
    mixed = hertz;
    // The baseband's moving average passes a third more noise than a bin, and half of that moves
    // the phase.
    scatter = Math.sqrt(noise * 2 / 3);
    band.mix(recent, first - MARGIN, ticks, hertz);
    int from = inside(margin, ticks - margin, 1);
    int to = inside(ticks - margin, from, -1);
    track.follow(band, from, to);
    int near = Math.min(track.last(), SHORTEST_PIECE);
    int start = band.edge(from, -1, turn(0, near), REACH_TICKS);
    int end = band.edge(to, 1, turn(track.last() - near, track.last()), REACH_TICKS);
    // The edges overshoot into a neighbouring tone, so the frequency is taken well within them.
    int inset = Baseband.HALF_BOX + 2;
    if (end - start < 2 * inset + PhaseTrack.STEP) {
      return List.of();
    }
    track.follow(band, start + inset, end - inset);
    List<Integer> corners = new ArrayList<>(List.of(0));
    split(0, track.last(), corners);
    if (isStaircase(corners)) {
      return List.of();
    }
    List<MeasuredTone> tones = new ArrayList<>(1);
    double origin = SpectrumStream.seconds(first - MARGIN);
    for (int piece = 1; piece < corners.size(); piece++) {
      int a = corners.get(piece - 1);
      int b = corners.get(piece);
      if (holds(a, b, corners.size() > 2)) {
        int begins = a == 0 ? start : start + inset + a * PhaseTrack.STEP;
        int ends = b == track.last() ? end : start + inset + b * PhaseTrack.STEP;
        tones.add(
            new MeasuredTone(
                hertz + track.hertz(a, b),
                Math.max(0, origin + begins / 1e3),
                origin + ends / 1e3,
                track.level(),
                track.wander(a, b, scatter) / hertz,
                noise));
      }
    }
    return tones;
  }

  /**
   * Frames reach past a tone's edge. This is the first tick from {@code edge} at which the tone is
   * near its full level.
   */
  private int inside(int edge, int limit, int direction) {
    int reach = Math.min(REACH_TICKS, Math.abs(limit - edge));
    double full = 0;
    for (int step = 0; step <= reach; step += 2) {
      full = Math.max(full, band.level(edge + direction * step));
    }
    int step = 0;
    while (step < reach && band.level(edge + direction * step) < 0.8 * full) {
      step++;
    }
    return edge + direction * step;
  }

  private double turn(int from, int to) {
    return 2 * Math.PI * track.hertz(from, to) / 1000;
  }

  /** Splits a stretch wherever its frequency steps, and adds the end of each part, in order. */
  private void split(int from, int to, List<Integer> corners) {
    if (to - from >= 2 * SHORTEST_PIECE) {
      int corner = track.corner(from, to, SHORTEST_PIECE);
      double bend = track.bend(from, corner, to);
      double step = Math.abs(track.hertz(from, corner) - track.hertz(corner, to));
      if (bend > SURE_BEND || bend > LEAST_BEND + 4 * scatter && step > MeasuredTone.SAME * mixed) {
        split(from, corner, corners);
        split(corner, to, corners);
        return;
      }
    }
    corners.add(to);
  }

  /**
   * Short parts that all rise, or all fall, are a slow glide, even where noise hides the drift of
   * each.
   */
  private boolean isStaircase(List<Integer> corners) {
    int pieces = corners.size() - 1;
    if (pieces < 3 || track.last() / pieces > LONGEST_STAIR) {
      return false;
    }
    double climb = 0;
    for (int at = 1; at < pieces; at++) {
      climb +=
          Math.signum(
              track.hertz(corners.get(at), corners.get(at + 1))
                  - track.hertz(corners.get(at - 1), corners.get(at)));
    }
    return Math.abs(climb) == pieces - 1;
  }

  private boolean holds(int from, int to, boolean oneOfSeveral) {
    int points = to - from + 1;
    // Neighbouring sounds distort the phase at a short tone's ends, whatever the noise.
    double blur = (oneOfSeveral ? 8.0 : 40.0) / points;
    return track.drift(from, to)
        <= mixed * (oneOfSeveral ? PIECE_DRIFT : MeasuredTone.SAME)
            + blur
            + 3.5 * PhaseTrack.driftError(scatter, points);
  }
}
