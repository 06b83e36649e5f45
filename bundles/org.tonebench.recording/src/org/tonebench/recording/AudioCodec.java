package org.tonebench.recording;

import java.io.IOException;

/** Decodes one kind of recording, in whatever blocks suit it. */
interface AudioCodec {
  String GARBLED =
      "is damaged in places; what could be read was used, and later times may be early";
  String CUT_SHORT = "ends sooner than its header says; what is there was used";

  SampleFormat sampleFormat();

  /**
   * Decodes into {@code block} and gives the count of samples a channel, or -1 at the end. After an
   * exception, a further call resumes after the damage.
   */
  int decode(SampleBlock block) throws IOException;
}
