package org.tonebench.devices.model32.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tonebench.base.Decimals;

/** Neighbouring pager codes of which the same things are true. */
public record CodeRun<T>(int first, int last, List<T> facts) {
  /** The runs among the codes from {@code from} up to {@code to}, but for those with no facts. */
  public static <T> List<CodeRun<T>> of(int from, int to, IntFunction<List<T>> factsOf) {
    List<CodeRun<T>> runs = new ArrayList<>();
    for (int code = from; code < to; code++) {
      List<T> facts = factsOf.apply(code);
      boolean goesOn = code > from && runs.get(runs.size() - 1).facts.equals(facts);
      runs.add(new CodeRun<>(goesOn ? runs.remove(runs.size() - 1).first : code, code, facts));
    }
    return runs.stream().filter(run -> !run.facts.isEmpty()).toList();
  }

  /** {@code 012} or {@code 012 to 020}. */
  public String codes() {
    return Decimals.padded(first, 3) + (last > first ? " to " + Decimals.padded(last, 3) : "");
  }
}
