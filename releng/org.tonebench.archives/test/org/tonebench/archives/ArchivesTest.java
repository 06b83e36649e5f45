package org.tonebench.archives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"tonebench-cli.tar.gz", "tonebench-linux-x86_64.tar.gz"})
  void runsTheMainJob(String archive) throws Exception {
    Installed tonebench = Installed.from(archive, scratch);
    assertThat(tonebench.run("--version")).matches("Tonebench \\d+\\.\\d+\\.\\d+\n");
    assertThat(tonebench.run("check", tonebench.county()))
        .endsWith("0 errors, 0 warnings\n")
        .hasLineCount(1);
    tonebench.run("generate", tonebench.county(), "-o", "my site");
    assertThat(Files.readAllLines(scratch.resolve("my site/Desk/switches.txt")).get(0))
        .isEqualTo("AAAAAAAAAAAAAABA");
    assertThat(scratch.resolve("my site/installation.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");
    assertThat(tonebench.run("verify", tonebench.county(), "--against", "my site"))
        .endsWith("all reach exactly their pagers\n");

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Installed.output(
        new ProcessBuilder(java, "-jar", "my site/encoder.jar", "Station1", "--wav", "page.wav")
            .directory(scratch.toFile()));
    assertThat(tonebench.run("decode", "page.wav", "--system", tonebench.county()))
        .contains("Station1")
        .doesNotContain("Station2");
  }

  @Test
  void startsFromItsClassArchiveEvenWhenUnpackedAgain() throws Exception {
    for (int unpacked = 0; unpacked < 2; unpacked++) {
      Installed tonebench = Installed.from("tonebench-cli.tar.gz", scratch);
      ProcessBuilder check = tonebench.command("check", tonebench.county());
      check.environment().put("TONEBENCH_JAVA_OPTS", "-Xlog:class+load");
      assertThat(Installed.output(check).lines().filter(line -> line.contains(".cli.Main source")))
          .singleElement()
          .asString()
          .endsWith("shared objects file");
    }
  }

  @Test
  void theCommandLineHasNoWidgetToolkit() throws Exception {
    try (Stream<Path> jars =
        Files.list(Installed.from("tonebench-cli.tar.gz", scratch).home().resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString()))
          .anyMatch(name -> name.startsWith("org.tonebench.cli_"))
          .noneMatch(name -> name.matches(".*\\.(swt|jface|ui)[._].*"));
    }
  }

  @Test
  void theWorkbenchOpensAFile() throws Exception {
    assertOpensTheCounty(Installed.from("tonebench-linux-x86_64.tar.gz", scratch));
  }

  @Test
  void aWorkbenchInstalledFromTheRepositoryOpensAFile() throws Exception {
    Installed tonebench = Installed.from("tonebench-cli.tar.gz", scratch);
    // The build has had p2's director install it, with no other repository.
    String workbench = tonebench.home().resolve("workbench").toString();
    Installed.output(new ProcessBuilder("cp", "-R", "target/from-p2", workbench));
    assertOpensTheCounty(tonebench);
  }

  private void assertOpensTheCounty(Installed tonebench) throws Exception {
    Path log = scratch.resolve("workbench.log");
    Process workbench =
        tonebench
            .command(
                "workbench",
                "--workspace",
                scratch.resolve("my workspace").toString(),
                tonebench.county())
            .redirectOutput(log.toFile())
            .start();
    try {
      String windows = "";
      for (int tries = 0;
          tries < 240 && workbench.isAlive() && !windows.contains("Cedar County Fire");
          tries++) {
        Thread.sleep(500);
        windows = Installed.output(new ProcessBuilder("xwininfo", "-root", "-tree"));
      }
      assertThat(windows).as(Files.readString(log)).containsPattern("Cedar County Fire.*Tonebench");
      assertThat(scratch.resolve("my workspace/.metadata/.log")).doesNotExist();
    } finally {
      for (ProcessHandle process :
          Stream.concat(workbench.descendants(), Stream.of(workbench.toHandle())).toList()) {
        process.destroyForcibly();
      }
      workbench.waitFor();
    }
  }

  @Test
  void theOtherSystemsGetTheirOwnWidgetsAndLauncher() throws Exception {
    assertThat(entries("tonebench-windows-x86_64.zip"))
        .contains("tonebench/tonebench.cmd")
        .anyMatch(name -> name.contains("workbench/plugins/org.eclipse.swt.win32"))
        .noneMatch(name -> name.contains("org.eclipse.ui.ide"));
    assertThat(
            Installed.output(
                new ProcessBuilder("tar", "tzf", "target/tonebench-macos-aarch64.tar.gz")))
        .contains("tonebench/tonebench\n", "workbench/plugins/org.eclipse.swt.cocoa");
  }

  @Test
  void theRepositoryHoldsTheFeature() throws Exception {
    assertThat(entries("tonebench-p2.zip"))
        .anyMatch(name -> name.startsWith("content."))
        .anyMatch(name -> name.startsWith("features/org.tonebench.feature_"));
  }

  private static List<String> entries(String archive) throws IOException {
    try (var zip = new ZipFile("target/" + archive)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
