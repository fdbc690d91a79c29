package org.tslin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words for a user. The options and commands in them stay typed until a {@link Face} spells them.
 * Immutable.
 *
 * @since 1.2
 */
public final class Message implements Serializable {
  private enum Kind {
    TEXT,
    OPTION,
    COMMAND
  }

  private record Piece(Kind kind, String text, @Nullable String value) implements Serializable {}

  private final List<Piece> pieces;

  private Message(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
  }

  /** Joins messages and other values, which are taken as plain text. */
  public static Message of(Object... parts) {
    List<Piece> joined = new ArrayList<>();
    for (Object part : parts) {
      for (Piece piece :
          part instanceof Message message
              ? message.pieces
              : List.of(new Piece(Kind.TEXT, part.toString(), null))) {
        int last = joined.size() - 1;
        if (piece.kind == Kind.TEXT && last >= 0 && joined.get(last).kind == Kind.TEXT) {
          joined.set(last, new Piece(Kind.TEXT, joined.get(last).text + piece.text, null));
        } else if (!piece.text.isEmpty()) {
          joined.add(piece);
        }
      }
    }
    return new Message(joined);
  }

  /** Names an option, without its dashes. */
  public static Message option(String name) {
    return new Message(List.of(new Piece(Kind.OPTION, name, null)));
  }

  /** Names an option with the value to give it. */
  public static Message option(String name, Object value) {
    return new Message(List.of(new Piece(Kind.OPTION, name, value.toString())));
  }

  /** Names a command. */
  public static Message command(String name) {
    return new Message(List.of(new Piece(Kind.COMMAND, name, null)));
  }

  /** Returns the words for this caller. */
  public String in(Face face) {
    StringBuilder words = new StringBuilder();
    for (Piece piece : pieces) {
      words.append(
          switch (piece.kind) {
            case TEXT -> piece.text;
            case OPTION -> face.option(piece.text, piece.value);
            case COMMAND -> face.command(piece.text);
          });
    }
    return words.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that && pieces.equals(that.pieces);
  }

  @Override
  public int hashCode() {
    return pieces.hashCode();
  }

  /** Returns the words for a Java program. */
  @Override
  public String toString() {
    return in(Face.JAVA);
  }
}
