package org.tslin.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.cli.serve.Request;
import org.tslin.diagnosis.Engine;
import org.tslin.report.Caller;
import org.tslin.study.StudyEngine;
import org.tslin.study.StudyTally;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The engine, the streams and the caller of one run. */
record Context(
    Engine engine,
    InputStream in,
    Writer out,
    PrintWriter err,
    Caller caller,
    @Nullable Request request) {
  /** The request that this run answers, in place of printing. */
  Optional<Request> served() {
    return Optional.ofNullable(request);
  }

  /** Returns it for a caller who typed this command. */
  Context after(ParseResult typed) {
    List<String> files =
        typed.matchedPositionals().stream()
            .flatMap(file -> file.originalStringValues().stream())
            .toList();
    String file = files.isEmpty() ? "" : files.get(0);
    Caller known =
        caller.typed(
            typed.commandSpec().name(), request == null ? file : request.dataCode().orElse(file));
    // An option that is repeated is matched once for each of its values.
    Map<String, Integer> seen = new HashMap<>();
    for (OptionSpec option : typed.matchedOptions()) {
      int turn = seen.merge(option.longestName(), 1, Integer::sum) - 1;
      String value =
          turn < option.originalStringValues().size()
              ? option.originalStringValues().get(turn)
              : option.fallbackValue();
      if (option.arity().max() > 0) {
        known = known.withOption(option.longestName().substring(2), value);
      } else if (Boolean.TRUE.equals(option.getValue())) {
        known = known.withOption(option.longestName().substring(2), null);
      }
    }
    return new Context(engine, in, out, err, known, request);
  }

  void note(Object... parts) {
    say(false, Message.of(parts));
  }

  void warning(Object... parts) {
    say(true, Message.of(parts));
  }

  private void say(boolean warning, Message message) {
    if (request == null) {
      err.println((warning ? "warning: " : "note: ") + caller.line(message));
    } else {
      (warning ? request.warnings : request.notes).add(caller.line(message));
    }
  }

  void error(Object... parts) {
    String line = caller.line(Message.of(parts));
    if (request == null) {
      err.println("tslin: " + line);
    } else {
      request.errors.add(line);
    }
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
