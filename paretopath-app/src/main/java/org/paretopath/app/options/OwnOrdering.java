package org.paretopath.app.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.paretopath.search.Ordering;

/** Loads a user's own {@link Ordering}: a compiled class, or a source file compiled in memory. */
public final class OwnOrdering extends URLClassLoader {
  private final Map<String, ByteArrayOutputStream> compiled = new HashMap<>();

  private OwnOrdering(String classPath) throws IOException {
    super(new URL[0], Ordering.class.getClassLoader());
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      addURL(Path.of(entry).toUri().toURL());
    }
  }

  /** Loads FILE.java or class:NAME. */
  public static Ordering load(String text, String classPath) {
    try {
      return text.endsWith(".java")
          ? compile(Path.of(text), classPath)
          : new OwnOrdering(classPath).instantiate(text.substring("class:".length()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name under which a table shows an ordering. */
  public static String name(String text) {
    return text.endsWith(".java")
        ? className(Path.of(text))
        : text.replaceFirst("^class:(.*\\.)?", "");
  }

  private static Ordering compile(Path source, String classPath) throws IOException {
    if (!Files.isRegularFile(source)) {
      throw new NoSuchFileException(source.toString());
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalArgumentException(
          source + ": compiling needs a JDK; or compile it yourself and give --order class:NAME");
    }
    var loader = new OwnOrdering(classPath);
    var messages = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var options = List.of("-proc:none", "-cp", coreLocation() + File.pathSeparator + classPath);
      var units = files.getJavaFileObjects(source);
      if (!compiler.getTask(messages, loader.keeping(files), null, options, null, units).call()) {
        throw new IllegalArgumentException(
            source + " does not compile:\n" + messages.toString().strip());
      }
    }
    String name = className(source);
    return loader.instantiate(
        loader.compiled.keySet().stream()
            .filter(qualified -> qualified.equals(name) || qualified.endsWith("." + name))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException(source + " must declare the class " + name)));
  }

  private static String className(Path source) {
    return String.valueOf(source.getFileName()).replaceFirst("\\.java$", "");
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ByteArrayOutputStream code = compiled.get(name);
    return code == null
        ? super.findClass(name)
        : defineClass(name, code.toByteArray(), 0, code.size());
  }

  private Ordering instantiate(String name) {
    Ordering ordering;
    try {
      Constructor<? extends Ordering> constructor =
          loadClass(name).asSubclass(Ordering.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      ordering = constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          "there is no class " + name + "; give its place with --class-path");
    } catch (ClassCastException | NoSuchMethodException e) {
      throw new IllegalArgumentException(
          name + " must implement " + Ordering.class.getName() + ", and need no arguments");
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalArgumentException(
          name + " cannot be created: " + Objects.requireNonNullElse(e.getCause(), e));
    }
    return f -> {
      try {
        return Objects.requireNonNull(ordering.key(f), "its key is null");
      } catch (RuntimeException e) {
        throw new IllegalArgumentException(name + " failed on " + f.length + " objectives: " + e);
      }
    };
  }

  /** Returns a file manager that writes classes into this loader. */
  private JavaFileManager keeping(StandardJavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return compiled.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  private static Path coreLocation() throws IOException {
    try {
      return Path.of(Ordering.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot locate Paretopath's own classes", e);
    }
  }
}
