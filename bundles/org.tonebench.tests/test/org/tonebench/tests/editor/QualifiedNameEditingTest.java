package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualifiedNameEditingTest {
  private static final String BOTH = "import \"pine.paging\" as Pine import \"oak.paging\" as Oak ";
  private static final String COUNTY =
      "pager Ann { dtmf 12 } pager Bob { dtmf 34 } stack S { Ann }";

  @TempDir Path folder;

  @BeforeEach
  void writeCounties() throws IOException {
    Files.writeString(folder.resolve("pine.paging"), COUNTY);
    Files.writeString(folder.resolve("oak.paging"), COUNTY);
  }

  private MarkedText main(String text) {
    return MarkedText.in(folder.resolve("main.paging"), text);
  }

  private static List<String> renamed(MarkedText text, String name) {
    return text.rename(name).stream().map(change -> change.fix().applyTo(change.text())).toList();
  }

  @Test
  void completesFromTheAliasTheDotOrTheNameAlone() {
    assertThat(main(BOTH + "stack T { Pi| }").labels()).containsExactly("Pine.Ann", "Pine.Bob");
    assertThat(main(BOTH + "stack T { Oak.| }").labels()).containsExactly("Oak.Ann", "Oak.Bob");
    assertThat(main(BOTH + "stack T { Pine.Ann, Oak.B| }").labels()).containsExactly("Oak.Bob");
    assertThat(main(BOTH + "stack T { An| }").labels())
        .containsExactlyInAnyOrder("Pine.Ann", "Oak.Ann");
    assertThat(main("import \"pine.paging\" a|").labels()).contains("as");
  }

  @Test
  void hoverGivesTheQualifiedName() {
    assertThat(main(BOTH + "stack T { Oak.A|nn }").hover()).startsWith("pager Oak.Ann");
  }

  @Test
  void renamesOneCountysPagerAndKeepsEachQualifier() {
    MarkedText text = main(BOTH + "stack T { Pine.A|nn, Oak.Ann, \"Pine.Ann\" }");
    for (String typed : List.of("Eve", "Pine.Eve")) {
      assertThat(renamed(text, typed))
          .containsExactly(
              BOTH + "stack T { Pine.Eve, Oak.Ann, Pine.Eve }", COUNTY.replace("Ann", "Eve"));
    }
    assertThatThrownBy(() -> text.rename("Bob")).hasMessageContaining("is taken");
  }

  @Test
  void aRenameInTheCountysFileReachesTheFileThatImportsIt() throws IOException {
    Files.writeString(
        folder.resolve("main.paging"), BOTH + "pager Eve { dtmf 56 } stack T { Pine.Ann }");
    assertThat(
            renamed(
                MarkedText.in(folder.resolve("pine.paging"), COUNTY.replace("r Ann", "r A|nn")),
                "Eve"))
        .containsExactly(
            BOTH + "pager Eve { dtmf 56 } stack T { Pine.Eve }", COUNTY.replace("Ann", "Eve"));
  }

  @Test
  void renamesAnAliasFromItsImportOrFromAUse() {
    String uses = "stack T { Pine.Ann, Oak.Ann, \"Pine.Bob\" }";
    String expected = (BOTH + uses).replace("Pine", "Fir");
    assertThat(renamed(main(BOTH.replace("Pine", "Pi|ne") + uses), "Fir"))
        .containsExactly(expected);
    MarkedText atUse = main(BOTH + uses.replace("Pine.Ann", "Pi|ne.Ann"));
    assertThat(renamed(atUse, "Fir")).containsExactly(expected);
    assertThatThrownBy(() -> atUse.rename("Oak")).hasMessageContaining("is taken");
    assertThatThrownBy(() -> atUse.rename("Fir County")).hasMessageContaining("one word");
  }
}
