package org.tonebench.devices.model32.script;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.recording.Recording;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.radio.PageScanner;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.signal.render.RenderedSignal;

/** A script as DTMF, to be played into a telephone, and a recording of one as keys. */
public final class ScriptAudio {
  /** A telephone line carries no more. */
  private static final int RATE = 8000;

  private static final Duration LEAD_IN = Duration.ofMillis(500);

  /** The manual gives no length for the terminal's replies, so these pauses are generous. */
  private static final Duration FOR_CHIRP = Duration.ofMillis(1200);

  private static final Duration FOR_QUICK_BEEP = Duration.ofMillis(500);

  /** After a reset, and after the opening codes, which a PBX trunk follows with 1 s of silence. */
  private static final Duration FOR_SLOW_CHIRP = Duration.ofSeconds(3);

  private ScriptAudio() {}

  /** The keys of a script's text, with pauses for the terminal's replies. */
  public static FileContent wav(String script) {
    return out -> {
      List<Signal> parts = new ArrayList<>(List.of(Signal.silence(LEAD_IN)));
      boolean opening = true;
      for (KeyRun line : KeyRun.linesOf(script, ProgrammingScript.TEXT_FILE)) {
        String keys = line.keys();
        boolean opens = parts.size() == 1 || opening && keys.matches(ScriptReader.SECURITY_ENTRY);
        opening = opens;
        boolean letters = keys.startsWith("000" + TerminalCommand.STATION_ID.number());
        // With auto-page on, the first # asks for the beep, and only then is the access code heard.
        String runs =
            letters
                ? keys.replaceAll("(^.{8}|..)(?=.)", "$1 ")
                : opens ? keys.replaceFirst("^#(?=(10)?...$)", "# ") : keys;
        for (String run : runs.split(" ")) {
          parts.add(new DtmfCode(run).signal(""));
          parts.add(Signal.silence(letters ? FOR_QUICK_BEEP : FOR_CHIRP));
        }
        boolean slow = opens || keys.equals("000" + TerminalCommand.RESET.number());
        parts.set(parts.size() - 1, Signal.silence(slow ? FOR_SLOW_CHIRP : FOR_CHIRP));
      }
      WavWriter.of(new RenderedSignal(Signal.join(parts), Optional.empty(), RATE)).writeTo(out);
    };
  }

  /** The keys in a recording, which is read to its end and closed. Its channels are mixed. */
  public static List<KeyRun> heard(Recording recording, String file) {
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
      recording
          .damage()
          .ifPresent(
              damage -> {
                throw new Refusal(damage);
              });
    }
    List<KeyRun> bursts = new ArrayList<>();
    for (int at = 0; at < runs.size(); at++) {
      HeardPage run = runs.get(at);
      bursts.add(
          new KeyRun(
              run.page().code().digits(),
              file + " at " + Decimals.text(Durations.seconds(run.start()), 1, 1) + " s",
              false,
              at == 0 ? Duration.ZERO : run.start().minus(runs.get(at - 1).end())));
    }
    return bursts;
  }
}
