package org.tonebench.devices.memory.program;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.recording.Recording;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.radio.PageScanner;
import org.tonebench.signal.radio.PagingFormats;

/**
 * Keys that belong together: a line of a script, or a run of keys in a recording.
 *
 * @param place the file with the line or the time, for messages
 * @param line whether it is a line, which no command may outlast
 * @param pause the silence before it; zero for a line
 */
public record KeyBurst(String keys, String place, boolean line, Duration pause) {
  /** The lines of a script that have keys. */
  public static List<KeyBurst> linesOf(String text, String file) {
    List<KeyBurst> bursts = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      var burst = new KeyBurst(keysOf(lines.get(at)), file + ":" + (at + 1), true, Duration.ZERO);
      Optional<String> other = SourceSyntax.firstCharacterNotIn(burst.keys, DtmfKeypad.KEYS);
      if (other.isPresent()) {
        throw burst.refusal(other.get() + " is not a telephone key; a comment starts with ;");
      }
      if (!burst.keys.isEmpty()) {
        bursts.add(burst);
      }
    }
    return bursts;
  }

  /** A line without its comment, and without the spaces, commas and hyphens between its keys. */
  public static String keysOf(String line) {
    int comment = line.indexOf(';');
    return (comment < 0 ? line : line.substring(0, comment))
        .replaceAll("[-\\h\\s,\\u200B\\uFEFF\\x1A]+", "")
        .toUpperCase(Locale.ROOT);
  }

  /** The keys in a recording, which is read to its end and closed. Its channels are mixed. */
  public static List<KeyBurst> heard(Recording recording, String file) {
    List<HeardPage> runs = new ArrayList<>();
    try (recording) {
      var scanner =
          new PageScanner(
              recording.sampleRate(), List.of(PagingFormats.named(DtmfCode.FORMAT)), runs::add);
      var block = new float[recording.channels()][4096];
      var mixed = new float[block[0].length];
      for (int count = recording.read(block); count >= 0; count = recording.read(block)) {
        Arrays.fill(mixed, 0);
        for (float[] channel : block) {
          for (int i = 0; i < count; i++) {
            mixed[i] += channel[i] / block.length;
          }
        }
        scanner.accept(mixed, count);
      }
      scanner.finish();
      Optional<String> damage = recording.damage();
      if (damage.isPresent()) {
        throw new Refusal(damage.get());
      }
    }
    List<KeyBurst> bursts = new ArrayList<>();
    for (int at = 0; at < runs.size(); at++) {
      HeardPage run = runs.get(at);
      bursts.add(
          new KeyBurst(
              run.page().code().digits(),
              file + " at " + Decimals.text(Durations.seconds(run.start()), 1, 1) + " s",
              false,
              at == 0 ? Duration.ZERO : run.start().minus(runs.get(at - 1).end())));
    }
    return bursts;
  }

  public Refusal refusal(String cause) {
    return new Refusal(place + ": " + cause);
  }
}
