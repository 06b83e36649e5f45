package org.tonebench.ui.views.simulator;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Workbench;

/** An emulated encoder, what it puts on the air, and the pagers that listen to it. */
public final class SimulatorView extends SystemView {
  static final String ID = Workbench.BUNDLE + ".simulator";

  private Optional<Testbed> testbed = Optional.empty();

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    var created = new Testbed(parent, this::refresh);
    testbed = Optional.of(created);
    return created;
  }

  void show(Capture recording) {
    testbed.ifPresent(known -> known.show(recording));
  }
}
