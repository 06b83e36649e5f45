package org.tonebench.archives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
  @ValueSource(strings = {"cli.tar.gz", "linux-x86_64.tar.gz"})
  void runsTheMainJob(String archive) throws Exception {
    Installed tonebench = Installed.from(archive, scratch);
    assertThat(tonebench.run("--version")).isEqualTo("Tonebench " + Installed.RELEASE + "\n");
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
      Installed tonebench = Installed.from("cli.tar.gz", scratch);
      ProcessBuilder check = tonebench.command("check", tonebench.county());
      check.environment().put("TONEBENCH_JAVA_OPTS", "-Xlog:class+load");
      assertThat(Installed.output(check).lines().filter(line -> line.contains(".cli.Main source")))
          .singleElement()
          .asString()
          .endsWith("shared objects file");
    }
  }

  @Test
  void aClassArchiveThatWasCutShortIsMadeAgain() throws Exception {
    Installed tonebench = Installed.from("cli.tar.gz", scratch);
    tonebench.run("--version");
    Path archive;
    try (var archives = Files.newDirectoryStream(scratch.resolve(".cache/tonebench"), "*.jsa")) {
      archive = archives.iterator().next();
    }
    byte[] whole = Files.readAllBytes(archive);
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    assertThat(tonebench.run("check", tonebench.county())).endsWith("0 errors, 0 warnings\n");
    assertThat(Files.size(archive)).isGreaterThan(whole.length * 3L / 4);
  }

  @Test
  void theLinuxArchiveBringsItsOwnJavaAndListsWhatItHolds() throws Exception {
    Installed tonebench = Installed.from("linux-x86_64.tar.gz", scratch);
    ProcessBuilder verify =
        tonebench.command(
            "verify", tonebench.home().resolve("examples/department.paging").toString());
    verify.environment().put("JAVA_HOME", scratch.resolve("no Java").toString());
    assertThat(Installed.output(verify)).contains("all reach exactly their pagers");
    assertThat(tonebench.home().resolve("THIRD-PARTY.txt"))
        .content(StandardCharsets.UTF_8)
        .containsPattern("info.picocli:picocli .*\n.*Apache")
        .containsPattern("org.eclipse.swt.gtk.linux.*\n.*(EPL|Eclipse Public)")
        .contains("DejaVu Sans, in", "Liberation Sans, in")
        .doesNotContain("swt.win32", "junit");
  }

  @Test
  void saysWhenJavaIsTooOld() throws Exception {
    Path java = Files.createDirectories(scratch.resolve("old/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho Unrecognized option >&2\nexit 1\n")
        .toFile()
        .setExecutable(true);
    ProcessBuilder version = Installed.from("cli.tar.gz", scratch).command("--version");
    version.environment().put("JAVA_HOME", scratch.resolve("old").toString());
    Process process = version.start();
    assertThat(process.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("older than Java 17");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void theCommandLineHasNoWidgetToolkit() throws Exception {
    try (Stream<Path> jars =
        Files.list(Installed.from("cli.tar.gz", scratch).home().resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString()))
          .anyMatch(name -> name.startsWith("org.tonebench.cli_"))
          .noneMatch(name -> name.matches(".*\\.(swt|jface|ui)[._].*"));
    }
  }

  @Test
  void theWorkbenchOpensAFile() throws Exception {
    assertOpensTheCounty(Installed.from("linux-x86_64.tar.gz", scratch));
  }

  @Test
  void aWorkbenchInstalledFromTheRepositoryOpensAFile() throws Exception {
    Installed tonebench = Installed.from("cli.tar.gz", scratch);
    // The build has had p2's director install it, with no other repository.
    String workbench = tonebench.home().resolve("workbench").toString();
    Installed.output(new ProcessBuilder("cp", "-R", "target/from-p2", workbench));
    assertOpensTheCounty(tonebench);
  }

  /** Release 1.0 wrote this workspace, with the county example open, in the folder /tmp/old. */
  @Test
  void aWorkspaceOfTheLastReleaseOpensWithItsFile() throws Exception {
    Installed.output(
        new ProcessBuilder("tar", "xzf", "stored/workspace-1.0.tar.gz", "-C", scratch.toString()));
    Path workspace = Files.move(scratch.resolve("ws"), scratch.resolve("my workspace"));
    for (String name :
        List.of("Systems/.project", ".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi")) {
      Path file = workspace.resolve(name);
      Files.writeString(file, Files.readString(file).replace("/tmp/old", scratch.toString()));
    }
    assertShowsTheCounty(Installed.from("linux-x86_64.tar.gz", scratch), List.of());
  }

  private void assertOpensTheCounty(Installed tonebench) throws Exception {
    assertShowsTheCounty(tonebench, List.of(tonebench.county()));
  }

  private void assertShowsTheCounty(Installed tonebench, List<String> files) throws Exception {
    Path log = scratch.resolve("workbench.log");
    Process workbench =
        tonebench
            .command(
                Stream.concat(
                        Stream.of(
                            "workbench", "--workspace", scratch.resolve("my workspace").toString()),
                        files.stream())
                    .toArray(String[]::new))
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
    assertThat(entries("windows-x86_64.zip"))
        .contains("tonebench/tonebench.cmd", "tonebench/THIRD-PARTY.txt")
        .anyMatch(name -> name.contains("workbench/plugins/org.eclipse.swt.win32"))
        .noneMatch(name -> name.contains("org.eclipse.ui.ide"));
    assertThat(
            Installed.output(
                new ProcessBuilder("tar", "tzf", Installed.file("macos-aarch64.tar.gz"))))
        .contains("tonebench/tonebench\n", "workbench/plugins/org.eclipse.swt.cocoa");
  }

  @Test
  void theRepositoryHoldsTheFeature() throws Exception {
    assertThat(entries("p2.zip"))
        .anyMatch(name -> name.startsWith("content."))
        .anyMatch(name -> name.startsWith("features/org.tonebench.feature_"));
  }

  private static List<String> entries(String archive) throws IOException {
    try (var zip = new ZipFile(Installed.file(archive))) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
