package org.paretopath.app.options;

import org.paretopath.options.Quantities;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a command's own option that is a whole number, 1 or more. */
public final class Count implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    try {
      return Quantities.count(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
