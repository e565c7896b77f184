package org.paretopath.bench.solvers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.paretopath.bench.data.Scratch;

/** Runs one process at a time in the scratch folder, and measures it from outside. */
public record Processes(Scratch scratch, Duration timeout) {
  /** Paretopath's exit code for a front that a limit has cut short. */
  private static final int PARTIAL = 3;

  private static final long POLL_MILLIS = 20;

  /** Wall time, and peak resident memory, which is NaN on a system without Linux's /proc. */
  public record Usage(double seconds, double megabytes) {}

  /** The standard output of the last process. */
  public Path output() {
    return scratch.file("stdout");
  }

  public Usage run(List<String> command, Map<String, String> environment) throws IOException {
    Path errors = scratch.file("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.folder().toFile())
            .redirectOutput(output().toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      double peak = Double.NaN;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = peakMegabytes(process).orElse(peak);
        if (System.nanoTime() - start > timeout.toNanos()) {
          throw new IOException(
              String.join(" ", command) + " did not end in " + timeout.toSeconds() + " s");
        }
      }
      var usage = new Usage((System.nanoTime() - start) / 1e9, peak);
      boolean partial = process.exitValue() == PARTIAL && command.contains("--time-limit");
      if (process.exitValue() != 0 && !partial) {
        String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8).strip();
        throw new IOException(
            String.join(" ", command) + " exited with " + process.exitValue() + ": " + said);
      }
      return usage;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }

  private static OptionalDouble peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst();
    } catch (IOException endedOrNotLinux) {
      return OptionalDouble.empty();
    }
  }
}
