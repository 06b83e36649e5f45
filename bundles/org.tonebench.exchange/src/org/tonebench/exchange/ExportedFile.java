package org.tonebench.exchange;

import java.util.List;
import org.tonebench.base.io.FileContent;

/** A file to write, with notes on what it leaves out. */
public record ExportedFile(FileContent content, List<ExchangeNote> notes) {}
