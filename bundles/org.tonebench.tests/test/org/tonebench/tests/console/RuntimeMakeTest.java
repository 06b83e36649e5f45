package org.tonebench.tests.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.signal.air.Guard;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** A Runtime encoder, and the proof that listens to its jar. */
class RuntimeMakeTest {
  private static final String SYSTEM =
      """
      channel Fire { frequency 154.430 MHz  guard 100.0 Hz }
      pager Engine on Fire { two-tone 600.9 Hz 788.5 Hz  number 11 }
      pager Selcall on Fire { five-tone ZVEI 27899 }
      pager Nurse on Fire { pocsag 1234567 numeric }
      encoder Backup Runtime on Fire { key-up-delay 0.3 s  stack-limit 2 }
      expect Backup dial "Nurse" message "911" alerts Nurse
      """;

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void theJarHoldsTheEncoderAndPassesTheProof() throws IOException {
    Map<String, byte[]> jar = jarOf(SYSTEM);
    StationProfile profile =
        new StoredStations(Objects.requireNonNull(jar.get(StoredStations.RESOURCE))).profile("");
    assertThat(profile.settings().keyUpDelay()).isEqualTo(Duration.ofMillis(300));
    assertThat(profile.guard().map(Guard::text)).contains("100.0 Hz");
    assertThat(profile.panel().numbered("11").map(PanelButton::name)).contains("Engine");
    assertThat(verify(jar).exits(0).out()).contains("4 pages");
    assertThat(
            CommandRun.of("emulate", "Runtime", "--program", folder, "--keys", "Selcall+Engine")
                .exits(0)
                .out())
        .contains("27899", "600.9 Hz");
  }

  @Test
  void theStationOffersGroupsAndStacksBeforePagers() throws IOException {
    String more =
        "group Team on Fire { pocsag 1900000 members Nurse } stack Both { Engine, Selcall }";
    byte[] stored = Objects.requireNonNull(jarOf(SYSTEM + more).get(StoredStations.RESOURCE));
    assertThat(new StoredStations(stored).profile("").buttons())
        .map(PanelButton::name)
        .containsExactly("Team", "Both", "Engine", "Selcall", "Nurse");
  }

  @Test
  void anOldJarFails() throws IOException {
    assertThat(verify(jarOf(SYSTEM.replace("788.5", "832.5"))).exits(1).out())
        .contains("Engine slept");
    assertThat(verify(jarOf(SYSTEM.replace("100.0", "103.5"))).exits(1).out())
        .contains("Engine slept", "Selcall slept", "its guard is 103.5 Hz");
  }

  /** The stored settings stay right, so only a proof that runs the jar's classes can notice. */
  @Test
  void aJarWhoseCodeIsFaultyFails() throws IOException {
    Map<String, byte[]> jar = jarOf(SYSTEM);
    byte[] twoPi = ByteBuffer.allocate(8).putDouble(2 * Math.PI).array();
    byte[] sharp = ByteBuffer.allocate(8).putDouble(2.1 * Math.PI).array();
    jar.replaceAll(
        (name, bytes) ->
            name.contains("/render/")
                ? latin(bytes)
                    .replace(latin(twoPi), latin(sharp))
                    .getBytes(StandardCharsets.ISO_8859_1)
                : bytes);
    assertThat(verify(jar).exits(1).out()).contains("its own program makes, Engine slept");
    // Engine's tones, 5 % sharp.
    String neighbour = "pager Next on Fire { two-tone 630.9 Hz 827.9 Hz }";
    Path wider = Files.writeString(folder.resolve("wider.paging"), SYSTEM + neighbour);
    assertThat(CommandRun.of("verify", wider, "--against", folder).exits(1).out())
        .contains("its own program makes, Next woke; Engine slept");

    jar.keySet().removeIf(name -> name.contains("/render/"));
    assertThat(verify(jar).exits(1).out()).contains("does not run");
  }

  @Test
  void aDamagedOrMissingJarIsNamed() throws IOException {
    Map<String, byte[]> jar = jarOf(SYSTEM);
    jar.computeIfPresent(
        StoredStations.RESOURCE, (name, bytes) -> Arrays.copyOf(bytes, bytes.length - 9));
    assertThat(verify(jar).exits(1).out()).contains("encoder.jar is damaged");
    Files.delete(folder.resolve("encoder.jar"));
    assertThat(
            CommandRun.of("verify", folder.resolve("s.paging"), "--against", folder).exits(1).out())
        .contains("encoder.jar is missing");
  }

  @Test
  void itHasNoStepsAndNoFormatWithoutAWaveform() {
    assertThat(TestSystems.only("encoder B Runtime { tone-step 1 Hz }").message())
        .contains("no setting tone-step");
    assertThat(TestSystems.check("pager P { nec 123456 } encoder B Runtime { }"))
        .anyMatch(
            found ->
                found.code().equals("unreachable") && found.message().contains("has no audio"));
    assertThat(TestSystems.only("encoder B Runtime { alert \"siren loud\" }").code())
        .isEqualTo("bad-setting");
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static Map<String, byte[]> jarOf(String text) throws IOException {
    byte[] jar =
        Objects.requireNonNull(
                new GeneratedFiles(TestSystems.resolved(text)).files().get("encoder.jar"))
            .bytes();
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  private CommandRun verify(Map<String, byte[]> jar) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("encoder.jar")))) {
      for (Map.Entry<String, byte[]> entry : jar.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return CommandRun.of(
        "verify", Files.writeString(folder.resolve("s.paging"), SYSTEM), "--against", folder);
  }
}
