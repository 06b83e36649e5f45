package org.tonebench.ui.views.parts;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.tonebench.dsl.load.Source;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.Notices;

/** A view that follows the editor. It works off the UI thread, and only while it is in sight. */
public abstract class SystemView extends ViewPart {
  private static final String WORKING = "Working…";

  private Optional<Follower> follower = Optional.empty();

  /** Fills a grid of one column. */
  protected abstract ViewContent<?> createContent(Composite parent);

  /** Works the content out again, after the user has chosen something else. */
  protected final void refresh() {
    follower.ifPresent(Follower::refresh);
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    var created = new Follower(Widgets.column(parent));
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

  private final class Follower implements IPartListener2 {
    private final Composite control;
    private final Composite body;
    private final Placard placard;
    private final CLabel stale;
    private final ViewContent<?> content;
    private final Latest latest;
    private Optional<Source> source = Optional.empty();
    private boolean due = true;

    Follower(Composite control) {
      this.control = control;
      placard = new Placard(control);
      Widgets.fill(placard.control());
      body = Widgets.column(control);
      Widgets.fill(body);
      // It lies over the content, which would otherwise jump at every other keystroke.
      stale = new CLabel(control, SWT.CENTER);
      GridDataFactory.swtDefaults().exclude(true).applyTo(stale);
      stale.moveAbove(null);
      control.addListener(SWT.Resize, event -> placeStale());
      stale.setText("The text has a syntax error. This shows the system as it was before.");
      stale.setImage(
          PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
      content = createContent(body);
      latest =
          new Latest(
              "Updating " + getPartName(), control, reason -> explain(Notices.sentence(reason)));
      explain(WORKING);
    }

    void changed(Optional<Source> next) {
      stale.setVisible(next.isPresent() && !CurrentSystem.get().isFresh());
      placeStale();
      if (!next.map(Source::path).equals(source.map(Source::path))) {
        content.forget();
      }
      if (due || next.isEmpty() || !next.equals(source)) {
        source = next;
        refresh();
      }
    }

    void refresh() {
      due = !getSite().getPage().isPartVisible(SystemView.this);
      latest.cancel();
      Optional<Source> system = source.or(content::standIn);
      if (system.isEmpty()) {
        explain(
            CurrentSystem.get().asItStands().isEmpty()
                ? "No system is open. The File menu starts a new one, or opens an example."
                : "The system appears here once its text has been read with no syntax error.");
      } else if (!due) {
        placard.show(WORKING);
        start(content, system.get());
      }
    }

    private <T> void start(ViewContent<T> target, Source system) {
      ViewContent.Work<T> work = target.work();
      latest.run(
          monitor -> work.on(system, monitor),
          result -> {
            boolean waiting =
                !body.getVisible() && getSite().getPage().getActivePart() == SystemView.this;
            Widgets.present(placard.control(), false);
            Widgets.present(body, true);
            target.show(result);
            if (waiting && control.getDisplay().getActiveShell() == control.getShell()) {
              target.focus().setFocus();
            }
          });
    }

    private void placeStale() {
      if (stale.getVisible()) {
        Rectangle area = control.getClientArea();
        int height = stale.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        stale.setBounds(0, area.height - height, area.width, height);
      }
    }

    private void explain(String text) {
      placard.show(text);
      Widgets.present(body, false);
      Widgets.present(placard.control(), true);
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
