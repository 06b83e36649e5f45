package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes recordings with SoX, so that what an audit should find does not come from our own code. */
final class SoxAudio {
  private final Path folder;
  private final int rate;
  private int made;

  SoxAudio(Path folder, int rate) {
    this.folder = folder;
    this.rate = rate;
  }

  /** The effects for a tone whose peak is at {@code level} dBFS. */
  static String tone(double hertz, double seconds, double level) {
    return "synth " + seconds + " sine " + hertz + " gain " + level;
  }

  static String tone(double hertz, double seconds) {
    return tone(hertz, seconds, -12);
  }

  static String pause(double seconds) {
    return "synth " + seconds + " sine 100 vol 0";
  }

  /** The parts, one after the other. */
  Path of(String... parts) {
    Path file = next();
    run("-r " + rate + " -n -b 16", List.of(file), String.join(" : ", parts));
    return file;
  }

  Path through(Path audio, String effects) {
    Path file = next();
    run("", List.of(audio, file), effects);
    return file;
  }

  /** Both at once, each at its own level. */
  Path mixed(Path one, Path other) {
    Path file = next();
    sox(List.of("-m", "-v", "1", one.toString(), "-v", "1", other.toString(), file.toString()));
    return file;
  }

  /** The RMS level in dB, as SoX measures it after these effects. */
  double level(Path audio, String effects) {
    String stats = run("", List.of(audio), "-n " + effects + " stats");
    return Double.parseDouble(stats.replaceAll("(?s).*RMS lev dB +(\\S+).*", "$1"));
  }

  private Path next() {
    return folder.resolve("sox" + ++made + ".wav");
  }

  private static String run(String options, List<Path> files, String effects) {
    return sox(
        Stream.of(
                Stream.of(options.split(" ")),
                files.stream().map(Path::toString),
                Stream.of(effects.split(" ")))
            .flatMap(words -> words)
            .filter(word -> !word.isEmpty())
            .toList());
  }

  private static String sox(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("sox", "-R"));
    command.addAll(arguments);
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException missing) {
      return abort("sox is not installed");
    }
  }
}
