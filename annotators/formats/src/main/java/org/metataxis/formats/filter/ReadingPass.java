package org.metataxis.formats.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metataxis.files.pairing.TextBlock;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.language.unit.Unit;

/** The first way through a file, which collects its units and changes nothing. */
final class ReadingPass implements Rewriting {
  private final TargetHabits habits;
  private final List<TextBlock> blocks = new ArrayList<>();
  private String block = "";
  private MessageContext message = MessageContext.NONE;

  ReadingPass(TargetHabits habits) {
    this.habits = habits;
  }

  /** Returns the units so far, each with the kind of block that it is. */
  List<TextBlock> blocks() {
    return blocks;
  }

  @Override
  public String language() {
    return NO_LANGUAGE;
  }

  @Override
  public TargetHabits habits() {
    return habits;
  }

  @Override
  public void enterBlock(String kind) {
    block = kind;
  }

  @Override
  public void enterMessage(MessageContext context) {
    message = context;
  }

  @Override
  public Optional<List<Piece>> translate(List<Piece> pieces) {
    Unit unit = new Unit(pieces);
    if (unit.hasWords()) {
      blocks.add(new TextBlock(block, unit.marked().withContext(message)));
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> note() {
    return Optional.empty();
  }
}
