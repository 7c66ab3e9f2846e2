package org.metataxis.chassis.rules;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.chassis.search.Weights;

/** A rule table under given weights, for one thread. It remembers the lists that it has sorted. */
public final class StoredRuleLookup implements RuleLookup {
  private static final int CACHED_LISTS = 1 << 11;

  /** A shorter list is read again as quickly as it is found in the heap. */
  private static final int SHORTEST_CACHED = 12;

  private final RuleTable table;
  private final UnstoredRules unstored;
  private final RuleCoding coding;
  private final Column[] columns;
  private final float[] stored;
  private final ByteCursor cursor;
  private final @Nullable RuleFilter filter;
  private final Weights weights;
  private final int limit;

  /**
   * The feature of each stored value: the columns, the words, then the rule count in the LM's
   * place.
   */
  private final int[] indices;

  private final double[] promiseWeights;
  private final int count;
  private final double countWeight;
  private final Long2ObjectLinkedOpenHashMap<@Nullable RuleList> cache =
      new Long2ObjectLinkedOpenHashMap<>();

  /**
   * Creates a look-up that gives the {@code limit} most promising rules of a source side.
   *
   * @param filter if given, says which rules may be used
   */
  public StoredRuleLookup(
      RuleTable table, Weights weights, int limit, @Nullable RuleFilter filter) {
    this.filter = filter;
    this.table = table;
    this.unstored = table.unstored();
    this.cursor = table.cursor();
    this.weights = weights;
    this.limit = limit;
    TableSpec spec = table.spec();
    coding = spec.coding();
    columns = spec.columns().toArray(new Column[0]);
    stored = new float[columns.length + RuleCoding.EXTRA_VALUES];
    indices =
        Stream.concat(
                spec.columns().stream().map(spec::feature),
                Stream.of(
                    Weights.WORDS, Objects.requireNonNullElse(spec.countFeature(), Weights.WORDS)))
            .mapToInt(weights::index)
            .toArray();
    promiseWeights = Arrays.stream(indices).mapToDouble(weights::get).toArray();
    count = spec.countFeature() == null ? 0 : 1;
    countWeight = count * promiseWeights[indices.length - 1];
    promiseWeights[indices.length - 1] = weights.get(weights.index(Weights.LM));
  }

  @Override
  public @Nullable RuleList find(int[] symbols, int length) {
    long hash = TableFormat.hash(symbols, length);
    long position = table.find(symbols, length, hash, cursor);
    if (position == RuleTable.ABSENT) {
      byte[] made = unstored.find(symbols, length);
      return made == null ? null : allowed(ByteCursor.over(made), 0);
    }
    RuleList rules = cache.getAndMoveToLast(hash);
    if (rules == null) {
      rules = allowed(cursor, position);
      if (rules != null && rules.size() >= SHORTEST_CACHED) {
        remember(hash, rules);
      }
    }
    return rules;
  }

  /** Makes room by forgetting the list that was asked for longest ago. */
  private void remember(long hash, RuleList rules) {
    if (cache.size() == CACHED_LISTS) {
      cache.removeFirst();
    }
    cache.put(hash, rules);
  }

  /** Returns null if the filter allows no rule. */
  private @Nullable RuleList allowed(ByteCursor in, long position) {
    Predicate<int[]> test = filter == null ? null : filter.forSource(in.seek(position).ints());
    if (test == null) {
      return new StoredRules(in, position, limit);
    }
    RuleList all = new StoredRules(in, position, Integer.MAX_VALUE);
    int[] keeping =
        IntStream.range(0, all.size())
            .filter(rank -> test.test(all.get(rank).target()))
            .limit(limit)
            .toArray();
    return keeping.length == 0 ? null : all.select(keeping);
  }

  /** Gives the rules of every source side that passes a test. This reads the whole table. */
  public void forEach(Predicate<int[]> wanted, Consumer<Rule> action) {
    table.forEachSource(wanted, position -> give(cursor, position, action));
    unstored.forEachSource(
        source -> {
          long hash = TableFormat.hash(source, source.length);
          if (wanted.test(source)
              && table.find(source, source.length, hash, cursor) == RuleTable.ABSENT) {
            byte[] made = unstored.find(source, source.length);
            if (made != null) {
              give(ByteCursor.over(made), 0, action);
            }
          }
        });
  }

  private void give(ByteCursor in, long position, Consumer<Rule> action) {
    RuleList rules = new StoredRules(in, position, limit);
    for (int rank = 0; rank < rules.size(); rank++) {
      action.accept(rules.get(rank));
    }
  }

  /**
   * Ranks a source side's rules by their stored values, and decodes a rule only when asked for it.
   */
  private final class StoredRules implements RuleList {
    private final ByteCursor in;
    private final int[] source;
    private final long[] positions;
    private final double[] promises;
    private final @Nullable Rule[] rules;

    StoredRules(ByteCursor in, long position, int most) {
      this.in = in;
      source = in.seek(position).ints();
      int all = (int) in.number();
      int size = Math.min(all, most);
      positions = new long[size];
      promises = new double[size];
      rules = new Rule[size];
      for (int i = 0; i < all; i++) {
        long start = in.position();
        in.seek(coding.readValues(in, columns, stored));
        double promise = 0;
        for (int v = 0; v < stored.length; v++) {
          promise += promiseWeights[v] * stored[v];
        }
        insert(Math.min(i, size), start, countWeight + promise);
      }
    }

    /** The file has the rules nearly in order already, which suits insertion. */
    private void insert(int filled, long start, double promise) {
      int at = filled;
      for (; at > 0 && promises[at - 1] < promise; at--) {
        if (at < promises.length) {
          promises[at] = promises[at - 1];
          positions[at] = positions[at - 1];
        }
      }
      if (at < promises.length) {
        promises[at] = promise;
        positions[at] = start;
      }
    }

    @Override
    public int size() {
      return rules.length;
    }

    @Override
    public double promise(int rank) {
      return promises[rank];
    }

    @Override
    public Rule get(int rank) {
      Rule rule = rules[rank];
      if (rule == null) {
        rule = decode(positions[rank]);
        rules[rank] = rule;
      }
      return rule;
    }

    private Rule decode(long position) {
      float[] values = new float[indices.length];
      long end = coding.readValues(in.seek(position), columns, values);
      values[values.length - 1] = count;
      int[] target = in.ints();
      int[] structure = in.ints();
      return new Rule(
          source,
          target,
          coding.readLinks(in, end, target.length),
          structure,
          weights.features(indices, values),
          List.of());
    }
  }
}
