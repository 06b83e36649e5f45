package org.tonebench.model.resolve;

import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EObject;

/**
 * Keeps what follows from one stretch of text alone, for as long as edits leave that stretch as it
 * is. A result must hold no element, node or absolute offset, since those belong to one version.
 */
public interface TextMemo {
  /** For text that is read only once. */
  TextMemo NONE =
      new TextMemo() {
        @Override
        public <T> T once(Class<T> kind, Supplier<T> work) {
          return work.get();
        }

        @Override
        public boolean standsAlone() {
          return false;
        }
      };

  /** The memo of an element that refers to no other, and so means the same wherever it stands. */
  static TextMemo of(EObject element) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof TextMemo memo && memo.standsAlone()) {
        return memo;
      }
    }
    return NONE;
  }

  /** The result of this kind, which is worked out the first time that it is asked for. */
  <T> T once(Class<T> kind, Supplier<T> work);

  /** Whether its element holds no reference, and is still as it was read. */
  boolean standsAlone();
}
