package org.paretopath.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paretopath.Cancellation;
import org.paretopath.app.text.Text;

/** One command's contact with its user: results, messages, progress and Ctrl-C. */
public final class Console {
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private final boolean ownsProcess;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressLine progressLine;
  private final Interruption interruption = new Interruption();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Boolean outputIsTerminal;
  private volatile long expectedHeap;

  /** Creates a console that is no terminal and leaves the process's signals alone. */
  public Console(OutputStream out, OutputStream err) {
    this(out, err, false);
  }

  private Console(OutputStream out, OutputStream err, boolean ownsProcess) {
    this.ownsProcess = ownsProcess;
    this.out = new BufferedOutputStream(new Results(out), BUFFER_BYTES);
    this.err = new PrintStream(err, true, UTF_8);
    this.progressLine = new ProgressLine(this.err);
  }

  /** Returns the process's own console. It avoids {@code System.out}, which hides failures. */
  public static Console ofProcess() {
    var out = new FileOutputStream(FileDescriptor.out);
    return new Console(out, new FileOutputStream(FileDescriptor.err), true);
  }

  /** Returns standard output, which is buffered and throws when it cannot be written. */
  public OutputStream out() {
    return out;
  }

  /** Writes text to standard output as it is. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  /** Tells the user something on standard error. */
  public void note(String message) {
    synchronized (progressLine) {
      progressLine.erase();
      for (String line : message.split("\r?\n", -1)) {
        err.println(Text.printable(line));
      }
    }
  }

  /** Warns, unless it has said the same before, as it would of a file that is read twice. */
  public void warn(String message) {
    if (warned.add(message)) {
      note("paretopath: warning: " + message);
    }
  }

  public void error(String message) {
    note("paretopath: " + message);
  }

  /** Shows a task on a terminal, from two seconds into the command until the task is closed. */
  public Progress progress(String task) {
    var progress = new Progress(task, progressLine);
    progressLine.show(progress);
    if (ownsProcess) {
      progressLine.startDrawing(() -> Terminals.isTerminal(Terminals.ERROR), this::isTerminal);
    }
    return progress;
  }

  /** Does work while its {@link #progress} is shown. */
  public <T> T during(String task, Work<T> work) throws IOException {
    try (Progress progress = progress(task)) {
      return work.run(progress);
    }
  }

  /** From this call on, Ctrl-C does not end the process: it cancels, and waits for the command. */
  public Cancellation cancellation() {
    if (ownsProcess) {
      interruption.listen();
    }
    return interruption.cancellation();
  }

  /** Notes how much heap the input is likely to need, for the message if it runs out. */
  public void expectHeap(long bytes) {
    expectedHeap = bytes;
  }

  long expectedHeap() {
    return expectedHeap;
  }

  /** Ends the process. */
  public void exit(int code) {
    interruption.finished(code);
    System.exit(code);
  }

  /** Returns whether standard output is a terminal. */
  public boolean isTerminal() {
    Boolean known = outputIsTerminal;
    if (known == null) {
      known = ownsProcess && Terminals.isTerminal(Terminals.OUTPUT);
      outputIsTerminal = known;
    }
    return known;
  }

  /** Keeps the progress line out of the results, and tells their failures from those of files. */
  private final class Results extends OutputStream {
    private final OutputStream target;

    Results(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (length == 0) {
        return;
      }
      progressLine.outputBegins();
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        boolean namesPipe = String.valueOf(e.getMessage()).contains("pipe");
        throw new OutputFailure(e, namesPipe || (ownsProcess && Terminals.outputIsPipe()));
      }
      progressLine.outputEnds(bytes[offset + length - 1] == '\n');
      interruption.stillWriting();
    }
  }
}
