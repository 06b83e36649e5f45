package org.tonebench.dsl.ide.edit;

import java.util.Map;
import org.tonebench.dsl.reading.QuotedStrings;

/**
 * A declaration that is yet to be written.
 *
 * @param typed each value as a person types it, by the name of its feature
 */
public record NewDeclaration(DeclarationKind kind, Map<String, String> typed) {
  /** The key for a pager's groups, which is no feature of the pager: the groups list it. */
  public static final String GROUPS = "groups";

  public String name() {
    return QuotedStrings.unquotedIfQuoted(get("name"));
  }

  /** Empty text where nothing is typed. */
  public String get(String feature) {
    return typed.getOrDefault(feature, "").strip();
  }
}
