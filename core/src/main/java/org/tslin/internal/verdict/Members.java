package org.tslin.internal.verdict;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.tslin.Verdict;

/** A verdict's members, with what the released record has no component for. Immutable. */
public final class Members extends AbstractList<Verdict.Member>
    implements RandomAccess, Serializable {
  private final List<Verdict.Member> members;
  public final List<String> notes;

  Members(List<Verdict.Member> members, List<String> notes) {
    this.members = List.copyOf(members);
    this.notes = List.copyOf(notes);
  }

  @Override
  public Verdict.Member get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }
}
