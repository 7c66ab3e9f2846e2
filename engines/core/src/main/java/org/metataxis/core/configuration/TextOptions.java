package org.metataxis.core.configuration;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.LabelList;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.spans.SpanKind;

/** The options of every model that say how it treats text, outside search. */
public final class TextOptions {
  public static final Option<LabelList> PROTECT = protectedKinds();
  public static final Option<String> PROTECT_PATTERN =
      Option.of("protect-pattern", Domain.patterns(), "", "").whenAbsent("").ofSearch();
  public static final Option<Boolean> MEMORY = Option.flag("memory", true, false).whenAbsent(false);
  public static final Option<Boolean> LEARNING =
      Option.flag("learning", true, false).whenAbsent(false);
  public static final Option<Boolean> NEAR_MATCHES =
      Option.flag("near-matches", true, false).whenAbsent(false);
  public static final Option<Boolean> DROP_BAD_PAIRS =
      Option.flag("drop-bad-pairs", false, false).whenAbsent(false);

  static final List<Option<?>> ALL =
      List.of(PROTECT, PROTECT_PATTERN, MEMORY, LEARNING, NEAR_MATCHES, DROP_BAD_PAIRS);

  private TextOptions() {}

  private static Option<LabelList> protectedKinds() {
    LabelList all = LabelList.of(SpanKind.spell(EnumSet.range(SpanKind.PRINTF, SpanKind.NUMBER)));
    return Option.of("protect", Domain.labels(), all, all).whenAbsent(all).ofSearch();
  }

  /** Returns the finder of the protected spans that the options name. */
  public static SpanFinder spans(Options options) {
    String pattern = options.get(PROTECT_PATTERN);
    return new SpanFinder(
        SpanKind.named(options.get(PROTECT).names()),
        pattern.isEmpty() ? List.of() : List.of(Pattern.compile(pattern)));
  }
}
