package org.tonebench.dsl.printing;

/**
 * A keyword, a sign, or a whole value with its unit.
 *
 * @param startsLine whether it starts a line where a declaration is laid out on several
 */
record PrintedWord(String text, boolean startsLine) {}
