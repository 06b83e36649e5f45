package org.tonebench.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** From a key to fresh markers and views, in the real workbench under Xvfb. */
final class TypingRows {
  private static final String TYPIST = "org.tonebench.ui.tests.benchmark.TypingBenchmark";

  /** A key feels instant within this time. It is just under a third of release 1.0's best. */
  private static final int INSTANT_MILLIS = 100;

  /** A pause of the window that is longer than this is felt as a stall. */
  private static final int LONGEST_PAUSE_MILLIS = 100;

  /** A kind of system, with an address outside its range, in which the typist changes 8 to 6. */
  private record Kind(String name, IntFunction<String> address, String typed) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("two-tone", SystemRows::twoTone, "two-tone 3400 Hz 280 Hz"),
          new Kind("POCSAG", SystemRows::pocsag, "pocsag 2000080"));

  private TypingRows() {}

  static List<Figure> measure(BenchmarkSetup rig) throws IOException {
    Path dropins = packTypist(rig);
    List<Figure> figures = new ArrayList<>();
    for (Kind kind : KINDS) {
      figures.add(type(rig, dropins, kind, rig.scaled(1000)));
      figures.add(type(rig, dropins, kind, rig.scaled(10_000)));
    }
    return figures;
  }

  private static Figure type(BenchmarkSetup rig, Path dropins, Kind kind, int pagers)
      throws IOException {
    // In a folder of its own, since Problems would check its neighbours too.
    Path folder = Files.createTempDirectory(rig.folder(), "typing");
    String text =
        IntStream.range(0, pagers - 2)
                .mapToObj(i -> pager("P" + i, kind.address().apply(i)))
                .collect(Collectors.joining())
            + pager("Twin", kind.typed().replace('8', '6'))
            + pager("Typed", kind.typed());
    ProcessBuilder workbench =
        rig.tonebench(
            "workbench",
            Files.writeString(folder.resolve("typed.paging"), text),
            "--workspace",
            folder.resolve("workspace"));
    workbench.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"));
    workbench.environment().put("TONEBENCH_DROPINS", dropins.toString());
    JsonObject millis =
        rig.run(workbench)
            .out()
            .lines()
            .filter(line -> line.startsWith("{"))
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .findFirst()
            .orElseThrow(() -> new IOException("no times came; see the log in " + folder));
    int median = millis.get("median").getAsInt();
    int stall = millis.get("stall").getAsInt();
    return new Figure(
        "From a key to fresh markers and views, " + pagers + " " + kind.name() + " pagers",
        median
            + " ms (slowest "
            + millis.get("slowest")
            + " ms); at 10 keys a second the window pauses for at most "
            + stall
            + " ms",
        INSTANT_MILLIS + " ms; no pause over " + LONGEST_PAUSE_MILLIS + " ms",
        median <= INSTANT_MILLIS && stall <= LONGEST_PAUSE_MILLIS);
  }

  private static String pager(String name, String address) {
    return "pager " + name + " \"Pager " + name + "\" {\n  " + address + "\n}\n\n";
  }

  /** Makes a drop-in of the typist, and returns its folder. */
  private static Path packTypist(BenchmarkSetup rig) throws IOException {
    Path classes = Files.createDirectories(rig.folder().resolve("typist"));
    Path dropins = Files.createDirectories(rig.folder().resolve("dropins"));
    // The launcher builds the workbench, which then finds nothing to open in this folder.
    rig.tonebench("workbench", dropins)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join();
    Path sources = rig.checkout().resolve("bundles/org.tonebench.ui.tests/src");
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    rig.run(
        BenchmarkSetup.command(
            tools.resolve("javac"),
            "-nowarn",
            "-proc:none",
            "-d",
            classes,
            "-cp",
            rig.checkout().resolve(".build/workbench/plugins/*"),
            sources.resolve(TYPIST.replace('.', '/') + ".java")));
    Files.writeString(
        classes.resolve("plugin.xml"),
        "<plugin><extension point='org.eclipse.ui.startup'><startup class='"
            + TYPIST
            + "'/></extension></plugin>");
    Path manifest =
        Files.writeString(
            rig.folder().resolve("typist.mf"),
            """
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.tonebench.typist;singleton:=true
            Require-Bundle: org.tonebench.ui
            """);
    rig.run(
        BenchmarkSetup.command(
            tools.resolve("jar"),
            "cfm",
            dropins.resolve("typist.jar"),
            manifest,
            "-C",
            classes,
            "."));
    return dropins;
  }
}
