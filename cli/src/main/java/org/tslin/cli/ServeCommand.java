package org.tslin.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.tslin.InputException;
import org.tslin.cli.output.Fields;
import org.tslin.cli.serve.Channel;
import org.tslin.cli.serve.Request;
import picocli.CommandLine.Command;

@Command(description = "Answer JSON requests on standard input, for the R and Python packages.")
final class ServeCommand implements Action {
  @Override
  public void execute(Context context) throws IOException {
    Channel channel = new Channel(context.in(), context.out());
    PrintStream standard = System.out;
    // What a plug-in prints must not pass for a reply.
    System.setOut(System.err);
    try {
      for (String line = channel.receive(); line != null; line = channel.receive()) {
        channel.send(answer(line, channel, context.engine()));
      }
    } finally {
      System.setOut(standard);
    }
  }

  private static Fields answer(String line, Channel channel, Engine engine) {
    Request request;
    try {
      request = new Request(line, channel);
    } catch (InputException e) {
      return new Fields().put("error", e.getMessage()).put("status", 2);
    }
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Context(
                request.arguments,
                engine,
                InputStream.nullInputStream(),
                Writer.nullWriter(),
                new PrintWriter(err),
                request));
    return request.reply(status, err.toString().lines().toList());
  }
}
