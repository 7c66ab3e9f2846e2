package org.metataxis.formats.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;

/**
 * Finds the elements of any HTML. Tags are read as browsers read them, but no element is added or
 * moved, so that a fragment or a faulty page can be written again as it was.
 */
final class HtmlTree {
  /** A start tag beyond this depth opens nothing. */
  private static final int DEEPEST = 200;

  /** A tag or a comment that is never closed runs to the end. */
  static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--(?:-?>|.*?(?:-->|\\z))|<!\\[CDATA\\[.*?(?:]]>|\\z)|<(?:[!?]|/(?![A-Za-z]))[^>]*+>?"
              + "|<(?<slash>/?)(?<name>[A-Za-z][^\\s/>]*+)"
              + "(?:[^>=]++|=\\s*+(?:\"[^\"]*+\"|'[^']*+')?+)*+(?<whole>>)?");

  private final String html;
  private final List<HtmlElement> open = new ArrayList<>();

  private HtmlTree(String html) {
    this.html = html;
  }

  /** Returns an element without tags that holds all of a text. */
  static HtmlElement parse(String html) {
    HtmlTree tree = new HtmlTree(html);
    HtmlElement root = new HtmlElement(html, "", new Span(0, 0), null);
    tree.open.add(root);
    Matcher tag = MARKUP.matcher(html);
    for (int at = 0; tag.find(at); ) {
      Span place = new Span(tag.start(), tag.end());
      String name = tag.group("whole") == null ? "" : tag.group("name").toLowerCase(Locale.ROOT);
      at = place.end();
      if (name.isEmpty()) {
        tree.addEmpty("", place);
      } else if (tag.group("slash").isEmpty()) {
        at = tree.start(name, place);
      } else {
        tree.end(name, place);
      }
    }
    tree.closeFrom(0, html.length());
    return root;
  }

  /** Opens an element, and returns where the next tag may stand. */
  private int start(String name, Span tag) {
    if (!HtmlNames.isInline(name)) {
      for (int level = open.size() - 1; level > 0; level--) {
        String outer = open.get(level).name();
        if (HtmlNames.ends(outer, name)) {
          closeFrom(level, tag.start());
        } else if (!HtmlNames.isInline(outer)) {
          break;
        }
      }
    }
    boolean raw = HtmlNames.isRaw(name);
    if (HtmlNames.isEmpty(name) || closesItself(tag) || (open.size() > DEEPEST && !raw)) {
      addEmpty(name, tag);
      return tag.end();
    }
    open.add(new HtmlElement(html, name, tag, open.get(open.size() - 1)));
    if (!raw) {
      return tag.end();
    }
    Matcher end = Pattern.compile("(?i)</" + name + "[\\s/>]").matcher(html);
    return end.find(tag.end()) ? end.start() : html.length();
  }

  /** In {@code <a href=x/>} the slash belongs to the value. */
  private boolean closesItself(Span tag) {
    return html.startsWith("/>", tag.end() - 2)
        && !html.substring(Math.max(tag.start(), tag.end() - 200), tag.end())
            .matches("(?s).*=[^\\s\"']*>");
  }

  private void end(String name, Span tag) {
    for (int level = open.size() - 1; level > 0; level--) {
      if (open.get(level).name().equals(name)) {
        closeFrom(level + 1, tag.start());
        open.remove(level).close(tag);
        return;
      }
    }
    addEmpty(HtmlNames.isInline(name) ? "" : "/" + name, tag);
  }

  private void addEmpty(String name, Span tag) {
    new HtmlElement(html, name, tag, open.get(open.size() - 1))
        .close(new Span(tag.end(), tag.end()));
  }

  private void closeFrom(int level, int at) {
    while (open.size() > level) {
      open.remove(open.size() - 1).close(new Span(at, at));
    }
  }
}
