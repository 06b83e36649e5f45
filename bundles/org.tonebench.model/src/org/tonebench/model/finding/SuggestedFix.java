package org.tonebench.model.finding;

import java.util.List;

/** A way to mend a finding; the title is an order: "Use capcode 543". */
public record SuggestedFix(String title, List<TextEdit> edits) {
  public static SuggestedFix replacing(String title, ModelPlace place, String text) {
    return new SuggestedFix(title, List.of(new TextEdit.Replace(place, text)));
  }
}
