package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class NewSystemTest {
  @TempDir Path folder;

  @Test
  void everyEncoderGetsASystemThatChecksCleanAndReachesItsPagers() throws Exception {
    for (EncoderMake make : MakeRegistry.encoders()) {
      Path file = folder.resolve(make.make() + ".paging");
      ViewDriver.converse(
          "new",
          Map.of(),
          "New System",
          wizard -> {
            fill(wizard, "Bay \"7\"", 12, file);
            wizard.choose(make.title());
            wizard.choose("MotC");
            wizard.press("Finish");
          });
      ParsedSystem parsed =
          WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor());
      assertEquals(Files.readString(file), parsed.text());
      assertEquals(List.of(), parsed.diagnostics());
      assertEquals("Bay \"7\"", parsed.root().getTitle());
      ConfiguredEncoder unit = parsed.resolved().encoders().get(0);
      assertEquals(make, unit.configuration().device());
      assertEquals(
          12,
          parsed.resolved().targets().stream()
              .filter(
                  pager ->
                      unit.keysFor(pager).isPresent()
                          && pager.addresses().get(0).text().startsWith("two-tone MotC"))
              .count());
    }
  }

  @Test
  void refusesToReplaceAFileOrOverfillAPlan() throws Exception {
    Path taken = Files.writeString(folder.resolve("taken.paging"), "// mine");
    ViewDriver.converse(
        "new",
        Map.of(),
        "New System",
        wizard -> {
          fill(wizard, "Bay", 5, taken);
          wizard.press("Finish");
          wizard.assertTells("exists already");
          fill(wizard, "Bay", 1000, folder.resolve("full.paging"));
          wizard.press("Finish");
          wizard.assertTells("has room for");
          wizard.close();
        });
    assertEquals("// mine", Files.readString(taken));
    assertFalse(Files.exists(folder.resolve("full.paging")));
  }

  private static void fill(ViewDriver wizard, String title, int pagers, Path file) {
    wizard.field("Title", Text.class).setText(title);
    wizard.field("Save as", Text.class).setText(file.toString());
    wizard.field("Number of pagers", Spinner.class).setSelection(pagers);
  }
}
