package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.GrammarClauses;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.form.DirectoryColumn;
import org.tonebench.dsl.ide.form.ElementForm;
import org.tonebench.dsl.ide.form.FormField;
import org.tonebench.dsl.ide.form.PastedRows;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.system.SystemPackage.Literals;
import org.tonebench.tests.TestSystems;

class SystemEditTest {
  private static final String FIRE =
      """
      channel Fire { frequency 154.430 MHz }

      // The crew.
      pager Ann { two-tone MotB 542 } // on call
      pager Bob "Bob Best" {
          two-tone MotB /* old */ 552
          serial "B2" // engraved
      }

      group All { long-tone 296.5 Hz  members Ann, Bob }
      stack Both { Ann, Bob }
      encoder Desk Model15T { pages Ann, Bob }
      encoder Web Console { key-up-delay 1 s }
      expect Desk dial 542 alerts Ann
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ann  | label          | Ann "A"   | pager Ann {          | pager Ann "Ann \\"A\\"" {
          Ann  | channel        | Fire      | pager Ann {          | pager Ann on Fire {
          Ann  | locked         | yes       | 542 } //             | 542  locked } //
          Ann  | tolerance      | 1,5       | 542 } //             | 542  tolerance 1.5 % } //
          Ann  | addresses.0    | 543       | MotB 542             | MotB 543
          Ann  | part.timing    | NecA      | MotB 542             | MotB 542 timing NecA
          Ann  | groups         | ''        | members Ann, Bob     | members Bob
          Bob  | label          | ''        | Bob "Bob Best" {     | Bob {
          Bob  | addresses.0    | two-tone MotC 553 | MotB /* old */ 552 | MotC 553 /* old */
          Bob  | owner          | Bob       | // engraved          | // engraved\\n    owner "Bob"
          Bob  | serialNumber   | ''        | serial "B2" //       | //
          All  | members        | Bob, Ann  | members Ann, Bob     | members Bob, Ann
          All  | members        | ''        | Hz  members Ann, Bob | Hz
          Both | entries        | Bob, All  | { Ann, Bob }         | { Bob, All }
          Both | gap            | 2         | { Ann, Bob }         | { Ann, Bob  gap 2 s }
          Fire | bandwidth      | 12.5      | MHz }                | MHz  bandwidth 12.5 kHz }
          Fire | path.highPass  | 300       | MHz }                | MHz  path { high-pass 300 Hz } }
          Desk | label          | Hall      | Desk Model15T        | Desk "Hall" Model15T
          Desk | autoPage       | on        | pages Ann, Bob       | pages Ann, Bob  auto-page on
          Web  | setting.key-up-delay | ''  | { key-up-delay 1 s } | { }
          Web  | setting.station-id | kab1  | delay 1 s            | delay 1 s  station-id "KAB1"
          """)
  void aFieldChangesItsOwnWordsAndNoOthers(
      String name, String key, String typed, String old, String now) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      assertThat(set(FIRE.replace("\n", lineBreak), name, key, typed))
          .isEqualTo(FIRE.replace(old, now.replace("\\n", "\n")).replace("\n", lineBreak));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ann  | name        | Bob      | taken
          Ann  | count       | many     | cannot be written here
          Ann  | count       | 1 } pager X { | more than one value
          Bob  | count       | 1 // x   | only in the editor
          All  | members     | Anne     | no pager called Anne
          Both | entries     | ''       | left with no entries
          Fire | frequency   | 154 feet | cannot be written here
          Web  | setting.key-up-delay | 61 | 0 s to 60 s, not 61
          """)
  void whatCannotBeWrittenIsRefused(String name, String key, String typed, String reason) {
    assertThatThrownBy(() -> set(FIRE, name, key, typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aFormSaysWhereEachValueComesFrom() {
    ParsedSystem parsed = parse("tolerance 2 %\n" + FIRE);
    assertThat(shown(parsed, "Ann", "tolerance")).isEqualTo("2 % DERIVED");
    assertThat(shown(parsed, "Ann", "gapSlack")).isEqualTo("0.3 s DEFAULT");
    assertThat(shown(parsed, "Desk", "formats.0")).isEqualTo("format two-tone Mot1 Mot3 DERIVED");
    assertThat(shown(parsed, "Web", "setting.key-up-delay")).isEqualTo("1 s WRITTEN");
    assertThat(shown(parsed, "Web", "setting.stack-gap")).isEqualTo("1 s DEFAULT");
  }

  @Test
  void everyWrittenValueOfTheExamplesCanBeWrittenBack() throws IOException {
    for (Path example : TestSystems.examples()) {
      ParsedSystem parsed = TextAnalyser.language().read(example);
      List<EObject> elements = new ArrayList<>(List.of(parsed.root()));
      parsed.root().eAllContents().forEachRemaining(elements::add);
      Set<EClass> tried = new HashSet<>();
      for (EObject element : elements.stream().filter(each -> tried.add(each.eClass())).toList()) {
        for (FormField field : ElementForm.of(parsed, element).fields()) {
          if (field.origin() == ValueOrigin.WRITTEN) {
            var edit = new SystemEdit(parsed, Map.of());
            field.writer().accept(edit, field.value());
            for (RenameService.FileChange change : edit.finish()) {
              assertThat(
                      TestSystems.printer()
                          .words(
                              TextAnalyser.language()
                                  .parse(change.fix().applyTo(change.text()), example)
                                  .root()))
                  .as("%s of %s", field.key(), example)
                  .isEqualTo(TestSystems.printer().words(parsed.root()));
            }
          }
        }
      }
    }
  }

  @Test
  void everySettingOfTheCoreLanguageIsExplained() {
    for (EClassifier type : SystemPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass declared && declared != Literals.WRITTEN_SETTING) {
        GrammarClauses.of(declared).stream()
            .filter(clause -> clause.feature() != Literals.PAGING_SYSTEM__STATEMENTS)
            .forEach(
                clause ->
                    assertThat(ModelHelp.describe(clause.feature()))
                        .as(clause.word())
                        .isNotEmpty());
      }
    }
    ParsedSystem parsed = parse(FIRE);
    String help =
        ElementForm.of(parsed, named(parsed, "Bob")).field("serialNumber").orElseThrow().help();
    int serial = FIRE.indexOf("serial");
    assertThat(HoverText.at(parsed, serial + 1).orElseThrow().lines())
        .containsExactly("serial", help);
    assertThat(CompletionService.at(parsed, serial + 3, Map.of()).proposals())
        .anyMatch(proposal -> proposal.explanation().contains(help));
  }

  @Test
  void aNewPagerJoinsItsGroupsAndItsEncoderInTheStyleOfTheLast() {
    var cy =
        new NewDeclaration(
            DeclarationKind.PAGER, Map.of("name", "Cy 2", "addresses", "237", "groups", "All"));
    assertThat(edited(FIRE, edit -> edit.declare(List.of(cy))))
        .isEqualTo(
            FIRE.replace("engraved\n}", "engraved\n}\n\npager \"Cy 2\" {\n  two-tone MotB 237\n}")
                .replace("s Ann, Bob", "s Ann, Bob, \"Cy 2\""));
  }

  @Test
  void theFirstPagerGetsACodeThatItsEncoderCanSend() {
    var first = new NewDeclaration(DeclarationKind.PAGER, Map.of("name", "A", "addresses", "auto"));
    String text = edited("encoder Desk Model32 { }\n", edit -> edit.declare(List.of(first)));
    assertThat(text).contains("{ pages A }");
    assertThat(TestSystems.check(text)).isEmpty();
  }

  @Test
  void aSecondChannelLeavesEveryoneOnTheFirst() {
    var ems =
        new NewDeclaration(DeclarationKind.CHANNEL, Map.of("name", "Ems", "frequency", "155.34"));
    String text = edited(FIRE, edit -> edit.declare(List.of(ems)));
    assertThat(text)
        .contains(
            "channel Ems { frequency 155.34 MHz }", "pager Ann on Fire {", "Model15T on Fire {");
    assertThat(TestSystems.codes(text)).isEqualTo(TestSystems.codes(FIRE));
  }

  @Test
  void deletingTakesTheNameOutOfEveryListAndDropsItsWaiver() {
    assertThat(
            edited(
                FIRE + "accept falsing Ann, Bob because \"x\"\n",
                edit -> edit.delete(List.of(named(edit.parsed(), "Ann")))))
        .isEqualTo(
            FIRE.replace("pager Ann { two-tone MotB 542 } ", "")
                .replace("Ann, ", "")
                .replace("alerts Ann", "alerts nobody"));
    assertThatThrownBy(
            () -> edited(FIRE, edit -> edit.delete(List.of(named(edit.parsed(), "Desk")))))
        .hasMessageContaining("still needed by the expectation");
  }

  @Test
  void safeCodesGoOnlyToThoseWhoNeedThem() {
    String text =
        edited(
            "pager A { two-tone MotB 542 }\npager B { two-tone MotB 542 }\npager C { }\npager D { two-tone MotB 237 }",
            edit ->
                assertThat(
                        edit.addresses()
                            .giveSafeCodes(List.copyOf(edit.parsed().root().getPagers())))
                    .containsExactlyInAnyOrder("B", "C"));
    assertThat(text).contains("A { two-tone MotB 542 }", "D { two-tone MotB 237 }");
    assertThat(TestSystems.check(text)).isEmpty();
  }

  @Test
  void pastedRowsChangeByNameAndAddTheRest() {
    String rows =
        "Name\tCapcode\tOwner\tGroups\r\nAnn\t542\t\"Abel,\nAnn\"\tAll\r\nCy\t237\t'=1\t\r\n";
    String text =
        edited(
            FIRE,
            edit -> PastedRows.write(edit, rows, List.of(), List.of(), (name, heading) -> ""));
    assertThat(text)
        .contains(
            "{ two-tone MotB 542  owner \"Abel, Ann\" }",
            "pager Cy {\n  two-tone MotB 237\n  owner \"=1\"\n}",
            "pages Ann, Bob, Cy",
            "members Ann, Bob }");
  }

  @Test
  void anImportedFileIsEditedInItsOwnNamesOrSaysWhyNot() throws IOException {
    Path pine =
        Files.writeString(
            folder.resolve("pine.paging"),
            "pager A { } pager B { } group G { long-tone 296.5 Hz members A }");
    ParsedSystem parsed = parse("import \"pine.paging\" as Pine\npager Own { two-tone MotB 542 }");
    var edit = new SystemEdit(parsed, Map.of());
    DirectoryColumn.MEMBERSHIP.set(edit, (Pager) named(parsed, "Pine.B"), "Pine.G");
    assertThatThrownBy(
            () -> DirectoryColumn.MEMBERSHIP.set(edit, (Pager) named(parsed, "Own"), "Pine.G"))
        .hasMessageContaining("Pine.G is in pine.paging, which cannot name Own");
    RenameService.FileChange change = edit.finish().get(0);
    assertThat(change.file()).isEqualTo(pine);
    assertThat(change.fix().applyTo(change.text())).endsWith("members A, B }");
  }

  private String shown(ParsedSystem parsed, String name, String key) {
    FormField field = ElementForm.of(parsed, named(parsed, name)).field(key).orElseThrow();
    return field.value() + " " + field.origin();
  }

  private String set(String text, String name, String key, String typed) {
    return edited(
        text,
        edit ->
            ElementForm.of(edit.parsed(), named(edit.parsed(), name))
                .field(key)
                .orElseThrow()
                .writer()
                .accept(edit, typed));
  }

  private String edited(String text, Consumer<SystemEdit> changes) {
    var edit = new SystemEdit(parse(text), Map.of());
    changes.accept(edit);
    return edit.finish().get(0).fix().applyTo(text);
  }

  private ParsedSystem parse(String text) {
    return TextAnalyser.parse(text, folder.resolve("main.paging"), Map.of());
  }

  private static EObject named(ParsedSystem parsed, String name) {
    return parsed.resolved().system().all(PagingSystem::eContents).stream()
        .filter(element -> element instanceof Named known && known.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
