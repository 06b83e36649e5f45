package org.tonebench.generator.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tonebench.runtime.roster.StoredRoster;

/**
 * The class files that some classes of the signal bundle need. They are read through the class
 * loader, so it does not matter whether the bundle is a jar or a folder, or runs under OSGi.
 */
final class ClassClosure {
  /** A class file names every class that it uses, as plain text in its constant pool. */
  private static final Pattern NAME = Pattern.compile("org/tonebench/[\\w/$]+");

  private ClassClosure() {}

  /** Each class file by its path in a jar. */
  static SortedMap<String, byte[]> of(Collection<String> classNames) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    Deque<String> waiting =
        new ArrayDeque<>(classNames.stream().map(name -> name.replace('.', '/')).toList());
    Set<String> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      String path = waiting.remove() + ".class";
      try (InputStream in = StoredRoster.class.getResourceAsStream("/" + path)) {
        // Other text, such as a resource's path, can look like a class name.
        if (in != null) {
          byte[] bytes = in.readAllBytes();
          files.put(path, bytes);
          NAME.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
              .results()
              .map(name -> name.group())
              .filter(seen::add)
              .forEach(waiting::add);
        }
      }
    }
    return files;
  }
}
