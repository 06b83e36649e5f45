package org.tonebench.tests.benchmark;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;

/** The station at work on loopback, in a 128 MB heap, with its audio at the pace of real time. */
final class StationRows {
  private static final int PAGERS = 200;
  private static final int CLIENTS = 20;
  private static final double KEY_UP_DELAY = 0.5;

  private static final int[] RICS =
      new Random(17).ints(1_000_000, 1_200_000).distinct().limit(PAGERS).toArray();

  private StationRows() {}

  /** From just before the request is made until a second client of rigctld sees the radio keyed. */
  static List<Benchmark.Figure> latency(BenchmarkSetup setup) throws IOException {
    Path folder = Files.createTempDirectory(setup.folder(), "station");
    List<Double> millis = new ArrayList<>();
    try (var rig = new DummyRig();
        var station =
            new StationProcess(
                jar(setup, folder, 2400), folder, "--snpp", "0", "--ptt", rig.option());
        var watch = new Socket(StationProcess.LOOPBACK, rig.port())) {
      var states =
          new BufferedReader(
              new InputStreamReader(watch.getInputStream(), StandardCharsets.US_ASCII));
      int port = station.port("SNPP");
      for (int page = 1; page <= setup.scaled(30); page++) {
        long start = System.nanoTime();
        StationProcess.exchange(port, "PAGE P" + page + "\r\nMESS Room 12\r\nSEND\r\nQUIT\r\n");
        do {
          watch.getOutputStream().write("t\n".getBytes(StandardCharsets.US_ASCII));
        } while ("0".equals(states.readLine()) && System.nanoTime() - start < 10e9);
        millis.add((System.nanoTime() - start) / 1e6);
        station.awaitSent(page);
      }
    }
    Collections.sort(millis);
    double worst = millis.get(millis.size() - 1);
    return List.of(
        new Benchmark.Figure(
            "station, from request to key-up, " + millis.size() + " pages",
            "median "
                + Math.round(millis.get(millis.size() / 2))
                + " ms, worst "
                + Math.round(worst)
                + " ms",
            "under 100 ms",
            worst < 100));
  }

