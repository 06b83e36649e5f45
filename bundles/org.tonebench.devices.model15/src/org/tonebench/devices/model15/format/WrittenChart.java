package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.TonePair;

/** The chart that an address is written in, whose numbers its owner expects to key. */
public final class WrittenChart {
  private WrittenChart() {}

  /** The groups of its first and second tones; none where it gives frequencies. */
  public static List<ToneGroup> groupsOf(EObject address) {
    if (address instanceof ToneGroupAddress written) {
      return List.of(written.getFirstGroup(), written.getSecondGroup());
    }
    if (address instanceof PlanAddress written) {
      PlanBlock block = TonePair.block(written.getPlan(), written.getCapcode().substring(0, 1));
      return block.getFirst() == null ? List.of() : List.of(block.getFirst(), block.getSecond());
    }
    return List.of();
  }

  public static Optional<CodePlan> planOf(EObject address) {
    return address instanceof PlanAddress written
        ? Optional.of(written.getPlan())
        : Optional.empty();
  }
}
