package org.tonebench.ui.views.repair;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.analysis.repair.VocoderOutlook;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.repair.RepairedFile;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.sheet.InstalledVersion;
import org.tonebench.ui.views.widgets.HeadedNotes;
import org.tonebench.ui.views.widgets.OptionalTabs;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** Searches for the least repair whenever a choice changes, and applies it as one undo step. */
@NonNullByDefault({})
final class RepairDialog extends Dialog {
  private static final int WITH_WORK_ORDER = IDialogConstants.CLIENT_ID;
  private final ParsedSystem parsed;
  private Button warnings;
  private Button imports;
  private Combo vocoder;
  private Label headline;
  private ProgressBar progress;
  private Button stop;
  private LockList locks;
  private Button keepLocks;
  private OptionalTabs tabs;
  private RowTable changes;
  private HeadedNotes lines;
  private RowTable vocoded;
  private HeadedNotes notes;
  private LatestOnlyWorker searcher;
  private Optional<RepairPreview> found = Optional.empty();

  /** Counts the searches and their ends, so that a late word from an old one is dropped. */
  private int round;

  RepairDialog(ParsedSystem parsed) {
    super(WorkbenchCommands.window().getShell());
    this.parsed = parsed;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Repair");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    createOptions(area);
    Composite status = WidgetLayouts.bar(area, 3);
    headline = new Label(status, SWT.WRAP);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    WidgetLayouts.stretch(headline);
    progress = new ProgressBar(status, SWT.INDETERMINATE);
    stop =
        WidgetLayouts.button(
            status, "Stop", "Stop the search, or start it again", this::stopOrSearch);

    var across = new SashForm(area, SWT.HORIZONTAL);
    across.setSashWidth(8);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(118), convertHeightInCharsToPixels(17))
        .applyTo(across);
    var down = new SashForm(across, SWT.VERTICAL);
    down.setSashWidth(8);
    tabs = new OptionalTabs(down, () -> {});
    changes = new RowTable(tabs.page("Changes"));
    lines = new HeadedNotes(tabs.page("Text"));
    vocoded = new RowTable(tabs.page("Tones on P25"));
    tabs.fillWith(changes.control(), lines.control());
    WidgetLayouts.fill(vocoded.control());
    notes = new HeadedNotes(down);
    down.setWeights(62, 38);
    Composite side = WidgetLayouts.column(across);
    WidgetLayouts.label(side, "Tick to &lock");
    locks = new LockList(side, parsed.resolved(), this::search);
    WidgetLayouts.fill(locks.control());
    keepLocks = new Button(side, SWT.CHECK);
    keepLocks.setText("&Keep the locks");
    keepLocks.setToolTipText("Apply also writes 'locked' into each ticked pager and group");
    keepLocks.addListener(SWT.Selection, event -> found.ifPresent(this::show));
    across.setWeights(76, 24);
    searcher =
        new LatestOnlyWorker("Repairing", area, reason -> ended(UserNotices.sentence(reason)));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, WITH_WORK_ORDER, "Apply and Show the Work &Order", false);
    createButton(parent, IDialogConstants.OK_ID, "&Apply", true);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    search();
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.CANCEL_ID) {
      cancelPressed();
    } else {
      found.ifPresent(repair -> CommandJobs.refusing(() -> apply(repair, id == WITH_WORK_ORDER)));
    }
  }

  private void createOptions(Composite area) {
    Composite bar = WidgetLayouts.bar(area, 4);
    WidgetLayouts.label(bar, "Make it &safe on");
    vocoder = new Combo(bar, SWT.READ_ONLY);
    for (VocoderKind kind : VocoderKind.values()) {
      vocoder.add(kind == VocoderKind.NONE ? "The channels as written" : kind.title() + " as well");
    }
    vocoder.select(0);
    vocoder.addListener(SWT.Selection, event -> search());
    warnings = option(bar, "Clear the &warnings too");
    imports = option(bar, "Let &imported files change");
    WidgetLayouts.present(imports, parsed.resolved().system().files().size() > 1);
  }

  private Button option(Composite bar, String text) {
    var box = new Button(bar, SWT.CHECK);
    box.setText(text);
    GridDataFactory.swtDefaults().indent(12, 0).applyTo(box);
    box.addListener(SWT.Selection, event -> search());
    return box;
  }

  private void search() {
    var options =
        new RepairOptions(
            warnings.getSelection(),
            VocoderKind.values()[vocoder.getSelectionIndex()],
            imports.getSelection(),
            locks.ticked(),
            RepairOptions.DEFAULT.timeLimit());
    found = Optional.empty();
    changes.show(RepairPreview.HEADINGS, List.of());
    vocoded.show(List.of("Name"), List.of());
    lines.show(List.of());
    notes.show(List.of());
    tell("Searching…", true);
    int mine = round;
    Display display = headline.getDisplay();
    searcher.run(
        monitor ->
            RepairPreview.search(
                parsed,
                options,
                new RepairMonitor() {
                  @Override
                  @NonNullByDefault
                  public void begins(String step) {
                    if (!display.isDisposed()) {
                      display.asyncExec(() -> reached(mine, step));
                    }
                  }

                  @Override
                  public boolean isCancelled() {
                    return monitor.isCanceled();
                  }
                }),
        this::show);
  }

  private void reached(int search, String step) {
    if (search == round && !headline.isDisposed()) {
      headline.setText(("Searching: " + step + "…").replace("&", "&&"));
    }
  }

  private void stopOrSearch() {
    if (progress.getVisible()) {
      searcher.cancel();
      ended("The search was stopped, and nothing has changed.");
    } else {
      search();
    }
  }

  private void show(RepairPreview repair) {
    found = Optional.of(repair);
    changes.show(RepairPreview.HEADINGS, repair.changes(parsed.resolved()));
    lines.show(RepairPreview.lines(filesOf(repair)));
    VocoderOutlook outlook = repair.outlook();
    vocoded.show(
        outlook.headings(),
        outlook.rows().stream().map(cells -> new TableRow(cells, () -> {})).toList());
    tabs.offer(vocoded.control().getParent(), !outlook.addresses().isEmpty());
    notes.show(repair.notes());
    locks.offer(repair.lockable());
    ended(repair.headline());
  }

  private List<RepairedFile> filesOf(RepairPreview repair) {
    return keepLocks.getSelection() ? repair.withLocks() : repair.files();
  }

  private void ended(String outcome) {
    tell(outcome, false);
  }

  private void tell(String text, boolean searching) {
    round++;
    headline.setText(text.replace("&", "&&"));
    progress.setVisible(searching);
    WidgetLayouts.present(progress, searching);
    stop.setText(searching ? "Stop" : "Search");
    stop.setVisible(found.isEmpty());
    boolean applicable = found.filter(repair -> !filesOf(repair).isEmpty()).isPresent();
    getButton(IDialogConstants.OK_ID).setEnabled(applicable);
    getButton(WITH_WORK_ORDER).setEnabled(applicable);
    headline.getParent().getParent().layout(true, true);
  }

  private void apply(RepairPreview repair, boolean withWorkOrder) {
    List<RepairedFile> changed = filesOf(repair);
    okPressed();
    if (!CurrentSystem.get().apply(RepairPreview.edits(changed))) {
      throw new Refusal(
          "nothing was repaired, because the text has changed; give the command again");
    }
    if (withWorkOrder) {
      new InstalledVersion("before the repair", parsed.resolved(), parsed.path()).showWorkOrder();
    }
  }
}
