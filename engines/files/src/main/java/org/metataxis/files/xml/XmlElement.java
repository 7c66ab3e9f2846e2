package org.metataxis.files.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;

/**
 * An element of well-formed XML. If it was read from a whole text and not from a stream, it knows
 * where in that text it stands.
 */
public final class XmlElement implements Tagged<XmlElement> {
  /** What XML 1.0 cannot hold, not even as a reference. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\ufffe\\uffff]");

  private final String qualifiedName;
  private final String name;
  private final Map<String, String> attributes;
  private final int line;
  private final Span startTag;
  private final List<XmlElement> children = new ArrayList<>(0);
  private final List<String> texts = new ArrayList<>(1);
  private Span endTag;

  XmlElement(String qualifiedName, Map<String, String> attributes, int line, Span startTag) {
    this.qualifiedName = qualifiedName;
    this.name = qualifiedName.substring(qualifiedName.indexOf(':') + 1);
    this.attributes = attributes;
    this.line = line;
    this.startTag = startTag;
    this.endTag = new Span(startTag.end(), startTag.end());
  }

  void add(String textBefore, XmlElement child) {
    texts.add(textBefore);
    children.add(child);
  }

  void close(String lastText, Span tag) {
    texts.add(lastText);
    endTag = tag;
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns its name as it is written. */
  public String qualifiedName() {
    return qualifiedName;
  }

  /** Returns the prefix of its name with the colon, or nothing. */
  public String prefix() {
    return qualifiedName.substring(0, qualifiedName.length() - name.length());
  }

  /** Returns an attribute by its name as it is written. It is empty if it is missing. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns the line on which its start tag ends. */
  public int line() {
    return line;
  }

  @Override
  public List<XmlElement> children() {
    return children;
  }

  /** Returns the children of a name. */
  public List<XmlElement> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  /** Returns the first child of a name. */
  public Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** Returns the text before a child or, for the number of children, after the last. */
  public String textBefore(int child) {
    return texts.get(child);
  }

  /** Returns all the text in it, at any depth. */
  public String text() {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < children.size(); i++) {
      text.append(children.get(i).text()).append(texts.get(i + 1));
    }
    return text.toString();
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

  /** Returns a text as the content of an element, without the characters that XML forbids. */
  public static String escape(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll(found -> found.group().isBlank() ? " " : "")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
