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
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.ui.views.host.FileDialogs;

/** The example systems that come with the workbench. */
public final class BundledExamples {
  /** The one that a new user sees first. */
  static final String FIRST = "county.paging";

  private static final Pattern TITLE = Pattern.compile("(?m)^system \"([^\"]+)\"");

  private BundledExamples() {}

  /** Their text by file name. */
  public static Map<String, String> all() {
    Map<String, String> texts = new TreeMap<>();
    for (URL entry :
        Optional.ofNullable(
                FrameworkUtil.getBundle(BundledExamples.class)
                    .findEntries("examples", "*.paging", false))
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

  /** What an example shows: the comment that it starts with. */
  public static String summary(String text) {
    return text.lines()
        .takeWhile(line -> line.startsWith("//"))
        .map(line -> line.substring(2).strip())
        .collect(Collectors.joining(" "));
  }

  public static String title(String name, String text) {
    Matcher title = TITLE.matcher(text);
    return title.find() ? title.group(1) + " (" + name + ")" : name;
  }

  /**
   * An unchanged copy in the workspace, beside those it may import. A copy that the user has
   * changed is left alone.
   */
  public static Path copyOf(String name) {
    Map<String, String> all = all();
    String text =
        Optional.ofNullable(all.get(name))
            .orElseThrow(
                () ->
                    new Refusal(
                        "there is no example called "
                            + name
                            + SpellingHints.hint(name, all.keySet())));
    Path folder = Platform.getLocation().toPath().resolve("examples");
    all.forEach(
        (other, itsText) -> {
          if (!Files.exists(folder.resolve(other))) {
            WholeFiles.write(folder.resolve(other), FileContent.of(itsText));
          }
        });
    Path copy =
        FileDialogs.numbered(folder.resolve(name))
            .filter(file -> !Files.exists(file) || TextFile.read(file).text().equals(text))
            .findFirst()
            .orElseThrow();
    if (!Files.exists(copy)) {
      WholeFiles.write(copy, FileContent.of(text));
    }
    return copy;
  }
}
