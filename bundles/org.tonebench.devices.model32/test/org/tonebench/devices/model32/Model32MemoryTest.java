package org.tonebench.devices.model32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.devices.model32.settings.ReadBackModel;
import org.tonebench.devices.model32.settings.WrittenMemory;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.model32.CodeRange;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Factory;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.TwoToneBlock;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.fivetone.FiveToneSeries;

/** The memory model covers the Ecore, and the terminal's checks and read-back follow from it. */
class Model32MemoryTest {
  private static final MemoryMap MAP = Model32Memory.MAP;

  @Test
  void everyFeatureIsMappedOrHardware() {
    assertThat(MAP.model().getOwner()).isSameAs(Literals.MODEL32);
    assertThat(MAP.unmappedFeatures()).extracting(EStructuralFeature::getName).isEmpty();
  }

  @Test
  void everySettingHasHelpAndACommandUnlessItIsHardware() {
    assertThat(MAP.settings())
        .allSatisfy(
            setting -> {
              assertThat(setting.getHelp()).as(setting.getName()).endsWith(".");
              assertThat(MAP.commandsStoring(setting).isEmpty())
                  .as(setting.getName())
                  .isEqualTo(setting.getArea().isHardware());
            });
  }

  @Test
  void eachSeriesIsOneThatCanBeSent() {
    assertThat(MAP.setting(Literals.FIVE_TONE_BLOCK__SERIES).getChoices())
        .extracting(choice -> FiveToneSeries.valueOf(choice.getWord()))
        .hasSize(5);
  }

  @Test
  void aSharedFeatureLeadsToTheSettingOfItsOwnFormat() {
    assertThat(
            Stream.of(Literals.REACH_BLOCK, Literals.POCSAG_BLOCK)
                .map(block -> MAP.settingOf(block, Literals.PREFIXED_BLOCK__PREFIX).orElseThrow())
                .map(SettingValues::range))
        .containsExactly("1 digit", "5 digits");
  }

  @Test
  void aTimeBetweenTwoStepsIsOfferedTheNearerOne() {
    Model32 encoder = Model32Factory.eINSTANCE.createModel32();
    encoder.setKeyUpDelay(Duration.ofMillis(770));
    encoder.setRings(1.0);
    List<Finding> findings = new ArrayList<>();
    MemoryImage image = new WrittenMemory(encoder, 1000, findings::add).memory().image();
    assertThat(findings)
        .flatExtracting(Finding::fixes)
        .extracting(SuggestedFix::title)
        .containsExactly("Use 0.8 s");
    assertThat(image.origin(Model32Memory.KEY_UP_DELAY, 0)).isEqualTo(ValueOrigin.DEFAULT);
    assertThat(image.origin(Model32Memory.RINGS, 0)).isEqualTo(ValueOrigin.WRITTEN);
  }

  @Test
  void readBackGivesTypedFeaturesAndLeavesDefaultsUnset() {
    TerminalMemory memory =
        KeyedTerminals.memory(
            "#30\n000 120\n000 124 02\n000 122 3\n000 180 15\n012 206 093\n000 219 12 09 #");
    Model32 model = ReadBackModel.of(memory, Model32Hardware.forMemory(memory));
    assertThat(model.getKeyUpDelay()).isEqualTo(Duration.ofMillis(1500));
    assertThat(model.getStationId()).isEqualTo("A9");
    assertThat(model.getRings()).isNull();
    assertThat(model.getCodes())
        .extracting(CodeRange::getFirst, CodeRange::getSubstitute)
        .containsExactly(Tuple.tuple("012", "093"));
    var block = (TwoToneBlock) model.getBlocks().get(0).getFormat();
    assertThat(block.getFirstGroup()).isSameAs(BuiltInCatalog.toneGroup("Mot2"));
    assertThat(block.getDiagonalTone()).isEqualTo(new Frequency(979.9));
    assertThat(block.getTiming()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '#30,000 120,000 12x 02'       | program.dtmf:3: "X" is not a telephone key
      '#30,000 999'                  | program.dtmf:2: the terminal answers with busy tone: there is no command 999
      '#30,000 120,000 124 15'       | program.dtmf:3: the terminal answers with busy tone: command 124 has no value 15
      '#30,000 180 51'               | has no value 51
      '#30,000 120,000 124 2,000 255' | program.dtmf:3: the keys 0001242 are not a whole command
      '#30,000 180 155'              | program.dtmf:2: the command ends before the keys 5
      '#30,000 120,000 100 1'        | needs a block to be selected first
      '#30,000 100 1,000 120,000 161 12345' | is for POCSAG blocks, and block 1 is not one
      '#30,123 180 10'               | starts with 000, not 123
      '#30,1A3 203'                  | starts with a pager code
      '#30,000 255,000 120'          | program.dtmf:3: the terminal has left program mode
      000 120                        | program.dtmf:1: a script starts with the program access code
      '; nothing'                    | program.dtmf holds no keys
      """)
  void aFaultIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(
            () ->
                ScriptReader.read(
                    KeyBurst.linesOf(lines.replace(',', '\n'), "program.dtmf"), "program.dtmf"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
