package org.metataxis.formats.subtitles;

import java.util.regex.Pattern;

/**
 * What one speaker says in a cue.
 *
 * @param start the offset of its text
 * @param begins when the cue appears, in seconds
 * @param ends when it goes
 * @param opensTurn whether a dash, a name or a voice tag marks a new speaker
 */
record Speech(int start, String text, double begins, double ends, boolean opensTurn) {
  /** After a pause of more seconds, a new sentence starts. */
  private static final double LONGEST_PAUSE = 3;

  private static final Pattern TAG = Pattern.compile("<[^<>]*>|\\{\\\\[^}]*}");
  private static final Pattern FINISHED =
      Pattern.compile("(?s).*(?:[.!?…。！？؟।:♪\\])）]\\p{Pf}*[\"'」』]*)");

  int end() {
    return start + text.length();
  }

  /** Returns its text without tags. */
  String words() {
    return TAG.matcher(text).replaceAll("").strip();
  }

  boolean endsSentence() {
    return FINISHED.matcher(words()).matches();
  }

  /**
   * Tells whether its sentence goes on in the next.
   *
   * @param punctuated whether this file marks the ends of its sentences
   */
  boolean runsInto(Speech next, boolean punctuated) {
    String own = words();
    String following = next.words();
    // Words that are timed one by one, or cues that show together, must stay where they are.
    if (own.isEmpty()
        || following.isEmpty()
        || next.opensTurn
        || endsSentence()
        || next.begins - ends > LONGEST_PAUSE
        || next.begins <= begins
        || (text + next.text).matches("(?s).*<\\d[\\d:.]*>.*")
        || following.matches("(?s)[\\[(（].*")) {
      return false;
    }
    int first = following.codePointAt(0);
    if (Character.isLowerCase(first) || own.matches("(?s).*[,;，、]")) {
      return true;
    }
    // A title ends without a stop too, but seldom with a word in small letters.
    return punctuated && (!Character.isUpperCase(first) || own.matches("(?s).*\\s\\p{Ll}\\S*"));
  }
}
