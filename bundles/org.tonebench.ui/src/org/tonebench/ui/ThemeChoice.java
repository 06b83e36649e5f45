package org.tonebench.ui;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The light or the dark theme. Call it on the UI thread. */
public final class ThemeChoice {
  /**
   * The platform stores the choice of theme, and picks the theme with this id on a dark desktop.
   */
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private static final String LIGHT = "org.tonebench.ui.light";
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  private ThemeChoice() {}

  public static boolean isDark() {
    return engine()
        .map(IThemeEngine::getActiveTheme)
        .filter(theme -> theme.getId().equals(DARK))
        .isPresent();
  }

  public static void setDark(boolean dark) {
    darkenNativeParts(dark);
    engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    LISTENERS.forEach(Runnable::run);
  }

  /** One of two colours, each written as 0xRRGGBB. */
  public static Color colour(int light, int dark) {
    int rgb = isDark() ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Runs {@code recolour} now, and at each change of theme until {@code owner} is disposed. */
  public static void follow(Widget owner, Runnable recolour) {
    LISTENERS.add(recolour);
    owner.addDisposeListener(event -> LISTENERS.remove(recolour));
    recolour.run();
  }

  /**
   * Menus, buttons and scroll bars are the window system's, and SWT has only an internal switch for
   * them.
   */
  private static void darkenNativeParts(boolean dark) {
    String platform = SWT.getPlatform();
    try {
      Class.forName(
              "org.eclipse.swt.internal." + platform + ".OS", true, SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.get().warn("The menus keep the desktop's theme.", e);
    }
  }

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }
}
