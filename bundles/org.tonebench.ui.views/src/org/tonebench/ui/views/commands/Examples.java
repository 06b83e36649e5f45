package org.tonebench.ui.views.commands;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.tonebench.model.text.Spelling;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.io.TextFile;
import org.tonebench.signal.io.WholeFiles;
import org.tonebench.ui.views.parts.Paths;

/** The example systems that come with the workbench. */
final class Examples {
  /** The one that a new user sees first. */
  static final String FIRST = "county.paging";

  private static final Pattern TITLE = Pattern.compile("(?m)^system \"([^\"]+)\"");

  private Examples() {}

  /** Their text by file name. */
  static Map<String, String> all() {
    Map<String, String> texts = new TreeMap<>();
    for (URL entry :
        Optional.ofNullable(
                FrameworkUtil.getBundle(Examples.class).findEntries("examples", "*.paging", false))
            .map(Collections::list)
            .orElseGet(ArrayList::new)) {
      try (InputStream in = entry.openStream()) {
        texts.put(
            entry.getPath().replaceFirst(".*/", ""),
            new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new Refusal("cannot read the examples: " + e.getMessage(), e);
      }
    }
    return texts;
  }

  static String title(String name, String text) {
    Matcher title = TITLE.matcher(text);
    return title.find() ? title.group(1) + " (" + name + ")" : name;
  }

  /**
   * An unchanged copy in the workspace, beside those it may import. A copy that the user has
   * changed is left alone.
   */
  static Path copyOf(String name) {
    Map<String, String> all = all();
    String text =
        Optional.ofNullable(all.get(name))
            .orElseThrow(
                () ->
                    new Refusal(
                        "there is no example called " + name + Spelling.hint(name, all.keySet())));
    Path folder = Platform.getLocation().toPath().resolve("examples");
    all.forEach(
        (other, itsText) -> {
          if (!Files.exists(folder.resolve(other))) {
            WholeFiles.write(folder.resolve(other), Content.of(itsText));
          }
        });
    Path copy =
        Paths.numbered(folder.resolve(name))
            .filter(file -> !Files.exists(file) || TextFile.read(file).text().equals(text))
            .findFirst()
            .orElseThrow();
    if (!Files.exists(copy)) {
      WholeFiles.write(copy, Content.of(text));
    }
    return copy;
  }
}
