package org.tonebench.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An encoder.jar that serves on loopback, for the benchmark and the tests. Its audio goes to a
 * file.
 */
public final class StationProcess implements AutoCloseable {
  public static final String LOOPBACK = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private final Path folder;
  private final Path log;
  private final Process process;

  /** Starts it with a 128 MB heap. A later one in the same folder has the same journal. */
  public StationProcess(Path jar, Path folder, String... options) throws IOException {
    this.folder = Files.createDirectories(folder);
    log = Files.createTempFile(folder, "station", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                jar.toString(),
                "--serve",
                "--journal",
                folder.resolve("journal").toString(),
                "--raw"));
    command.addAll(List.of(options));
    process =
        new ProcessBuilder(command)
            .redirectError(log.toFile())
            .redirectOutput(ProcessBuilder.Redirect.appendTo(audio().toFile()))
            .start();
    await(
        "the station's start", () -> log().lines().anyMatch("ready"::equals) || !process.isAlive());
  }

  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IllegalStateException("gave up waiting for " + what);
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  /** Empty while there is no such file. */
  public static String textOf(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Process process() {
    return process;
  }

  public Path audio() {
    return folder.resolve("audio.raw");
  }

  public String log() {
    return textOf(log);
  }

  /** The free port that it was given for SNPP, TAP or HTTP. */
  public int port(String protocol) {
    Matcher line = Pattern.compile(protocol + " on 127\\.0\\.0\\.1:(\\d+)").matcher(log());
    if (!line.find()) {
      throw new IllegalStateException("the station has no " + protocol + " server: " + log());
    }
    return Integer.parseInt(line.group(1));
  }

  public String url(String path) {
    return "http://" + LOOPBACK + ":" + port("HTTP") + path;
  }

  /** The whole lines of one event in the current journal file. */
  public List<JsonObject> events(String event) {
    String text = textOf(folder.resolve("journal/journal.jsonl"));
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .filter(line -> line.get("event").getAsString().equals(event))
        .toList();
  }

  public List<JsonObject> awaitSent(int count) {
    await(count + " pages to be sent", () -> events("sent").size() >= count);
    return events("sent");
  }

  public HttpResponse<String> get(String path) {
    return call("GET", url(path), "");
  }

  public HttpResponse<String> post(String json) {
    return call("POST", url("/pages"), json);
  }

  public static HttpResponse<String> call(String method, String url, String json) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(PATIENCE)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build();
    try {
      return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Sends all of some text to a port, and gives all that comes back. */
  public static String exchange(int port, String text) throws IOException {
    try (var socket = new Socket(LOOPBACK, port)) {
      socket.setSoTimeout((int) PATIENCE.toMillis());
      socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** What multimon-ng reads in its audio. */
  public String decoded(String... decoders) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("multimon-ng", "-q", "-t", "raw", "-f", "alpha"));
    Stream.of(decoders).forEach(decoder -> command.addAll(List.of("-a", decoder)));
    command.add(audio().toString());
    Process multimon = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(multimon.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** As {@code kill -9}. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
