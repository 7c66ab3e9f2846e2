package org.metataxis.formats.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.files.xml.Tagged;
import org.metataxis.language.unit.HtmlTags;

/** An element of HTML as it is written. A comment or a stray end tag is one without content. */
final class HtmlElement implements Tagged<HtmlElement> {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s=<>/]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]*+)))?");

  /** Beside the plain wish, the classes of diagrams and formulas that a script draws or drew. */
  private static final Pattern KEPT_CLASS =
      Pattern.compile("(?<!\\S)(?:notranslate|mermaid|katex)(?!\\S)");

  private static final Pattern ICON_CLASS = Pattern.compile("(?<!\\S)" + HtmlTags.ICON_CLASS);

  private final String html;
  private final String name;
  private final Span startTag;
  private final @Nullable HtmlElement parent;
  private final Map<String, Span> values = new HashMap<>(0);
  private final List<HtmlElement> children = new ArrayList<>(0);
  private Span endTag;
  private boolean holdsBlock;

  HtmlElement(String html, String name, Span startTag, @Nullable HtmlElement parent) {
    this.html = html;
    this.name = name;
    this.startTag = startTag;
    this.parent = parent;
    this.endTag = new Span(startTag.end(), startTag.end());
    if (!name.isEmpty()) {
      Matcher found = ATTRIBUTE.matcher(html).region(start() + 1 + name.length(), contentStart());
      while (found.find()) {
        int group =
            IntStream.of(2, 3, 4).filter(one -> found.start(one) >= 0).findFirst().orElse(0);
        values.putIfAbsent(
            found.group(1).toLowerCase(Locale.ROOT),
            new Span(group == 0 ? found.end() : found.start(group), found.end(group)));
      }
    }
    if (parent != null) {
      parent.children.add(this);
    }
  }

  void close(Span tag) {
    endTag = tag;
    if (parent != null) {
      parent.holdsBlock |= !isInline();
    }
  }

  /** Tells whether it can be a part of a sentence. */
  boolean isInline() {
    return HtmlNames.isInline(name) && (!holdsBlock || HtmlNames.isForeign(name));
  }

  @Nullable HtmlElement parent() {
    return parent;
  }

  /** Returns where an attribute's value stands, without its quotation marks. */
  Optional<Span> valueOf(String attribute) {
    return Optional.ofNullable(values.get(attribute));
  }

  /** Returns an attribute's value in small letters, which is empty if it is missing. */
  String get(String attribute) {
    return valueOf(attribute)
        .map(value -> html.substring(value.start(), value.end()).strip().toLowerCase(Locale.ROOT))
        .orElse("");
  }

  /** Returns the language that it names itself, which is empty if there is none. */
  String language() {
    return get(get("lang").isEmpty() ? "xml:lang" : "lang");
  }

  /** Tells one whose text is the name of a picture in a font. */
  boolean isIcon() {
    return name.matches("(mat|md|v)-icon") || ICON_CLASS.matcher(get("class")).find();
  }

  /** Returns what it says itself on whether it is to be translated. */
  Optional<Boolean> wish() {
    if (get("translate").equals("no") || KEPT_CLASS.matcher(get("class")).find() || isIcon()) {
      return Optional.of(false);
    }
    return valueOf("translate").filter(any -> get("translate").matches("yes|")).map(any -> true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<HtmlElement> children() {
    return children;
  }

  @Override
  public int start() {
    return startTag.start();
  }

  @Override
  public int contentStart() {
    return startTag.end();
  }

  @Override
  public int contentEnd() {
    return endTag.start();
  }

  @Override
  public int end() {
    return endTag.end();
  }
}
