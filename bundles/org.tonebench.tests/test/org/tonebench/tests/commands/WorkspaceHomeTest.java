package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.cli.Main;

class WorkspaceHomeTest {
  @TempDir Path folder;

  /** The product is an empty file, so the command gets as far as making the workspace. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theWorkspaceLiesInTheFolderThatHomeNames() throws Exception {
    Files.createFile(
        Files.createDirectory(folder.resolve("plugins"))
            .resolve("org.eclipse.equinox.launcher_1.jar"));
    var command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder.resolve("account"),
                "-Dtonebench.workbench=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "workbench")
            .redirectErrorStream(true);
    command
        .environment()
        .putAll(Map.of("HOME", folder.resolve("home").toString(), "DISPLAY", "unused"));
    String said =
        new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(folder.resolve("home/.tonebench/workspace/.metadata")).as(said).isDirectory();
    assertThat(folder.resolve("account")).doesNotExist();
  }
}
