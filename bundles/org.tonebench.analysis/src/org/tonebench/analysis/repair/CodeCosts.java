package org.tonebench.analysis.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.repair.solver.MoveCosts;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** Which codes may change, and how many pagers each would cost. */
final class CodeCosts implements MoveCosts {
  private final HeldCodes codes;
  private final ResolvedSystem resolved;
  private final RepairOptions options;
  private final List<Pager> pagers;
  private final Map<Pager, Integer> numbers = new HashMap<>();
  private final Map<Integer, Optional<CodeLock>> locks = new HashMap<>();

  /**
   * Why a code must stay.
   *
   * @param names the pagers and groups that hold it in place
   */
  record CodeLock(List<String> names, String reason) {}

  CodeCosts(HeldCodes codes, RepairOptions options) {
    this.codes = codes;
    this.options = options;
    resolved = codes.resolved();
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
    return codes.get(code).pagers().stream().map(pager -> numbers.getOrDefault(pager, 0)).toList();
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
    return locks.computeIfAbsent(code, key -> findLock(codes.get(code)));
  }

  boolean mayEdit(EObject element) {
    return options.imports() || WholeSystem.fileOf(element) == resolved.system().root();
  }

  private Optional<CodeLock> findLock(HeldCode code) {
    String name = code.name();
    if (code.written().isEmpty() || !(code.source().eContainer() instanceof Callee owner)) {
      return lock(List.of(name), name + " takes its tones from a radio's own tables");
    }
    List<String> locked =
        Stream.concat(Stream.of(owner), code.pagers().stream())
            .filter(callee -> callee.isLocked() || options.locks().contains(callee.getName()))
            .map(Callee::getName)
            .distinct()
            .toList();
    if (!locked.isEmpty()) {
      return lock(
          locked,
          EnglishText.and(locked)
              + (locked.contains(name) ? "" : " of " + name)
              + (locked.size() == 1 ? " is locked" : " are locked"));
    }
    if (!mayEdit(owner)) {
      return lock(List.of(name), name + " is in an imported file");
    }
    List<String> imported =
        code.pagers().stream().filter(pager -> !mayEdit(pager)).map(Pager::getName).toList();
    if (!imported.isEmpty()) {
      return lock(imported, name + " has " + EnglishText.and(imported) + " of an imported file");
    }
    return resolved.targetOf(owner).stream()
        .flatMap(target -> target.pagers().stream())
        .filter(pager -> !code.pagers().contains(pager) && resolved.receivers().containsKey(pager))
        .findFirst()
        .flatMap(
            radio ->
                lock(
                    List.of(radio.getName()),
                    radio.getName() + " of " + name + " takes its tones from its own tables"));
  }

  private static Optional<CodeLock> lock(List<String> names, String reason) {
    return Optional.of(new CodeLock(names, reason));
  }
}
