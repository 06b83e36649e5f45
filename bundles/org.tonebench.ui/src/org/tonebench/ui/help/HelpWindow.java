package org.tonebench.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.tonebench.ui.UserNotices;

/** The manual's own window, which can stay open beside the workbench. There is one at most. */
public final class HelpWindow {
  private static Optional<HelpWindow> current = Optional.empty();

  private record HelpVisit(HelpPlace place, List<String> marked) {}

  private final Shell shell;
  private final List<HelpVisit> visits = new ArrayList<>();
  private final Button back;
  private final Button forward;
  private final Text search;
  private final Tree contents;
  private final HelpCanvas canvas;
  private int at = -1;

  private HelpWindow(Optional<Shell> owner) {
    shell =
        owner
            .map(dialog -> new Shell(dialog, SWT.SHELL_TRIM))
            .orElseGet(() -> new Shell(Display.getCurrent(), SWT.SHELL_TRIM));
    Shell workbench = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    workbench.addListener(SWT.Dispose, event -> shell.dispose());
    shell.setImages(workbench.getImages());
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(shell);
    back = button("&Back", -1);
    forward = button("&Forward", 1);
    search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> search());
    search.addListener(SWT.DefaultSelection, event -> openBest());
    var sash = new SashForm(shell, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(sash);
    contents = new Tree(sash, SWT.SINGLE);
    canvas = new HelpCanvas(sash, this::follow);
    sash.setWeights(1, 3);
    listContents();
    List.of(back, forward, search, contents, canvas.control())
        .forEach(control -> control.addListener(SWT.KeyDown, this::key));
    shell.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            shell.close();
          }
        });
    Rectangle screen = workbench.getMonitor().getClientArea();
    int width = Math.min(1060, screen.width);
    int height = Math.min(900, screen.height - 60);
    shell.setBounds(screen.x + screen.width - width, screen.y + 20, width, height);
  }

  /** Shows a place, and brings the window to the front. */
  public static HelpWindow open(HelpPlace place) {
    // A modal dialog blocks every window but its own, so the manual then belongs to the dialog.
    Optional<Shell> owner = modalDialog();
    showing()
        .filter(old -> !Optional.ofNullable(old.shell.getParent()).equals(owner))
        .ifPresent(old -> old.shell.dispose());
    HelpWindow window = showing().orElseGet(() -> new HelpWindow(owner));
    current = Optional.of(window);
    window.visit(place, List.of());
    window.shell.setMinimized(false);
    window.shell.open();
    window.canvas.control().setFocus();
    return window;
  }

  public static Optional<HelpWindow> showing() {
    return current.filter(window -> !window.shell.isDisposed());
  }

  public Shell shell() {
    return shell;
  }

  public HelpPlace place() {
    return visits.get(at).place();
  }

  /** A link to a file of the source tree, which is not packed, is shown as plain text. */
  static boolean canFollow(String link) {
    return link.startsWith("https://")
        || link.matches("[^:#]+\\.md(#.*)?") && HelpManual.get().follow(link).isPresent();
  }

  private static Optional<Shell> modalDialog() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(
            open ->
                open.isVisible()
                    && (open.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
        .reduce((earlier, later) -> later);
  }

  void focusSearch() {
    search.setFocus();
    search.selectAll();
  }

  private Button button(String label, int step) {
    var button = new Button(shell, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> go(at + step));
    return button;
  }

  private void listContents() {
    for (HelpPage page : HelpManual.get().pages()) {
      var item = new TreeItem(contents, SWT.NONE);
      name(item, page.top(), page.title());
      page.places()
          .filter(
              place ->
                  place.block() instanceof HelpBlock.HeadingBlock heading && heading.level() > 1)
          .forEach(place -> name(new TreeItem(item, SWT.NONE), place, place.block().text()));
    }
    // GTK also selects a row when the tree gets the focus, which must not turn the page.
    Listener picked =
        event ->
            Stream.of(contents.getSelection())
                .map(item -> (HelpPlace) item.getData())
                .filter(place -> !place.equals(place().section()))
                .forEach(place -> visit(place, List.of()));
    contents.addListener(SWT.MouseUp, picked);
    contents.addListener(
        SWT.KeyUp,
        event -> {
          if (event.keyCode != SWT.TAB && event.stateMask == 0) {
            picked.handleEvent(event);
          }
        });
  }

  private static void name(TreeItem item, HelpPlace place, String text) {
    item.setText(text);
    item.setData(place);
  }

  private void key(Event event) {
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'f') {
      focusSearch();
    } else if (event.stateMask == SWT.ALT
        && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)) {
      go(at + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    }
  }

  /** Results take the place of earlier results, so that Back does not go letter by letter. */
  private void search() {
    var wanted = new HelpSearch(search.getText());
    if (showsResults()) {
      at--;
    }
    if (wanted.words().isEmpty()) {
      go(at);
    } else {
      visit(wanted.results().top(), wanted.words());
    }
  }

  private void openBest() {
    var wanted = new HelpSearch(search.getText());
    wanted.places().stream()
        .findFirst()
        .ifPresent(
            place -> {
              visit(place, wanted.words());
              canvas.control().setFocus();
            });
  }

  private boolean showsResults() {
    return place().page().path().isEmpty();
  }

  private void follow(String link) {
    HelpManual.get()
        .follow(link)
        .ifPresentOrElse(
            place -> visit(place, showsResults() ? visits.get(at).marked() : List.of()),
            () -> {
              if (!Program.launch(link)) {
                UserNotices.refuse("this computer has no program that opens " + link);
              }
            });
  }

  private void visit(HelpPlace place, List<String> marked) {
    visits.subList(at + 1, visits.size()).clear();
    visits.add(new HelpVisit(place, marked));
    go(at + 1);
  }

  private void go(int visit) {
    if (visit < 0 || visit >= visits.size()) {
      return;
    }
    at = visit;
    back.setEnabled(at > 0);
    forward.setEnabled(at < visits.size() - 1);
    shell.setText((showsResults() ? "Search" : place().page().title()) + " – Tonebench Manual");
    canvas.show(place(), visits.get(at).marked());
    contents.deselectAll();
    Stream.of(contents.getItems())
        .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
        .filter(item -> place().section().equals(item.getData()))
        .forEach(contents::setSelection);
  }
}
