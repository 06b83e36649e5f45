package org.tonebench.ui.views.sheet;

import java.nio.file.Path;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.sheet.WorkOrder;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.WorkbenchCommands;

/**
 * The version of a system that is in service, from which its work order starts.
 *
 * @param title what to call it: a file's name, or "before the repair"
 * @param file the main file of the system that is being edited
 */
public record InstalledVersion(String title, ResolvedSystem resolved, Path file) {
  private static volatile Optional<InstalledVersion> latest = Optional.empty();

  /** Reads the installed version from a file, on the thread that calls this. */
  public static InstalledVersion read(Path old, ParsedSystem edited) {
    Path whole = old.toAbsolutePath();
    // Two versions often have one name, and then their folders tell them apart.
    int parts = old.endsWith(edited.path().getFileName()) ? 2 : 1;
    return new InstalledVersion(
        whole.subpath(Math.max(0, whole.getNameCount() - parts), whole.getNameCount()).toString(),
        TextAnalyser.language().read(old).resolved(),
        edited.path());
  }

  /** Asks the user for the file. */
  public static Optional<Path> ask() {
    return FileDialogs.toOpen("Compare with the Installed Version", FileDialogs.FileFilter.SYSTEM);
  }

  /** The version that was last named, if it was named for this system. */
  public static Optional<InstalledVersion> of(ParsedSystem edited) {
    return latest.filter(version -> version.file.equals(edited.path()));
  }

  /** Makes it the start of the work order, and shows that in the Sheet view. */
  public void showWorkOrder() {
    latest = Optional.of(this);
    new SheetEdition(SheetEdition.SheetKind.WORK_ORDER, SheetEdition.chosen().paper()).choose();
    WorkbenchCommands.show("sheet", SheetView.class).editionChanged();
  }

  WorkOrder workOrderTo(ParsedSystem edited) {
    return WorkOrder.of(CutOver.between(resolved, edited.resolved()));
  }
}
