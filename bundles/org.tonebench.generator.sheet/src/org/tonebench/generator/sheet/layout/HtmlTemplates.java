package org.tonebench.generator.sheet.layout;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.tonebench.generator.sheet.font.MissingGlyphs;
import org.tonebench.generator.sheet.font.Typeface;
import org.tonebench.model.text.SourceSyntax;

/**
 * Fills the HTML templates. The browser and the PDF get the same HTML, apart from the rules for
 * printing.
 */
public final class HtmlTemplates {
  private static final double HEADER_EMS = 29;
  private static final Pattern UNFIT =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]");

  private final Mustache.Compiler compiler;
  private final Map<String, Template> templates = new HashMap<>();
  private final UnaryOperator<String> shown;

  private HtmlTemplates(UnaryOperator<String> shown) {
    this.shown = shown;
    compiler =
        Mustache.compiler()
            .withEscaper(text -> escaped(show(text)))
            .withLoader(name -> new StringReader(resource(name + ".html")));
  }

  public static String forBrowser(SheetDocument document) {
    var html = new StringWriter();
    writeForBrowser(document, html);
    return html.toString();
  }

  public static void writeForBrowser(SheetDocument document, Writer out) {
    new HtmlTemplates(text -> text).fillForBrowser(document, out);
  }

  /** Whether the typefaces lack any character of a sheet. */
  public static boolean lacksGlyphsOf(SheetDocument document) {
    var lacks = new AtomicBoolean();
    new HtmlTemplates(
            text -> {
              lacks.compareAndSet(false, MissingGlyphs.lacksAnyOf(text));
              return "";
            })
        .fillForBrowser(document, Writer.nullWriter());
    return lacks.get();
  }

  /** Well-formed XML, with any character that the typefaces lack replaced. */
  public static String forPrint(SheetDocument document, PrintOptions options) {
    var html = new StringWriter();
    new HtmlTemplates(MissingGlyphs::printable)
        .fill(
            document,
            options.numbering(),
            Map.of(
                "print",
                true,
                "titled",
                options.titled(),
                "page",
                options.page().css(),
                "lacking",
                options.lacksGlyphs()),
            html);
    return html.toString();
  }

  private void fillForBrowser(SheetDocument document, Writer out) {
    fill(
        document,
        PrintOptions.PageNumbering.WITH_TOTAL,
        Map.of("print", false, "titled", true),
        out);
  }

  private void fill(
      SheetDocument document,
      PrintOptions.PageNumbering numbering,
      Map<String, Object> medium,
      Writer html) {
    Map<String, Object> data = new HashMap<>(medium);
    data.put("document", document);
    data.put(
        "several",
        document.chapters().size() > 1 && numbering == PrintOptions.PageNumbering.WITH_TOTAL);
    data.put("number", numbering.css());
    data.put("style", resource("sheet.css"));
    data.put(
        "draw",
        (Mustache.Lambda)
            (fragment, out) ->
                template(fragment.context().getClass().getSimpleName())
                    .execute(fragment.context(), data, out));
    data.put("header", (Mustache.Lambda) (fragment, out) -> out.write(header(fragment.context())));
    template("sheet").execute(data, html);
  }

  private Template template(String name) {
    return templates.computeIfAbsent(name, key -> compiler.compile(resource(key + ".html")));
  }

  /**
   * A running header is a CSS string; all but letters and digits is escaped, so none can end it.
   */
  private String header(Object text) {
    var css = new StringBuilder();
    for (String line : Typeface.TEXT.lines(show(text.toString()), HEADER_EMS, 1)) {
      line.codePoints()
          .forEach(
              c ->
                  css.append(
                      c == ' ' || Character.isLetterOrDigit(c) || c > 0x7f
                          ? Character.toString(c)
                          : "\\" + Integer.toHexString(c) + " "));
    }
    return css.toString();
  }

  private String show(String text) {
    return shown.apply(
        MissingGlyphs.isPlain(text)
            ? text
            : SourceSyntax.oneLine(UNFIT.matcher(text).replaceAll(" ")));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlTemplates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
