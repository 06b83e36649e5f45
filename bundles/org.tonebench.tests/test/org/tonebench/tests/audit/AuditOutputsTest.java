package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

/** Test tones and a stranger's code reach the installer in the text, the report and the picture. */
class AuditOutputsTest {
  private static final String SYSTEM =
      """
      pager Engine { two-tone 600.9 Hz 788.5 Hz }
      pager Unlucky { two-tone 1000 Hz 500 Hz }
      encoder Desk Console { }
      """;

  @TempDir Path folder = Path.of("");

  @Test
  void theTextAndTheReportGiveTheTestTonesAndWhomTheyWake() throws IOException {
    Path audio =
        new SoxAudio(folder, 22050)
            .of(
                pause(0.5),
                tone(1005, 3),
                tone(502.5, 3),
                tone(2010, 3),
                pause(4),
                tone(1321.2, 1),
                tone(1820, 3),
                pause(1));
    Path pdf = folder.resolve("report.pdf");
    Path png = folder.resolve("picture.png");

    CommandRun run =
        CommandRun.of(
            "audit",
            audio,
            "--system",
            AuditRun.system(audio, SYSTEM),
            "--report",
            pdf,
            "--spectrogram",
            png);

    List<String> facts =
        List.of(
            "1005.0 Hz (+0.50 %) at -12.0 dBFS", "2010.0 Hz (+0.50 %)", "wake Unlucky", "1321.2");
    assertThat(run.out()).contains(facts);
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(report).replaceAll("[\\s\\h]+", " "))
          .contains(facts)
          .contains("Test tones", "Codes that belong to nobody", "The test is not complete");
    }
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(400);
  }
}
