package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.eclipse.swt.custom.StyledText;

/** Reads the wrapped notes that are in sight in a view or a dialog. */
final class ShownNotes {
  private ShownNotes() {}

  static String of(ViewDriver view) {
    ViewDriver.idle();
    return view.all(StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining());
  }

  static void assertHold(ViewDriver view, String part) {
    assertTrue(of(view).contains(part), () -> of(view) + " holds " + part);
  }
}
