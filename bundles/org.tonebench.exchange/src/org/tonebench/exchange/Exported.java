package org.tonebench.exchange;

import java.util.List;
import org.tonebench.signal.io.Content;

/** A file to write, with notes on what it leaves out. */
public record Exported(Content content, List<Note> notes) {}
