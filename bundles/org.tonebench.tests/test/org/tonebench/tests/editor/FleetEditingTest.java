package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tonebench.dsl.ide.present.FileOutline;
import org.tonebench.tests.TestSystems;

/** The editor's services on pager types and on pagers that hold groups. */
class FleetEditingTest {
  private static final String FLEET =
      """
      channel Fire { frequency 154.430 MHz } channel Aid { frequency 154.280 MHz }
      pager-type Voice2 "Voice" { addresses 4 }
      pager Ann Voice2 on Fire, Aid { serial "A1" count 3 }
      group Box on Aid { two-tone 600.9 Hz 788.5 Hz members Ann }
      encoder County Console on Aid { }
      """;

  @Test
  void hoverSaysWhatAPagerHolds() {
    assertThat(MarkedText.of(FLEET.replace("members Ann", "members A|nn")).hover())
        .containsExactly(
            "pager Ann",
            "3 pagers, Voice2, serial A1",
            "In Box on Aid: two-tone 600.9 Hz 788.5 Hz");
  }

  @Test
  void hoverGivesATypesLimits() {
    assertThat(MarkedText.of(FLEET.replace("Ann Voice2", "Ann Voi|ce2")).hover())
        .containsExactly(
            "pager-type Voice2: Voice", "Addresses on each channel: 4", "3 pagers of this type");
  }

  @Test
  void completionOffersTypesFormatsChannelsAndSettings() {
    assertThat(MarkedText.of(FLEET + "pager Bob | { }").labels())
        .contains("Voice2", "Tla853", "on")
        .doesNotContain("locked", "Fire");
    assertThat(MarkedText.of(FLEET + "pager Bob on Fire, | { }").labels()).contains("Aid");
    assertThat(MarkedText.of(FLEET + "pager Bob { | }").labels())
        .contains("serial", "owner", "count", "locked", "carrier-squelch");
    assertThat(MarkedText.of(FLEET + "pager-type T { formats | }").labels())
        .contains("two-tone", "pocsag")
        .doesNotContain("band");
    assertThat(MarkedText.of(FLEET + "group G { two-tone | }").labels())
        .contains("auto", "MotB")
        .doesNotContain("owner");
  }

  @Test
  void renameReachesATypeAndAFurtherChannel() {
    MarkedText type = MarkedText.of(FLEET.replace("pager-type Voice2", "pager-type Voi|ce2"));
    assertThat(type.rename("V5").get(0).fix().applyTo(FLEET))
        .isEqualTo(FLEET.replace("Voice2", "V5"));
    assertThatThrownBy(() -> type.rename("Voice 5")).hasMessageContaining("one word");
    assertThat(
            MarkedText.of(FLEET.replace("channel Aid", "channel A|id"))
                .rename("Help")
                .get(0)
                .fix()
                .applyTo(FLEET))
        .isEqualTo(FLEET.replace("Aid", "Help"));
  }

  @Test
  void theOutlineHasTheType() {
    assertThat(FileOutline.declarations(TestSystems.parse(FLEET)))
        .map(FileOutline::entry)
        .extracting(entry -> entry.keyword() + " " + entry.name())
        .contains("pager-type Voice2");
  }
}
