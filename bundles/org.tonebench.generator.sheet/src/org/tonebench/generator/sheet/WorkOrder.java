package org.tonebench.generator.sheet;

import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.generator.sheet.parts.WorkOrderOutline;

/** The work order for a cut-over. Nothing is laid out until its HTML or PDF is asked for. */
public final class WorkOrder extends PrintableDocument {
  private WorkOrder(CutOver cutOver) {
    super(() -> WorkOrderOutline.of(cutOver));
  }

  public static WorkOrder of(CutOver cutOver) {
    return new WorkOrder(cutOver);
  }
}
