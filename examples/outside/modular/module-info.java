/** A module of your own, with a plug-in. The other libraries are found as services. */
module com.example.own {
  requires org.tslin.core;

  provides org.tslin.TslinModule with
      com.example.own.OwnPlugin;
}
