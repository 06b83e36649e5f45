package org.tonebench.recording;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A kind of audio that is recognised, and that only ffmpeg can read.
 *
 * @param title as it follows "is" in a message
 * @param demuxer ffmpeg's name for the container
 */
record ForeignAudio(String title, String demuxer) {
  private static final int HEAD_BYTES = 600;

  /** By how each begins, with a character for each byte. */
  private static final List<KnownStart> KNOWN =
      List.of(
          new KnownStart("#!AMR", "AMR audio", "amr"),
          new KnownStart("FORM....AIF", "AIFF audio", "aiff"),
          new KnownStart("\\.snd", "Sun AU audio", "au"),
          new KnownStart("caff", "Core Audio", "caf"),
          new KnownStart("\\x1A\\x45\\xDF\\xA3", "a Matroska or WebM file", "matroska"),
          new KnownStart("\\x30\\x26\\xB2\\x75", "Windows Media audio", "asf"),
          new KnownStart("wvpk", "WavPack audio", "wv"),
          new KnownStart("MAC ", "Monkey's Audio", "ape"),
          new KnownStart("FLV\\x01", "a Flash video", "flv"),
          new KnownStart("RIFF....AVI ", "an AVI video", "avi"),
          new KnownStart("RIFX....WAVE", "big-endian WAV audio", "wav"),
          new KnownStart("riff\\x2E\\x91", "Wave64 audio", "w64"),
          new KnownStart("Creative Voice", "Creative Voice audio", "voc"),
          new KnownStart("[\\x02\\x03]dss", "DSS dictation audio", "dss"),
          new KnownStart("\\x00\\x00\\x01\\xBA", "an MPEG program stream", "mpeg"),
          new KnownStart("G\\x40.{186}G.{187}G.{187}G", "an MPEG transport stream", "mpegts"));

  private record KnownStart(String pattern, String title, String demuxer) {}

  static Optional<ForeignAudio> startingAt(RecordingBytes source) throws IOException {
    String head = new String(source.peek(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    return KNOWN.stream()
        .filter(kind -> Pattern.compile(kind.pattern(), Pattern.DOTALL).matcher(head).lookingAt())
        .findFirst()
        .map(kind -> new ForeignAudio(kind.title(), kind.demuxer()));
  }
}
