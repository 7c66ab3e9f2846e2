package org.metataxis.formats.html;

import java.util.regex.Pattern;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.FrontMatter;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.formats.prose.Templates;
import org.metataxis.language.unit.Rewriting;

/** HTML and XHTML, also as a template of a site. */
public final class Html implements FormatFilter {
  private static final Pattern CHARSET =
      Pattern.compile(
          "(?i)<(?:meta\\s[^>]*?charset|\\?xml[^>]*?encoding)\\s*=\\s*[\"']?(\\w[\\w.:-]*)");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text(CHARSET);
    int start = FrontMatter.end(text);
    String page = HtmlProse.translate(masked(text.substring(start)), file, rewriting);
    boolean wasUtf8 = !file.isAscii() && file.encoding() == null;
    boolean declares =
        !wasUtf8 && !CHARSET.matcher(page).find() && page.chars().anyMatch(c -> c > 0x7f);
    LanguageMark language = new LanguageMark(rewriting.language());
    return file.encode(
        text.substring(0, start)
            + HtmlLanguage.marked(masked(page), file.language(), language, declares));
  }

  private static MaskedText masked(String page) {
    MaskedText masked = new MaskedText(page);
    Templates.cover(masked, at -> false);
    return masked;
  }
}
