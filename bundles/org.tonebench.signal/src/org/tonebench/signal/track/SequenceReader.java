package org.tonebench.signal.track;

/** Finds one format's pages among measured tones. */
public interface SequenceReader {
  /** The order in which readers get a sequence: the strictest patterns come first. */
  enum ReadingOrder {
    BACKGROUND,
    KEYED_TEXT,
    KEYED_DIGITS,
    REPETITION,
    FIXED_SEQUENCE,
    FREE_SEQUENCE,
    LISTED_TONES,
    ANY_TONES,
    LEFT_OVER
  }

  ReadingOrder readingOrder();

  void read(ToneSequence sequence);
}
