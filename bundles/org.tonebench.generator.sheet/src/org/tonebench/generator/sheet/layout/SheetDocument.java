package org.tonebench.generator.sheet.layout;

import java.util.List;

/** A whole sheet, before it is HTML. */
public record SheetDocument(String title, String subtitle, List<SheetChapter> chapters) {}
