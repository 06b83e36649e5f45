package org.tonebench.codegen;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of the main grammar, as the makes' grammars are added to it. A make's rule is an encoder
 * if it starts with EncoderHead, a pager if it starts with PagerHead, and a statement of the file
 * if it returns a DeviceStatement.
 */
final class GrammarText {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (\"[^\"]+\").*\\R");

  private String text;

  GrammarText(String main) {
    text = main;
  }

  void add(String make) {
    int rulesStart = 0;
    for (MatchResult line : IMPORT.matcher(make).results().toList()) {
      rulesStart = line.end();
      if (!text.contains("import " + line.group(1))) {
        insertBefore("(?m)^import ", line.group());
      }
    }
    // The main grammar imports the system's package with no alias.
    String rules = make.substring(rulesStart).replace("system::", "");
    for (String rule : rulesThat(":\\s+EncoderHead\\b", rules)) {
      insertBefore("GenericEncoder;", rule + " | ");
    }
    for (String rule : rulesThat(":\\s+PagerHead\\b", rules)) {
      insertBefore("(?m)(?<=^Pager:\\R[^;]{1,999});", " | " + rule);
    }
    for (String rule : rulesThat(" returns DeviceStatement:", rules)) {
      insertBefore("\\)\\*;", " | statements+=" + rule);
    }
    text += rules;
  }

  private static String[] rulesThat(String afterName, String rules) {
    return Pattern.compile("(?m)^(\\w+)" + afterName)
        .matcher(rules)
        .results()
        .map(found -> found.group(1))
        .toArray(String[]::new);
  }

  private void insertBefore(String pattern, String addition) {
    Matcher first = Pattern.compile(pattern).matcher(text);
    if (!first.find()) {
      throw new IllegalStateException("the main grammar has no " + pattern);
    }
    text = text.substring(0, first.start()) + addition + text.substring(first.start());
  }

  @Override
  public String toString() {
    return text;
  }
}
