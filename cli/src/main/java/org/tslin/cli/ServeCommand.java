package org.tslin.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.tslin.InputException;
import org.tslin.cli.serve.Channel;
import org.tslin.cli.serve.Request;
import org.tslin.diagnosis.Engine;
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
      boolean open = true;
      while (open) {
        open = answered(channel, context.engine());
      }
    } finally {
      System.setOut(standard);
    }
  }

  /**
   * Gives the next request one reply, whatever goes wrong. Returns false once the caller has gone.
   */
  private static boolean answered(Channel channel, Engine engine) throws IOException {
    try {
      return answer(channel, engine);
    } catch (InputException e) {
      channel.sendError(String.valueOf(e.getMessage()), 2);
    } catch (OutOfMemoryError e) {
      channel.sendError(Main.outOfMemory(), 2);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      channel.sendError("a fault in tslin or a plug-in: " + e, 1);
    }
    return true;
  }

  private static boolean answer(Channel channel, Engine engine) throws IOException {
    String line = channel.receive();
    if (line == null) {
      return false;
    }
    Request request = new Request(line, channel);
    request.reply(
        Main.run(
            request.arguments,
            new Context(
                engine,
                InputStream.nullInputStream(),
                Writer.nullWriter(),
                new PrintWriter(Writer.nullWriter()),
                request.caller,
                request)));
    return true;
  }
}
