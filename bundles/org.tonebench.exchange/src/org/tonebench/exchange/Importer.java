package org.tonebench.exchange;

/** Reads one kind of file. */
public interface Importer {
  FileKind kind();

  /** Whether the content is of this kind; a file's name never decides. */
  boolean recognises(Input input);

  /**
   * Reads all that can be used, with a note on all that cannot.
   *
   * @throws Refusal if that is nothing
   */
  Imported read(Input input);
}
