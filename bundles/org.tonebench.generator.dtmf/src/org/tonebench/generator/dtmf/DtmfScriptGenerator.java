package org.tonebench.generator.dtmf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.generator.Design;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.DtmfProgram;
import org.tonebench.generator.EncoderChange;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.render.RenderedSignal;

/** Writes the programming call of each encoder that is programmed by DTMF, as text and as audio. */
public final class DtmfScriptGenerator implements Generator {
  private static final int COMMENT_COLUMN = 16;

  /** A telephone line carries no more. */
  private static final int SAMPLE_RATE = 8000;

  private static final Duration LEAD_IN = Duration.ofMillis(500);

  @Override
  public void generate(Design design, Output output) {
    for (DesignedEncoder encoder : design.encoders()) {
      encoder.dtmfProgram().ifPresent(program -> write(program, output.folder(encoder.name())));
    }
  }

  @Override
  public void generateChanges(List<EncoderChange> changes, Output output) {
    for (EncoderChange change : changes) {
      change
          .dtmfProgram()
          .ifPresent(program -> write(program, output.folder(change.encoder().name())));
    }
  }

  private static void write(DtmfProgram program, Output folder) {
    folder.text("program.dtmf", text(program));
    folder.file(
        "program.wav",
        out ->
            WavWriter.of(new RenderedSignal(signal(program), Optional.empty(), SAMPLE_RATE))
                .writeTo(out));
  }

  /** The file's first line is the access code, so the heading follows the opening. */
  private static String text(DtmfProgram program) {
    var text = new StringBuilder();
    program.opening().forEach(line -> text.append(commented(line)));
    program.heading().forEach(sentence -> text.append("; ").append(sentence).append('\n'));
    program.commands().forEach(line -> text.append(commented(line)));
    return text.toString();
  }

  private static String commented(DtmfProgram.ProgramLine line) {
    return line.keys()
        + " ".repeat(Math.max(2, COMMENT_COLUMN - line.keys().length()))
        + "; "
        + line.meaning()
        + "\n";
  }

  private static Signal signal(DtmfProgram program) {
    List<Signal> parts = new ArrayList<>(List.of(Signal.silence(LEAD_IN)));
    Stream.concat(program.opening().stream(), program.commands().stream())
        .flatMap(line -> line.timedKeys().stream())
        .forEach(
            run -> {
              parts.add(new DtmfCode(run.keys()).signal(""));
              parts.add(Signal.silence(run.pause()));
            });
    return Signal.join(parts);
  }
}
