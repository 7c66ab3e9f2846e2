package org.metataxis.formats.markdown;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;

/**
 * Keeps the links to headings alive. Generators make a heading's anchor from its text, each in its
 * own way, so a translated heading that is linked to gets its old anchor in HTML.
 */
final class HeadingAnchors {
  private static final Pattern HREF =
      Pattern.compile("(?i)(?:\\shref\\s*=\\s*[\"']|]:\\h*+)#([^\"'\\s]+)");
  private static final Pattern OWN_ID = Pattern.compile("\\{:?[^{}]*#[^{}]*}\\s*\\z");
  private static final Pattern GIVEN_ID =
      Pattern.compile("\\s(?:id|name)\\s*=\\s*[\"']([^\"']+)|\\{:?\\s*#([^\\s}]+)");

  private HeadingAnchors() {}

  static void add(List<Draft> drafts, MarkdownPage page, List<String> fromOtherPages, Edits edits) {
    Map<String, Set<String>> linked = fragments(page, fromOtherPages);
    Map<String, Integer> seen = new HashMap<>();
    for (Draft draft : drafts) {
      String source = draft.source(page);
      if (!(draft.leaf.node() instanceof Heading) || OWN_ID.matcher(source).find()) {
        continue;
      }
      String key = key(textOf(draft.leaf.node()));
      int earlier = seen.merge(key, 1, Integer::sum) - 1;
      Set<String> fragments = linked.remove(earlier == 0 ? key : key + earlier);
      if (fragments != null && !key(draft.written(page)).equals(key(source))) {
        for (String fragment : fragments) {
          String id = XmlElement.escape(fragment).replace("\"", "&quot;");
          edits.replace(draft.leaf.start(), draft.leaf.start(), "<a id=\"" + id + "\"></a>");
        }
      }
    }
  }

  /** Returns by their keys the fragments that links name, and that no element has as its id. */
  private static Map<String, Set<String>> fragments(
      MarkdownPage page, List<String> fromOtherPages) {
    Set<String> fragments = new TreeSet<>();
    fromOtherPages.forEach(fragment -> fragments.add(decoded(fragment)));
    for (Leaf leaf : page.leaves()) {
      for (Node node : MarkdownPage.all(leaf.node())) {
        if (node instanceof Link link && link.getDestination().startsWith("#")) {
          fragments.add(decoded(link.getDestination().substring(1)));
        }
      }
    }
    String text = page.text().original();
    HREF.matcher(text).results().forEach(href -> fragments.add(decoded(href.group(1))));
    GIVEN_ID
        .matcher(text)
        .results()
        .forEach(id -> fragments.remove(id.group(id.group(1) != null ? 1 : 2)));
    fragments.remove("");
    return fragments.stream()
        .collect(
            Collectors.groupingBy(
                HeadingAnchors::key, HashMap::new, Collectors.toCollection(TreeSet::new)));
  }

  private static String decoded(String fragment) {
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return fragment;
    }
  }

  private static String textOf(Node heading) {
    return MarkdownPage.all(heading).stream()
        .map(
            node ->
                node instanceof Text text
                    ? text.getLiteral()
                    : node instanceof Code code ? code.getLiteral() : "")
        .collect(Collectors.joining());
  }

  /** Returns what the anchors of all generators have in common: the letters and digits. */
  private static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
