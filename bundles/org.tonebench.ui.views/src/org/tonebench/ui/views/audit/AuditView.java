package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;

/** The verdict on each page of a recording. It is audited again whenever the system changes. */
public final class AuditView extends SystemView {
  private Optional<AuditContent> content = Optional.empty();

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    var created = new AuditContent(parent, this::refresh);
    content = Optional.of(created);
    return created;
  }

  void audit(Path recording) {
    content.ifPresent(known -> known.audit(recording));
  }

  /** Empty while an audit is running. */
  Optional<AuditedRecording> finished() {
    return content.flatMap(AuditContent::finished);
  }
}
