package org.tonebench.exchange;

import java.util.List;

/**
 * What a file came to.
 *
 * @param kind the reader's {@link FileKind#id}
 * @param text in the language; it always parses
 * @param summary "3 pagers and 1 group"
 */
public record ImportedSystem(String kind, String text, String summary, List<ExchangeNote> notes) {}
