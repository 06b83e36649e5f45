package org.tonebench.cli.command;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.cli.shell.ExitCode;

/**
 * Runs the RCP product in a JVM of its own, so that the command line never loads a window system.
 */
record WorkbenchProcess(Path workspace) {
  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
  private static final String LARGE_PAGES = "-XX:+UseTransparentHugePages";

  /**
   * Each key makes a new model, and a collection copies the one or two that are in use. So the
   * young heap is large enough that few keys meet a collection, and that no model is moved out of
   * it. A user who sizes the heap, other than by a limit in gigabytes, gets none of this, since it
   * might contradict that size.
   */
  private static final List<String> HEAP =
      List.of("-Xmx4g", "-Xms640m", "-Xmn320m", "-XX:SurvivorRatio=3");

  /** Returns when its window is closed. */
  int run(List<Path> files) {
    if (!SYSTEM.startsWith("windows")
        && !SYSTEM.startsWith("mac")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> Objects.requireNonNullElse(System.getenv(name), "").isEmpty())) {
      throw new Refusal(
          "the workbench needs a desktop, and DISPLAY is not set; the other commands need none");
    }
    List<String> command = command(files);
    requireFreeWorkspace();
    try {
      Process window = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(window::destroy));
      int exit = window.onExit().join().exitValue();
      if (exit != ExitCode.OK && exit != ExitCode.BAD_INPUT) {
        throw new Refusal(
            "the workbench ended with code "
                + exit
                + "; its log is "
                + workspace.resolve(".metadata/.log"));
      }
      return exit;
    } catch (IOException e) {
      throw new Refusal("cannot start the workbench: " + e.getMessage(), e);
    }
  }

  private List<String> command(List<Path> files) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // The default collector's bookkeeping slows each key down by a third.
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=160m",
                // With less inlining, the optimising compiler reaches the checks in the first few
                // keys.
                "-XX:FreqInlineSize=60",
                "-XX:InlineSmallCode=600",
                "-Duser.home=" + HomeFolder.get()));
    // The launcher script has found out whether the operating system offers large pages.
    if (ManagementFactory.getRuntimeMXBean().getInputArguments().contains(LARGE_PAGES)) {
      command.add(LARGE_PAGES);
    }
    List<String> own =
        Stream.ofNullable(System.getenv("TONEBENCH_JAVA_OPTS"))
            .flatMap(options -> Stream.of(options.split("\\s+")))
            .filter(option -> !option.isEmpty())
            .toList();
    if (own.stream().noneMatch(option -> option.matches("-Xm(?!x\\d+[gG]$).*"))) {
      command.addAll(HEAP);
    }
    command.addAll(own);
    if (SYSTEM.startsWith("mac")) {
      command.add("-XstartOnFirstThread");
    }
    Optional.ofNullable(System.getProperty("tonebench.dropins"))
        .ifPresent(folder -> command.add("-Dtonebench.dropins=" + folder));
    // The product's folder may be read-only, and may have been built again since its cache was
    // made.
    command.addAll(
        List.of(
            "-jar",
            launcher().toString(),
            "-nosplash",
            "-clean",
            "-configuration",
            workspace.resolve("configuration").toString(),
            "-data",
            workspace.toString()));
    files.forEach(file -> command.addAll(List.of("-open", file.toAbsolutePath().toString())));
    return command;
  }

  private static Path launcher() {
    Path plugins = Path.of(System.getProperty("tonebench.workbench", ""), "plugins");
    return Stream.ofNullable(plugins.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
        .findFirst()
        .map(plugins::resolve)
        .orElseThrow(
            () ->
                new Refusal(
                    "this copy of Tonebench is the command line alone; the workbench is in the"
                        + " larger archive"));
  }

  /**
   * Checked before starting, because a start would clear the cache of a workbench that is running.
   */
  private void requireFreeWorkspace() {
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(workspace.resolve(".metadata")).resolve(".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new Refusal(
            "another Tonebench window is using "
                + workspace
                + "; open the file there, or name another folder with --workspace");
      }
    } catch (IOException e) {
      throw FileFaults.writing(workspace, e);
    }
  }
}
