package org.metataxis.formats.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.language.unit.Rewriting;

/**
 * Takes the pictures that a page holds in base64 out of the text that a filter sees. A short marker
 * stands for each, and the picture goes straight from the source into the translation.
 */
public record EmbeddedData(FormatFilter filter) implements StreamingFilter {
  private static final String LEAD = ";base64,";
  private static final String MARKER = "MetataxisEmbeddedData";
  private static final Pattern MARKED = Pattern.compile(LEAD + MARKER + "(\\d{1,9})=");
  private static final int SHORTEST = 4096;

  @Override
  public void rewrite(SourceFile file, Rewriting rewriting, OutputStream out) throws IOException {
    StoredBytes source = file.content();
    List<Span> pictures = find(source);
    if (pictures.isEmpty()) {
      filter.rewrite(file, rewriting, out);
      return;
    }
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    int reached = 0;
    for (int i = 0; i < pictures.size(); i++) {
      source.copy(reached, pictures.get(i).start(), rest);
      rest.write((MARKER + i + "=").getBytes(StandardCharsets.US_ASCII));
      reached = pictures.get(i).end();
    }
    source.copy(reached, source.size(), rest);
    byte[] written = filter.rewrite(file.with(rest.toByteArray()), rewriting);
    Matcher marker = MARKED.matcher(new String(written, StandardCharsets.ISO_8859_1));
    for (reached = 0; marker.find(); reached = marker.end()) {
      Span picture = pictures.get(Integer.parseInt(marker.group(1)));
      out.write(written, reached, marker.start() + LEAD.length() - reached);
      source.copy(picture.start(), picture.end(), out);
    }
    out.write(written, reached, written.length - reached);
  }

  private static List<Span> find(StoredBytes bytes) {
    List<Span> found = new ArrayList<>();
    int matched = 0;
    int at = 0;
    while (at < bytes.size()) {
      byte next = bytes.at(at++);
      matched = next == LEAD.charAt(matched) ? matched + 1 : next == ';' ? 1 : 0;
      if (matched == LEAD.length()) {
        int start = at;
        while (at < bytes.size() && isBase64(bytes.at(at))) {
          at++;
        }
        if (at - start >= SHORTEST) {
          found.add(new Span(start, at));
        }
        matched = 0;
      }
    }
    return found;
  }

  private static boolean isBase64(byte c) {
    return c > 0 && (Character.isLetterOrDigit(c) || c == '+' || c == '/' || c == '=');
  }
}
