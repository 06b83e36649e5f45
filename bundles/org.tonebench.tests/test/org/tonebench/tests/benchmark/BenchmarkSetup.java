package org.tonebench.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.io.FileContent;

/** Runs and times whole processes. */
record BenchmarkSetup(Path checkout, Path folder, boolean quick) {
  private static final int REPEATS = 5;

  /** A process that ended well, and what it printed. */
  record Timed(double seconds, String out) {
    String text() {
      return Decimals.text(seconds, 2, 2) + " s";
    }

    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  /** The full amount, or a tenth of it for a quick run. */
  int scaled(int full) {
    return quick ? Math.max(1, full / 10) : full;
  }

  ProcessBuilder tonebench(Object... args) {
    ProcessBuilder command = command(args);
    command.command().add(0, checkout.resolve("tonebench").toString());
    return command;
  }

  static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  static ProcessBuilder withHeap(String size, ProcessBuilder tonebench) {
    tonebench.environment().put("TONEBENCH_JAVA_OPTS", "-Xmx" + size);
    return tonebench;
  }

  Timed run(ProcessBuilder command) throws IOException {
    return run(command, out -> {});
  }

  Timed run(ProcessBuilder command, FileContent input) throws IOException {
    return run(command, input, 0);
  }

  Timed run(ProcessBuilder command, FileContent input, int rightExit) throws IOException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    long start = System.nanoTime();
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try (OutputStream in = process.getOutputStream()) {
      input.writeTo(in);
    }
    int exit = process.onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exit != rightExit) {
      throw new IOException(
          String.join(" ", command.command())
              + " exited with "
              + exit
              + ": "
              + (text(err) + text(out)).lines().findFirst().orElse(""));
    }
    return new Timed(seconds, text(out));
  }

  /** The median run of each command. They take turns, so that a busy moment hits them alike. */
  List<Timed> race(ProcessBuilder... commands) throws IOException {
    List<List<Timed>> runs =
        Stream.of(commands).<List<Timed>>map(command -> new ArrayList<>()).toList();
    for (int turn = 0; turn < scaled(REPEATS); turn++) {
      for (int i = 0; i < commands.length; i++) {
        runs.get(i).add(run(commands[i]));
      }
    }
    return runs.stream()
        .map(
            one ->
                one.stream()
                    .sorted(Comparator.comparingDouble(Timed::seconds))
                    .toList()
                    .get(one.size() / 2))
        .toList();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
