package org.tonebench.ui.views.sheet;

import java.util.List;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.tonebench.analysis.Network;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.run.Paper;
import org.tonebench.generator.sheet.Sheet;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Workbench;

/**
 * Which sheet the user wants, and on what paper. The preview, the export and the printer share it.
 */
public record Edition(Section.Readers readers, Paper paper) {
  private static final String READERS = "sheet.readers";
  private static final String PAPER = "sheet.paper";

  /** The last choice, which outlasts a restart. */
  public static Edition chosen() {
    return new Edition(
        stored(READERS, List.of(Section.Readers.values())), stored(PAPER, List.of(Paper.values())));
  }

  void choose() {
    preferences().put(READERS, readers.name());
    preferences().put(PAPER, paper.name());
  }

  public byte[] pdf(Network network) {
    try {
      return Sheet.of(network, readers).pdf(paper);
    } catch (LinkageError noGraphics) {
      throw new Refusal(
          "cannot lay the sheet out: this Java has no graphics or no fonts; export it as HTML"
              + " instead",
          noGraphics);
    }
  }

  public String html(Network network) {
    return Sheet.of(network, readers).html();
  }

  private static <T extends Enum<T>> T stored(String key, List<T> values) {
    return Choice.pick(values, Enum::name, preferences().get(key, "")).orElseThrow();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(Workbench.BUNDLE);
  }
}
