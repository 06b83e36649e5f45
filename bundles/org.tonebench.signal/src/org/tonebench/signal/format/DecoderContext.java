package org.tonebench.signal.format;

import java.time.Duration;
import java.util.function.Function;

/** The scanner as a decoder sees it. Times count from the first sample, in every band. */
public interface DecoderContext {
  /** The rate of the voice band, in samples a second. */
  int VOICE_RATE = 8000;

  /** The audio's own rate, in samples a second. */
  int rate();

  /** Feeds {@code decoder} the audio as it comes, at {@link #rate}. */
  void connect(StreamDecoder decoder);

  /** Feeds {@code decoder} all from 0 Hz to the top of the voice band, at {@link #VOICE_RATE}. */
  void connectVoice(StreamDecoder decoder);

  /** The one stage of this type that formats share, made on first use. */
  <T> T shared(Class<T> type, Function<DecoderContext, T> maker);

  /** Where a decoder reports. */
  DecoderListener findings();

  /**
   * Says that data fills this stretch, so that no tone or tone page is reported inside it. Call it
   * as soon as a sync word proves the data, from the start of the preamble, and again as it goes
   * on.
   */
  void claim(Duration start, Duration end);

  /** Whether most of this stretch has been claimed. */
  boolean isClaimed(Duration start, Duration end);
}
