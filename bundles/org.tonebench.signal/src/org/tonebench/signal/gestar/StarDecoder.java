package org.tonebench.signal.gestar;

import java.time.Duration;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.StreamDecoder;

/**
 * Finds GE-STAR bursts. It compares each bit's phase with that of the bit before, so it needs
 * neither the carrier's phase nor its polarity.
 */
public final class StarDecoder implements StreamDecoder {
  private static final int CYCLE = (int) (DecoderContext.VOICE_RATE / StarBurst.CARRIER.hertz());
  private static final int CYCLES_A_BIT = DecoderContext.VOICE_RATE / StarBurst.BAUD / CYCLE;
  private static final float[] COSINES = new float[CYCLE];
  private static final float[] SINES = new float[CYCLE];

  /** The phase reversals that end every burst's preamble and make its header. */
  private static final long PREAMBLE_MASK = 0x7F;

  private static final int HEADER_REVERSALS = 0b1001;

  static {
    for (int i = 0; i < CYCLE; i++) {
      COSINES[i] = (float) Math.cos(2 * Math.PI * i / CYCLE);
      SINES[i] = (float) Math.sin(2 * Math.PI * i / CYCLE);
    }
  }

  private final DecoderContext context;

  /** The latest cycles, and for each cycle of a bit the sum over the bit that ended there. */
  private final float[] cycles = new float[2 * CYCLES_A_BIT];

  private final float[] bits = new float[2 * CYCLES_A_BIT];
  private final long[] reversals = new long[CYCLES_A_BIT];
  private final long[] earlierReversals = new long[CYCLES_A_BIT];
  private float inPhase;
  private float quadrature;
  private int place;
  private long cycle;
  private long quietUntil;

  private StarDecoder(DecoderContext context) {
    this.context = context;
  }

  public static void connect(DecoderContext context) {
    context.connectVoice(new StarDecoder(context));
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      inPhase += samples[i] * COSINES[place];
      quadrature += samples[i] * SINES[place];
      if (++place == CYCLE) {
        endCycle();
      }
    }
  }

  @Override
  public void finish() {}

  private void endCycle() {
    int slot = (int) (cycle++ % CYCLES_A_BIT);
    cycles[2 * slot] = inPhase;
    cycles[2 * slot + 1] = quadrature;
    inPhase = 0;
    quadrature = 0;
    place = 0;
    float real = cycles[0] + cycles[2] + cycles[4] + cycles[6];
    float imaginary = cycles[1] + cycles[3] + cycles[5] + cycles[7];
    boolean reversed = real * bits[2 * slot] + imaginary * bits[2 * slot + 1] < 0;
    bits[2 * slot] = real;
    bits[2 * slot + 1] = imaginary;
    earlierReversals[slot] = earlierReversals[slot] << 1 | reversals[slot] >>> Long.SIZE - 1;
    reversals[slot] = reversals[slot] << 1 | (reversed ? 1 : 0);
    if ((earlierReversals[slot] & PREAMBLE_MASK) == PREAMBLE_MASK
        && (reversals[slot] >>> 59 & 0xF) == HEADER_REVERSALS
        && cycle > quietUntil) {
      read(reversals[slot]);
    }
  }

  private void read(long reversed) {
    long words = 0;
    for (int bit = Long.SIZE - 2; bit >= 0; bit--) {
      words |= ((words >> bit + 1 ^ reversed >> bit) & 1) << bit;
    }
    int first = (int) (words >> Integer.SIZE);
    if ((int) words == (first ^ StarBurst.ID_BITS)) {
      StarBurst.ofWord(first).ifPresent(this::report);
    }
  }

  private void report(StarBurst burst) {
    quietUntil = cycle + StarBurst.TAIL_BITS * CYCLES_A_BIT;
    Duration end = Durations.ofSeconds(quietUntil / StarBurst.CARRIER.hertz());
    Duration start = Durations.max(Duration.ZERO, end.minus(StarBurst.LENGTH));
    context.markDecoded(start, end);
    context
        .listener()
        .stationId(
            new HeardId(
                burst.text(), StarBurst.CARRIER, start, end.minus(start), HeardId.IdKind.GE_STAR));
  }
}
