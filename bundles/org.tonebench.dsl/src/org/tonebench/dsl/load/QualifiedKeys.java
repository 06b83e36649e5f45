package org.tonebench.dsl.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;

/** Qualifies the names that an imported file's {@code expect} lines dial on a console. */
final class QualifiedKeys {
  private QualifiedKeys() {}

  /** Call it once for a file, when its names have just been qualified. */
  static void qualify(PagingSystem file) {
    Map<String, String> shown = new HashMap<>();
    for (Expectation line : file.getExpectations()) {
      if (WholeSystem.isLinked(line.getEncoder()) && line.getKeys() != null) {
        MakeRegistry.of(line.getEncoder())
            .flatMap(EncoderMake::nameJoiner)
            .ifPresent(
                joiner -> {
                  if (shown.isEmpty()) {
                    shown.putAll(QualifiedNames.shownNamesIn(file));
                  }
                  line.setKeys(
                      qualified(line.getKeys(), joiner, shown, QualifiedNames.qualifierOf(file)));
                });
      }
    }
  }

  /** A name may hold the joiner, so the longest is tried first. A button may also be Name-2. */
  private static String qualified(
      String keys, String joiner, Map<String, String> shown, String qualifier) {
    List<String> parts = List.of(keys.split(Pattern.quote(joiner), -1));
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < parts.size(); from = to) {
      to = parts.size();
      while (to > from + 1
          && !shown.containsKey(String.join(joiner, parts.subList(from, to)).strip())) {
        to--;
      }
      String name = String.join(joiner, parts.subList(from, to)).strip();
      names.add(shown.getOrDefault(name, qualifier + name));
    }
    return String.join(joiner, names);
  }
}
