package org.tonebench.signal.track;

/** A tone's unwrapped phase over time. Its slope is the frequency, and a corner is a new tone. */
final class PhaseTrack {
  /** The ticks from one point to the next. */
  static final int STEP = 3;

  /** Points this far apart share no samples. */
  private static final int APART = 2 * Baseband.HALF_BOX / STEP;

  private double[] phases = new double[0];
  private int count;
  private double level;

  /** Samples the baseband's phase from tick {@code from} to tick {@code to}. */
  void follow(Baseband band, int from, int to) {
    count = (to - from) / STEP + 1;
    if (phases.length < count) {
      phases = new double[count + 64];
    }
    level = 0;
    for (int at = 0; at < count; at++) {
      double phase = band.phase(from + at * STEP);
      phases[at] =
          at == 0
              ? phase
              : phase + 2 * Math.PI * Math.rint((phases[at - 1] - phase) / (2 * Math.PI));
      level += band.level(from + at * STEP) / count;
    }
  }

  int last() {
    return count - 1;
  }

  double level() {
    return level;
  }

  /** The slope between two points by least squares, in hertz. */
  double hertz(int from, int to) {
    double points = to - from + 1;
    double sum = 0;
    for (int at = from; at <= to; at++) {
      sum += (at - (from + to) / 2.0) * phases[at];
    }
    return points < 2 ? 0 : toHertz(sum * 12 / (points * (points * points - 1)));
  }

  /** How far the frequency moves from the first half of a stretch to the second. */
  double drift(int from, int to) {
    return Math.abs(hertz((from + to) / 2, to) - hertz(from, (from + to + 1) / 2));
  }

  /** The standard deviation that noise of {@code scatter} radians a point gives {@link #drift}. */
  static double driftError(double scatter, int points) {
    double half = Math.max(APART, points / 2.0);
    return toHertz(scatter * Math.sqrt(24 * APART / (half * half * half)));
  }

  /** How far the frequency strays from its mean, in hertz rms, beyond what noise explains. */
  double wander(int from, int to, double scatter) {
    int span = 3 * APART;
    double sum = 0;
    int spans = 0;
    for (int at = from; at + span <= to; at += APART, spans++) {
      double stray =
          phases[at + span] - phases[at] - (phases[to] - phases[from]) * span / (to - from);
      sum += stray * stray;
    }
    return spans == 0
        ? 0
        : toHertz(Math.sqrt(Math.max(0, sum / spans - 4 * scatter * scatter)) / span);
  }

  /** The point that lies furthest off the straight line, at least {@code margin} from its ends. */
  int corner(int from, int to, int margin) {
    int corner = from + margin;
    double furthest = 0;
    for (int at = from + margin; at <= to - margin; at++) {
      double bend = bend(from, at, to);
      if (bend > furthest) {
        furthest = bend;
        corner = at;
      }
    }
    return corner;
  }

  /** How far a point lies off the straight line, in radians. */
  double bend(int from, int at, int to) {
    return Math.abs(
        phases[at] - phases[from] - (phases[to] - phases[from]) * (at - from) / (to - from));
  }

  private static double toHertz(double radiansAStep) {
    return radiansAStep * 1000 / STEP / (2 * Math.PI);
  }
}
