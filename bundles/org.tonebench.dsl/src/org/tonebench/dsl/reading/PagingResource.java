package org.tonebench.dsl.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tonebench.signal.io.TextFile;

/** A file of the language, in whatever encoding it was saved. */
@NonNullByDefault({})
public class PagingResource extends LazyLinkingResource {
  @Override
  protected Reader createReader(InputStream in) throws IOException {
    if (in instanceof LazyStringInputStream text) {
      return new StringReader(text.getString());
    }
    return new StringReader(
        TextFile.decode(in.readNBytes(TextFile.MAX_BYTES + 1), URI.decode(getURI().lastSegment()))
            .text());
  }
}
