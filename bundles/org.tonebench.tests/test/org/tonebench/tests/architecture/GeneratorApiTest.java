package org.tonebench.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.generator.Design;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.run.SystemDesign;
import org.tonebench.runtime.roster.StoredRoster;
import org.tonebench.tests.TestSystems;

/** What a generator from outside can learn of a system. */
class GeneratorApiTest {
  private final Design design =
      new SystemDesign(
          TestSystems.resolved(
              """
              pager Chief { two-tone MotB 542 }
              encoder Desk "Front desk" Model15T { pages Chief }
              encoder Phone Model32 { pages Chief }
              """),
          PaperSize.A4);

  @Test
  void encodersComeInTheOrderWritten() {
    assertThat(design.encoders())
        .extracting(
            DesignedEncoder::name,
            DesignedEncoder::label,
            DesignedEncoder::make,
            DesignedEncoder::makeTitle)
        .containsExactly(
            tuple("Desk", "Front desk", "Model15T", "Zetron Model 15T"),
            tuple("Phone", "", "Model32", "Zetron Model 32"));
  }

  @Test
  void eachEncoderOffersTheWayThatItIsSet() {
    DesignedEncoder desk = design.encoders().get(0);
    assertThat(desk.textFiles()).containsKey("order.txt");
    assertThat(desk.switchBanks())
        .singleElement()
        .matches(bank -> bank.positions().matches("[AB]{16}"));
    assertThat(desk.dtmfProgram()).isEmpty();
    DesignedEncoder phone = design.encoders().get(1);
    assertThat(phone.textFiles()).doesNotContainKey("program.dtmf");
    assertThat(phone.switchBanks()).isEmpty();
    assertThat(phone.dtmfProgram().orElseThrow().commands()).isNotEmpty();
  }

  @Test
  void thePaperTheRosterAndTheResolvedSystemAreThere() throws IOException {
    assertThat(design.paper()).isEqualTo(PaperSize.A4);
    assertThat(new StoredRoster(design.runtimeRoster()).index()).containsOnlyKeys("Chief");
    assertThat(design.adapt(ResolvedSystem.class)).isPresent();
    assertThat(design.adapt(String.class)).isEmpty();
  }
}
