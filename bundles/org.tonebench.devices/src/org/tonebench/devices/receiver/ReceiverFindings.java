package org.tonebench.devices.receiver;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;

/** The findings on one receiver, gathered while its settings are read. */
public final class ReceiverFindings {
  private final List<Finding> found = new ArrayList<>();

  public void add(Finding finding) {
    found.add(finding);
  }

  public void add(FindingKind kind, ModelPlace place, String message) {
    add(Finding.of(kind, place, message));
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }
}
