package org.tonebench.signal.gestar;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;

/**
 * A radio's ID in GE-STAR: 1600 Hz, keyed in phase at 400 bits a second.
 *
 * @param status 0 to 7, since the fourth status bit extends the ID
 * @param message 0 to 15
 */
public record StarBurst(int id, int status, int message) {
  public static final Frequency CARRIER = new Frequency(1600);
  public static final int MOST_ID = 16_383;
  static final int BAUD = 400;
  static final int PREAMBLE_BITS = 48;
  static final int TAIL_BITS = 16;

  /** The second word is the first with these bits of the ID inverted. */
  static final int ID_BITS = 0x7FF << 16;

  public static final Duration LENGTH =
      Duration.ofMillis((PREAMBLE_BITS + 2 * Integer.SIZE + TAIL_BITS) * 1000 / BAUD);

  private static final int HEADER = 0b01110;
  private static final int DATA_BITS = 21;
  private static final int CRC_BITS = 6;
  private static final int RATE = 48_000;

  public StarBurst {
    if (id < 0 || id > MOST_ID) {
      throw new Refusal("a GE-STAR ID is from 0 to " + MOST_ID + ", not " + id);
    }
    if (status < 0 || status > 7 || message < 0 || message > 15) {
      throw new Refusal("a GE-STAR status is from 0 to 7, and a message from 0 to 15");
    }
  }

  public StarBurst(int id) {
    this(id, 0, 0);
  }

  /** Empty where the header or the check bits are wrong. */
  static Optional<StarBurst> ofWord(int word) {
    int data = word >> CRC_BITS;
    var burst =
        new StarBurst((data >> 10 & 0x7FF) + (data >> 7 & 7) * 2048, data >> 4 & 7, data & 15);
    return Optional.of(burst).filter(read -> read.word() == word);
  }

  /** The first word: a header, 11 bits of the ID, its 3 high bits, status, message and CRC. */
  public int word() {
    int data = (id & 0x7FF) << 10 | id >> 11 << 7 | status << 4 | message;
    int crc = 0x2A;
    for (int bit = DATA_BITS - 1; bit >= 0; bit--) {
      crc = crc << 1 & 0x3F ^ ((crc >> 5 ^ data >> bit) & 1) * 0x2F;
    }
    return (HEADER << DATA_BITS | data) << CRC_BITS | crc;
  }

  /** The last 16 bits are not published, and are assumed to begin the word again. */
  public Signal signal() {
    int perBit = RATE / BAUD;
    var samples = new float[(int) (LENGTH.toMillis() * RATE / 1000)];
    int word = word();
    for (int i = 0; i < samples.length; i++) {
      int bit = i / perBit - PREAMBLE_BITS;
      int sent = bit / Integer.SIZE == 1 ? word ^ ID_BITS : word;
      boolean one = bit < 0 ? bit % 2 == 0 : sent << bit % Integer.SIZE < 0;
      samples[i] =
          (float) ((one ? 1 : -1) * StrictMath.sin(2 * Math.PI * CARRIER.hertz() * i / RATE));
    }
    return Signal.sound(samples, RATE);
  }

  /** The ID, with the status and the message where they are not 0. */
  public String text() {
    return id + (status == 0 && message == 0 ? "" : ", status " + status + ", message " + message);
  }
}
