package org.tonebench.exchange;

/** Reads one kind of file. */
public interface FileImporter {
  FileKind kind();

  /** Whether the content is of this kind; a file's name never decides. */
  boolean recognises(ImportInput input);

  /**
   * Reads all that can be used, with a note on all that cannot.
   *
   * @throws Refusal if that is nothing
   */
  ImportedSystem read(ImportInput input);
}
