package org.tslin.internal.inquiry;

import java.util.List;
import java.util.stream.Stream;
import org.tslin.NullModel;
import org.tslin.SearchPart;
import org.tslin.internal.checks.SearchParts;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;
import org.tslin.models.SearchTerm;

/** The user's whole model, as the one family that a diagnosis tries. */
record Stated(NullModel model) implements ModelFamily {
  SearchParts in(SearchParts parts) {
    return new SearchParts(
        Stream.concat(parts.of(SearchTerm.class).stream(), Stream.<SearchPart>of(this)).toList(),
        null,
        List.of());
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public Role role() {
    return Role.ALWAYS;
  }

  @Override
  public List<NullModel> candidates(SearchState state) {
    return List.of(model);
  }
}
