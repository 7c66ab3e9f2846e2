package org.metataxis.core.learn;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.metataxis.core.learn.FrameDraft.Particles;
import org.metataxis.core.result.Span;
import org.metataxis.language.memory.Overlap;

/**
 * Finds the frames that one known pair gives for a sentence: phrases, rules with gaps, and the
 * whole as a near match.
 *
 * @param telling the words of the sentence that are worth a rule by themselves
 */
record FrameCutter(Precedent from, BitSet telling, Consumer<Frame> sink) {
  private static final int LONGEST_PHRASE = 7;

  private static final int MOST_GAPS_IN_PART = 2;
  private static final int MOST_TRIMMED = 3;

  void cut() {
    from.common().forEach(this::addPhrases);
    List<Overlap.Run> runs = from.overlap().runs();
    for (int first = 0; first < runs.size(); first++) {
      for (int last = first + 1;
          last <= Math.min(first + MOST_GAPS_IN_PART, runs.size() - 1);
          last++) {
        addPart(runs.subList(first, last + 1));
      }
    }
    if (from.isMatch()) {
      addMatch(0, 0, Particles.STAY_BEFORE_A_GAP);
      addMatch(1, 0, Particles.GO);
      addMatch(0, 1, Particles.STAY_BEFORE_A_GAP);
      addMatch(1, 1, Particles.GO);
      addMatch(2, 0, Particles.GO);
      addMatch(0, 0, Particles.STAY);
    }
  }

  /**
   * Beside the short phrases there are the long ones that reach near to both ends of the run. The
   * shortest ones of a training pair are in the tables already, with all that the corpus says of
   * them.
   */
  private void addPhrases(Overlap.Run run) {
    int shortest = from.isOfProject() ? 1 : Precedent.TELLING_LENGTH;
    int shift = run.knownStart() - run.start();
    for (int start = run.start(); start < run.end(); start++) {
      for (int end = start + shortest; end <= run.end(); end++) {
        boolean wanted =
            end - start <= LONGEST_PHRASE
                || (start - run.start() <= MOST_TRIMMED && run.end() - end <= MOST_TRIMMED);
        Span tight =
            wanted && Precedent.isTelling(telling, start, end)
                ? from.pair().consistentProjection(start + shift, end + shift)
                : null;
        for (Span target :
            tight == null
                ? List.<Span>of()
                : from.pair().extensions(tight, run.length() >= Precedent.TELLING_LENGTH ? 1 : 0)) {
          new FrameDraft(from, new Span(start, end), new Span(start + shift, end + shift), target)
              .keep(run)
              .finish(Particles.STAY, false)
              .ifPresent(sink);
        }
      }
    }
  }

  /** Adds the widest rule over some runs that the links allow. */
  private void addPart(List<Overlap.Run> runs) {
    Overlap.Run first = runs.get(0);
    Overlap.Run last = runs.get(runs.size() - 1);
    for (int trimmed = 0; trimmed <= MOST_TRIMMED; trimmed++) {
      for (int left = Math.max(0, trimmed - last.length() + 1);
          left <= Math.min(trimmed, first.length() - 1);
          left++) {
        Span span = new Span(first.start() + left, last.end() - trimmed + left);
        Span known = new Span(first.knownStart() + left, last.knownEnd() - trimmed + left);
        Span target = from.pair().consistentProjection(known.start(), known.end());
        if (target != null) {
          FrameDraft draft = new FrameDraft(from, span, known, target);
          runs.forEach(draft::keep);
          draft.finish(Particles.STAY_BEFORE_A_GAP, false).filter(this::keepsMost).ifPresent(sink);
          return;
        }
      }
    }
  }

  /** The neighbours of a change may have to change with it, so the gaps come in several widths. */
  private void addMatch(int widerLeft, int widerRight, Particles particles) {
    Overlap overlap = from.overlap();
    FrameDraft draft =
        new FrameDraft(
            from,
            new Span(0, overlap.length()),
            new Span(0, overlap.knownLength()),
            new Span(0, from.target().length));
    for (Overlap.Run run : overlap.runs()) {
      int cut = run.start() == 0 && run.knownStart() == 0 ? 0 : widerRight;
      int cutAtEnd =
          run.end() == overlap.length() && run.knownEnd() == overlap.knownLength() ? 0 : widerLeft;
      draft.keep(
          new Overlap.Run(
              run.start() + cut, run.knownStart() + cut, run.length() - cut - cutAtEnd));
    }
    draft.finish(particles, true).filter(this::keepsMost).ifPresent(sink);
  }

  private boolean keepsMost(Frame frame) {
    return 2 * frame.positions().size() >= frame.span().length()
        && (frame.positions().size() >= Precedent.TELLING_LENGTH
            || frame.positions().intStream().anyMatch(telling::get));
  }
}
