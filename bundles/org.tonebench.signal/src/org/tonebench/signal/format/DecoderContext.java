package org.tonebench.signal.format;

import java.time.Duration;
import java.util.function.Function;

/** What the page scanner offers a format's decoder. All times count from the first sample. */
public interface DecoderContext {
  /** The rate of the voice band, in samples a second. */
  int VOICE_RATE = 8000;

  /** The audio's own rate, in samples a second. */
  int rate();

  /**
   * Feeds {@code decoder} the audio as it comes, at {@link #rate}. It may run ahead of the others
   * on another thread, and so tells what it finds only through {@link #defer}.
   */
  void connect(StreamDecoder decoder);

  /** Runs {@code finding} when the decoders of the voice band come to the present block. */
  void defer(Runnable finding);

  /** Feeds {@code decoder} all from 0 Hz to the top of the voice band, at {@link #VOICE_RATE}. */
  void connectVoice(StreamDecoder decoder);

  /** The instance of a processing stage that all formats share, made on first use. */
  <T> T shared(Class<T> type, Function<DecoderContext, T> maker);

  /** The codes that the listener expects. */
  KnownCodes knownCodes();

  /** Where a decoder reports what it finds. */
  DecoderListener listener();

  /** Tells {@code observer} too of every page and tone, for a format that builds on another. */
  void observe(DecoderListener observer);

  /**
   * Marks a stretch as decoded, so that no tone or tone page is reported inside it. For data, call
   * it as soon as a sync word is confirmed, from the start of the preamble, and again as the data
   * goes on.
   */
  void markDecoded(Duration start, Duration end);

  /** Whether most of this stretch has been marked as decoded. */
  boolean isDecoded(Duration start, Duration end);
}
