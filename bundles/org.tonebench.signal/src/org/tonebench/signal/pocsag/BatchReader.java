package org.tonebench.signal.pocsag;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.edac.ChaseDecoder;
import org.tonebench.signal.nrz.BitAgreement;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.SoftBits;

/** Reads the batches of one transmission, and reports each page at the word that ends it. */
final class BatchReader implements DataFraming.FrameReader {
  /** Either of these shows that a sync word was not chance. */
  private static final int PROVING_PREAMBLE_BITS = 96;

  private static final int PROVING_WORDS = 3;
  private static final double LEAST_SYNC_CORRELATION = 0.5;

  private static final double CLEAN_NOISE = 0.03;
  private static final int NOISE_MEMORY_WORDS = 4;

  private final int baud;
  private final boolean inverted;
  private final int preambleBits;
  private final Duration start;
  private final Consumer<HeardPage> pages;
  private final float[] soft = new float[CodeWords.BITS];
  private final List<HeardPage> held = new ArrayList<>();
  private Optional<OpenPocsagPage> call = Optional.empty();
  private Duration heardUntil;
  private double noise;
  private int batch;
  private int position;
  private int sureWords;
  private boolean lastPresent = true;
  private boolean anyCall;
  private boolean anyIdle;

  /** A page whose end has not come yet. */
  private static final class OpenPocsagPage {
    final HeardWord address;
    final int batch;
    final int frame;
    final Duration start;
    final List<Integer> data = new ArrayList<>();
    Duration end;
    int correctedBits;
    boolean vouchedFor;

    OpenPocsagPage(HeardWord address, int batch, int frame, Duration start, Duration end) {
      this.address = address;
      this.batch = batch;
      this.frame = frame;
      this.start = start;
      this.end = end;
      correctedBits = address.correctedBits();
      vouchedFor = address.isBeyondDoubt();
    }
  }

  BatchReader(
      int baud, boolean inverted, int preambleBits, Duration start, Consumer<HeardPage> pages) {
    this.baud = baud;
    this.inverted = inverted;
    this.preambleBits = preambleBits;
    this.start = start;
    this.pages = pages;
    heardUntil = start;
  }

  @Override
  public boolean read(SoftBits bits) {
    while (bits.has(CodeWords.BITS)) {
      boolean goesOn = position == CodeWords.BATCH_WORDS ? readSync(bits) : readWord(bits);
      if (!goesOn) {
        close(position != CodeWords.BATCH_WORDS);
      }
      if (isProven()) {
        held.forEach(pages);
        held.clear();
      }
      if (!goesOn) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<DataFraming.DataSpan> proven() {
    return isProven() ? Optional.of(new DataFraming.DataSpan(start, heardUntil)) : Optional.empty();
  }

  @Override
  public void finish() {
    close(true);
    if (isProven()) {
      held.forEach(pages);
    }
  }

  private boolean isProven() {
    return sureWords >= (preambleBits >= PROVING_PREAMBLE_BITS ? 1 : PROVING_WORDS);
  }

  private boolean readSync(SoftBits bits) {
    for (int bit = CodeWords.BITS - 1; bit >= 0; bit--) {
      soft[bit] = -bits.next((CodeWords.SYNC >>> bit & 1) == 0);
    }
    if (!BitAgreement.of(soft, ChaseDecoder.cost(soft, ChaseDecoder.hard(soft) ^ CodeWords.SYNC))
        .isSignal(LEAST_SYNC_CORRELATION)) {
      return false;
    }
    call.ifPresent(open -> open.vouchedFor = true);
    heardUntil = bits.time();
    lastPresent = true;
    position = 0;
    batch++;
    return true;
  }

  private boolean readWord(SoftBits bits) {
    Duration wordStart = bits.time();
    // The slicer estimates noise from its own decisions, and so underestimates it on a weak signal.
    noise = batch + position == 0 ? bits.noise() : noise;
    for (int bit = CodeWords.BITS - 1; bit >= 0; bit--) {
      soft[bit] = -bits.next();
    }
    HeardWord word = HeardWord.decode(soft, noise);
    word = bits.isDistorted() ? word.inDistortion() : word;
    anyIdle |= word.word() == CodeWords.IDLE;
    if (!anyIdle && word.isSlippedIdle() && bits.noise() > CLEAN_NOISE) {
      // The sync word was found in the wrong place, so every address would be a stranger's.
      call = Optional.empty();
      held.clear();
      return false;
    }
    if (!word.present() && !lastPresent
        || !word.isSure() && !isProven() && preambleBits < PROVING_PREAMBLE_BITS) {
      return false;
    }
    if (word.present()) {
      noise += (word.fit().noise() - noise) / NOISE_MEMORY_WORDS;
      heardUntil = bits.time();
      take(word, wordStart);
    }
    sureWords += word.isSure() && !word.isSteady() ? 1 : 0;
    lastPresent = word.present();
    position++;
    return true;
  }

  private void take(HeardWord word, Duration wordStart) {
    call.ifPresent(open -> open.vouchedFor |= !word.isSteady());
    if (CodeWords.isMessage(word.word())) {
      call.ifPresent(open -> append(open, word));
      return;
    }
    close(!lastPresent || !word.isLegible());
    if (word.word() != CodeWords.IDLE && word.isSure() && (lastPresent || word.isBeyondDoubt())) {
      call =
          Optional.of(
              new OpenPocsagPage(
                  word, batch, position / 2, anyCall || batch > 0 ? wordStart : start, heardUntil));
      anyCall = true;
    }
  }

  private void append(OpenPocsagPage open, HeardWord word) {
    if (!lastPresent) {
      open.data.add(PocsagText.LOST);
    }
    open.data.add(word.isLegible() ? CodeWords.data(word.word()) : PocsagText.LOST);
    open.correctedBits += word.correctedBits();
    open.end = heardUntil;
    if (open.data.size() >= PocsagText.MAX_WORDS_HEARD) {
      close(true);
    }
  }

  private void close(boolean cutShort) {
    call.filter(open -> open.vouchedFor)
        .ifPresent(
            open -> {
              int ric = CodeWords.ric(open.address.word(), open.frame);
              if (!PocsagCode.isReserved(ric)) {
                int functionBits = CodeWords.functionBits(open.address.word());
                var detail =
                    new PocsagDetail(
                        preambleBits,
                        open.batch,
                        open.frame,
                        functionBits,
                        open.correctedBits,
                        open.data,
                        cutShort);
                DisplayKind display = detail.likelyDisplay();
                var page =
                    new Page(
                        new PocsagCode(ric, OptionalInt.of(functionBits + 1), baud, display),
                        detail.message(display));
                held.add(
                    new HeardPage(
                        page,
                        open.start,
                        open.end.minus(open.start),
                        inverted,
                        Optional.of(detail)));
              }
            });
    call = Optional.empty();
  }
}
