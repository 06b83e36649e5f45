package org.tonebench.ui.views.sheet;

import java.util.List;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.InstallationSheet;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.DropDown;

/**
 * Which sheet the user wants, and on what paper. The preview, the export and the printer share it.
 */
public record SheetEdition(SheetSection.Readers readers, PaperSize paper) {
  private static final String READERS = "sheet.readers";
  private static final String PAPER = "sheet.paper";

  /** The last choice, which outlasts a restart. */
  public static SheetEdition chosen() {
    return new SheetEdition(
        stored(READERS, List.of(SheetSection.Readers.values())),
        stored(PAPER, List.of(PaperSize.values())));
  }

  void choose() {
    preferences().put(READERS, readers.name());
    preferences().put(PAPER, paper.name());
  }

  public byte[] pdf(ResolvedSystem resolved) {
    try {
      return InstallationSheet.of(resolved, readers).pdf(paper);
    } catch (LinkageError noGraphics) {
      throw new Refusal(
          "cannot lay the sheet out: this Java has no graphics or no fonts; export it as HTML"
              + " instead",
          noGraphics);
    }
  }

  public String html(ResolvedSystem resolved) {
    return InstallationSheet.of(resolved, readers).html();
  }

  private static <T extends Enum<T>> T stored(String key, List<T> values) {
    return DropDown.pick(values, Enum::name, preferences().get(key, "")).orElseThrow();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(WorkbenchCommands.BUNDLE);
  }
}
