package org.tslin.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/**
 * Asks the caller to run its own functions. The questions that threads have put while the caller
 * was busy go in one batch, if it takes batches. One request owns it.
 */
final class Callbacks {
  private final Channel channel;
  private final boolean batches;
  private final Queue<Question> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean asking = new AtomicBoolean();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();

  private record Question(String text, CompletableFuture<Node> answer) {}

  Callbacks(Channel channel, boolean batches) {
    this.channel = channel;
    this.batches = batches;
  }

  /** The first failure, which stands for the whole request even if the engine went on. */
  @Nullable String failure() {
    return failure.get();
  }

  static void put(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  /** Returns what is read from the answer; the subject names the function in an error. */
  <T> T ask(String subject, Channel.Content content, Function<Node, T> read) {
    try {
      Question question = new Question(Channel.object(content), new CompletableFuture<>());
      waiting.add(question);
      // Whoever finds the line free asks for all, until none is left.
      while (!waiting.isEmpty() && asking.compareAndSet(false, true)) {
        try {
          exchange(subject);
        } finally {
          asking.set(false);
        }
      }
      Node answer = question.answer.join();
      if (failure.get() == null) {
        return read.apply(answer);
      }
    } catch (IOException | InputException e) {
      failure.compareAndSet(null, subject + " gave no value: " + e.getMessage());
    }
    throw new IllegalStateException(failure.get());
  }

  private void exchange(String subject) {
    List<Question> asked =
        Stream.generate(waiting::poll)
            .takeWhile(Objects::nonNull)
            .limit(batches ? Integer.MAX_VALUE : 1)
            .toList();
    try {
      if (failure.get() == null && !asked.isEmpty()) {
        channel.send(
            batches
                ? asked.stream()
                    .map(Question::text)
                    .collect(Collectors.joining(",", "{\"callback\":\"\",\"calls\":[", "]}\n"))
                : asked.get(0).text + "\n");
        Node reply = Node.parse("answer", Objects.requireNonNullElse(channel.receive(), ""));
        if (!reply.get("error").absent()) {
          failure.compareAndSet(null, reply.get("error").text());
          return;
        }
        List<Node> answers = batches ? reply.get("answers").items() : List.of(reply);
        if (answers.size() != asked.size()) {
          throw new InputException("there must be an answer for each call");
        }
        IntStream.range(0, asked.size()).forEach(i -> asked.get(i).answer.complete(answers.get(i)));
      }
    } catch (IOException | InputException | OutOfMemoryError e) {
      failure.compareAndSet(null, subject + " gave no value: " + e.getMessage());
    } finally {
      asked.forEach(question -> question.answer.complete(new Node("answer", null)));
    }
  }
}
