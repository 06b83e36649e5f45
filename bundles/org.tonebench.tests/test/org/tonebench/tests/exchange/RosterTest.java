package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.registry.ListPreview;
import org.tonebench.tests.CommandRun;

/** Rosters as different people keep them. A ~ is a line break. */
class RosterTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("roster.csv"), text.replace('~', '\n'));
  }

  private ImportRun read(String text, Object... options) throws IOException {
    return ImportRun.of(file(text), options);
  }

  /** Each pager with the tones or digits of all that it holds. */
  private static List<String> held(ImportRun run) {
    return PagerFleet.of(run.parsed().resolved()).programs().stream()
        .map(
            pager ->
                pager.label()
                    + pager.addresses().stream()
                        .map(
                            held ->
                                held.tones().size() == 2
                                    ? held.tones().get(0).hertz()
                                        + "/"
                                        + held.tones().get(1).hertz()
                                    : held.code().digits())
                        .sorted()
                        .toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Tone A,Tone B,Tone A,Tone B~Ann,600.9,788.5,600.9,928.1~Bob,600.9,788.5",
        "Name,Tone 1A,Tone 1B,Tone 2A,Tone 2B~Ann,600.9,788.5,600.9,928.1~Bob,600.9,788.5",
        "Name,A1,B1,A2,B2~Ann,600.9,788.5,600.9,928.1~Bob,600.9,788.5",
        "Name,Station Tone A,Station Tone B,Officer Tone A,Officer Tone B~Ann,600.9,788.5,600.9,928.1~Bob,600.9,788.5",
        "Name,Tone 1,Tone 2~Ann,600.9/788.5,600.9/928.1~Bob,600.9/788.5",
        "Name,Tone Set 1,Tone Set 2~Ann,600.9/788.5,600.9/928.1~Bob,600.9/788.5",
        "Name,Tone sets~Ann,600.9/788.5; 600.9/928.1~Bob,600.9/788.5",
        "Name,Tone A,Tone B~Ann,600.9,788.5~Bob,600.9,788.5~Ann,600.9,928.1",
        "Name,Tone Set,Tone A,Tone B~Ann,Hall,600.9,788.5~,Officers,600.9,928.1~Bob,hall,600.9,788.5",
        "Name,Group,Tone A,Tone B~Ann,Hall,600.9,788.5~Ann,Officers,600.9,928.1~Bob,Hall,,",
        "Name,Teams,Tone A,Tone B~Hall,,600.9,788.5~Officers,,600.9,928.1~Ann,Hall / Officers~Bob,Hall",
        "Member,Hall,Officers~Tone A,600.9,600.9~Tone B,788.5,928.1~Ann,X,✓~Bob,x,",
        "Officers,Hall,Member~600.9,600.9,Tone A~928.1,788.5,Tone B~x,x,Ann~,x,Bob",
        "Member,Hall,Officers~,600.9,600.9~,788.5,928.1~Ann,x,x~Bob,x,",
        "B,A,Tone set~788.5,600.9,Hall~928.1,600.9,Officers~Officers,Hall,Name~x,x,Ann~,x,Bob",
        "Firefighter,Hall (600.9/788.5),Officers 600.9-928.1~Ann,Y,Y~Bob,Y,N",
        "Tone set,A,B~Hall,600.9,788.5~Officers,600.9,928.1~~Roster~Name,Hall,Officers~Ann,1,1~Bob,1,0",
        "Name,Team 1,Team 2~Ann,Hall,Officers~Bob,Hall~~Team,Tone A,Tone B~Hall,600.9,788.5~Officers,600.9,928.1",
        "Name,Teams,,Team,Tones~Ann,Hall; Officers,,Hall,600.9/788.5~Bob,Hall,,Officers,600.9/928.1",
        "Group,Tone A,Tone B,Members~Hall,600.9,788.5,Ann; Bob~Officers,600.9,928.1,Ann",
        "Tone set,Tone A,Tone B,Ann,Bob~Hall,600.9,788.5,x,x~Officers,600.9,928.1,x,"
      })
  void everyLayoutGivesTheSameFleet(String roster) throws IOException {
    ImportRun run = read(roster);
    assertThat(held(run))
        .as(run.text())
        .containsExactly("Ann[600.9/788.5, 600.9/928.1]", "Bob[600.9/788.5]");
    assertThat(run.notes()).noneMatch(note -> note.contains(": error: "));
  }

  @Test
  void aSecondRicIsASecondAddress() throws IOException {
    String roster = "Name,RIC,RIC 2~Ann,1200000,1900000~Bob,1200008,";
    for (ImportRun run :
        List.of(
            read(roster),
            read(roster, "--column", "ric=RIC", "--column", "ric=RIC 2"),
            read("Name,RIC~Ann,1200000 / 1900000~Bob,\"1,200,008\""))) {
      assertThat(held(run)).containsExactly("Ann[1200000, 1900000]", "Bob[1200008]");
      assertThat(run.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,RIC,Teams~Ann,1200000,Arrest~Bob,1200008,Arrest | group Arrest "Arrest" { pocsag auto members Ann, Bob }
          Name,RIC,Baud,Team~Ann,1200000,1200,A&E | "A&E" { pocsag auto baud 1200 members Ann }
          Name,Plan,Code,Team~Ann,MotB,542,Hall | { two-tone MotB auto members Ann }
          Name,Team~Ann,Hall | { two-tone auto members Ann }
          Name,RIC,Team,Group RIC~Ann,1200000,ICU,1900000 | group ICU "ICU" { pocsag 1900000 members Ann }
          Name,RIC,All call RIC~Ann,1200000,1900000~Bob,1200008,1900000 | group AllCall "All call" { pocsag 1900000 members Ann, Bob }
          Name,RIC,Serial No,Issued to,Qty,Bleep,Locked~Desk,8,007,Ward 3,2,0471,yes | serial "007" owner "Ward 3" count 2 locked number 0471 }
          Name,RIC,Model~Ann,8,Voice 2 | pager-type Voice2 "Voice 2" { }
          Name,RIC,Channel 1,Channel 2~Ann,8,Fire,EMS | on Fire, EMS { pocsag 0000008 }
          Name,RIC,Frequency,Bandwidth~Ann,8,154.43,narrow | frequency 154.430 MHz bandwidth 12.5 kHz
          Name,RIC,Channel~Ann,8,Fire~Ann,8,EMS | group Group1 on EMS { pocsag 0000008 members Ann }
          Name,RIC,Channel~Ann,8,Fire~Bob,16,FIRE. | pager Bob "Bob" on Fire {
          Name,RIC~Ann,1.200008E+06 | pocsag 1200008
          Name,Serial,Team~Jo,1,Hall~Jo,2,Hall | members Jo, Jo-2
          """)
  void whatARowSaysIsWritten(String roster, String text) throws IOException {
    assertThat(read(roster).text()).contains(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,RIC~Ann,1200000~Bob,1200000 | warning: Ann (row 2) and Bob (row 3) share pocsag 1200000
          Name,Team,RIC~A,Hall,1900000~B,Hall,1900000~C,Hall,1900000~D,Hall,1900008 | row 5: warning: Hall has another code
          Name,Hall,EMS~Ann,x,x~Bob,x,from June | row 3: warning: 'from June' under EMS is no tick
          Name,RIC,Active,Charger~Ann,8,yes,yes | not read: Active and Charger
          Name,RIC,RIC 2~Ann,1200000,19OOOOO~Bob,1200008,1900000 | row 2: warning: left out: '19OOOOO'
          Name,RIC~Ann,1.2E+06~Bob,8 | row 2: warning: left out
          Name,RIC,Count~Ann,8,some | its count was not read
          Name,Team~Ann,Arest~~Team,RIC~Arrest,1900000 | did you mean Arrest?
          Name,Team,Model~Ann,Hall,X1~Ann,EMS,X2 | row 3: warning: its model X2 was not read
          Name,Tone A,Tone B~A,400,~B,500,~C,600, | long tone (3 times: also row 3 and row 4)
          """)
  void whatIsInDoubtIsSaidOnce(String roster, String note) throws IOException {
    assertThat(read(roster).notes()).filteredOn(said -> said.contains(note)).hasSize(1);
  }

  @Test
  void eachChannelGetsTheEncoderThatIsAskedFor() throws IOException {
    Path roster =
        file("Name,Tones,Channel,Frequency~Ann,600.9/788.5,Fire,154.43~Bob,600.9/928.1,EMS,155.34");
    assertThat(ImportRun.of(roster, "--encoder", "model32").text())
        .contains(
            "encoder DispatchFire Model32 on Fire { }", "encoder DispatchEMS Model32 on EMS { }");
    assertThat(ImportRun.refusal(roster, "--encoder", "Modl32")).contains("did you mean Model32");
  }

  @Test
  void aCountyGoesFromItsRosterToAProvedPageTable() throws IOException {
    Path system = folder.resolve("county.paging");
    ImportRun.run(
            file("Member,Hall,Officers~Tone A,600.9,600.9~Tone B,788.5,928.1~Ann,x,x~Bob,x,"),
            "--encoder",
            "Console",
            "-o",
            system)
        .exits(0);
    assertThat(CommandRun.of("verify", system).exits(0).out())
        .contains("2 pages on 1 encoder: all reach exactly their pagers");
  }

  @Test
  void aPreviewShowsTheGuessesAndTakesCorrections() throws IOException {
    Path roster = file("Name,Melder,Team~Ann,1200000,Hall");
    ListPreview preview =
        ListPreview.of(
                roster,
                new ImportOptions(Optional.empty(), List.of(), List.of(), OptionalInt.empty()))
            .get(0);
    assertThat(preview.columns())
        .extracting(column -> column.heading() + "=" + column.field().orElse(""))
        .containsExactly("Name=name", "Melder=", "Team=teams");
    assertThat(preview.rows()).containsExactly(List.of("Ann", "1200000", "Hall"));
    List<String> options =
        preview.options(List.of(Optional.of("name"), Optional.of("ric"), Optional.empty()));
    assertThat(
            ImportRun.of(roster, options.stream().map(option -> "--column=" + option).toArray())
                .text())
        .isEqualTo("pager Ann \"Ann\" { pocsag 1200000 }\n");
  }

  @Test
  void cellsThatBelongToNoCodeAreNamed() throws IOException {
    assertThat(read("Name,RIC,Baud,Teams\nAnn,1200000,1200,Arrest\nEve,,512,Arrest\n").notes())
        .contains(
            "row 3: warning: it has no code of its own, so these cells were not read: baud '512'");
  }

  @Test
  void aConsolesListStaysInHertz() throws IOException {
    String list = "Agency,Tone A,Tone B\nEngine,410.8,296.5\n";
    assertThat(read(list, "--encoder", "Console").rows())
        .containsExactly("Engine = two-tone 410.8 Hz 296.5 Hz");
    assertThat(read(list, "--encoder", "Model15T").rows())
        .containsExactly("Engine = two-tone MotB 542");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tone A,Tone B,A length (ms),Gap (ms),B length (ms)|600.9,788.5,1000,25,3000|gap 0.025 s",
        "Tone A,Tone B,A length,Gap [msec],B length|600.9,788.5,1,25,3|gap 0.025 s",
        "Long tone,Long length (s)|600.9,55|group 55 s",
        "Long tone,Long length（s）|600.9,55|group 55 s",
        "Long tone,Long length (ms)|600.9,5.500|group 5.5 s",
        "A (kHz),B (kHz)|0.6009,1.153|two-tone 600.9 Hz 1153.0 Hz",
        "Tone A,Tone B,Gap slack (ms)|600.9,788.5,40|gap-slack 0.04 s",
        "Tone A,Tone B,Tolerance (%)|600.9,788.5,0.1|tolerance 0.1 %"
      })
  void aBareNumberHasTheUnitOfItsHeading(String headings, String cells, String text)
      throws IOException {
    assertThat(read("Name," + headings + "\nEngine," + cells + "\n").text()).contains(text);
  }
}
