package org.tonebench.ui.views.repair;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.system.Callee;

/**
 * The pagers and groups that a repair has touched or run into, each with a tick that locks it. A
 * name stays listed, so that its tick can be taken back.
 */
final class LockList {
  private final ResolvedSystem resolved;
  private final Table table;
  private final Map<String, TableItem> items = new LinkedHashMap<>();

  LockList(Composite parent, ResolvedSystem resolved, Runnable changed) {
    this.resolved = resolved;
    table = new Table(parent, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    table.setToolTipText(
        "A ticked pager or group keeps its codes. A grey tick is written in the text.");
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            if (item.getGrayed()) {
              item.setChecked(true);
            } else {
              changed.run();
            }
          }
        });
  }

  Control control() {
    return table;
  }

  /** Adds those that are not listed yet. */
  void offer(List<String> names) {
    for (String name : names) {
      Optional<EObject> source = resolved.find(name).map(PagingTarget::source);
      if (!items.containsKey(name) && source.isPresent() && source.get() instanceof Callee callee) {
        var item = new TableItem(table, SWT.NONE);
        item.setText(name + (callee.isLocked() ? " (locked in the text)" : ""));
        item.setChecked(callee.isLocked());
        item.setGrayed(callee.isLocked());
        items.put(name, item);
      }
    }
  }

  Set<String> ticked() {
    return items.entrySet().stream()
        .filter(entry -> entry.getValue().getChecked() && !entry.getValue().getGrayed())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
