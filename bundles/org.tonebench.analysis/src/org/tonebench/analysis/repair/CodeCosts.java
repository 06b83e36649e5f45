package org.tonebench.analysis.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.RecodingCosts;
import org.tonebench.analysis.assign.RecodingCosts.CodeLock;
import org.tonebench.analysis.repair.solver.MoveCosts;
import org.tonebench.base.Refusal;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** {@link RecodingCosts}, by the numbers that the solver goes by. */
final class CodeCosts implements MoveCosts {
  private final HeldCodes codes;
  private final RecodingCosts recoding;
  private final List<Pager> pagers;
  private final Map<Pager, Integer> numbers = new HashMap<>();
  private final Map<Integer, Optional<CodeLock>> locks = new HashMap<>();

  CodeCosts(HeldCodes codes, RepairOptions options) {
    this.codes = codes;
    ResolvedSystem resolved = codes.resolved();
    recoding =
        new RecodingCosts(
            resolved,
            file -> options.imports() || file == resolved.system().root(),
            options.locks());
    pagers = resolved.system().all(PagingSystem::getPagers);
    pagers.forEach(pager -> numbers.put(pager, numbers.size()));
    for (String name : options.locks()) {
      if (!(resolved.target(name).source() instanceof Callee)) {
        throw new Refusal("only a pager or a group can be locked, and " + name + " is neither");
      }
    }
  }

  @Override
  public List<Integer> holders(int code) {
    return RecodingCosts.holders(codes.get(code).source()).stream()
        .map(pager -> numbers.getOrDefault(pager, 0))
        .toList();
  }

  @Override
  public long count(int holder) {
    return WholeSystem.countOf(pagers.get(holder));
  }

  @Override
  public boolean isLocked(int code) {
    return lockOf(code).isPresent();
  }

  Optional<CodeLock> lockOf(int code) {
    return locks.computeIfAbsent(
        code, key -> recoding.lockOn(codes.get(code).source(), codes.get(code).name()));
  }
}
