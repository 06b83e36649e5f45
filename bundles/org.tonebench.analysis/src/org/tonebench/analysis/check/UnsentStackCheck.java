package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;

/** Finds the stacks that an encoder must page, and can send only entry by entry. */
final class UnsentStackCheck {
  private UnsentStackCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      List<Pageable> pages = encoder.declaration().getPages();
      for (int at = 0; at < pages.size(); at++) {
        if (pages.get(at) instanceof Stack stack
            && resolved.targetOf(stack).filter(target -> isUnsent(encoder, target)).isPresent()) {
          found.add(
              Finding.of(
                      PlanFinding.UNSENT_STACK,
                      new ModelPlace(
                          encoder.declaration(), SystemPackage.Literals.ENCODER__PAGES, at),
                      encoder.name()
                          + " cannot send stack "
                          + stack.getName()
                          + " on one key-up, so its entries must be dialled one by one")
                  .about(List.of(encoder.name(), stack.getName())));
        }
      }
    }
    return found;
  }

  /** An entry that is out of reach has a finding of its own. */
  private static boolean isUnsent(ConfiguredEncoder encoder, PagingTarget stack) {
    return stack.entries().size() > 1
        && EncoderCalls.ofStack(encoder, stack).size()
            < stack.perGuard().stream().filter(part -> encoder.entriesOf(part).isPresent()).count();
  }
}
