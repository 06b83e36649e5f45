package org.tonebench.ui.views.sheet;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.tonebench.base.Refusal;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.InstallationSheet;
import org.tonebench.generator.sheet.PrintableDocument;
import org.tonebench.generator.sheet.WorkOrder;
import org.tonebench.ui.views.host.JobProgress;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.DropDown;

/**
 * Which sheet the user wants, and on what paper. The preview, the export and the printer share it.
 */
public record SheetEdition(SheetKind kind, PaperSize paper) {
  static final String NO_INSTALLED_VERSION =
      "a work order starts from the version that is installed; name its file with Installed"
          + " Version in the Sheet view";
  private static final String KIND = "sheet.readers";
  private static final String PAPER = "sheet.paper";

  /** The documents that the Sheet view offers. Workspaces store the constants' names. */
  public enum SheetKind {
    INSTALLER("For the installer", ""),
    DISPATCHERS("For the dispatchers", "-dispatch"),
    SHOP("Programming sheets", "-programming"),
    WORK_ORDER("Work order", "-work-order");

    private final String title;
    private final String suffix;

    SheetKind(String title, String suffix) {
      this.title = title;
      this.suffix = suffix;
    }

    String title() {
      return title;
    }

    /** What follows the system's name in the name of its file. */
    public String suffix() {
      return suffix;
    }
  }

  /** The last choice, which outlasts a restart. */
  public static SheetEdition chosen() {
    return new SheetEdition(
        stored(KIND, List.of(SheetKind.values())), stored(PAPER, List.of(PaperSize.values())));
  }

  void choose() {
    preferences().put(KIND, kind.name());
    preferences().put(PAPER, paper.name());
  }

  /** Refuses a work order that has no installed version to start from. */
  public void requireAvailable(ParsedSystem parsed) {
    if (!isAvailable(parsed)) {
      throw new Refusal(NO_INSTALLED_VERSION);
    }
  }

  boolean isAvailable(ParsedSystem parsed) {
    return kind != SheetKind.WORK_ORDER || InstalledVersion.of(parsed).isPresent();
  }

  /** A long sheet moves the monitor, and stops when that is cancelled. */
  public byte[] pdf(ParsedSystem parsed, IProgressMonitor monitor) {
    var progress = new JobProgress(monitor, "Laying out the sheet");
    try {
      return document(parsed)
          .forPrint(paper)
          .bytes((done, total) -> progress.reached((double) done / total));
    } catch (LinkageError noGraphics) {
      throw new Refusal(
          "cannot lay the sheet out: this Java has no graphics or no fonts; export it as HTML"
              + " instead",
          noGraphics);
    }
  }

  public String html(ParsedSystem parsed) {
    return document(parsed).html();
  }

  private PrintableDocument document(ParsedSystem parsed) {
    return kind == SheetKind.WORK_ORDER
        ? workOrder(parsed)
        : InstallationSheet.of(parsed.resolved(), SheetSection.Readers.valueOf(kind.name()));
  }

  private static WorkOrder workOrder(ParsedSystem parsed) {
    return InstalledVersion.of(parsed)
        .orElseThrow(() -> new Refusal(NO_INSTALLED_VERSION))
        .workOrderTo(parsed);
  }

  private static <T extends Enum<T>> T stored(String key, List<T> values) {
    return DropDown.pick(values, Enum::name, preferences().get(key, "")).orElseThrow();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(WorkbenchCommands.BUNDLE);
  }
}
