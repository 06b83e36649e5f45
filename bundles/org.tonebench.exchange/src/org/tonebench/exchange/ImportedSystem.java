package org.tonebench.exchange;

import java.util.List;

/**
 * The result of an import.
 *
 * @param kind the reader's {@link FileKind#id}
 * @param text in the language; it always parses
 * @param summary "3 pagers and 1 group"
 */
public record ImportedSystem(String kind, String text, String summary, List<ExchangeNote> notes) {}
