package org.tonebench.ui.views.welcome;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.RecentFiles;
import org.tonebench.ui.ThemeChoice;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.commands.BundledExamples;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** Offers the jobs that people come with, the examples and the recent files. */
@NonNullByDefault({})
public final class WelcomePage extends EditorPart {
  public static final String ID = "org.tonebench.ui.views.welcome";

  private ScrolledComposite scroller;
  private Composite recent;
  private List<Path> listed;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    var page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(18, 12).spacing(14, 8).applyTo(page);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(heading(page, "Welcome to Tonebench", 5));
    job(
        page,
        "Start from a List…",
        "import",
        "Turn a spreadsheet, a roster or another tool's file into a system, and see its conflicts.");
    job(
        page,
        "Design a New System…",
        "new",
        "Choose an encoder and a code plan. The pagers get safe codes.");
    job(
        page,
        "Check a Recording…",
        "audit",
        "See which pages a recording holds, and whom they would wake.");

    var lists = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(lists);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).indent(0, 6).applyTo(lists);
    Composite examples = list(lists);
    heading(examples, "Open an example", 1);
    BundledExamples.all()
        .forEach(
            (name, text) ->
                link(
                    examples,
                    BundledExamples.title(name, text).replace(" (" + name + ")", ""),
                    name + "\n" + BundledExamples.summary(text),
                    () -> CurrentSystem.get().open(BundledExamples.copyOf(name))));
    recent = list(lists);

    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
    listRecent();
  }

  /** All of the page's controls lie under this one. */
  public Composite control() {
    return scroller;
  }

  @Override
  public void setFocus() {
    listRecent();
    scroller.getContent().setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page holds nothing to save.
  }

  @Override
  public void doSaveAs() {
    // The page holds nothing to save.
  }

  private void listRecent() {
    List<Path> files = RecentFiles.all();
    if (files.equals(listed)) {
      return;
    }
    listed = files;
    Stream.of(recent.getChildren()).forEach(Control::dispose);
    heading(recent, "Open a recent file", 1);
    files.forEach(
        file ->
            link(
                recent,
                String.valueOf(file.getFileName()),
                "In " + RecentFiles.folderOf(file),
                () -> CurrentSystem.get().open(file)));
    link(
        recent,
        files.isEmpty() ? "Open a file…" : "Open another file…",
        "A .paging file from anywhere",
        () -> WorkbenchCommands.runById("org.tonebench.ui.open"));
    recent.requestLayout();
    fit();
  }

  private void fit() {
    scroller.setMinHeight(
        scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  private static void job(Composite page, String title, String command, String purpose) {
    Button button =
        WidgetLayouts.button(page, title, purpose, () -> WorkbenchCommands.run(command));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    var label = new Label(page, SWT.WRAP);
    label.setText(purpose);
    WidgetLayouts.stretch(label);
  }

  private static Composite list(Composite parent) {
    var list = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(list);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
    return list;
  }

  private static Label heading(Composite parent, String text, int pointsLarger) {
    Label label = WidgetLayouts.label(parent, text);
    Font font =
        JFaceResources.getDialogFontDescriptor()
            .setStyle(SWT.BOLD)
            .increaseHeight(pointsLarger)
            .createFont(parent.getDisplay());
    label.setFont(font);
    label.addListener(SWT.Dispose, event -> font.dispose());
    return label;
  }

  private static void link(Composite parent, String text, String tip, Runnable action) {
    var link = new Link(parent, SWT.NONE);
    // A file's name must not be read as the link's markup.
    link.setText("<a>" + text.replace("&", "&&").replace('<', '‹') + "</a>");
    link.setToolTipText(UserNotices.wrapped(tip).replace("&", "&&"));
    link.addListener(SWT.Selection, event -> CommandJobs.refusing(action));
    ThemeChoice.follow(link, () -> link.setLinkForeground(ThemeChoice.colour(0x1A5FB4, 0x7DB8F5)));
    WidgetLayouts.stretch(link);
  }
}
