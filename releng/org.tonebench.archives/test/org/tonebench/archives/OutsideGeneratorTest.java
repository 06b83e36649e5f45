package org.tonebench.archives;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the bundle that docs/architecture.md shows, from that page's own listings. */
class OutsideGeneratorTest {
  private static final Pattern LISTING = Pattern.compile("(?s)```\\w+ roster/(\\S+)\n(.*?)```");

  @TempDir Path scratch;

  @Test
  void runsFromTheDropinsFolder() throws Exception {
    Installed tonebench = Installed.from("cli.tar.gz", scratch);
    Path bundle = scratch.resolve("roster");
    Matcher listing =
        LISTING.matcher(Files.readString(tonebench.home().resolve("docs/architecture.md")));
    while (listing.find()) {
      Path file = bundle.resolve(listing.group(1));
      Files.createDirectories(file.getParent());
      Files.writeString(file, listing.group(2));
    }
    try (var api =
        Files.newDirectoryStream(
            tonebench.home().resolve("lib"), "org.tonebench.generator_*.jar")) {
      tool(
          "javac",
          "-cp",
          api.iterator().next().toString(),
          bundle.resolve("example/Roster.java").toString());
    }
    tool(
        "jar",
        "--create",
        "--file",
        tonebench.home().resolve("dropins/roster.jar").toString(),
        "--manifest",
        bundle.resolve("MANIFEST.MF").toString(),
        "-C",
        bundle.toString(),
        ".");

    tonebench.run("generate", tonebench.county(), "-o", "out");

    assertThat(Files.readAllLines(scratch.resolve("out/roster.txt")))
        .containsExactly(
            "Station1 {Desk=542}",
            "Station2 {Desk=552}",
            "Chief {Desk=237}",
            "AllStations {Desk=322}");
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }
}
