package org.tonebench.tests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.tests.TestSystems;

/** The words for fleets, and the findings on them. */
class FleetLanguageTest {
  private static final String CHANNELS =
      """
      channel Fire { frequency 154.430 MHz }
      channel Aid { frequency 154.280 MHz }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "owner",
        "count",
        "locked",
        "analog",
        "band",
        "formats",
        "addresses",
        "pager-type",
        "carrier-squelch"
      })
  void aNewKeywordIsStillANameOfAnyKind(String word) {
    String text =
        """
        channel WORD { frequency 154.430 MHz }
        timing WORD { first 1 s second 3 s }
        code-plan WORD { block 1 Mot1 Mot2 }
        pager-type WORD { }
        pager WORD WORD on WORD { two-tone WORD 142 timing WORD owner "Town" locked }
        stack All { WORD number 7 }
        """;
    assertThat(TestSystems.check(text.replace("WORD", word))).isEmpty();
  }

  @Test
  void aTla853KeepsBothWordsForItsSerialNumber() {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "pager A Tla853 { pocsag 1234567 serial 12 } pager B Tla853 { pocsag 1234575 serial-number 13 }");
    assertThat(PagerFleet.of(resolved).programs())
        .extracting(PagerProgram::serial)
        .containsExactly("12", "13");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      addresses 1 | two-tone MotB 542 two-tone MotB 237 | pager-full | Ann holds 2 addresses on Fire; a Voice2 has room for 1
      channels 1 | two-tone MotB 542 | pager-full | Ann is on 2 channels, Fire and Aid; a Voice2 has room for 1
      formats two-tone | long-tone 832.5 Hz | type-limit | Ann holds long-tone 832.5 Hz; a Voice2 decodes only two-tone
      tones 300 Hz to 3000 Hz | two-tone MotB 542 | type-limit | a Voice2 decodes tones from 300.0 Hz to 3000.0 Hz
      band 154.3 MHz to 159 MHz | two-tone MotB 542 | type-limit | Ann is on Aid, at 154.280 MHz
      formats two-tone, twotone | two-tone MotB 542 | bad-value | there is no format called twotone
      tolerance 30 % | two-tone MotB 542 | bad-value | at most 20
      addresses 4 | two-tone MotB 542 count 0 | bad-value | the count is 1 to
      addresses 4 | two-tone MotB 542 owner "A" owner "B" | set-twice | the owner is already set
      """)
  void aTypesLimitsAreFindings(String limits, String holds, String code, String message) {
    TextDiagnostic found =
        TestSystems.only(
            CHANNELS
                + "pager-type Voice2 { "
                + limits
                + " } pager Ann Voice2 on Fire, Aid { "
                + holds
                + " }");
    assertThat(found.code()).isEqualTo(code);
    assertThat(found.message()).contains(message);
    assertThat(found.isError()).isTrue();
  }

  @Test
  void theRoomIsForEachChannelAndGroupsTakeItUp() {
    String text =
        CHANNELS
            + """
        pager-type One { addresses 1 }
        pager Ann One on Fire, Aid { two-tone MotB 542 }
        group Box on Aid { two-tone MotB 237 members Ann }
        """;
    assertThat(TestSystems.check(text)).isEmpty();
    assertThat(TestSystems.codes(text.replace("Box on Aid", "Box on Fire")))
        .containsExactly("pager-full");
  }

  @Test
  void manyPagersOverOneLimitAreOneFinding() {
    TextDiagnostic found =
        TestSystems.only(
            """
        pager-type Data { formats pocsag }
        pager A Data { } pager B Data { } pager C Data { } pager D Data { }
        group All { long-tone 832.5 Hz members A, B, C, D }
        """);
    assertThat(found.subjects()).containsExactly("A", "B", "C", "D");
  }

  @Test
  void aTypesToleranceCountsUnlessThePagerHasItsOwn() {
    // The first tones are 4 % apart.
    String text =
        "pager-type Wide { tolerance 5 % } pager A Wide { two-tone 600 Hz 900 Hz } pager B { two-tone 624 Hz 900 Hz }";
    assertThat(TestSystems.only(text).message()).contains("paging B also alerts A");
    assertThat(TestSystems.check(text.replace("A Wide {", "A Wide { tolerance 1 %"))).isEmpty();
  }

  @Test
  void repeatedSerialsAndNumbersAreFindings() {
    String two =
        "pager A { two-tone MotB 542 %s } pager B { two-tone MotB 237 %s } stack S { A %s }";
    assertThat(TestSystems.codes(two.formatted("serial \"x1\"", "serial \"X1\"", "")))
        .containsExactly("duplicate-serial");
    assertThat(TestSystems.codes(two.formatted("number 40", "", "number 40")))
        .containsExactly("duplicate-number");
    assertThat(TestSystems.codes(two.formatted("number \"B\"", "", "")))
        .containsExactly("duplicate-number");
    assertThat(
            TestSystems.codes(
                two.formatted("number 40 serial 1", "number 41 serial 2", "number 42")))
        .isEmpty();
  }

  @Test
  void aPagersOwnAddressIsOnlyOnItsFirstChannel() {
    TextDiagnostic found =
        TestSystems.only(
            CHANNELS
                + "pager Ann on Fire, Aid { two-tone MotB 542 } encoder County Console on Aid { pages Ann }");
    assertThat(found.code()).isEqualTo("mixed-channels");
    assertThat(found.message()).contains("Ann holds its own address on Fire");
  }

  @Test
  void aTla853HasOneFrequency() {
    assertThat(TestSystems.codes(CHANNELS + "pager A Tla853 on Fire, Aid { pocsag 1234567 }"))
        .containsExactly("tla-value");
  }

  @Test
  void aStackCannotCallAPagerThatHoldsOnlyGroups() {
    String text =
        "pager Ann { } pager Bob { two-tone MotB 237 } group Crew { two-tone MotB 542 members Ann } stack S { Bob, Ann }";
    assertThat(TestSystems.check(text))
        .filteredOn(TextDiagnostic::isError)
        .extracting(TextDiagnostic::message)
        .containsExactly("Ann holds only groups, so S sends nothing for it; name Crew instead");
  }

  @Test
  void aLockedCodeIsNeverOfferedAnother() {
    ResolvedSystem resolved =
        TestSystems.resolved("pager A { two-tone MotB 542 locked } pager B { two-tone MotB 542 }");
    List<Pager> pagers = resolved.system().root().getPagers();
    assertThat(new CodeAssigner(resolved).replace(pagers.get(0).getAddresses().get(0))).isEmpty();
    assertThat(new CodeAssigner(resolved).replace(pagers.get(1).getAddresses().get(0))).isPresent();
  }

  @Test
  void thePrinterSaysAllThatAFleetHas() throws IOException {
    PagingSystem model =
        TestSystems.parse(Files.readString(TestSystems.example("department"))).root();
    String printed = TestSystems.printer().words(model).orElseThrow();
    assertThat(EcoreUtil.equals(TestSystems.parse(printed).root(), model)).as(printed).isTrue();
  }

  @Test
  void aPagerThatWouldNeedTwoBitRatesOnOneFrequencyIsNamed() {
    String text =
        CHANNELS
            + """
        pager Ann on Fire { pocsag 1200000 baud 1200 }
        pager Dan on Fire { pocsag 1200008 }
        pager Eve on Fire { pocsag 1200016 }
        group Arrest on Fire { pocsag 1900000 baud 1200 members Ann, Dan, Eve }
        """;
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.code()).isEqualTo("mixed-rates");
    assertThat(found.message()).contains("Dan holds 1200008 at 512 baud and Arrest at 1200 baud");
    assertThat(found.subjects()).containsExactly("Dan", "Eve");
    assertThat(
            TestSystems.only(text + "accept mixed-rates Dan, Eve because \"they read both\"")
                .message())
        .contains("accepted");
    assertThat(
            TestSystems.codes(
                text.replace("on Fire { pocsag 12", "on Fire, Aid { pocsag 12")
                    .replace("Arrest on Fire", "Arrest on Aid")))
        .isEmpty();
  }
}
