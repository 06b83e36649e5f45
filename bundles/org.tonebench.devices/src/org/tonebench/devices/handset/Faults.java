package org.tonebench.devices.handset;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Place;

/** The findings on one receiver, gathered while its settings are read. */
public final class Faults {
  private final List<Finding> found = new ArrayList<>();

  public void add(Finding finding) {
    found.add(finding);
  }

  public void add(FindingKind kind, Place place, String message) {
    add(Finding.of(kind, place, message));
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }
}
