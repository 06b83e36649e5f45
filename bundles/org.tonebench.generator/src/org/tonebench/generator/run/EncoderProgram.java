package org.tonebench.generator.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.generator.DtmfProgram;
import org.tonebench.model.memory.ProgramStyle;

/** A script in the types of the generator API. */
record EncoderProgram(KeyScript script) implements DtmfProgram {
  /** For a memory model that states no pause; assumed to outlast any unit's answer. */
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(1);

  static Optional<DtmfProgram> of(EncoderConfiguration configuration) {
    return configuration.script().map(EncoderProgram::new);
  }

  /** Which of the configuration's files a generator writes from the program. */
  static Set<String> fileNames(EncoderConfiguration configuration) {
    return configuration
            .memory()
            .filter(image -> image.map().model().getStyle() == ProgramStyle.DTMF)
            .isPresent()
        ? Set.of(KeyScript.TEXT_FILE)
        : Set.of();
  }

  @Override
  public List<String> heading() {
    return script.heading();
  }

  @Override
  public List<ProgramLine> opening() {
    return script.opening().stream()
        .map(
            line ->
                timed(
                    line.keys(),
                    line.meaning(),
                    line.runs(),
                    pause(null),
                    pause(script.map().model().getOpeningPause())))
        .toList();
  }

  @Override
  public List<ProgramLine> commands() {
    return script.commandsWithExit().stream().map(this::timed).toList();
  }

  private ProgramLine timed(KeyedCommand keyed) {
    List<String> runs = new ArrayList<>(keyed.parameterGroups());
    runs.add(0, keyed.subject() + keyed.command().getCode() + runs.remove(0));
    return timed(
        keyed.text(),
        keyed.meaning(),
        runs,
        pause(script.map().model().getLetterPause()),
        pause(keyed.command().getPause()));
  }

  private static ProgramLine timed(
      String keys, String meaning, List<String> runs, Duration between, Duration after) {
    return new TimedLine(
        keys,
        meaning,
        IntStream.range(0, runs.size())
            .<TimedKeys>mapToObj(
                at -> new TimedRun(runs.get(at), at == runs.size() - 1 ? after : between))
            .toList());
  }

  private Duration pause(@Nullable Duration special) {
    Duration usual = script.map().model().getPause();
    if (special != null) {
      return special;
    }
    return usual == null ? USUAL_PAUSE : usual;
  }

  private record TimedLine(String keys, String meaning, List<TimedKeys> timedKeys)
      implements ProgramLine {}

  private record TimedRun(String keys, Duration pause) implements TimedKeys {}
}
