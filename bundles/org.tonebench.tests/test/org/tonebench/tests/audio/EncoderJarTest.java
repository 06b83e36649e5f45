package org.tonebench.tests.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;

/** encoder.jar as its users have it: alone, in a Java of its own. */
@Timeout(120)
class EncoderJarTest {
  @TempDir static Path folder = Path.of("");

  @BeforeAll
  static void generate() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("all.paging"),
            """
            system "Every kind"
            channel Air { frequency 154.430 MHz  guard 100.0 Hz }
            pager "Engine 1" "First due" { two-tone MotB 542 }
            pager Vet { five-tone EIA 12393 preamble 1 }
            pager Siren { dtmf "123#" }
            pager Mobile { pulse 2805 Hz 47 }
            pager Old { reach 134 }
            pager Wache { pocsag 1234567 baud 1200 alpha german }
            pager Courier { golay 123456 function 5 numeric }
            pager Runner { metro 123456 }
            group All { long-tone 832.5 Hz  members "Engine 1", Vet }
            stack Both { Siren, Courier }
            """);
    CommandRun.of("generate", system, "-o", folder).exits(0);
  }

  private static ProcessBuilder encoder(String... args) {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "encoder.jar");
    command.command().addAll(List.of(args));
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command.directory(folder.toFile());
  }

  private static CommandRun run(String input, String... args) throws Exception {
    Process process = encoder(args).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new CommandRun(process.waitFor(), out, err);
  }

  private static List<String> heard(String wav) {
    return DecodedOutput.of(folder.resolve(wav), "--system", folder.resolve("all.paging"))
        .pages("alerted", "message");
  }

  @Test
  void isSmallAndHoldsOnlyTheSignalBundle() throws IOException {
    Path jar = folder.resolve("encoder.jar");

    assertThat(Files.size(jar)).isLessThan(1_000_000);
    try (var zip = new ZipFile(jar.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.matches("org/tonebench/(base|signal|runtime)/.*"));
    }
  }

  @Test
  void listsItsTargets() throws Exception {
    assertThat(run("", "--list").exits(0).out().lines())
        .hasSize(10)
        .contains(
            "Engine 1\tpager\ttwo-tone MotB 542\tFirst due", "All\tgroup\tlong-tone 832.5 Hz");
  }

  @Test
  void writesTheSameAudioAsThePageCommand() throws Exception {
    Path simulated = folder.resolve("simulated.wav");
    CommandRun.of(
            "page", folder.resolve("all.paging"), "Both", "--message", "911", "--wav", simulated)
        .exits(0);
    run("", "Both", "--message", "911", "--wav", "both.wav").exits(0);

    assertThat(folder.resolve("both.wav")).hasSameBinaryContentAs(simulated);
    assertThat(heard("both.wav")).containsExactly("Siren", "Courier 911");
  }

  @Test
  void followsAScriptPastItsBadLines() throws Exception {
    String script =
        "\uFEFF# night\r\nEngine 1\r\n\r\nNobody\nWache Tür 5\nCourier x\nRunner\nOld\nMobile\nAll\n";
    CommandRun run = run(script, "-", "--wav", "night.wav").exits(2);

    assertThat(run.err())
        .containsSubsequence(
            "paged Engine 1", "line 4: ", "Nobody", "line 6: ", "'x'", "line 7: ", "not public");
    assertThat(heard("night.wav"))
        .containsExactly("Engine 1", "Wache Tür 5", "Old", "Mobile", "Engine 1 Vet");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM"})
  void readsAScriptAsWindowsSavesIt(String charset) throws Exception {
    Path script = Files.write(folder.resolve("script.txt"), "Wache Tür 5\r\n".getBytes(charset));

    assertThat(encoder("-", "--wav", "saved.wav").redirectInput(script.toFile()).start().waitFor())
        .isZero();
    assertThat(heard("saved.wav")).containsExactly("Wache Tür 5");
  }

  @Test
  void sendsEachLineWhileTheScriptIsStillRunning() throws Exception {
    Path raw = folder.resolve("live.raw");
    Process process = encoder("-", "--raw", "--rate=8000").redirectOutput(raw.toFile()).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("Vet\n".getBytes(StandardCharsets.UTF_8));
      in.flush();

      assertThat(process.errorReader().readLine()).isEqualTo("paged Vet");
      assertThat(DecodedOutput.of(raw, "--rate=8000").pages("address")).containsExactly("12393");
    }
    assertThat(process.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Vet, --wav FILE",
    "vett --wav no.wav, vett",
    "Vet --wav no.wav --message 1, message",
    "Vet --wav no.wav --rate 1, 8000 to 96000",
    "Vet --wav no.wav --loud, --loud"
  })
  void refusesInOneLineAndWritesNothing(String args, String cause) throws Exception {
    assertThat(run("", args.split(" ")).exits(2).err()).contains(cause).hasLineCount(1);
    assertThat(folder.resolve("no.wav")).doesNotExist();
  }

  @Test
  void itsApiNeedsOnlyTheJar() throws Exception {
    URL[] jar = {folder.resolve("encoder.jar").toUri().toURL()};
    try (var loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass("org.tonebench.signal.runtime.RuntimeEncoder");
      Object encoder = type.getMethod("load").invoke(null);
      Method page = type.getMethod("page", String.class, String.class);
      Object audio = page.invoke(encoder, "Courier", "555");
      audio.getClass().getMethod("writeWav", Path.class).invoke(audio, folder.resolve("api.wav"));

      assertThat(heard("api.wav")).containsExactly("Courier 555");

      Object slow = type.getMethod("withSampleRate", int.class).invoke(encoder, 8000);
      Object narrow = page.invoke(slow, "Courier", "555");
      var raw = new ByteArrayOutputStream();
      narrow.getClass().getMethod("writeRaw", OutputStream.class).invoke(narrow, raw);
      var length = (Duration) audio.getClass().getMethod("duration").invoke(audio);
      assertThat(raw.size() / 2 / 8).isCloseTo((int) length.toMillis(), within(2));

      assertThatThrownBy(() -> page.invoke(encoder, "Nobody", ""))
          .cause()
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("Nobody");
    }
  }

  @Test
  void neverReplacesASystemWithAudio() throws Exception {
    assertThat(run("", "Vet", "--wav", "all.paging").exits(2).err()).contains("overwritten");
    assertThat(folder.resolve("all.paging")).content().startsWith("system");
  }
}
