package org.tslin.internal.inquiry;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.account.Account;
import org.tslin.internal.account.Blemish;
import org.tslin.internal.account.Rescaling;
import org.tslin.internal.series.Series;

/**
 * A linear account as a model that can be fitted and tested.
 *
 * @param series on the account's scale
 * @param outline null where the user stated the mean
 * @param base the spec before the blemishes
 */
record Proposal(
    Series series,
    Rescaling scale,
    @Nullable Outline outline,
    String base,
    List<Blemish> blemishes,
    Account account) {
  double score() {
    return account.score() + scale.charge();
  }

  String spec() {
    return spec(base, kind -> true);
  }

  /** Returns the spec without the events and the variance profile. */
  String bare() {
    return spec(base, kind -> !kind.isEvent() && !kind.ofVariance());
  }

  /** Returns the spec without what a richer model may account for. */
  String lasting(String mean) {
    return spec(mean, kind -> !kind.passing() && !kind.ofVariance());
  }

  String spec(String mean, Predicate<Blemish.Kind> kept) {
    String terms = Blemish.terms(blemishes.stream().filter(one -> kept.test(one.kind())).toList());
    return terms.isEmpty() ? mean : mean + "+" + terms;
  }
}
