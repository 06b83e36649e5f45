package org.tonebench.tests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Fleets through the commands. */
class FleetCommandsTest {
  private static final Path DEPARTMENT = TestSystems.example("department");

  @TempDir Path folder = Path.of("");

  @Test
  void theDepartmentIsCleanAndEveryPagerIsProved() {
    assertThat(CommandRun.of("check", DEPARTMENT).exits(0).out()).contains("0 errors, 0 warnings");
    assertThat(
            CommandRun.of("verify", DEPARTMENT, "--json")
                .exits(0)
                .json()
                .getAsJsonArray("notDialled"))
        .isEmpty();
  }

  @Test
  void aPagerWhoseGroupsNobodyDialsIsNotProved() throws IOException {
    Path file =
        write(
            """
        pager Ann { } pager Bob { }
        group Crew { two-tone MotB 542 members Ann }
        group Other { pocsag 1234567 members Bob }
        encoder Desk Console { pages Crew }
        """);
    assertThat(CommandRun.of("verify", file, "--json").json().getAsJsonArray("notDialled"))
        .extracting(JsonElement::getAsString)
        .containsExactly("Bob", "Other");
  }

  @Test
  void listSaysWhatEachPagerHolds() {
    JsonObject ann =
        CommandRun.of("list", DEPARTMENT, "--json")
            .exits(0)
            .json()
            .getAsJsonArray("pagers")
            .get(0)
            .getAsJsonObject();
    assertThat(ann.get("serial").getAsString()).isEqualTo("A1001");
    assertThat(ann.getAsJsonArray("holds"))
        .extracting(JsonElement::getAsJsonObject)
        .extracting(
            held ->
                held.get("channel").getAsString()
                    + " "
                    + held.get("group").getAsString()
                    + " "
                    + held.get("tones"))
        .containsExactly(
            "Fire Station1 [600.9,788.5]",
            "Fire Officers [600.9,928.1]",
            "MutualAid Box12 [1153.4,707.3]");
  }

  @Test
  void aRadioThatDecodesOnlyQuickCallIsListedWithIt() throws IOException {
    Path file =
        write(
            """
        channel C { frequency 462.850 MHz }
        pager D EricssonPcs { table 1 motorola { capcode 07 } slot 1 C table 1 decode quick-call }
        """);
    assertThat(CommandRun.of("list", file).exits(0).out())
        .containsPattern("D +long-tone 832.5 Hz")
        .doesNotContain("none that is valid");
  }

  @Test
  void pagingAPagerThatHoldsOnlyGroupsNamesThem() {
    assertThat(CommandRun.of("page", DEPARTMENT, "Ann").exits(2).err())
        .contains("page Station1, Officers or Box12");
  }

  @Test
  void autoGivesEveryMemberTonesThatItsTypeDecodes() throws IOException {
    Path file =
        write(
            """
        pager-type Low { tones 300 Hz to 1000 Hz }
        pager-type High { tones 800 Hz to 3000 Hz }
        pager A Low { } pager B High { }
        group One { two-tone auto members A, B }
        group Two { two-tone auto timing NecA members A, B }
        """);
    CommandRun.of("assign", file, "--write").exits(0);
    String text = Files.readString(file);
    assertThat(TestSystems.check(text)).isEmpty();
    assertThat(text).contains("timing NecA");
    assertThat(PagerFleet.of(TestSystems.resolved(text)).programs().get(0).addresses())
        .flatExtracting(HeldAddress::tones)
        .hasSize(4)
        .allSatisfy(tone -> assertThat(tone.hertz()).isBetween(800.0, 1000.0));
  }

  @Test
  void newPagersGetTheTypeThatIsAskedFor() throws IOException {
    Path file =
        write(
            "pager-type Narrow { formats two-tone tones 500 Hz to 900 Hz }\npager Ann Narrow { two-tone 600.9 Hz 788.5 Hz }\n");
    assertThat(CommandRun.of("assign", file, "--like", "pocsag", "--type", "Narrow").exits(2).err())
        .contains("a Narrow decodes only two-tone");
    CommandRun.of("assign", file, "--like", "Ann", "-n", 3, "--write").exits(0);
    CommandRun.of("assign", file, "--like", "two-tone auto", "--type", "Narrow", "--write")
        .exits(0);
    assertThat(Files.readString(file)).contains("pager Pager3 Narrow", "pager Pager4 Narrow");
    assertThat(TestSystems.check(Files.readString(file))).isEmpty();
  }

  @Test
  void anXmiModelKeepsTheFleet() throws IOException {
    Path model = folder.resolve("department.xmi");
    Path back = folder.resolve("back.paging");
    CommandRun.of("export", DEPARTMENT, "-o", model).exits(0);
    CommandRun.of("import", model, "-o", back).exits(0);
    assertThat(CommandRun.of("list", back, "--json").json())
        .isEqualTo(CommandRun.of("list", DEPARTMENT, "--json").json());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("fleet.paging"), text);
  }

  @Test
  void aPageMayGoToANumber() throws IOException {
    Path system =
        write("pager A { two-tone MotB 542 number 040 } pager B { two-tone MotB 237 number 40 }");
    assertThat(CommandRun.of("page", system, "040").exits(0).out()).contains("Alerted: A\n");
    assertThat(CommandRun.of("page", system, "41").exits(2).err()).contains("called 41");
  }

  @Test
  void theProofNamesThePagersThatItCouldNotListenTo() throws IOException {
    Path system =
        write("pager A { nec 123456 } pager B { pocsag 1200000 } encoder Desk Console { }");
    assertThat(CommandRun.of("verify", system).exits(0).out())
        .contains("Proved by address alone, because their formats have no public waveform: A\n");
  }
}
