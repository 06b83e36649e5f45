package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.tests.CommandRun;

/** What {@code assign} reads, writes and refuses. */
class AssignCommandTest {
  private static final String ONE = "pager A { two-tone MotB 542 }\n";
  private static final String LIKE = "two-tone MotB 542";

  @TempDir Path folder = Path.of("");

  private Path save(String name, String text) {
    Path file = folder.resolve(name);
    WholeFiles.write(file, FileContent.of(text));
    return file;
  }

  @Test
  void theOldBytesStayAndTheNewFollowTheirEncodingAndLineBreaks() throws IOException {
    String text =
        "\uFEFF/* Müller */ pager   Pager1\t{two-tone MotB 542}\r\n// no line break after this";
    Path file = Files.write(folder.resolve("in.paging"), text.getBytes(StandardCharsets.UTF_16LE));
    CommandRun.of("assign", file, "--count", 2, "--like", LIKE, "--write").exits(0);
    assertThat(Files.readString(file, StandardCharsets.UTF_16LE))
        .matches(
            Pattern.quote(text)
                + "(\r\n\r\npager Pager[23] \\{\r\n  two-tone MotB \\d{3}\r\n\\}){2}\r\n");
  }

  @Test
  void withNoOutputTheCodesAreOnlyShownAndTheSameEachTime() {
    Path file = save("in.paging", ONE);
    CommandRun run =
        CommandRun.of("assign", file, "--count", 3, "--like", "A", "--name", "Engine ").exits(0);
    assertThat(run.out()).contains("Engine 3", "Nothing was written");
    assertThat(CommandRun.of("assign", file, "--count", 3, "--like", "A", "--name", "Engine "))
        .isEqualTo(run);
    assertThat(file).hasContent(ONE);
  }

  @Test
  void autosAndNewPagersAreSafeTogether() {
    Path file = save("in.paging", "pager A { two-tone Mot1 Mot2 auto }\n");
    assertThat(
            CommandRun.of("assign", file, "--auto", "--count", 100, "--like", "two-tone Mot1 Mot2")
                .exits(1)
                .err())
        .contains("only 99 of 100");
    CommandRun run =
        CommandRun.of(
                "assign",
                file,
                "--auto",
                "--count",
                99,
                "--like",
                "two-tone Mot1 Mot2",
                "--write",
                "--json")
            .exits(0);
    assertThat(run.json().getAsJsonArray("assigned")).hasSize(100);
    assertThat(CommandRun.of("check", file).exits(0).out()).contains("0 errors, 0 warnings");
  }

  @Test
  void withNoLikeOnlyTheAutosAreFilled() {
    Path file = save("in.paging", ONE + "pager B {two-tone MotB auto} // new\n");
    CommandRun.of("assign", file, "--write").exits(0);
    assertThat(file)
        .content()
        .matches(Pattern.quote(ONE) + "pager B \\{two-tone MotB \\d{3}\\} // new\n");
  }

  @Test
  void importsStillLeadToTheirFilesFromAnotherFolder() {
    save("shared/neighbour.paging", ONE);
    Path file = save("ours/in.paging", "import \"../shared/neighbour.paging\" // theirs\n");
    Path out = folder.resolve("drafts/new/out.paging");
    CommandRun.of("assign", file, "--like", LIKE, "-o", out).exits(0);
    assertThat(out).content().startsWith("import \"../../shared/neighbour.paging\" // theirs\n");
    CommandRun.of("check", out).exits(0);
  }

  @Test
  void theSystemsOwnPlansCanBeUsed() {
    Path file =
        save(
            "in.paging",
            "code-plan Valley { block 7 Mot6 Mot10 }\npager it { two-tone Valley 700 }\n");
    assertThat(CommandRun.of("assign", file, "--like", "two-tone Valley").exits(0).out())
        .contains("two-tone Valley 7");
  }

  @Test
  void theChannelIsNamedOrIsTheOnlyOneWithSuchAddresses() {
    Path file =
        save(
            "in.paging",
            """
        channel Fire { frequency 154.430 MHz }
        channel Data { frequency 453.275 MHz }
        pager A on Fire { two-tone MotB 542 }
        pager B on Data { pocsag 1200008 }
        """);
    assertThat(CommandRun.of("assign", file, "--like", "dtmf \"123\"").exits(2).err())
        .contains("--on", "Fire or Data");
    assertThat(CommandRun.of("assign", file, "--like", LIKE, "--on", "Fier").exits(2).err())
        .contains("did you mean Fire?");
    CommandRun.of("assign", file, "--like", "pocsag 1300000", "--write").exits(0);
    CommandRun.of("assign", file, "--like", LIKE, "--on", "Data", "--write").exits(0);
    assertThat(file)
        .content()
        .contains("pager Pager1 on Data {\n  pocsag", "pager Pager2 on Data {\n  two-tone");
  }

  @Test
  void noFileIsReplacedUnasked() {
    Path neighbour = save("neighbour.paging", ONE);
    Path file = save("in.paging", "import \"neighbour.paging\"\n");
    Path other = save("other.paging", "// mine\n");
    assertThat(CommandRun.of("assign", file, "--like", LIKE, "-o", other).exits(2).err())
        .contains("--force");
    assertThat(CommandRun.of("assign", file, "--like", LIKE, "-o", file).exits(2).err())
        .contains("--write");
    assertThat(
            CommandRun.of("assign", file, "--like", LIKE, "-o", neighbour, "--force")
                .exits(2)
                .err())
        .contains("is imported by");
    assertThat(other).hasContent("// mine");
    assertThat(neighbour).hasContent(ONE);
    CommandRun.of("assign", file, "--like", LIKE, "-o", other, "--force").exits(0);
    assertThat(other).content().contains("Pager1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-tone MotQQ 542      | 1       | did you mean MotQ?
      two-tone MotB 54        | 1       | 54
      pocsag 4783424          | 1       | 2097151
      golay auto              | 1       | function digit
      pocsag auto function 0  | 1       | function bits 0
      Nobody                  | 1       | "Nobody"
      two-tone MotB 542       | 0       | 1 or more
      two-tone MotB 542       | many    | many
      """)
  void badUsageNamesItsCause(String like, String count, String words) {
    Path out = folder.resolve("out.paging");
    assertThat(
            CommandRun.of(
                    "assign", save("in.paging", ONE), "--like", like, "--count", count, "-o", out)
                .exits(2)
                .err())
        .contains(words);
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pager A {", "import \"absent.paging\""})
  void nothingIsCalledSafeAgainstASystemThatWasNotReadInFull(String text) {
    Path out = folder.resolve("out.paging");
    CommandRun.of("assign", save("in.paging", text), "--like", LIKE, "-o", out).exits(1);
    assertThat(out).doesNotExist();
  }
}
