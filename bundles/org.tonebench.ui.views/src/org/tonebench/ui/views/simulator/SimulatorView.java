package org.tonebench.ui.views.simulator;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;

/** An emulated encoder, what it puts on the air, and the pagers that listen to it. */
public final class SimulatorView extends SystemView {

  private Optional<SimulatorContent> simulator = Optional.empty();

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    var created = new SimulatorContent(parent, this::refresh);
    simulator = Optional.of(created);
    return created;
  }

  void show(CapturedAudio recording) {
    simulator.ifPresent(known -> known.show(recording));
  }
}
