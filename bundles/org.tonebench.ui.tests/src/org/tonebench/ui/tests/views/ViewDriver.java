package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.RowTable;

/** Finds what the views and reports show, and works them with the events that a user causes. */
final class ViewDriver {
  static final String COUNTY =
      """
      system "County"
      channel Dispatch { frequency 154.430 MHz }
      pager Station1 "Station 1 crew" { two-tone MotB 542 }
      pager Station2 { two-tone MotB 552 }
      pager Chief { two-tone MotB 237 }
      group AllStations { long-tone 296.5 Hz members Station1, Station2 }
      encoder Desk Model15T {
        format two-tone MotB // as ordered
        auto-page off
      }
      """;

  private final Control root;

  ViewDriver(Control root) {
    this.root = root;
  }

  static ViewDriver ofView(String name) throws Exception {
    return new ViewDriver(
        WorkbenchDriver.view(WorkbenchCommands.BUNDLE + "." + name, SystemView.class).control());
  }

  /** Waits for the dialog with this title. */
  static ViewDriver ofDialog(String title) {
    Supplier<Optional<Shell>> found =
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(
                    shell ->
                        shell.getParent() != null
                            && shell.isVisible()
                            && shell.getText().equals(title))
                .findFirst();
    WorkbenchDriver.waitUntil("a dialog is called " + title, () -> found.get().isPresent());
    return new ViewDriver(found.get().orElseThrow());
  }

