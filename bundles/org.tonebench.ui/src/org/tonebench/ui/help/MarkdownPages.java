package org.tonebench.ui.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.tonebench.ui.help.HelpSpan.SpanStyle;

/** Reads a page from its Markdown. */
final class MarkdownPages {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final String path;
  private final List<HelpBlock> blocks = new ArrayList<>();
  private final List<HelpBlock> pictures = new ArrayList<>();
  private String bullet = "";

  private MarkdownPages(String path) {
    this.path = path;
  }

  static HelpPage read(String path, String markdown) {
    var reader = new MarkdownPages(path);
    reader.block(PARSER.parse(markdown), 0);
    return new HelpPage(path, List.copyOf(reader.blocks));
  }

  private void block(Node node, int depth) {
    if (node instanceof Heading heading) {
      blocks.add(new HelpBlock.HeadingBlock(heading.getLevel(), spans(heading)));
    } else if (node instanceof Paragraph) {
      List<HelpSpan> spans = spans(node);
      if (!spans.isEmpty()) {
        blocks.add(new HelpBlock.ProseBlock(depth, bullet, spans));
      }
      bullet = "";
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new HelpBlock.ListingBlock(code.getLiteral().stripTrailing()));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new HelpBlock.ListingBlock(code.getLiteral().stripTrailing()));
    } else if (node instanceof TableBlock) {
      for (Node row : children(node).stream().flatMap(part -> children(part).stream()).toList()) {
        blocks.add(
            new HelpBlock.RowBlock(
                row.getParent() instanceof TableHead,
                children(row).stream().map(this::spans).toList()));
      }
    } else if (node instanceof ListBlock) {
      int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
      for (Node item : children(node)) {
        bullet = node instanceof OrderedList ? number++ + "." : "•";
        block(item, depth + 1);
      }
    } else {
      children(node).forEach(child -> block(child, depth));
    }
    blocks.addAll(pictures);
    pictures.clear();
  }

  private List<HelpSpan> spans(Node parent) {
    List<HelpSpan> spans = new ArrayList<>();
    inline(parent, SpanStyle.PLAIN, "", spans);
    return List.copyOf(spans);
  }

  private void inline(Node parent, SpanStyle outer, String link, List<HelpSpan> spans) {
    SpanStyle style = outer;
    for (Node node : children(parent)) {
      if (node instanceof Text text) {
        spans.add(new HelpSpan(text.getLiteral(), style, link));
      } else if (node instanceof Code code) {
        spans.add(new HelpSpan(code.getLiteral(), SpanStyle.CODE, link));
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        spans.add(new HelpSpan(node instanceof SoftLineBreak ? " " : "\n", style, link));
      } else if (node instanceof HtmlInline tag) {
        style = tag.getLiteral().equals("<kbd>") ? SpanStyle.KEY : outer;
      } else if (node instanceof Image picture) {
        pictures.add(
            new HelpBlock.PictureBlock(
                resolved(picture.getDestination()), HelpSpan.textOf(spans(picture))));
      } else if (node instanceof Link to) {
        inline(to, style, resolved(to.getDestination()), spans);
      } else {
        inline(
            node,
            node instanceof StrongEmphasis
                ? SpanStyle.BOLD
                : node instanceof Emphasis ? SpanStyle.ITALIC : style,
            link,
            spans);
      }
    }
  }

  private String resolved(String destination) {
    try {
      return URI.create(path).resolve(destination).toString();
    } catch (IllegalArgumentException malformed) {
      // Its text is still shown.
      return "";
    }
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }
}
