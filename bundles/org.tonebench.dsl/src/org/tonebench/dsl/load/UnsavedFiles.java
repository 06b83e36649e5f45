package org.tonebench.dsl.load;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Reads files from texts in memory, by their full paths, in place of what is on disk. */
@NonNullByDefault({})
final class UnsavedFiles extends URIHandlerImpl {
  private final Map<Path, String> texts;

  UnsavedFiles(Map<Path, String> texts) {
    this.texts = texts;
  }

  @Override
  public boolean canHandle(URI uri) {
    return uri.isFile() && texts.containsKey(pathOf(uri));
  }

  @Override
  public InputStream createInputStream(URI uri, Map<?, ?> options) {
    return new LazyStringInputStream(texts.get(pathOf(uri)), "UTF-8");
  }

  private static Path pathOf(URI file) {
    return Path.of(file.toFileString()).toAbsolutePath().normalize();
  }
}
