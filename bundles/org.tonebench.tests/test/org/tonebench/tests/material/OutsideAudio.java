package org.tonebench.tests.material;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.tonebench.signal.dsp.Resampler;

/** Speech from eSpeak NG, and codecs from ffmpeg. */
final class OutsideAudio {
  private static final List<String> VOICES =
      List.of("en", "en-us+f3", "de+m3", "fr+f2", "en+m7", "es+f4", "en-us", "it+f5", "nl+f1");
  private static final List<String> WORDS =
      List.of(
          ("engine ladder medic station one two three four five six seven eight nine zero respond"
                  + " to a structure fire alarm at old mill road north avenue cross street caller"
                  + " reports smoke on the upper floor, all units clear. time out oh no, you are"
                  + " needed now")
              .split(" "));

  /** What scanner feeds and recorders use: a container, then the encoder's options. */
  private static final List<String> CODECS =
      List.of(
          "mp3 -b:a 16k", "gsm", "adts -b:a 16k", "ogg -c:a libopus -compression_level 0 -b:a 12k");

  private static final int SPEECH_RATE = 22_050;
  private static final int WAV_HEADER = 44;

  private OutsideAudio() {}

  /** About {@code seconds} of it. */
  static SoundTrack speech(double seconds, SplittableRandom random) throws IOException {
    String text =
        random
            .ints((long) (3 * seconds), 0, WORDS.size())
            .mapToObj(WORDS::get)
            .collect(Collectors.joining("_"));
    float[] spoken =
        samples(
            run(
                "espeak-ng -v %s -p %d -s %d --stdout %s"
                    .formatted(
                        VOICES.get(random.nextInt(VOICES.size())),
                        random.nextInt(20, 95),
                        random.nextInt(110, 180),
                        text)),
            WAV_HEADER);
    var resampler = new Resampler(SPEECH_RATE, SoundTrack.RATE, 12);
    float[] samples = new float[resampler.accept(spoken, spoken.length)];
    System.arraycopy(resampler.output(), 0, samples, 0, samples.length);
    return new SoundTrack(samples);
  }

  /** The samples after a lossy codec. */
  static float[] coded(float[] samples, SplittableRandom random) throws IOException {
    Path plain = Files.createTempFile("plain", ".raw");
    Path coded = Files.createTempFile("coded", ".bin");
    try {
      var bytes = ByteBuffer.allocate(Short.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
      for (float sample : samples) {
        bytes.putShort((short) (sample * Short.MAX_VALUE));
      }
      Files.write(plain, bytes.array());
      String codec = CODECS.get(random.nextInt(CODECS.size()));
      String raw = "-f s16le -ac 1 -ar " + SoundTrack.RATE;
      run("ffmpeg -nostdin -y " + raw + " -i FILE -f " + codec + " FILE", plain, coded);
      return samples(
          run(
              "ffmpeg -nostdin " + (codec.equals("gsm") ? "-f gsm " : "") + "-i FILE " + raw + " -",
              coded),
          0);
    } finally {
      Files.delete(plain);
      Files.delete(coded);
    }
  }

  /**
   * Each FILE stands for the next of {@code files}, and an underscore in the last word for a space.
   */
  private static byte[] run(String command, Path... files) throws IOException {
    String[] words = command.split(" ");
    words[words.length - 1] = words[words.length - 1].replace('_', ' ');
    for (int at = 0, file = 0; at < words.length; at++) {
      words[at] = words[at].equals("FILE") ? files[file++].toString() : words[at];
    }
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    byte[] out = process.getInputStream().readAllBytes();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed");
    }
    return out;
  }

  private static float[] samples(byte[] bytes, int from) {
    var shorts =
        ByteBuffer.wrap(bytes, from, bytes.length - from)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    float[] samples = new float[shorts.remaining()];
    for (int at = 0; at < samples.length; at++) {
      samples[at] = shorts.get() / 32768f;
    }
    return samples;
  }
}
