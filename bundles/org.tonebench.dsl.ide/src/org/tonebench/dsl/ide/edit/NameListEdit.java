package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.edit.ElementText.WordRange;

/** Changes to a list such as {@code members}. They are written together, as they share commas. */
final class NameListEdit {
  private static final int LINE_WIDTH = 100;

  private final EObject owner;
  private final GrammarClause clause;
  private final ElementText words;
  private final List<WordRange> items;
  private final BitSet removed = new BitSet();
  private final List<String> added = new ArrayList<>();
  private final Map<Integer, String> replaced = new HashMap<>();

  NameListEdit(EObject owner, GrammarClause clause) {
    this.owner = owner;
    this.clause = clause;
    words = new ElementText(owner);
    items = words.values(clause);
  }

  void add(String written) {
    added.add(written);
  }

  void remove(int index) {
    removed.set(index);
  }

  /** Names that stay in their order keep their places, and so their comments. */
  void set(List<String> wanted) {
    List<String> old = TypedValues.items(words.typed(clause).orElse(""));
    Set<String> staying = new HashSet<>(wanted);
    List<String> kept = old.stream().filter(staying::contains).toList();
    boolean inOrder = kept.size() <= wanted.size() && kept.equals(wanted.subList(0, kept.size()));
    for (int at = 0; at < old.size(); at++) {
      if (inOrder ? !staying.contains(old.get(at)) : at >= wanted.size()) {
        removed.set(at);
      } else if (!inOrder && !old.get(at).equals(wanted.get(at))) {
        replaced.put(at, wanted.get(at));
      }
    }
    added.addAll(wanted.subList(items.size() - removed.cardinality(), wanted.size()));
  }

  void write(FileEdit file) {
    if (removed.cardinality() == items.size()) {
      writeAfresh(file);
    } else if (!added.isEmpty()) {
      addAfter(items.get(removed.previousClearBit(items.size() - 1)), file);
    }
    replaced.forEach((at, name) -> file.rewrite(words, items.get(at), name));
    // A keyword may be written several times, each with a list of its own.
    for (int first = 0, last = 0; first < items.size(); first = ++last) {
      while (words.word(items.get(last).last() + 1).equals(",")) {
        last++;
      }
      int lastKept = removed.previousClearBit(last);
      if (lastKept < first) {
        file.erase(
            words, words.withKeyword(ElementText.joined(items.subList(first, last + 1)), clause));
        continue;
      }
      for (int at = removed.nextSetBit(first);
          at >= 0 && at <= last;
          at = removed.nextSetBit(at + 1)) {
        WordRange item = items.get(at);
        file.erase(
            words,
            at < lastKept
                ? new WordRange(item.first(), item.last() + 1)
                : new WordRange(item.first() - 1, item.last()));
      }
    }
  }

  /** For a list of which nothing stays. An empty list of alerts is written {@code nobody}. */
  private void writeAfresh(FileEdit file) {
    boolean alerts = clause.feature().getName().equals("alerts");
    String list = added.isEmpty() && alerts ? "nobody" : String.join(", ", added);
    if (list.isEmpty()) {
      if (clause.place() == GrammarClause.ClausePlace.REQUIRED) {
        throw new Refusal(SystemEdit.nameOf(owner) + " would be left with no " + clause.word());
      }
    } else if (!items.isEmpty()) {
      removed.clear(0);
      replaced.put(0, list);
    } else if (alerts) {
      file.rewrite(words, new WordRange(words.size() - 1, words.size() - 1), list);
    } else {
      ClauseWriter.insert(file, owner, words, clause, clause.with(list));
    }
  }

  private void addAfter(WordRange item, FileEdit file) {
    int end = words.end(item.last());
    int column = end - file.lineStart(end);
    boolean startsLine =
        file.lineStart(end) + file.indentAt(end).length() > words.start(items.get(0).first());
    String indent = file.indentAt(end) + (startsLine ? "" : "  ");
    var text = new StringBuilder();
    for (String name : added) {
      boolean fits = column + name.length() + 2 <= LINE_WIDTH;
      text.append(fits ? ", " : ",\n" + indent).append(name);
      column = (fits ? column + 2 : indent.length()) + name.length();
    }
    file.change(end, 0, text.toString());
  }
}