  static void run(String command, Map<String, ?> parameters) throws Exception {
    Map<String, Object> texts = new HashMap<>();
    parameters.forEach((name, value) -> texts.put(name, value.toString()));
    var workbench = PlatformUI.getWorkbench();
    workbench
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(
                workbench
                    .getService(ICommandService.class)
                    .getCommand(WorkbenchCommands.BUNDLE + "." + command),
                texts),
            null);
  }

  /**
   * Runs a command that opens a modal dialog, and has {@code user} operate and close the dialog.
   */
  static void converse(
      String command, Map<String, ?> parameters, String title, Consumer<ViewDriver> user)
      throws Exception {
    converse(() -> run(command, parameters), title, user);
  }

  /** What a user does to bring a dialog up. */
  interface Start {
    void run() throws Exception;
  }

  static void converse(Start start, String title, Consumer<ViewDriver> user) throws Exception {
    var done = new CompletableFuture<Boolean>();
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        new Runnable() {
          @Override
          public void run() {
            if (Stream.of(display.getShells())
                .noneMatch(
                    shell ->
                        shell.getParent() != null
                            && shell.isVisible()
                            && shell.getText().equals(title))) {
              display.timerExec(50, this);
              return;
            }
            ViewDriver dialog = ofDialog(title);
            try {
              user.accept(dialog);
              done.complete(true);
            } catch (RuntimeException | AssertionError failure) {
              done.completeExceptionally(failure);
              dialog.close();
            }
          }
        });
    start.run();
    WorkbenchDriver.waitUntil("the dialog " + title + " is done with", done::isDone);
    done.get();
  }

  /** Waits until the jobs of views and commands have ended, and their results are shown. */
  static void idle() {
    // One result can start the next job, so only a round with no job at all will do.
    var busy = new AtomicBoolean(true);
    IJobChangeListener starts =
        new JobChangeAdapter() {
          @Override
          public void scheduled(IJobChangeEvent event) {
            busy.compareAndSet(false, event.getJob().belongsTo(LatestOnlyWorker.FAMILY));
          }
        };
    Job.getJobManager().addJobChangeListener(starts);
    try {
      WorkbenchDriver.waitUntil(
          "the views are idle",
          () -> {
            busy.set(Job.getJobManager().find(LatestOnlyWorker.FAMILY).length > 0);
            WorkbenchDriver.settle();
            // Results come by asyncExec, which a timer can overtake.
            var delivered = new AtomicBoolean();
            Display.getCurrent().asyncExec(() -> delivered.set(true));
            WorkbenchDriver.waitUntil("the results are delivered", delivered::get);
            return !busy.get();
          });
    } finally {
      Job.getJobManager().removeJobChangeListener(starts);
    }
  }

  <T extends Control> List<T> all(Class<T> type) {
    return WorkbenchDriver.controls(root, type).stream().filter(Control::isVisible).toList();
  }

  List<HotSpot> spots() {
    idle();
    return all(Canvas.class).stream().flatMap(canvas -> spotsOf(canvas).stream()).toList();
  }

  HotSpot spot(String name) {
    WorkbenchDriver.waitUntil(
        name + " is drawn", () -> spots().stream().anyMatch(spot -> spot.name().equals(name)));
    return spots().stream().filter(spot -> spot.name().equals(name)).findFirst().orElseThrow();
  }

  String tip(String name) {
    return spot(name).tip().get();
  }

  void click(String name) {
    mouse(name, 1);
  }

  void doubleClick(String name) {
    mouse(name, 1);
    mouse(name, 2);
  }

  /** Sends keys to the drawing that has the hot spot of this name. */
  void type(String spot, int... keyCodes) {
    Canvas canvas = canvasOf(spot);
    for (int code : keyCodes) {
      var event = new Event();
      event.keyCode = code;
      event.character = code < 0x80 ? (char) code : 0;
      canvas.notifyListeners(SWT.KeyDown, event);
    }
  }

  void press(String label) {
    Button button = button(label);
    assertTrue(button.isEnabled(), label + " is enabled");
    button.notifyListeners(SWT.Selection, new Event());
  }

  Button button(String label) {
    idle();
    return all(Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** Picks from the menu that a button drops down. */
  void pick(String label, String entry) {
    Menu menu = button(label).getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> entries = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    assertTrue(entries.contains(entry), entries + " holds " + entry);
    menu.getItem(entries.indexOf(entry)).notifyListeners(SWT.Selection, new Event());
  }

  /** Asserts that a wizard's message contains this text. */
  void assertTells(String part) {
    idle();
    List<String> told =
        all(Text.class).stream().filter(text -> !text.getEditable()).map(Text::getText).toList();
    assertTrue(told.stream().anyMatch(text -> text.contains(part)), told + " holds " + part);
  }

  /** The field after a label. */
  <T extends Control> T field(String label, Class<T> type) {
    return type.cast(
        all(Control.class).stream()
            .dropWhile(
                control ->
                    !(control instanceof Label known
                        && known.getText().replace("&", "").equals(label)))
            .skip(1)
            .findFirst()
            .orElseThrow());
  }

  void choose(String entry) {
    idle();
    Combo combo =
        all(Combo.class).stream().filter(any -> any.indexOf(entry) >= 0).findFirst().orElseThrow();
    combo.select(combo.indexOf(entry));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  void chooseTab(String title) {
    idle();
    CTabFolder tabs = all(CTabFolder.class).get(0);
    tabs.setSelection(
        Stream.of(tabs.getItems())
            .filter(tab -> tab.getText().equals(title))
            .findFirst()
            .orElseThrow());
    tabs.notifyListeners(SWT.Selection, new Event());
  }

  /** The words of all labels. */
  String words() {
    idle();
    return Stream.concat(
            all(CLabel.class).stream().map(CLabel::getText),
            all(Label.class).stream().map(Label::getText))
        .collect(Collectors.joining("\n"));
  }

  void assertSays(String part) {
    assertTrue(words().contains(part), () -> words() + " holds " + part);
  }

  Table table() {
    idle();
    return all(Table.class).get(0);
  }

  List<String> column(int index) {
    List<String> cells = new ArrayList<>();
    for (TableItem item : table().getItems()) {
      String text = item.getText(index);
      cells.add(
          Boolean.TRUE.equals(item.getData(RowTable.CONTINUES))
              ? (cells.remove(cells.size() - 1) + " " + text).strip()
              : text);
    }
    return cells;
  }

  void clickRow(int index) {
    Table table = table();
    table.setSelection(index);
    table.notifyListeners(SWT.Selection, new Event());
  }

  void close() {
    if (!root.isDisposed()) {
      root.getShell().close();
    }
  }

  private Canvas canvasOf(String name) {
    spot(name);
    return all(Canvas.class).stream()
        .filter(canvas -> spotsOf(canvas).stream().anyMatch(spot -> spot.name().equals(name)))
        .findFirst()
        .orElseThrow();
  }

  private void mouse(String name, int count) {
    Point centre = spot(name).centre();
    var event = new Event();
    event.button = 1;
    event.count = count;
    event.x = centre.x;
    event.y = centre.y;
    canvasOf(name).notifyListeners(SWT.MouseDown, event);
  }

  /** Paints first, since the window system does that only when it sees fit. */
  private static List<HotSpot> spotsOf(Canvas canvas) {
    if (!(canvas.getData() instanceof PaintedControl drawing)) {
      return List.of();
    }
    var image = new Image(canvas.getDisplay(), 1, 1);
    var event = new Event();
    event.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, event);
    event.gc.dispose();
    image.dispose();
    return drawing.spots();
  }
}
