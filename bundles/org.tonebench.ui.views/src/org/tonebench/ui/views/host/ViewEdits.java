package org.tonebench.ui.views.host;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.ui.CurrentSystem;

/** Changes the text on behalf of a view. */
public final class ViewEdits {
  private ViewEdits() {}

  /**
   * Applies a fix to the file that holds an element, as one undo step, and selects what it wrote
   * first.
   */
  public static void apply(EObject element, SuggestedFix fix) {
    TextFix changes =
        TextPlaces.fix(fix, WholeSystem.fileOf(element))
            .orElseThrow(() -> new Refusal("that would change more than one file"));
    apply(element, changes);
  }

  /** The same for changes to the text itself. */
  public static void apply(EObject element, TextFix fix) {
    if (!CurrentSystem.get().apply(element, fix)) {
      throw new Refusal(
          "nothing was changed, because the text has a syntax error or is still being checked");
    }
    Optional<TextFix.TextChange> first =
        fix.changes().stream().min(Comparator.comparingInt(TextFix.TextChange::offset));
    TextAnalyser.fileOf(element)
        .ifPresent(
            file ->
                first.ifPresent(
                    change -> {
                      String text = change.text();
                      CurrentSystem.get()
                          .select(
                              file,
                              change.offset() + text.length() - text.stripLeading().length(),
                              text.strip().length());
                    }));
  }
}