  /** Each acknowledged message must be in the journal as sent, and multimon-ng must read it. */
  static List<Benchmark.Figure> kills(BenchmarkSetup setup) throws IOException {
    Path folder = Files.createTempDirectory(setup.folder(), "station");
    Path jar = jar(setup, folder, 2400);
    int pages = setup.scaled(1000);
    int kills = setup.scaled(20);
    String[] options = {"--snpp", String.valueOf(DummyRig.freePort())};
    var station = new StationProcess(jar, folder, options);
    var allowed = new Semaphore(0);
    Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      int port = station.port("SNPP");
      IntStream.range(0, pages)
          .forEach(
              page ->
                  clients.execute(
                      () -> {
                        allowed.acquireUninterruptibly();
                        String message = "m" + (10_000 + page);
                        StationProcess.await(
                            message, () -> isAcknowledged(port, "P" + page % PAGERS, message));
                        acknowledged.add(message);
                      }));
      var random = new Random(17);
      for (int kill = 0; kill < kills; kill++) {
        // Half of each share arrives just before the kill, so that some clients are cut off.
        allowed.release(pages / kills / 2);
        LockSupport.parkNanos(random.nextInt(2500) * 1_000_000L);
        allowed.release(pages / kills / 2);
        LockSupport.parkNanos(random.nextInt(60) * 1_000_000L);
        station.close();
        station = new StationProcess(jar, folder, options);
      }
      allowed.release(pages);
      StationProcess last = station;
      StationProcess.await("the clients", () -> acknowledged.size() == pages);
      last.awaitSent(last.events("accepted").size());
      return List.of(killFigure(last, acknowledged, kills));
    } finally {
      allowed.release(pages);
      clients.shutdownNow();
      station.close();
    }
  }

  private static Benchmark.Figure killFigure(
      StationProcess station, Set<String> acknowledged, int kills) throws IOException {
    List<JsonObject> sent = station.events("sent");
    Map<String, List<JsonObject>> journalled =
        sent.stream().collect(Collectors.groupingBy(line -> line.get("message").getAsString()));
    Map<String, Long> heard =
        Pattern.compile("m1\\d{4}")
            .matcher(station.decoded("POCSAG2400"))
            .results()
            .collect(Collectors.groupingBy(match -> match.group(), Collectors.counting()));
    long lost =
        acknowledged.stream()
            .filter(message -> !journalled.containsKey(message) || !heard.containsKey(message))
            .count();
    long twice = heard.values().stream().filter(times -> times > 1).count();
    long unmarked =
        journalled.entrySet().stream()
            .filter(
                entry ->
                    heard.getOrDefault(entry.getKey(), 0L) > entry.getValue().size()
                        && entry.getValue().stream().noneMatch(line -> line.has("repeat")))
            .count();
    return new Benchmark.Figure(
        "station, "
            + acknowledged.size()
            + " pages from "
            + CLIENTS
            + " clients through "
            + kills
            + " kills",
        lost + " lost; " + twice + " heard twice, " + unmarked + " of them unmarked",
        "none lost",
        lost == 0 && unmarked == 0);
  }

  private static boolean isAcknowledged(int port, String target, String message) {
    try {
      return StationProcess.exchange(
              port, "PAGE " + target + "\r\nMESS " + message + "\r\nSEND\r\nQUIT\r\n")
          .contains("250 Queued");
    } catch (IOException killed) {
      return false;
    }
  }

  /** The pages wait while rigctld is away. */
  static List<Benchmark.Figure> packing(BenchmarkSetup setup) throws IOException {
    Path folder = Files.createTempDirectory(setup.folder(), "station");
    int pages = setup.scaled(PAGERS);
    int baud = 1200;
    var random = new Random(17);
    var bound = new LeastAirTime();
    try (var rig = new DummyRig();
        var station =
            new StationProcess(
                jar(setup, folder, baud), folder, "--http", "0", "--ptt", rig.option())) {
      rig.close();
      StationProcess.await("the loss of rigctld", () -> station.get("/health").statusCode() != 200);
      for (int page = 0; page < pages; page++) {
        String message = "m" + (10_000 + page) + "x".repeat(4 + random.nextInt(31));
        bound.add(RICS[page], message);
        station.post("{\"targets\": [\"P" + page + "\"], \"message\": \"" + message + "\"}");
      }
      rig.restart();
      List<JsonObject> sent = station.awaitSent(pages);
      double seconds =
          Durations.seconds(
              Duration.between(
                  Instant.parse(sent.get(0).get("keyed").getAsString()),
                  Instant.parse(sent.get(pages - 1).get("time").getAsString())));
      double least = KEY_UP_DELAY + bound.seconds(baud);
      long heard =
          Pattern.compile("m1\\d{4}x")
              .matcher(station.decoded("POCSAG1200"))
              .results()
              .map(match -> match.group())
              .distinct()
              .count();
      return List.of(
          new Benchmark.Figure(
              "station, " + pages + " waiting POCSAG pages",
              Decimals.text(seconds, 1, 1)
                  + " s, "
                  + Decimals.text(seconds / least, 2, 2)
                  + " times the least ("
                  + Decimals.text(
                      seconds / (KEY_UP_DELAY + bound.secondsWithNoIdleWord(baud)), 2, 2)
                  + " times that with no idle word); "
                  + heard
                  + " read by multimon-ng",
              "at most 1.1 times",
              seconds <= 1.1 * least && heard == pages));
    }
  }

  private static Path jar(BenchmarkSetup setup, Path folder, int baud) throws IOException {
    var system =
        new StringBuilder("encoder Station Runtime { key-up-delay " + KEY_UP_DELAY + " s }\n");
    for (int pager = 0; pager < PAGERS; pager++) {
      system.append(
          "pager P" + pager + " { pocsag " + RICS[pager] + " baud " + baud + " alpha }\n");
    }
    setup.run(
        setup.tonebench(
            "generate",
            Files.writeString(folder.resolve("station.paging"), system),
            "-o",
            folder.resolve("out")));
    return folder.resolve("out/encoder.jar");
  }
}
