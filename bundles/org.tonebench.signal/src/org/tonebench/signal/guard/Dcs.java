package org.tonebench.signal.guard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.edac.CyclicCode;

/**
 * A digital squelch code: one Golay word, repeated with no mark of where it starts.
 *
 * @param code three octal digits, such as {@code 023}
 */
public record Dcs(String code, boolean inverted) implements Guard {
  static final double BAUD = 134.4;
  static final int BITS = 23;

  private static final int CODES = 512;
  private static final int MASK = (1 << BITS) - 1;
  private static final Pattern OCTAL = Pattern.compile("[0-7]{1,3}");
  private static final Duration TURN_OFF = Duration.ofMillis(180);
  private static final List<String> STANDARD =
      List.of(
          """
          023 025 026 031 032 036 043 047 051 053 054 065 071 072 073 074 114 115 116 122 125
          131 132 134 143 145 152 155 156 162 165 172 174 205 212 223 225 226 243 244 245 246
          251 252 255 261 263 265 266 271 274 306 311 315 325 331 332 343 346 351 356 364 365
          371 411 412 413 423 431 432 445 446 452 454 455 462 464 465 466 503 506 516 523 526
          532 546 565 606 612 624 627 631 632 654 662 664 703 712 723 731 732 734 743 754
          """
              .split("\\s"));

  public Dcs {
    if (!OCTAL.matcher(code).matches()) {
      throw new Refusal(
          "a DCS code is three octal digits (0 to 7), such as 023, not '" + code + "'");
    }
    code = "0".repeat(3 - code.length()) + code;
  }

  /** The code that these 23 bits repeat, by its most usual name. */
  static Optional<Dcs> sending(int bits) {
    return spellings(bits).stream()
        .min(Comparator.comparing((Dcs dcs) -> !dcs.isStandard()).thenComparing(Dcs::inverted));
  }

  /** Whether it is one of the 104 codes that radios offer. */
  public boolean isStandard() {
    return STANDARD.contains(code);
  }

  /** Every other code that is the same signal, those of normal polarity first. */
  public List<Dcs> equivalents() {
    return spellings(word()).stream().filter(other -> !equals(other)).toList();
  }

  @Override
  public String text() {
    return "dcs " + code + (inverted ? " inverted" : "");
  }

  @Override
  public boolean opensFor(Guard sent) {
    return sent instanceof Dcs other && leastTurn(other.word()) == leastTurn(word());
  }

  /** The turn-off code: a tone at the bit rate. */
  @Override
  public Duration tail() {
    return TURN_OFF;
  }

  /** Each step is half a cosine, one bit long, which keeps the code below the voice band. */
  @Override
  public double level(double seconds, double secondsLeft) {
    double position = seconds * BAUD;
    if (secondsLeft <= Durations.seconds(TURN_OFF)) {
      return StrictMath.sin(2 * Math.PI * (position % 1));
    }
    int word = word();
    long next = Math.round(position);
    int from = word >> Math.floorMod(next - 1, BITS) & 1;
    int to = word >> Math.floorMod(next, BITS) & 1;
    return from == to ? 2 * to - 1 : (to - from) * StrictMath.sin(Math.PI * (position - next));
  }

  /** The bits on the air, the first lowest. */
  int word() {
    return CyclicCode.GOLAY.word(0x800 | Integer.parseInt(code, 8)) ^ (inverted ? MASK : 0);
  }

  private static List<Dcs> spellings(int bits) {
    List<Dcs> found = new ArrayList<>();
    for (int turn = 0; turn < 2 * BITS; turn++) {
      boolean flipped = turn >= BITS;
      int word = turned(flipped ? bits ^ MASK : bits, turn % BITS);
      if (word == CyclicCode.GOLAY.word(0x800 | word % CODES)) {
        found.add(new Dcs(Integer.toOctalString(word % CODES), flipped));
      }
    }
    found.sort(Comparator.comparing(Dcs::inverted).thenComparing(Dcs::code));
    return found;
  }

  static int leastTurn(int bits) {
    int least = bits;
    for (int turn = 1; turn < BITS; turn++) {
      least = Math.min(least, turned(bits, turn));
    }
    return least;
  }

  private static int turned(int bits, int turn) {
    return (bits >>> turn | bits << BITS - turn) & MASK;
  }
}
