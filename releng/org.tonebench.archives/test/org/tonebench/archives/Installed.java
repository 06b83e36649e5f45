package org.tonebench.archives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An archive, unpacked under a path with spaces, and run with an empty home folder. */
record Installed(Path home, Path scratch) {
  static final String RELEASE = System.getProperty("tonebench.release");

  /** An archive's path, by what follows the version in its name. */
  static String file(String archive) {
    return Path.of("target", "tonebench-" + RELEASE + "-" + archive).toAbsolutePath().toString();
  }

  static Installed from(String archive, Path scratch) throws IOException, InterruptedException {
    Path place = Files.createDirectories(scratch.resolve("Program Files"));
    String file = file(archive);
    assertThat(
            new ProcessBuilder("tar", "xzf", file, "-C", place.toString())
                .inheritIO()
                .start()
                .waitFor())
        .isZero();
    return new Installed(place.resolve("tonebench"), scratch);
  }

  ProcessBuilder command(String... args) {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(home.resolve("tonebench").toString()), Stream.of(args))
                .toList());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("TONEBENCH") || name.startsWith("XDG"));
    builder.environment().put("HOME", scratch.toString());
    return builder.directory(scratch.toFile()).redirectErrorStream(true);
  }

  /** What a command prints but the progress of a slow run; it must succeed. */
  String run(String... args) throws IOException, InterruptedException {
    return output(command(args)).replaceAll("(?m)^\\w+: .* \\(\\d+ s\\)\n", "");
  }

  static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  String county() {
    return home.resolve("examples/county.paging").toString();
  }
}
