package org.tonebench.dsl.reparse;

import java.io.StringReader;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;

/**
 * The last text without a syntax error of each file of a system. Any thread may use it.
 *
 * <p>Xtext's own partial parser changes a model in place, and views and jobs still read the earlier
 * model. So each text gets a model of its own here, and only the parser's work is shared.
 */
public final class ParseMemory {
  private final Map<URI, FileShape> files = new ConcurrentHashMap<>();

  /** The same result as the parser gives for the whole text. */
  public IParseResult parse(URI file, String text, IParser parser) {
    Optional<FileShape> shape =
        Optional.ofNullable(files.get(file)).flatMap(last -> last.edited(text, parser));
    if (shape.isEmpty()) {
      IParseResult whole = parser.parse(new StringReader(text));
      shape = FileShape.of(whole);
      if (shape.isEmpty()) {
        return whole;
      }
    }
    files.put(file, shape.get());
    return shape.get().build();
  }
}
