package org.tonebench.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.tests.CommandRun;

/** Runs the commands of a console listing in a folder, and holds them to the lines shown. */
record ConsoleTranscript(Path folder, List<Path> dropins) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Set<String> BEFORE_NEW_FILES =
      Set.of("-o", "--output", "--wav", "--spectrogram", "--report");

  ConsoleTranscript(Path folder) {
    this(folder, List.of());
  }

  void replay(String listing) throws IOException, InterruptedException {
    for (String step : listing.replaceAll("\\\\\n\\s*", "").split("(?m)^\\$ ")) {
      if (!step.isBlank()) {
        List<String> lines = step.lines().toList();
        String output = run(lines.get(0)).replace(folder + "/", "");
        List<String> shown =
            lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank() && !line.strip().equals("..."))
                .toList();
        int at = 0;
        for (String part :
            shown.stream()
                .flatMap(line -> Stream.of(line.split("\\.\\.\\.")))
                .map(String::strip)
                .toList()) {
          at = output.indexOf(part, at);
          assertThat(at)
              .as("%s%nshould show: %s%nbut shows:%n%s", lines.get(0), part, output)
              .isNotNegative();
          at += part.length();
        }
        if (shown.isEmpty()) {
          assertThat(output).as(lines.get(0)).doesNotContain("tonebench: ", "command not found");
        }
      }
    }
  }

  /**
   * A plain call runs in this process, which is quicker; anything else, or one with drop-ins, goes
   * to a shell.
   */
  private String run(String command) throws IOException, InterruptedException {
    if (!dropins.isEmpty()
        || !command.startsWith("./tonebench ")
        || WORD.matcher(command)
            .results()
            .anyMatch(word -> word.group(3) != null && word.group(3).matches(".*[|<>;&*].*"))) {
      return inShell(command);
    }
    List<String> args = new ArrayList<>();
    WORD.matcher(command)
        .results()
        .skip(1)
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .forEach(
            word -> {
              boolean isFile =
                  !args.isEmpty() && BEFORE_NEW_FILES.contains(args.get(args.size() - 1))
                      || word.matches("\\w[-\\w./]*") && Files.exists(folder.resolve(word));
              args.add(isFile && !args.isEmpty() ? folder.resolve(word).toString() : word);
            });
    CommandRun run = CommandRun.of(args.toArray());
    return run.exit() == 0 ? run.err() + run.out() + run.err() : run.out() + run.err();
  }

  private String inShell(String command) throws IOException, InterruptedException {
    Path launcher =
        Files.writeString(
            folder.resolve("tonebench"),
            "#!/bin/sh\n"
                + "exec java -XX:TieredStopAtLevel=1 -Djava.awt.headless=true"
                + " org.tonebench.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    var shell =
        new ProcessBuilder("bash", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put(
            "CLASSPATH",
            Stream.concat(
                    Stream.of(System.getProperty("java.class.path")),
                    dropins.stream().map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator)));
    Process process = shell.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }
}
