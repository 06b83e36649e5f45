package org.tonebench.tests.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.signal.air.Page;
import org.tonebench.tests.benchmark.Benchmark.Figure;

/** How fast, how quiet and how lean {@code decode} is. */
final class DecodeRows {
  private static final int TRAFFIC_MINUTES = 20;
  private static final int TRAFFIC_DECIBELS = 10;
  private static final List<String> VOICES =
      List.of("en", "en-us+f3", "de+m3", "fr+f2", "en+m7", "es+f4", "en-us", "it+f5");
  private static final List<String> WORDS =
      List.of(
          "engine ladder medic station one two three four five six seven eight nine zero respond to a structure fire alarm at old mill road north avenue cross street caller reports smoke on the upper floor, all units clear. time out oh no, you are needed now"
              .split(" "));

  private DecodeRows() {}

  static List<Figure> speed(BenchmarkSetup rig) throws IOException {
    int minutes = rig.scaled(TRAFFIC_MINUTES);
    Path file = rig.folder().resolve("traffic.raw");
    List<Page> sent = new BenchmarkTraffic(1).writeMixed(file, minutes * 60, TRAFFIC_DECIBELS);
    ProcessBuilder multimon = BenchmarkSetup.command("multimon-ng", "-q", "-b", 0, "-t", "raw");
    Stream.of("POCSAG512", "POCSAG1200", "POCSAG2400", "DTMF", "ZVEI1", "EIA", "CCIR", "EEA")
        .forEach(name -> multimon.command().addAll(List.of("-a", name)));
    multimon.command().add(file.toString());
    List<BenchmarkSetup.Timed> runs =
        rig.race(
            multimon,
            rig.tonebench(
                "decode",
                file,
                "--rate",
                BenchmarkTraffic.RATE,
                "--json",
                "--formats",
                "pocsag,dtmf,five-tone"),
            rig.tonebench("decode", file, "--rate", BenchmarkTraffic.RATE, "--json"));
    return List.of(
        against(
            "`decode --formats pocsag,dtmf,five-tone`, " + minutes + " minutes",
            runs.get(1),
            runs.get(0),
            0.4,
            sent),
        against(
            "`decode`, all formats, " + minutes + " minutes", runs.get(2), runs.get(0), 1, sent));
  }

  private static Figure against(
      String work,
      BenchmarkSetup.Timed ours,
      BenchmarkSetup.Timed theirs,
      double goal,
      List<Page> sent) {
    double ratio = ours.seconds() / theirs.seconds();
    int found = BenchmarkTraffic.found(sent, ours.json());
    return new Figure(
        work,
        ours.text()
            + ", "
            + Decimals.text(ratio, 2, 2)
            + " of multimon-ng's "
            + theirs.text()
            + "; "
            + found
            + " of "
            + sent.size()
            + " pages",
        "at most " + Decimals.text(goal, 0, 1) + " of its time",
        ratio <= goal && found == sent.size());
  }

  /** Half is noise of three colours, and half is speech in eight voices at changing pitch. */
  static List<Figure> falsePages(BenchmarkSetup rig) throws IOException {
    int minutes = rig.scaled(60);
    Path file = rig.folder().resolve("no-pages.raw");
    var traffic = new BenchmarkTraffic(2);
    var random = new Random(3);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int turn = 0; turn < minutes; turn++) {
        BenchmarkTraffic.write(traffic.noise(30 * BenchmarkTraffic.RATE, turn % 3 * 0.48), out);
        out.write(speech(rig, VOICES.get(turn % VOICES.size()), random));
      }
    }
    JsonObject heard =
        rig.run(rig.tonebench("decode", file, "--rate", BenchmarkTraffic.RATE, "--json")).json();
    int pages = heard.getAsJsonArray("pages").size();
    boolean guard = !heard.get("guard").isJsonNull() || !heard.get("dcs").isJsonNull();
    return List.of(
        new Figure(
            "False pages in " + minutes + " minutes of noise and synthetic speech",
            pages + (guard ? ", and a false guard" : ""),
            "none",
            pages == 0 && !guard));
  }

  /** 30 seconds of it; eSpeak NG speaks at the same rate as the traffic. */
  private static byte[] speech(BenchmarkSetup rig, String voice, Random random) throws IOException {
    Path wav = rig.folder().resolve("speech.wav");
    String text =
        random.ints(130, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    rig.run(
        BenchmarkSetup.command(
            "espeak-ng",
            "-v",
            voice,
            "-p",
            20 + random.nextInt(70),
            "-s",
            120 + random.nextInt(60),
            "-w",
            wav,
            text));
    int header = 44;
    return Arrays.copyOfRange(
        Files.readAllBytes(wav), header, header + 30 * BenchmarkTraffic.RATE * Short.BYTES);
  }

  /** With JSON and a spectrogram, the two things that are kept until the end. */
  static List<Figure> tenHours(BenchmarkSetup rig) throws IOException {
    int rounds = rig.scaled(100);
    int minutes = 6;
    Path file = rig.folder().resolve("round.raw");
    int sent =
        rounds * new BenchmarkTraffic(4).writeMixed(file, minutes * 60, TRAFFIC_DECIBELS).size();
    BenchmarkSetup.Timed run =
        rig.run(
            BenchmarkSetup.withHeap(
                "256m",
                rig.tonebench(
                    "decode",
                    "-",
                    "--json",
                    "--spectrogram",
                    rig.folder().resolve("ten-hours.png"))),
            out -> {
              for (int round = 0; round < rounds; round++) {
                Files.copy(file, out);
              }
            });
    int found = run.json().getAsJsonArray("pages").size();
    return List.of(
        new Figure(
            rounds * minutes / 60
                + " h of traffic on standard input, all formats, with a spectrogram",
            found + " of " + sent + " pages in " + run.text(),
            "within a 256 MB heap",
            found == sent));
  }
}
