package org.paretopath.app.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Turns whatever ended a command into a message and an exit code. */
public final class Failures {
  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  public static int report(Throwable failure, Console console) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError) {
        console.error(outOfMemory(console.expectedHeap() >> 20));
        return ExitCode.STOPPED_EARLY;
      }
      if (cause instanceof OutputFailure output && output.readerLeft()) {
        return ExitCode.OK;
      }
      cause = cause.getCause();
    }
    if (Boolean.getBoolean("paretopath.trace")) {
      failure.printStackTrace();
    }
    if (failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof IllegalArgumentException) {
      console.error(message(failure));
      return ExitCode.BAD_INPUT;
    }
    console.error(
        "internal error: "
            + failure
            + "\nThis is a bug. JAVA_OPTS=-Dparetopath.trace=true shows where it happened.");
    return ExitCode.INTERNAL_ERROR;
  }

  public static String message(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return message(wrapper.getCause());
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      if (file instanceof NoSuchFileException) {
        return file.getFile() + ": no such file";
      }
      if (file instanceof AccessDeniedException) {
        return file.getFile() + ": permission denied";
      }
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private static String outOfMemory(long expected) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory: Java's heap of "
        + megabytes
        + " MB is full."
        + (expected > megabytes
            ? " This graph needs about " + (expected / 100 + 1) * 100 + " MB."
            : "")
        + " Give it more, as in JAVA_OPTS=-Xmx"
        + (Math.max(2 * megabytes, expected) / 1024 + 1)
        + "g, or use fewer objectives or jobs.";
  }
}
