package org.tonebench.model.finding;

import java.util.List;

/** A way to mend a finding; the title is an order: "Use capcode 543". */
public record Fix(String title, List<Edit> edits) {
  public static Fix replacing(String title, Place place, String text) {
    return new Fix(title, List.of(new Edit.Replace(place, text)));
  }
}
