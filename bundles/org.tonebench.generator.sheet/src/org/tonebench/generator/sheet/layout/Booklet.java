package org.tonebench.generator.sheet.layout;

import java.util.List;

/** A whole sheet, before it is HTML. */
public record Booklet(String title, String subtitle, List<Chapter> chapters) {}
