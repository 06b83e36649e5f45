package org.tonebench.tests.material;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.radio.ReceptionCollector;

/**
 * Five minutes of a scanner on a busy channel, made from a seed: speech, music, horns, sirens,
 * whistles, alerts and data, through hum, whine, filters, clipping, echoes, squelch tails and
 * codecs.
 */
public final class HardRecording {
  public static final int SECONDS = 300;

  /** The decoder's limits were set on seeds below this, so only later ones can judge it. */
  public static final long FIRST_UNSEEN_SEED = 2_000_000;

  private static final double LONGEST_KEY_UP = 26;
  private final SplittableRandom random;
  private final SoundTrack track = new SoundTrack(SECONDS);
  private final List<SentPage> sent = new ArrayList<>();
  private final NavigableMap<Double, String> contents = new TreeMap<>();
  private final SoundTrack speech;
  private final double volume;
  private final float[] samples;
  private double spoken;

  /** With {@code pages}, each key-up begins with one, and has its other sound behind it too. */
  public HardRecording(long seed, boolean pages) throws IOException {
    random = new SplittableRandom(seed);
    volume = SoundTrack.gain(random.nextDouble(-24, -2));
    speech = OutsideAudio.speech(40, random).peakingAt(1);
    double idleWhine = chance(2) ? volume * SoundTrack.gain(random.nextDouble(-65, -35)) : 0;
    double whineHertz = random.nextDouble(400, 3400);
    contents.put(0.0, "idle");
    for (double time = 0; time < SECONDS; ) {
      double idle = random.nextDouble(1, 9) + (pages ? 1 : 0);
      for (double from = time; from < time + idle; from += 0.27) {
        double length = Math.min(time + idle - from, chance(2) ? 4.4 : random.nextDouble(0.5, 6));
        track.tone(from, length, whineHertz, idleWhine);
        from += length;
      }
      time += idle;
      time += time + LONGEST_KEY_UP < SECONDS ? keyUp(time, pages) : 0;
    }
    track.noise(0, SECONDS, SoundTrack.gain(random.nextDouble(-90, -60)), random);
    if (chance(3)) {
      ChannelSounds.hum(track, volume * SoundTrack.gain(random.nextDouble(-55, -25)), random);
    }
    track.clip(1);
    samples = chance(4) ? OutsideAudio.coded(track.samples(), random) : track.samples();
  }

  public List<SentPage> sent() {
    return List.copyOf(sent);
  }

  /** What every format finds in it, with no system to go by. */
  public List<HeardPage> heard() {
    return ReceptionCollector.of(samples, SoundTrack.RATE).pages();
  }

  /** What was put into the key-up at this time, to explain a mistake. */
  public String contentAt(double seconds) {
    return contents.floorEntry(Math.max(0, seconds)).getValue();
  }

  public float[] samples() {
    return samples.clone();
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  /** Adds a key-up, and gives its length. */
  private double keyUp(double start, boolean withPage) {
    var content = new StringBuilder();
    SoundTrack sound = sound(content).peakingAt(1);
    double lead = random.nextDouble(0.1, 0.6);
    SoundTrack audio;
    if (withPage) {
      SentPage.SoundedPage page = SentPage.any(start + lead, random);
      double after = lead + page.track().seconds() + random.nextDouble(0.3, 1.5);
      audio = new SoundTrack(after + sound.seconds());
      audio.mix(lead, page.track(), 1);
      audio.mix(after, sound, 1);
      if (chance(3)) {
        audio.mix(0, sound, SoundTrack.gain(random.nextDouble(-35, -18)));
        content.append(", also behind the page");
      }
      sent.add(page.page());
    } else {
      audio = new SoundTrack(lead + sound.seconds() + random.nextDouble(0.5));
      audio.mix(lead, sound, 1);
    }
    transmit(audio, content);
    track.mix(start, audio, volume * SoundTrack.gain(random.nextDouble(-8, 0)));
    double tail = chance(2) ? random.nextDouble(0.03, 0.3) : 0;
    track.noise(start + audio.seconds(), tail, 0.4 * volume, random);
    contents.put(start, content.toString());
    contents.put(start + audio.seconds() + tail, "idle");
    return audio.seconds() + tail;
  }

  private SoundTrack sound(StringBuilder content) {
    double seconds = random.nextDouble(3, 12);
    String kind =
        List.of(
                "speech", "speech", "speech", "music", "music", "horn", "siren", "whistle", "alert",
                "alert", "data")
            .get(random.nextInt(11));
    content.append(kind);
    return switch (kind) {
      case "speech" -> said(seconds);
      case "music" -> SyntheticMusic.of(seconds, random);
      case "horn" -> underSpeech(ChannelSounds.horn(seconds, random));
      case "siren" -> underSpeech(ChannelSounds.siren(seconds, random));
      case "whistle" -> ChannelSounds.whistle(seconds, random);
      case "alert" -> beforeSpeech(ChannelSounds.alert(random));
      default -> beforeSpeech(ChannelSounds.dataBurst(random));
    };
  }

  private SoundTrack said(double seconds) {
    var said = new SoundTrack(seconds);
    spoken = spoken + seconds < speech.seconds() ? spoken : 0;
    int from = (int) (spoken * SoundTrack.RATE);
    System.arraycopy(
        speech.samples(),
        from,
        said.samples(),
        0,
        Math.min(said.samples().length, speech.samples().length - from));
    spoken += seconds;
    return said;
  }

  private SoundTrack underSpeech(SoundTrack sound) {
    sound.peakingAt(1).mix(0, said(sound.seconds()), chance(2) ? random.nextDouble(2) : 0);
    return sound;
  }

  private SoundTrack beforeSpeech(SoundTrack sound) {
    var both = new SoundTrack(Math.min(14, sound.seconds() + 3.3));
    both.mix(0, sound, 1);
    both.mix(sound.seconds() + random.nextDouble(0.3), said(3), 1);
    return both;
  }

  /** What the radios and the room do to a key-up. */
  private void transmit(SoundTrack audio, StringBuilder content) {
    if (chance(4)) {
      ChannelSounds.whine(audio, SoundTrack.gain(random.nextDouble(-45, -20)), random);
      content.append(", whine");
    }
    if (chance(3)) {
      audio.clip(SoundTrack.gain(random.nextDouble(-10, 0)));
      audio.peakingAt(1);
      content.append(", clipped");
    }
    audio.tone(0, audio.seconds(), random.nextDouble(67, 250), chance(2) ? 0.15 : 0);
    audio.noise(0, audio.seconds(), SoundTrack.gain(random.nextDouble(-55, -15)), random);
    for (int order = random.nextInt(4); order > 0; order--) {
      audio.filter(300, true);
    }
    int tilt = random.nextInt(5);
    if (tilt < 2) {
      audio.filter(tilt == 0 ? 400 : 1500, tilt == 1);
      content.append(tilt == 0 ? ", dull" : ", bright");
    }
    if (chance(5)) {
      audio.echo(random.nextDouble(0.003, 0.03), random.nextDouble(0.3));
      content.append(", echo");
    }
    audio.peakingAt(1);
  }
}
