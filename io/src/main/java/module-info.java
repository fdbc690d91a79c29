/** Reads series from files. */
module org.tslin.io {
  requires transitive org.tslin.core;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;

  exports org.tslin.io;
}
