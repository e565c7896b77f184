/** Reads networks from files, and answers queries on them. */
@SuppressWarnings("requires-automatic")
module org.paretopath.formats {
  requires transitive org.paretopath.core;
  requires ConditionalRestrictionParser;
  requires EvalEx;
  requires com.carrotsearch.hppc;
  requires transitive com.fasterxml.jackson.core;
  requires com.google.protobuf;
  requires com.twelvemonkeys.imageio.core;
  requires com.twelvemonkeys.imageio.metadata;
  requires com.twelvemonkeys.imageio.tiff;
  requires de.siegmar.fastcsv;
  requires java.desktop;
  requires java.sql;
  requires java.xml;
  requires org.locationtech.jts;
  requires org.xerial.sqlitejdbc;
  requires osmpbf;
  requires proj4j;
  requires static info.picocli;
  requires static org.jspecify;

  exports org.paretopath.formats;
  exports org.paretopath.formats.geo;
  exports org.paretopath.options;
  exports org.paretopath.query;

  opens org.paretopath.query to
      info.picocli;
}
