package org.tonebench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The systems that were opened last. The workspace remembers them. */
public final class RecentFiles {
  private static final int MOST = 8;

  private RecentFiles() {}

  /** Those that still exist, the latest first. */
  public static List<Path> all() {
    return stored().filter(Files::isRegularFile).toList();
  }

  public static void opened(Path file) {
    List<Path> latest = Stream.concat(Stream.of(file), stored()).distinct().limit(MOST).toList();
    if (latest.equals(stored().toList())) {
      return;
    }
    IEclipsePreferences store = store();
    for (int i = 0; i < latest.size(); i++) {
      store.put(String.valueOf(i), latest.get(i).toString());
    }
    try {
      store.flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("The list of recent files is not kept.", e);
    }
  }

  /** A file's folder in few words: the home folder is {@code ~}, and the workspace is not named. */
  public static String folderOf(Path file) {
    Path folder = file.getParent();
    Path home = Path.of(System.getProperty("user.home"));
    if (folder.equals(Platform.getLocation().toPath().resolve("examples"))) {
      return "your copies of the examples";
    }
    return (folder.startsWith(home) ? Path.of("~").resolve(home.relativize(folder)) : folder)
        .toString();
  }

  private static Stream<Path> stored() {
    return IntStream.range(0, MOST)
        .mapToObj(i -> store().get(String.valueOf(i), ""))
        .filter(name -> !name.isEmpty())
        .map(Path::of);
  }

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.tonebench.ui/recent");
  }
}
