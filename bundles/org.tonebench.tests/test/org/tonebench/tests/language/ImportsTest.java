package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

class ImportsTest {
  @TempDir Path folder;

  private ParsedSystem read(String name) {
    return PagingLanguage.standalone().read(folder.resolve(name));
  }

  private void write(String name, String text) {
    WholeFiles.write(folder.resolve(name), FileContent.of(text));
  }

  @Test
  void aSystemSpansFilesAndEachCountsOnce() {
    write("parts #1/100% shared.paging", "pager A { two-tone MotB 542 }");
    write("parts #1/b.paging", "import \"100% shared.paging\" pager B { two-tone MotB 237 }");
    write(
        "main.paging",
        """
        import "parts #1/b.paging" import "./parts #1/../parts #1/100% shared.paging"
        channel C { frequency 154.430 MHz }
        stack S { A, B }
        """);
    ParsedSystem parsed = read("main.paging");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(parsed.resolved().targets())
        .extracting(PagingTarget::name)
        .containsExactly("A", "B", "S");
    assertThat(parsed.resolved().target("A").channel().orElseThrow().getName()).isEqualTo("C");
  }

  @Test
  void aFaultInAnImportIsReportedThere() throws IOException {
    Files.write(
        folder.resolve("other.txt"),
        "\npager Zoë { two-tone MotC 012 }".getBytes(StandardCharsets.UTF_16));
    write("main.paging", "import \"other.txt\"");
    assertThat(read("main.paging").diagnostics())
        .extracting(TextDiagnostic::file, TextDiagnostic::line, TextDiagnostic::subjects)
        .containsExactly(tuple(folder.resolve("other.txt").toString(), 2, List.of("Zoë")));
  }

  @Test
  void aCycleIsAnError() {
    write("a.paging", "import \"b.paging\"");
    write("b.paging", "import \"a.paging\"");
    assertThat(read("a.paging").diagnostics().get(0).message())
        .startsWith("import cycle: b.paging leads back to a.paging");
  }

  @Test
  void twoImportsCannotShareAName() {
    write("a.paging", "pager P { two-tone MotB 542 }");
    write("b.paging", "pager P { two-tone MotB 237 }");
    write("main.paging", "import \"a.paging\" import \"b.paging\"");
    assertThat(read("main.paging").diagnostics())
        .extracting(TextDiagnostic::message)
        .containsExactly(
            "there is already a pager called P in a.paging, and another in b.paging; 'import … as NAME' keeps a file's names apart");
  }

  @Test
  void neighboursMayCallTheirChannelsTheSame() {
    write("a.paging", "channel Dispatch { frequency 155 MHz } pager P { two-tone MotB 542 }");
    write(
        "main.paging",
        "import \"a.paging\" channel Dispatch { frequency 154 MHz } pager Q on Dispatch { two-tone"
            + " MotB 542 }");
    assertThat(read("main.paging").diagnostics()).isEmpty();
  }

  @Test
  void onlyATextFileCanBeImported() throws IOException {
    Files.write(folder.resolve("page.wav"), new byte[] {'R', 'I', 'F', 'F', 0, 1, 2});
    write("main.paging", "import \"page.wav\" import \"..\" import \"\"");
    assertThat(read("main.paging").diagnostics())
        .extracting(TextDiagnostic::code)
        .containsExactly("bad-import", "bad-import", "bad-import");
  }
}
