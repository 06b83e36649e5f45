package org.tonebench.ui.views.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list that keeps the user's choice while its entries come and go. */
public final class DropDown {
  private final Combo combo;
  private String wanted = "";

  public DropDown(Composite parent, String tip, Runnable changed) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(tip);
    combo.addListener(
        SWT.Selection,
        event -> {
          wanted = combo.getText();
          changed.run();
        });
  }

  public Combo control() {
    return combo;
  }

  /** What the user last chose, which may be gone; empty at first. */
  public String wanted() {
    return wanted;
  }

  public void want(String entry) {
    wanted = entry;
  }

  public void forget() {
    wanted = "";
  }

  /** The item with the wanted name, or else the first. */
  public static <T> Optional<T> pick(List<T> things, Function<T, String> name, String wanted) {
    return things.stream()
        .filter(thing -> name.apply(thing).equals(wanted))
        .findFirst()
        .or(() -> things.stream().findFirst());
  }

  public void show(List<String> entries, String chosen) {
    if (!entries.equals(List.of(combo.getItems()))) {
      combo.setItems(entries.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(entries.indexOf(chosen));
    combo.setEnabled(!entries.isEmpty());
  }
}
