package org.tonebench.exchange;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.base.Refusal;

/**
 * Another tool's settings that the language has no word for. They stand in a comment after the
 * declaration, so that they follow it through edits and come back in an export of that kind.
 */
public final class KeptSettings {
  private KeptSettings() {}

  /** The comment's text; empty where there is nothing to keep. */
  public static String remark(FileKind kind, JsonObject settings) {
    return settings.isEmpty() ? "" : mark(kind) + settings;
  }

  public static String remark(FileKind kind, Map<String, String> settings) {
    var object = new JsonObject();
    settings.forEach(object::addProperty);
    return remark(kind, object);
  }

  /** Those kept after a declaration; refuses a comment that an edit has broken. */
  public static JsonObject after(EObject declaration, FileKind kind) {
    INode node = NodeModelUtils.findActualNodeFor(declaration);
    if (node == null) {
      return new JsonObject();
    }
    String text = node.getRootNode().getText();
    int end = text.indexOf('\n', node.getEndOffset());
    String rest = text.substring(node.getEndOffset(), end < 0 ? text.length() : end).strip();
    int at = rest.indexOf(mark(kind));
    if (at < 0 || !rest.startsWith("//")) {
      return new JsonObject();
    }
    try {
      return JsonParser.parseString(rest.substring(at + mark(kind).length())).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new Refusal(
          "line "
              + node.getEndLine()
              + ": what is kept for "
              + kind.id()
              + " is not a JSON object; mend or remove that comment",
          e);
    }
  }

  /** The same, for a tool whose settings are all texts. */
  public static Map<String, String> textsAfter(EObject declaration, FileKind kind) {
    Map<String, String> texts = new LinkedHashMap<>();
    after(declaration, kind)
        .asMap()
        .forEach(
            (key, value) ->
                texts.put(key, value.isJsonPrimitive() ? value.getAsString() : value.toString()));
    return texts;
  }

  private static String mark(FileKind kind) {
    return "kept for " + kind.id() + ": ";
  }
}
