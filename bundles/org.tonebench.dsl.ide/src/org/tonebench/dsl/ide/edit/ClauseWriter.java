package org.tonebench.dsl.ide.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.edit.ElementText.WordRange;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Writes, changes and takes out one clause, and refuses what the language could not read back. */
final class ClauseWriter {
  private ClauseWriter() {}

  /** Writes a value as the language has it; empty text takes the clause out. */
  static void set(FileEdit file, EObject owner, GrammarClause clause, String value) {
    var words = new ElementText(owner);
    List<WordRange> values = words.values(clause);
    if (value.isEmpty()
        && !values.isEmpty()
        && clause.place() == GrammarClause.ClausePlace.REQUIRED) {
      throw new Refusal(SystemEdit.nameOf(owner) + " needs its " + clause.word());
    }
    if (owner instanceof PagingSystem && !value.isEmpty()) {
      requireSyntax(clause.with(value), value, 0);
    }
    write(
        file,
        owner,
        value,
        target -> {
          if (values.isEmpty()) {
            if (!value.isEmpty()) {
              insert(target, owner, words, clause, clause.with(value));
            }
            return;
          }
          // Of a setting that is written twice, the last one counts.
          WordRange written =
              clause.assignments().size() > 1
                  ? ElementText.joined(values)
                  : values.get(values.size() - 1);
          if (value.isEmpty()) {
            target.erase(words, words.withKeyword(written, clause));
          } else if (!clause.isFlag()) {
            target.rewrite(words, written, value);
          }
        });
  }

  /** Adds one more of a clause that may be repeated, such as an address. */
  static void add(FileEdit file, EObject owner, GrammarClause clause, String value) {
    var words = new ElementText(owner);
    write(file, owner, value, target -> insert(target, owner, words, clause, clause.with(value)));
  }

  /** Rewrites a whole part, such as an address; empty text takes it out. */
  static void setPart(FileEdit file, EObject part, String text) {
    var words = new ElementText(part);
    var all = new WordRange(0, words.size() - 1);
    write(
        file,
        part,
        text,
        target -> {
          if (text.isEmpty()) {
            target.erase(words, all);
          } else {
            target.rewrite(words, all, text);
          }
        });
  }

  static void insert(
      FileEdit file, EObject owner, ElementText words, GrammarClause clause, String text) {
    if (!words.canHold(clause)) {
      throw new Refusal(SystemEdit.nameOf(owner) + " has no place for its " + clause.word());
    }
    if (owner instanceof PagingSystem) {
      if (clause.feature() == SystemPackage.Literals.PAGING_SYSTEM__TITLE) {
        file.change(0, 0, text + "\n\n");
      } else {
        file.append(text);
      }
    } else if (clause.braced()) {
      file.addInBraces(words, text);
    } else if (clause.place() == GrammarClause.ClausePlace.ANYWHERE
        || !clause.keywords().isEmpty() && words.isBraced()) {
      file.change(words.end(words.openingBrace() - 1), 0, " " + text);
    } else {
      int after =
          GrammarClauses.of(owner.eClass()).stream()
              .takeWhile(earlier -> earlier != clause)
              .flatMap(earlier -> words.values(earlier).stream())
              .mapToInt(WordRange::last)
              .max()
              .orElse(0);
      file.change(words.end(after), 0, " " + text);
    }
  }

  /**
   * Reads a text alone, so the size of the file does not matter.
   *
   * @throws Refusal unless it is so many declarations, with no syntax error and no added comment
   */
  static void requireSyntax(String text, String typed, int declarations) {
    if (typed.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "").matches("(?s).*/[/*].*")) {
      throw new Refusal("a comment can be written only in the editor");
    }
    ParsedSystem trial = TextAnalyser.language().parse(text, Path.of("trial.paging"));
    if (!trial.parses()) {
      throw new Refusal(
          SourceSyntax.quoted(typed)
              + " cannot be written here: "
              + trial.diagnostics().get(0).message());
    }
    if (trial.root().eContents().size() != declarations) {
      throw new Refusal(SourceSyntax.quoted(typed) + " is more than one value");
    }
  }

  /** Tries a change on its declaration, and then makes it. */
  private static void write(
      FileEdit file, EObject element, String typed, Consumer<FileEdit> change) {
    if (!(element instanceof PagingSystem)) {
      var trial = new FileEdit(Path.of(""), file.text());
      change.accept(trial);
      TextSpan whole = TextSpan.of(TextPlaces.whole(SystemEdit.declarationOf(element)));
      var inside =
          new TextFix(
              "",
              trial.finish().fix().changes().stream()
                  .map(
                      each -> {
                        int end = Math.min(whole.end(), each.offset() + each.length());
                        int start = Math.min(end, each.offset());
                        return new TextFix.TextChange(
                            start - whole.offset(), end - start, each.text());
                      })
                  .toList());
      requireSyntax(inside.applyTo(file.text().substring(whole.offset(), whole.end())), typed, 1);
    }
    change.accept(file);
  }
}
