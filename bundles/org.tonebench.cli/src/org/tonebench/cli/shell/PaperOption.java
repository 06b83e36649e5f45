package org.tonebench.cli.shell;

import org.tonebench.generator.PaperSize;
import picocli.CommandLine.Option;

/** The paper of every command that writes a PDF. */
public final class PaperOption {
  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "letter (the default) or a4, for the PDF.")
  private PaperSize paper = PaperSize.LETTER;

  public PaperSize size() {
    return paper;
  }
}
