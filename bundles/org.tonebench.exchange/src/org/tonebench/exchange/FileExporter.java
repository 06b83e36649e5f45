package org.tonebench.exchange;

import org.tonebench.dsl.load.ParsedSystem;

/** Writes one kind of file. */
public interface FileExporter {
  FileKind kind();

  /** The usual ending of a file's name, with no point. */
  String extension();

  /** Writes what this kind can hold of a system that parses, with a note on what it cannot. */
  ExportedFile write(ParsedSystem parsed);
}
