package org.tslin.internal.fitting;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.internal.text.Names;

/** The orders of {@code seasonal(P,D,Q)}; unless {@code fixed}, the highest that may be chosen. */
public record Season(int p, int d, int q, boolean fixed) implements Serializable {
  public static final Season NONE = new Season(0, 0, 0, true);
  public static final Season CHOSEN = new Season(3, 1, 1, false);

  public Season {
    if (Math.min(p, Math.min(d, q)) < 0 || Math.max(p, q) > 10 || d > 2) {
      throw new InputException("seasonal(P,D,Q) takes P and Q from 0 to 10, and D from 0 to 2");
    }
  }

  String spec(String period) {
    return Names.spec("seasonal", fixed ? p + "," + d + "," + q : "", period);
  }
}
