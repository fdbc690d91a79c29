/** Reads series from files. */
@SuppressWarnings("module") // The command line is built later.
module org.tslin.io {
  requires transitive org.tslin.core;
  requires com.fasterxml.aalto;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.tslin.models;

  exports org.tslin.io;
  exports org.tslin.internal.input to
      org.tslin.cli;
}
