package org.metataxis.files.xml;

import java.util.ArrayList;
import java.util.List;

/**
 * An element of XML or HTML, which knows where in its text it stands.
 *
 * @param <E> the type of the elements in it
 */
public interface Tagged<E extends Tagged<E>> {
  /** Returns its name without a prefix. */
  String name();

  /** Returns the elements directly in it. */
  List<E> children();

  /** Returns the offset of its start tag. */
  int start();

  /** Returns the offset after its start tag. */
  int contentStart();

  /** Returns the offset of its end tag, or its end if it has none. */
  int contentEnd();

  /** Returns the offset after it. */
  int end();

  /** Returns its start tag as the text has it. */
  default String startTag(String text) {
    return text.substring(start(), contentStart());
  }

  /** Returns what the text has between its tags. */
  default String content(String text) {
    return text.substring(contentStart(), contentEnd());
  }

  /** Returns its end tag, which is empty if it has none. */
  default String endTag(String text) {
    return text.substring(contentEnd(), end());
  }

  /** Returns all of it as the text has it. */
  default String written(String text) {
    return text.substring(start(), end());
  }

  /** Returns it and all elements in it, in the order of the text. */
  static <E extends Tagged<E>> List<E> all(E root) {
    List<E> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  private static <E extends Tagged<E>> void collect(E element, List<E> all) {
    all.add(element);
    element.children().forEach(child -> collect(child, all));
  }
}
