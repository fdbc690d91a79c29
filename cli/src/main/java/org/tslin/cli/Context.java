package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tslin.cli.output.Document;
import org.tslin.cli.serve.Request;
import org.tslin.study.StudyEngine;
import org.tslin.study.StudyTally;

/** The arguments, the engine and the streams of one run. */
record Context(
    List<String> arguments,
    Engine engine,
    InputStream in,
    Writer out,
    PrintWriter err,
    @Nullable Request request) {
  /** The request that this run answers, in place of printing. */
  Optional<Request> served() {
    return Optional.ofNullable(request);
  }

  /** The command as a shell would take it. */
  String command() {
    return command(arguments);
  }

  static String command(List<String> arguments) {
    return "tslin " + arguments.stream().map(Context::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (Document.oneLine(word).equals(word)) {
      return word.matches("[\\w./,=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
    // Characters that must not be shown are spelt as bytes, so that the command still works.
    StringBuilder spelt = new StringBuilder("$'");
    for (byte b : word.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b < 0x7f && b != '\'' && b != '\\';
      spelt.append(plain ? Character.toString(b) : String.format("\\%03o", b & 0xff));
    }
    return spelt.append('\'').toString();
  }

  StudyEngine studyEngine(int threads) {
    return (units, progress, finished) ->
        engine.run(
            new AbstractList<Engine.Task<StudyTally>>() {
              @Override
              public Engine.Task<StudyTally> get(int i) {
                return units.get(i)::run;
              }

              @Override
              public int size() {
                return units.size();
              }
            },
            threads,
            progress,
            (i, tally) -> finished.accept(tally));
  }
}
