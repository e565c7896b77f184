package org.paretopath.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: beside its place first, and then renamed into it. */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private AtomicFile() {}

  /** Writes a file's bytes. It must leave the stream open. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails at once where {@link #write} would fail only after the content was worked out. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(file + ": its folder does not exist");
    }
  }

  /** Replaces {@code file} with the content. On any failure an older file stays as it was. */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    try {
      replace(file, content);
    } catch (IOException e) {
      String cause =
          e instanceof FileSystemException named
              ? Objects.requireNonNullElse(named.getReason(), "permission denied")
              : e.getMessage();
      throw new IOException(file + ": cannot be written: " + cause, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device must be written to, not replaced.
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = target.resolveSibling(".paretopath-" + unique + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        var out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
