package org.tonebench.tests.cutover;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class WorkOrderTest {
  private static final String SYSTEM =
      """
      channel Fire { frequency %s MHz }
      pager Ann "<b>Ann</b>" { two-tone MotB %s serial "A1001" owner "Ann Abel" }
      pager Bob { two-tone MotB 237 serial "A1002" }
      %s
      """;

  @TempDir Path folder;

  private CommandRun diff(String frequency, String capcode, String encoders) throws IOException {
    return CommandRun.of(
            "diff",
            Files.writeString(
                folder.resolve("old.paging"), SYSTEM.formatted("154.43", "542", encoders)),
            Files.writeString(
                folder.resolve("new.paging"), SYSTEM.formatted(frequency, capcode, encoders)),
            "-o",
            folder.resolve("out"),
            "--json")
        .exits(0);
  }

  private String pdfText() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/work-order.pdf").toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void isWrittenWhereNoEncoderChangesAndListsOnlyThePagersToCollect() throws IOException {
    JsonObject json = diff("154.43", "543", "").json();
    assertThat(json.get("pagersTouched").getAsInt()).isEqualTo(1);
    JsonObject pager =
        json.getAsJsonArray("stages")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("pagers")
            .get(0)
            .getAsJsonObject();
    assertThat(pager.get("serial").getAsString()).isEqualTo("A1001");
    assertThat(pager.get("to").toString()).contains("two-tone MotB 543 on Fire");
    assertThat(pdfText())
        .contains(
            "<b>Ann</b>",
            "Ann Abel",
            "A1001",
            "MotB 542",
            "MotB 543",
            "Notice to dispatchers",
            "Technician",
            "nobody is out of reach")
        .doesNotContain("A1002");
    assertThat(folder.resolve("out/work-order.html"))
        .content()
        .contains("&lt;b&gt;Ann", "class=\"tick\"")
        .doesNotContain("<b>Ann");
  }

  @Test
  void saysWhoIsOutOfReachAndWhen() throws IOException {
    CommandRun run = diff("155.1", "542", "encoder Desk Console { }");
    assertThat(run.json().get("allInReach").getAsBoolean()).isFalse();
    assertThat(run.err()).contains("Ann and Bob miss pages in stage 1");
    assertThat(pdfText())
        .contains("from its visit until the end of stage 1", "its transmitter: 155.100 MHz");
  }

  @Test
  void theFilesOfAStageSendBothCodesAndStaleOnesAreNamed() throws IOException {
    diff("154.43", "543", "encoder Desk Console { } encoder Host Runtime { }");
    Path table = folder.resolve("out/stage-1/Desk");
    EncoderEmulator desk =
        TestSystems.resolved("encoder Desk Console { }")
            .encoders()
            .get(0)
            .configuration()
            .device()
            .emulator(DeviceFiles.in(table));
    for (Map.Entry<String, String> button : Map.of("Ann (old)", "542", "Ann", "543").entrySet()) {
      ResolvedSystem pagers =
          TestSystems.resolved("pager Ann { two-tone MotB " + button.getValue() + " }");
      assertThat(
              pagers
                  .pagerPopulation()
                  .alertedByAudio(Optional.empty(), desk.dial(button.getKey(), "").get(0)))
          .containsExactly("Ann");
    }
    assertThat(folder.resolve("out/stage-1/Host/encoder.jar")).exists();
    assertThat(pdfText()).contains("stage-1/Desk/", "stage-2/Desk/");
    assertThat(diff("154.43", "543", "").err())
        .contains("left from before", table.resolve("page-table.csv").toString());
  }
}
