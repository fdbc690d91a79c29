package org.tslin.cli;

import java.io.IOException;

/** What a command does once its options are parsed. */
interface Action {
  void execute(Context context) throws IOException;
}
