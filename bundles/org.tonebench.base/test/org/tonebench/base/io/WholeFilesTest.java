package org.tonebench.base.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path folder = Path.of("");

  @Test
  void removesWhatAKilledRunLeftButNotWhatARunningOneIsWriting() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path dead = Files.createFile(folder.resolve(".tonebench-" + ended.pid() + "-77-1.part"));
    Path live =
        Files.createFile(
            folder.resolve(".tonebench-" + ProcessHandle.current().pid() + "-77-1.part"));
    Path users = Files.createFile(folder.resolve(".tonebench-notes.part"));
    WholeFiles.write(folder.resolve("a.txt"), FileContent.of("a"));
    assertThat(dead).doesNotExist();
    assertThat(live).exists();
    assertThat(users).exists();
  }

  @Test
  void rootLeavesAFileWithItsOwner() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Path file = Files.writeString(folder.resolve("a.paging"), "old");
    Files.setAttribute(file, "unix:uid", 4711);
    Files.setAttribute(file, "unix:gid", 4712);
    WholeFiles.write(file, FileContent.of("new"));
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 4711, "gid", 4712));
  }
}
