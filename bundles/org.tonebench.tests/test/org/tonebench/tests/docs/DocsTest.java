package org.tonebench.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.tests.TestSystems;

/**
 * Runs every example in the README and docs/. A {@code paging} listing must check with no error, or
 * with one if it is marked {@code fails}; a listing with a file name is saved for the commands
 * after it; a {@code console} listing is replayed.
 */
class DocsTest {
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(TestSystems.PROJECT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md"),
              docs.map(page -> TestSystems.PROJECT.relativize(page).toString())
                  .filter(page -> page.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesWork(String page, @TempDir Path folder) throws Exception {
    try (Stream<Path> examples = Files.list(TestSystems.PROJECT.resolve("examples"))) {
      examples.forEach(
          example ->
              WholeFiles.write(
                  folder.resolve("examples").resolve(example.getFileName()),
                  out -> Files.copy(example, out)));
    }
    for (CodeListing listing : CodeListing.in(read(page))) {
      if (listing.name().contains(".")) {
        WholeFiles.write(folder.resolve(listing.name()), FileContent.of(listing.text()));
      }
      if (listing.language().equals("paging")) {
        ParsedSystem parsed =
            PagingLanguage.standalone().parse(listing.text(), folder.resolve("listing.paging"));
        assertThat(parsed.hasErrors())
            .as(
                "%s:%d %s",
                page,
                listing.line(),
                parsed.diagnostics().stream().map(TextDiagnostic::message).toList())
            .isEqualTo(listing.fails());
      } else if (listing.language().equals("console")) {
        new ConsoleTranscript(folder).replay(listing.text());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndTheReadmeLeadsHere(String page) throws IOException {
    LINK.matcher(read(page))
        .results()
        .forEach(
            link ->
                assertThat(TestSystems.PROJECT.resolve(page).resolveSibling(link.group(1)))
                    .exists());
    if (!page.equals("README.md")) {
      assertThat(read("README.md")).contains("(" + page + ")");
    }
  }

  /** After a change to a finding, copy the table from the file that the failure names. */
  @Test
  void theFindingsPageSaysWhatExplainSays() throws IOException {
    List<FindingKind> kinds = TextFinding.withAllOthers();
    assertThat(kinds).extracting(FindingKind::code).doesNotHaveDuplicates();
    String table =
        kinds.stream()
            .map(
                kind ->
                    "| `"
                        + kind.code()
                        + "` | "
                        + kind.severity().word()
                        + " | "
                        + kind.explanation().strip().replace("|", "\\|").replace('\n', ' ')
                        + " |\n")
            .collect(Collectors.joining());
    Path fresh = Path.of("target", "findings-table.md").toAbsolutePath();
    WholeFiles.write(fresh, FileContent.of(table));
    assertThat(read("docs/findings.md").endsWith("--- |\n" + table))
        .as("docs/findings.md should end with the rows in " + fresh)
        .isTrue();
  }

  private static String read(String page) throws IOException {
    return Files.readString(TestSystems.PROJECT.resolve(page));
  }
}
