package org.tonebench.signal.track;

/**
 * How a tone differs from an encoder's, which is level and sounds alone.
 *
 * @param sway the decibels by which its level changes, beyond what noise explains
 * @param companion the strongest other steady tone that is none of its harmonics, as a share of its
 *     power
 * @param companionHertz the frequency of that other tone
 * @param octave its second harmonic, as a share of its power; clipping makes only odd ones
 * @param rootHertz the pitch of which it and its companions are all harmonics; 0 where there is
 *     none
 */
public record ToneTimbre(
    double sway, double companion, double companionHertz, double octave, double rootHertz) {
  public static final ToneTimbre PURE = new ToneTimbre(0, 0, 0, 0, 0);

  /** Of two pieces of one tone, where this one has that {@code share} of the weight. */
  ToneTimbre with(ToneTimbre other, double share, double decibelsApart) {
    ToneTimbre main = share >= 0.5 ? this : other;
    return new ToneTimbre(
        sway * share + other.sway * (1 - share) + 4 * share * (1 - share) * decibelsApart,
        companion * share + other.companion * (1 - share),
        main.companionHertz,
        octave * share + other.octave * (1 - share),
        main.rootHertz);
  }
}
