package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class FormatTest {
  private static String tidy(String text) {
    return TextLayout.of(TestSystems.parse(text).resource()).applyTo(text);
  }

  @Test
  void givesEachDeclarationAndSettingALine() {
    assertThat(
            tidy(
                """


                // The crew
                system   "T" channel C{
                frequency
                  154.430 MHz guard 100.0 Hz} pager A{two-tone MotB 542 tolerance 2 %}   // day
                pager B "Night"{ // night
                      two-tone MotB
                 552 timing NecA


                   /* spare */ long-tone 296.5 Hz}
                stack S{A ,
                B gap 0 s}\
                """))
        .isEqualTo(
            """
            // The crew
            system "T"
            channel C {
              frequency 154.430 MHz
              guard 100.0 Hz
            }

            pager A { two-tone MotB 542  tolerance 2 % } // day
            pager B "Night" { // night
              two-tone MotB 552 timing NecA

              /* spare */
              long-tone 296.5 Hz
            }

            stack S {
              A,
                  B
              gap 0 s
            }
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"county", "dial-in", "radios"})
  void leavesATidyFileAlone(String example) throws IOException {
    String text = Files.readString(TestSystems.example(example));
    assertThat(tidy(text)).isEqualTo(text);
  }

  @Test
  void changesOnlySpaceAndSettlesAtOnce() throws IOException {
    var random = new Random(5);
    List<String> spaces = List.of(" ", " ", "   ", "\n", "\n\n\n", "\t", " /* c */ ", " // c\n");
    for (Path example : TestSystems.examples()) {
      for (int round = 0; round < 20; round++) {
        String untidy =
            Pattern.compile("(\"[^\"]*\"|//.*\n)|\\s+")
                .matcher(Files.readString(example))
                .replaceAll(
                    found ->
                        found.group(1) != null
                            ? Matcher.quoteReplacement(found.group())
                            : spaces.get(random.nextInt(spaces.size())));
        String once = tidy(untidy);
        assertThat(TestSystems.parse(once).parses()).as(once).isTrue();
        assertThat(once.split("\\s+|(?=[{},])|(?<=[{},])"))
            .filteredOn(word -> !word.isEmpty())
            .containsExactly(
                Stream.of(untidy.split("\\s+|(?=[{},])|(?<=[{},])"))
                    .filter(word -> !word.isEmpty())
                    .toArray(String[]::new));
        assertThat(tidy(once)).isEqualTo(once);
      }
    }
  }

  @Test
  void rewritesAFileOnlyWhenAskedAndInItsOwnEncoding(@TempDir Path folder) throws IOException {
    byte[] untidy = "\uFEFFpager Zoë{\r\nreach 134}".getBytes(StandardCharsets.UTF_16LE);
    Path file = Files.write(folder.resolve("a.paging"), untidy);
    String tidy = "pager Zoë {\r\n  reach 134\r\n}\r\n";
    assertThat(CommandRun.of("format", file).exits(0).out()).isEqualTo(tidy);
    CommandRun.of("format", "--check", file).exits(1);
    assertThat(file).hasBinaryContent(untidy);
    CommandRun.of("format", "--write", file).exits(0);
    assertThat(file).hasBinaryContent(("\uFEFF" + tidy).getBytes(StandardCharsets.UTF_16LE));
  }

  @Test
  void leavesAFileWithASyntaxError(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.paging"), "pager   A {");
    assertThat(CommandRun.of("format", "--write", file).exits(1).err()).contains("left as it is");
    assertThat(file).hasContent("pager   A {");
  }
}
