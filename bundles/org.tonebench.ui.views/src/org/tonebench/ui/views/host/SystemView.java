package org.tonebench.ui.views.host;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.widgets.EmptyViewMessage;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** A view that follows the editor. It computes off the UI thread, and only while it is visible. */
public abstract class SystemView extends ViewPart {
  private static final String WORKING = "Working…";

  /** The notice of a syntax error waits, or the content would jump at every other key. */
  private static final int NOTICE_MILLIS = 800;

  private Optional<EditorFollower> follower = Optional.empty();

  /** Fills a grid of one column. */
  protected abstract ViewContent<?> createContent(Composite parent);

  /** Works the content out again, after the user has chosen something else. */
  protected final void refresh() {
    follower.ifPresent(EditorFollower::refresh);
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    var created = new EditorFollower(WidgetLayouts.column(parent));
    follower = Optional.of(created);
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(created);
    parent.addListener(SWT.Dispose, event -> page.removePartListener(created));
    CurrentSystem.get().follow(parent, created::changed);
  }

  @Override
  public final void setFocus() {
    follower.ifPresent(
        known -> {
          if (!known.content.focus().setFocus()) {
            known.control.setFocus();
          }
        });
  }

  /** All of the view's controls lie under this one. */
  public final Composite control() {
    return follower.orElseThrow().control;
  }

  private final class EditorFollower implements IPartListener2 {
    private final Composite control;
    private final Composite body;
    private final EmptyViewMessage emptyMessage;
    private final CLabel stale;
    private final ViewContent<?> content;
    private final LatestOnlyWorker latest;
    private Optional<ParsedSystem> parsed = Optional.empty();
    private boolean due = true;
    private boolean wasBroken;
    private final Runnable showStale = this::showStale;

    EditorFollower(Composite control) {
      this.control = control;
      emptyMessage = new EmptyViewMessage(control);
      WidgetLayouts.fill(emptyMessage.control());
      body = WidgetLayouts.column(control);
      WidgetLayouts.fill(body);
      stale = new CLabel(control, SWT.CENTER);
      GridDataFactory.fillDefaults().grab(true, false).hint(20, SWT.DEFAULT).applyTo(stale);
      WidgetLayouts.present(stale, false);
      stale.setText("The text has a syntax error. This shows the system as it was before.");
      stale.setImage(
          PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
      content = createContent(body);
      latest =
          new LatestOnlyWorker(
              "Updating " + getPartName(),
              control,
              reason -> explain(UserNotices.sentence(reason)));
      explain(WORKING);
    }

    void changed(Optional<ParsedSystem> next) {
      boolean broken = next.isPresent() && !CurrentSystem.get().isFresh();
      if (broken != wasBroken) {
        WidgetLayouts.present(stale, false);
        control.getDisplay().timerExec(broken ? NOTICE_MILLIS : -1, showStale);
      }
      wasBroken = broken;
      if (!next.map(ParsedSystem::path).equals(parsed.map(ParsedSystem::path))) {
        content.forget();
      }
      if (due || next.isEmpty() || !next.equals(parsed)) {
        parsed = next;
        refresh();
      }
    }

    void refresh() {
      due = !getSite().getPage().isPartVisible(SystemView.this);
      latest.cancel();
      Optional<ParsedSystem> system = parsed.or(content::standIn);
      if (system.isEmpty()) {
        explain(
            CurrentSystem.get().asItStands().isEmpty()
                ? "No system is open. The File menu starts a new one, or opens an example."
                : "The system appears here once its text has been read with no syntax error.");
      } else if (!due) {
        emptyMessage.show(WORKING);
        start(content, system.get());
      }
    }

    private <T> void start(ViewContent<T> target, ParsedSystem system) {
      ViewContent.BackgroundWork<T> work = target.work();
      latest.run(
          monitor -> work.on(system, monitor),
          result -> {
            boolean waiting =
                !body.getVisible() && getSite().getPage().getActivePart() == SystemView.this;
            WidgetLayouts.present(emptyMessage.control(), false);
            WidgetLayouts.present(body, true);
            target.show(result);
            if (waiting && control.getDisplay().getActiveShell() == control.getShell()) {
              target.focus().setFocus();
            }
          });
    }

    private void showStale() {
      if (!stale.isDisposed()) {
        WidgetLayouts.present(stale, true);
      }
    }

    private void explain(String text) {
      emptyMessage.show(text);
      WidgetLayouts.present(body, false);
      WidgetLayouts.present(emptyMessage.control(), true);
    }

    @Override
    @NonNullByDefault({})
    public void partVisible(IWorkbenchPartReference part) {
      if (due && part.getPart(false) == SystemView.this) {
        refresh();
      }
    }
  }
}
